import { spawnSync } from 'node:child_process';
import { expect, it } from 'vitest';
import { parse } from 'yaml';
import { cloneBundle, hasFixtures } from '../support/fixtures.ts';
import { tempRepo } from '../support/cli.ts';
import { loopbackEnv, type TempRepo } from '../support/repo.ts';
import { SET_DIR } from '../support/sets.ts';

const CONFIG = 'did-studio.config.json';
const SUBMISSIONS = '.github/workflows/schema-submissions.yml';
const ACTIONS = ['--actions', 'lab/studio@v1'];

function repoWithRemote(url = 'git@github.com:Lab/classes.git'): TempRepo {
  const repo = tempRepo({ git: true });
  repo.git('remote', 'add', 'origin', url);
  return repo;
}

it('writes the config, workflows and template, and links to what is left', () => {
  const repo = repoWithRemote();
  const { code, stdout, stderr } = repo.run('init', ...ACTIONS);
  expect({ code, stderr }).toEqual({ code: 0, stderr: '' });
  expect(repo.git('status', '--porcelain', '--untracked-files=all').split('\n')).toEqual([
    '?? .github/ISSUE_TEMPLATE/schema-submission.md',
    '?? .github/workflows/schema-checks.yml',
    '?? .github/workflows/schema-site.yml',
    `?? ${SUBMISSIONS}`,
    `?? ${CONFIG}`,
  ]);
  expect(JSON.parse(repo.read(CONFIG))).toEqual({ schemaDir: SET_DIR });
  expect(stdout).toContain('https://github.com/Lab/classes/settings/pages\n');
  expect(stdout).toContain('https://github.com/Lab/classes/settings/actions\n');
  expect(stdout).toContain('the scope `workflow`');
  const app = new URL(/https:\/\/github.com\/settings\/apps\/new\S+/.exec(stdout)?.[0] ?? '');
  expect(Object.fromEntries(app.searchParams)).toEqual({
    name: 'Lab-classes',
    url: 'https://lab.github.io/classes',
    public: 'true',
    webhook_active: 'false',
    issues: 'write',
  });
});

it('changes nothing when run again, and needs no flag then', () => {
  const repo = repoWithRemote();
  repo.run('init', ...ACTIONS, '--branch', 'trunk');
  repo.write(SUBMISSIONS, repo.read(SUBMISSIONS).replaceAll('\n', '\r\n'));
  const before = repo.snapshot();
  const result = repo.run('init', '--force');
  expect(result).toMatchObject({ code: 0, stderr: '' });
  expect(result.stdout.match(/^unchanged /gm)).toHaveLength(5);
  expect(repo.snapshot()).toEqual(before);
});

it("keeps the maintainer's files, and with --force replaces only its own", () => {
  const repo = repoWithRemote();
  const own = {
    [CONFIG]: '{\n\t"ontologyUrl": false\n}\n',
    '.github/workflows/tests.yml': 'on: push\n',
  };
  for (const [path, text] of Object.entries(own)) repo.write(path, text);
  repo.write(SUBMISSIONS, '# mine\n');

  expect(repo.run('init', ...ACTIONS).stderr).toContain(`Kept ${SUBMISSIONS}`);
  expect(repo.snapshot()).toMatchObject({ ...own, [SUBMISSIONS]: '# mine\n' });

  expect(repo.run('init', '--force', '--actions', 'lab/studio@v2').code).toBe(0);
  expect(repo.snapshot()).toMatchObject(own);
  expect(repo.read(SUBMISSIONS)).toContain('uses: lab/studio/actions/submission@v2\n');
});

it('asks which of several sets is meant, and moves the config to another', () => {
  const repo = repoWithRemote();
  for (const [path, text] of Object.entries(repo.snapshot())) {
    repo.write(path.replace('V_delta', 'V1'), text);
  }
  expect(repo.run('init', ...ACTIONS)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining(
      '`schemas/V1`, `schemas/V_delta`. Choose one with --schema-dir',
    ),
  });
  repo.write(CONFIG, `{\n\t"schemaDir": "${SET_DIR}",\n\t"ontologyUrl": false\n}\n`);
  const { stdout } = repo.run('init', ...ACTIONS, '--schema-dir', 'schemas/V1');
  expect(repo.read(CONFIG)).toBe('{\n\t"schemaDir": "schemas/V1",\n\t"ontologyUrl": false\n}\n');
  expect(stdout).toContain('Run `did-studio check --fix`');
});

it("takes the remote's default branch, not the current one", () => {
  const repo = repoWithRemote();
  repo.git('update-ref', 'refs/remotes/origin/develop', 'HEAD');
  repo.git('symbolic-ref', 'refs/remotes/origin/HEAD', 'refs/remotes/origin/develop');
  repo.run('init', ...ACTIONS);
  expect(repo.read(SUBMISSIONS)).toContain('branches: [develop]\n');
});

