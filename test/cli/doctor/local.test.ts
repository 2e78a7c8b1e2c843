import { expect, it } from 'vitest';
import { diagnose } from '../../../cli/doctor/diagnose.ts';
import type { TempRepo } from '../../support/repo.ts';
import { SET_DIR } from '../../support/sets.ts';
import { CHECKS, configure, edit, faultsOf, setUpRepo, SITE, SUBMISSIONS } from './set-up.ts';

it('passes a sound set-up, and says what it could not check', () => {
  const { code, stdout } = setUpRepo().run('doctor', '--json');
  expect(code).toBe(0);
  expect(JSON.parse(stdout).checks).toMatchObject([
    { area: 'config', status: 'ok', fix: null },
    { area: 'set', status: 'ok' },
    { area: 'workflows', status: 'ok' },
    {
      area: 'repository',
      status: 'skipped',
      message: expect.stringMatching(/execution protections.*scope `workflow`/),
      fix: expect.stringContaining('GITHUB_TOKEN'),
    },
  ]);
});

it('exits with 1 and prints the fix', () => {
  const repo = setUpRepo();
  repo.remove(SUBMISSIONS);
  expect(repo.run('doctor')).toEqual({
    code: 1,
    stdout: expect.stringMatching(
      /^error +workflows: No workflow .*\n +Fix: Run `did-studio init`/m,
    ),
    stderr: '1 error, 0 warnings.\n',
  });
});

it.each<[RegExp, (repo: TempRepo) => unknown]>([
  [/^error config: .*`schemadir`/, (repo) => configure(repo, { schemadir: 'a' } as object)],
  [/^error config: `clientId` is set without/, (repo) => configure(repo, { clientId: 'a' })],
  [/^warning config: .*not known/, (repo) => configure(repo, { repository: undefined })],
  [/^error set: There is no schema set/, (repo) => configure(repo, { schemaDir: 'V9' })],
  [/^error set: .*check --fix/, (repo) => repo.remove(`${SET_DIR}/draft/calcium_imaging.json`)],
  [/^error set: .*fix the errors/, (repo) => repo.write(`${SET_DIR}/draft/a.json`, '{')],
  [/^warning workflows: .*site action/, (repo) => repo.remove(SITE)],
  [/^warning workflows: .*ISSUE_TEMPLATE/, (repo) => repo.remove('.github/ISSUE_TEMPLATE')],
  [/^error workflows: .*not valid YAML: .*line 2/, (repo) => repo.write(CHECKS, 'a: 1\na: 2')],
  [/^error workflows: .*Rename/, (repo) => repo.write(SUBMISSIONS, 'jobs: [1]')],
  [/more than once/, (repo) => repo.write('.github/workflows/b.yaml', repo.read(SUBMISSIONS))],
  [/not grant `issues: write`/, (repo) => edit(repo, SUBMISSIONS, 'issues: write', 'issues: read')],
  [/without the history/, (repo) => edit(repo, CHECKS, 'fetch-depth: 0', 'fetch-depth: 1')],
  [
    /^warning workflows: .*so the site shows no changes.*fetch-depth: 0/,
    (repo) => edit(repo, SITE, 'fetch-depth: 0', 'fetch-depth: 1'),
  ],
  [/^error config: .*`logo` cannot be used/, (repo) => configure(repo, { logo: 'gone.svg' })],
  [
    /^warning workflows: .*before the generator's time is up.*at least 95/,
    (repo) => configure(repo, { generate: { command: 'a', paths: ['b'], timeoutMinutes: 90 } }),
  ],
  [/not check the repository out/, (repo) => edit(repo, SITE, 'actions/checkout', 'a/b')],
  [
    /^warning workflows: .*the label `changes-requested`/,
    (repo) => edit(repo, SUBMISSIONS, "'changes-requested'", "'other'"),
  ],
  [
    /^warning workflows: .*cannot be started by hand.*under `on`, and beside `push`/,
    (repo) =>
      repo.write(
        SUBMISSIONS,
        repo
          .read(SUBMISSIONS)
          .replace(/^ *workflow_dispatch:\n| github.event_name == 'workflow_dispatch' \|\|/gm, ''),
      ),
  ],
  [
    /^error workflows: .*two runs could write one branch/,
    (repo) => edit(repo, SUBMISSIONS, 'concurrency:', 'env:'),
  ],
  [/misses the issues events `labeled`/, (repo) => edit(repo, SUBMISSIONS, ' labeled,', '')],
  [
    /^warning workflows: .*`unlabeled`, `deleted`, `transferred`/,
    (repo) =>
      edit(
        repo,
        SUBMISSIONS,
        /types: \[opened.*/,
        'types: [opened, edited, reopened, labeled, closed]',
      ),
  ],
  [/does not run on `pull_request`/, (repo) => edit(repo, CHECKS, 'pull_request:', 'push:')],
  [
    /GitHub will not find/,
    (repo) => {
      edit(repo, SITE, /demo\/schemas(.*)@main/, '.$1');
      repo.remove('actions');
    },
  ],
  [/^warning workflows: .*may disagree/, (repo) => edit(repo, SITE, '@main', '@v0')],
  [
    /^warning workflows: .*publish to GitHub Pages/,
    (repo) =>
      repo.write('.github/workflows/b.yml', 'jobs: {a: {steps: [uses: actions/deploy-pages@v4]}}'),
  ],
])('finds %s', async (fault, spoil) => {
  const repo = setUpRepo();
  spoil(repo);
  expect(faultsOf(await diagnose(repo.root, {}))).toEqual([expect.stringMatching(fault)]);
});

it('holds the config and the workflows to what git knows of the remote', async () => {
  const repo = setUpRepo({ git: true });
  repo.git('remote', 'add', 'origin', 'https://github.com/lab/other');
  repo.git('symbolic-ref', 'refs/remotes/origin/HEAD', 'refs/remotes/origin/v/1');
  edit(repo, SITE, '[main]', "['v/*']");
  expect(faultsOf(await diagnose(repo.root, {}))).toEqual([
    expect.stringContaining('the `origin` remote is lab/other'),
    expect.stringContaining(`${SUBMISSIONS} does not run on the default branch, \`v/1\``),
  ]);
});

it('accepts workflows that were renamed or reworded', async () => {
  const repo = setUpRepo();
  edit(repo, CHECKS, 'on:\n  pull_request:\n  merge_group:', 'on: [push, pull_request]');
  repo.write('.github/workflows/mine.yaml', repo.read(CHECKS));
  repo.remove(CHECKS);
  expect(faultsOf(await diagnose(repo.root, {}))).toEqual([]);
});
