import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { expect, it, onTestFinished } from 'vitest';
import { diagnose } from '../../../cli/doctor/diagnose.ts';
import { CLI_SCRIPT } from '../../../cli/package-root.ts';
import type { Settings } from '../../../core/config.ts';
import { createRelay, type RelayOptions } from '../../../relay/handler.ts';
import worker from '../../../relay/worker.ts';
import { CLIENT_ID } from '../../../sandbox/identity.ts';
import { startSandbox, type Fault } from '../../../sandbox/start-sandbox.ts';
import { site, startHandler } from '../../relay/servers.ts';
import { hasFixtures } from '../../support/fixtures.ts';
import { openApiProblems } from '../../support/github-openapi.ts';
import { loopbackEnv } from '../../support/repo.ts';
import { CHECKS, configure, edit, faultsOf, setUpRepo, SITE } from './set-up.ts';

const TOKEN = 'demo-maintainer';

/** A repository, its sandbox and its relay, all sound until a test changes one. */
async function openWorld(pagesUrl = `${site}/schemas/`) {
  const repo = setUpRepo();
  const sandbox = await startSandbox({ source: repo.root, siteUrl: pagesUrl });
  onTestFinished(() => sandbox.close());
  sandbox.settings.maintainerIsAdmin = true;
  const relay: RelayOptions = {
    clientId: CLIENT_ID,
    allowedOrigins: [site],
    githubUrl: sandbox.url,
  };
  const relayed: string[] = [];
  const { url: relayUrl } = await startHandler(async (request) => {
    relayed.push(JSON.stringify([...request.headers]) + (await request.clone().text()));
    return createRelay(relay)(request);
  });
  const set = (settings: Settings): void =>
    configure(repo, {
      githubUrl: sandbox.url,
      siteUrl: `${site}/schemas`,
      clientId: CLIENT_ID,
      relayUrl,
      ...settings,
    });
  set({});
  const fail = (path: string, fault: Pick<Fault, 'status' | 'message'>): void =>
    sandbox.faults.add({ match: (at) => at.path.endsWith(path), when: 'before', ...fault });
  return { repo, sandbox, relay, relayed, set, fail, env: { GITHUB_TOKEN: TOKEN } };
}

type World = Awaited<ReturnType<typeof openWorld>>;

it('passes a sound set-up, only reads, and shows the token to the API alone', async () => {
  const { repo, sandbox, relayed } = await openWorld();
  const { stdout, stderr } = await promisify(execFile)(process.execPath, [CLI_SCRIPT, 'doctor'], {
    cwd: repo.root,
    env: { ...loopbackEnv(), GH_TOKEN: TOKEN },
  });
  expect(stdout.match(/^\w+ +[\w-]+/gm)?.map((line) => line.replace(/ +/, ' '))).toEqual(
    'config set workflows repository pull-requests pages relay device-flow'
      .split(' ')
      .map((area) => `ok ${area}`),
  );
  expect(relayed).toHaveLength(1);
  expect(stdout + stderr + relayed.join()).not.toContain(TOKEN);
  expect(new Set(sandbox.requests.map(({ method, account }) => `${method} ${account}`))).toEqual(
    new Set([`GET ${TOKEN}`]),
  );
  if (hasFixtures) expect(openApiProblems(sandbox.requests)).toEqual([]);
});

it('sends nothing without a token', async () => {
  const { repo, sandbox, relayed } = await openWorld();
  expect(faultsOf(await diagnose(repo.root, {}))).toEqual([]);
  expect([...sandbox.requests, ...relayed]).toEqual([]);
});

it('skips what the token may not read, and Pages when the site is hosted elsewhere', async () => {
  const { repo, sandbox } = await openWorld();
  sandbox.settings.pagesEnabled = false;
  edit(repo, SITE, 'actions/deploy-pages', 'lab/upload');
  const checks = await diagnose(repo.root, { GITHUB_TOKEN: 'demo-contributor' });
  expect(checks.filter(({ status }) => status !== 'ok')).toMatchObject([
    { area: 'pull-requests', status: 'skipped', fix: expect.stringContaining('/settings/actions') },
    { area: 'pages', status: 'skipped' },
  ]);
});