it('works without git, and says how to get exact links', () => {
  expect(tempRepo().run('init', ...ACTIONS)).toEqual({
    code: 0,
    stdout: expect.stringContaining('Default branch:  main'),
    stderr: expect.stringContaining('--repository OWNER/NAME'),
  });
});

it('warns of a remote on another host, and of another site on Pages', () => {
  const repo = repoWithRemote('https://git.example.org/lab/classes');
  repo.write('.github/workflows/web.yml', 'jobs: {a: {steps: [{uses: actions/deploy-pages@v4}]}}');
  const { stdout, stderr } = repo.run('init', ...ACTIONS);
  expect(stderr).toContain('--github-url https://git.example.org');
  expect(stdout).toMatch(/Left to do:\n {2}1\. \S+web.yml also publishes to GitHub Pages/);
  expect(stdout).toContain('Pages makes the set public');
  expect(repo.run('init', '--github-url', 'https://git.example.org', '--pages').stdout).toContain(
    'https://git.example.org/lab/classes/settings/pages',
  );
});

it.each([
  [['--actions', 'lab/studio'], 'Pass --actions OWNER/REPO@REF'],
  [[...ACTIONS, '--vendor'], 'either --actions or --vendor'],
  [['--client-id', 'a'], 'give --relay too'],
  [['--relay', 'relay'], 'ends in .mjs'],
  [[...ACTIONS, '--schema-dir', 'nowhere'], 'There is no schema set at'],
  [[...ACTIONS, '--schema-dir', '../up'], '`schemaDir`'],
  [[...ACTIONS, '--repository', 'lab'], '`repository`'],
  [[...ACTIONS, '--branch', 'a b'], 'is not a valid branch name'],
  [[...ACTIONS, '--repo', `${SET_DIR}/draft`], 'no folder below it has classes with an index'],
])('%j exits with 2 and writes nothing', (args, message) => {
  const repo = tempRepo();
  const before = repo.snapshot();
  expect(repo.run('init', ...args)).toEqual({
    code: 2,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
  expect(repo.snapshot()).toEqual(before);
});

const SITE = '.github/workflows/schema-site.yml';
const OTHER = '.github/workflows/deploy-web.yml';

it.each([
  'uses: actions/deploy-pages@v4',
  'uses: lab/actions-gh-pages@v4',
  'run: mkdocs gh-deploy',
])('replaces a site that `%s` publishes only when asked', (step) => {
  const repo = repoWithRemote();
  repo.write(OTHER, `jobs: {a: {steps: [{${step}}]}}`);
  expect(repo.run('init', ...ACTIONS).stdout).toMatch(/deploy-web.yml[^]*does not publish it/);
  repo.run('init', '--force');
  expect(parse(repo.read(SITE))).not.toHaveProperty('concurrency');
  expect(Object.keys(parse(repo.read(SITE)).jobs)).toEqual(['build']);
  expect(repo.run('doctor').stdout).toContain('built but not published');

  expect(repo.run('init', '--pages').stdout).toContain('each site would replace the other');
  repo.run('init', '--force');
  expect(Object.keys(parse(repo.read(SITE)).jobs)).toEqual(['build', 'deploy']);
});

it('writes no workflow for a site that another one builds', () => {
  const repo = repoWithRemote();
  repo.write(
    OTHER,
    'jobs: {a: {steps: [{uses: lab/studio/actions/site@v1}, {uses: actions/deploy-pages@v4}]}}',
  );
  expect(repo.run('init', '--force').code).toBe(0);
  expect(repo.snapshot()).not.toHaveProperty([SITE]);
});

it("a fork's site submits to the fork, unless the config names a repository", () => {
  const repo = repoWithRemote();
  const buildInFork = () => {
    const { stdout } = spawnSync(process.execPath, ['.github/did-studio/site/index.mjs'], {
      cwd: repo.root,
      env: { ...loopbackEnv(), GITHUB_REPOSITORY: 'me/fork' },
    });
    return [String(stdout), /"repository":"(.*?)"/.exec(repo.read('_site/index.html'))?.[1]];
  };
  repo.run('init');
  expect(buildInFork()).toEqual(['', 'me/fork']);
  repo.run('init', '--repository', 'Lab/classes');
  expect(buildInFork()).toEqual([
    expect.stringMatching(/^::warning::.*me\/fork.*Lab\/classes/),
    'Lab/classes',
  ]);
});

it.skipIf(!hasFixtures)('needs no flag in a real clone, which has the older sets too', () => {
  const repo = tempRepo({ from: cloneBundle });
  expect(repo.run('init').stdout).toContain(`${SET_DIR} (104 classes)`);
});