it.each<[RegExp, (world: World) => unknown]>([
  [/^error repository: .*not accept the token/, ({ env }) => (env.GITHUB_TOKEN = 'old')],
  [/^error repository: .*stray character/, ({ env }) => (env.GITHUB_TOKEN = '“a”')],
  [/^error repository: .*no repository demo\/x/, ({ set }) => set({ repository: 'demo/x' })],
  [/^error repository: .*did not answer/, ({ fail }) => fail('/schemas', { status: 'drop' })],
  [/^error repository: Issues are/, ({ sandbox }) => (sandbox.settings.issuesEnabled = false)],
  [
    /^error repository: On GitHub, main is missing `.github\/workflows\/new.yml`/,
    ({ repo }) => {
      repo.write('.github/workflows/new.yml', repo.read(SITE));
      repo.remove(SITE);
    },
  ],
  [/^warning repository: .*cannot find actions/, ({ fail }) => fail('action.yml', { status: 404 })],
  [/^error workflows: .*default branch, `main`/, ({ repo }) => edit(repo, SITE, '[main]', '[old]')],
  [
    /^error pull-requests: .*Turn on .*\/demo\/schemas\/settings\/actions$/,
    ({ sandbox }) => (sandbox.settings.actionsMayOpenPullRequests = false),
  ],
  [
    /^error pages: .* is off.*\/settings\/pages$/,
    ({ sandbox }) => (sandbox.settings.pagesEnabled = false),
  ],
  [
    /^error pages: .*publishes a branch/,
    ({ sandbox }) => (sandbox.settings.pagesBuildType = 'legacy'),
  ],
  [
    /^error repository: Pull requests are switched off/,
    ({ sandbox }) => (sandbox.settings.pullRequestsEnabled = false),
  ],
  [
    /^warning repository: Only collaborators/,
    ({ sandbox }) => (sandbox.settings.issuesOpenToAll = false),
  ],
  [
    /^error repository: GitHub Actions is switched off/,
    ({ sandbox }) => (sandbox.settings.actionsPolicy.enabled = false),
  ],
  [
    /^error repository: Only the owner's.*actions\/checkout/,
    ({ sandbox }) => (sandbox.settings.actionsPolicy.allowed_actions = 'local_only'),
  ],
  [
    /^warning repository: Only listed actions/,
    ({ sandbox }) => (sandbox.settings.actionsPolicy.allowed_actions = 'selected'),
  ],
  [
    /^error repository: .*pinned to a commit/,
    ({ sandbox }) => (sandbox.settings.actionsPolicy.sha_pinning_required = true),
  ],
  [
    /^warning repository: The rules `non_fast_forward` apply/,
    ({ sandbox }) => (sandbox.settings.branchRules = ['non_fast_forward', 'required_signatures']),
  ],
  [
    /^warning repository: main has a merge queue/,
    ({ sandbox, repo }) => {
      sandbox.settings.branchRules = ['merge_queue'];
      edit(repo, CHECKS, '  merge_group:\n', '');
    },
  ],
  [
    /^error pages: .*does not admit main/,
    ({ sandbox }) => (sandbox.settings.pagesBranches = ['gh-pages']),
  ],
  [/^error pages: .*HTTP 502/, ({ fail }) => fail('/pages', { status: 502 })],
  [
    /^error pages: .*rate limit/,
    ({ fail }) => fail('/pages', { status: 403, message: 'API rate limit exceeded' }),
  ],
  [/^warning pages: .*Set `siteUrl`/, ({ set }) => set({ siteUrl: undefined })],
  [/^error relay: .*Add https:\/\/site.example to/, ({ relay }) => (relay.allowedOrigins = [])],
  [/^error relay: .*Set CLIENT_ID to/, ({ relay }) => (relay.clientId = 'other')],
  [/^error relay: .*GITHUB_URL/, ({ relay, sandbox }) => (relay.githubUrl = `${sandbox.url}/x`)],
  [/^error relay: .*not answer as a relay/, ({ set, sandbox }) => set({ relayUrl: sandbox.url })],
  [
    /^error relay: .*not configured.*Set CLIENT_ID/,
    async ({ set }) => set({ relayUrl: (await startHandler((at) => worker.fetch(at, {}))).url }),
  ],
  [
    /^error relay: .*did not answer/,
    ({ set, sandbox, fail }) => {
      set({ relayUrl: sandbox.apiUrl });
      fail('/login/device/code', { status: 'drop' });
    },
  ],
  [
    /^error device-flow: .*Enable Device Flow/,
    ({ sandbox }) => (sandbox.settings.deviceFlowEnabled = false),
  ],
  [
    /^error device-flow: GitHub has no App/,
    ({ relay, set }) => set({ clientId: (relay.clientId = '12345') }),
  ],
])('finds %s', async (fault, spoil) => {
  const world = await openWorld();
  await spoil(world);
  const checks = await diagnose(world.repo.root, world.env);
  expect(faultsOf(checks)).toEqual([expect.stringMatching(fault)]);
});

it('warns that Pages shows a private set to anyone', async () => {
  const { repo, sandbox, env } = await openWorld();
  Object.assign(sandbox.settings, { isPrivate: true, pagesBranches: ['ma*'] });
  expect(faultsOf(await diagnose(repo.root, env))).toEqual([
    expect.stringContaining('the scope `repo`'),
    expect.stringContaining('Pages shows the whole set to anyone'),
  ]);
  if (hasFixtures) expect(openApiProblems(sandbox.requests)).toEqual([]);
});

it('advises an https address, also while Pages gives an http one', async () => {
  const { repo, set, env } = await openWorld('http://site.example/schemas/');
  expect(faultsOf(await diagnose(repo.root, env))).toEqual([]);
  set({ siteUrl: undefined });
  expect(faultsOf(await diagnose(repo.root, env))).toEqual([
    expect.stringContaining('at https://site.example/schemas/'),
  ]);
});
