import { existsSync } from 'node:fs';
import { describe, expect, test, vi } from 'vitest';
import {
  client,
  commit,
  git,
  maintainer,
  openIssue,
  openPull,
  pushBranch,
  repo,
  statusOf,
} from './harness.ts';
import { type Call, lastReport, openWithWorkflow, probe, reportsOf } from './workflow-harness.ts';

describe('an action', () => {
  test("gets GitHub's environment and none of the host's", async () => {
    vi.stubEnv('HOST_SECRET', 'secret');
    const step = {
      ...probe({
        'app-token': '${{ steps.app.outputs.token }}',
        'the title': 'Is ${{ github.event.issue.title }}',
      }),
      uses: 'o/r/actions/probe@v1',
    };
    const sandbox = await openWithWorkflow({ on: 'issues', steps: [step] });
    await openIssue(sandbox);
    const { env, event, cwd } = await lastReport(sandbox);
    vi.unstubAllEnvs();
    expect(env).toMatchObject({
      GITHUB_ACTIONS: 'true',
      GITHUB_EVENT_NAME: 'issues',
      GITHUB_SERVER_URL: sandbox.url,
      GITHUB_WORKSPACE: cwd,
      GITHUB_SHA: git(sandbox, 'rev-parse', 'main'),
      GITHUB_REF: 'refs/heads/main',
      GITHUB_RUN_ID: '1',
      'INPUT_APP-TOKEN': '',
      INPUT_THE_TITLE: 'Is An issue',
    });
    expect(env).not.toHaveProperty('HOST_SECRET');
    expect(event).toMatchObject({
      action: 'opened',
      sender: { login: 'demo-contributor' },
      repository: { default_branch: 'main' },
    });
    expect([sandbox.runs[0].summary, existsSync(cwd)]).toEqual(['Probed.', false]);
  });

  test('that fails stops the later steps, except those that ask to run', async () => {
    const lines: string[] = [];
    const steps = [
      { ...probe({ end: 'fail' }), id: 'first' },
      probe(),
      {
        ...probe({ seen: '${{ steps.first.outputs.line }} ${{ steps.first.outputs.block }}' }),
        if: '${{ failure() }}',
      },
    ];
    const sandbox = await openWithWorkflow(
      { on: 'issues', steps },
      { log: (line) => lines.push(line) },
    );
    await openIssue(sandbox);
    await sandbox.idle();
    expect(reportsOf(sandbox.runs[0]).map(({ env }) => env.INPUT_SEEN)).toEqual([
      undefined,
      'a=b c\nd',
    ]);
    expect(lines).toEqual([
      'Run 1, probe.yml (issues opened #1): failure',
      sandbox.runs[0].output.trimEnd(),
    ]);
  });

  test.each([
    ['cannot start', {}, { actions: { probe: ['no-such-program'] } }, 'ENOENT'],
    ['has a broken condition', { if: 'nonsense.here' }, {}, 'nonsense'],
    ['hangs', { 'timeout-minutes': 0.001, steps: [probe({ end: 'never' })] }, {}, 'out of time'],
  ])('that %s fails its run', async (_, job, options, reason) => {
    const sandbox = await openWithWorkflow({ on: 'issues', ...job }, options);
    await openIssue(sandbox);
    await sandbox.idle();
    expect(sandbox.runs).toMatchObject([
      { status: 'failure', output: expect.stringContaining(reason) },
    ]);
  });
});

describe('tokens', () => {
  const calls: Call[] = [
    ['GET', '/collaborators/demo-triager/permission'],
    ['POST', '/issues/1/comments', { body: 'Hello' }],
    ['POST', '/git/trees', { tree: [{ path: 'a', mode: '100644', content: '' }] }],
  ];
  const app = {
    id: 'app',
    uses: 'actions/create-github-app-token@v3',
    with: { 'permission-contents': 'write' },
  };

  test.each([
    [undefined, 'github.token', [200, 403, 403]],
    [{ issues: 'write', contents: 'read' }, 'github.token', [200, 201, 403]],
    [{ contents: 'write' }, 'github.token', [200, 403, 201]],
    [{ issues: 'write' }, 'steps.app.outputs.token', [200, 403, 201]],
  ])('under the permissions %j, %s gets %j and then ends', async (permissions, token, statuses) => {
    const sandbox = await openWithWorkflow({
      on: 'issues',
      permissions,
      steps: [app, probe({ token: `\${{ ${token} }}` }, calls)],
    });
    await openIssue(sandbox);
    const { replies, env } = await lastReport(sandbox);
    expect(replies.map(({ status }) => status)).toEqual(statuses);
    expect(sandbox.requests.filter(({ runId }) => runId === 1)).toHaveLength(calls.length);
    expect(await statusOf(client(sandbox, env.INPUT_TOKEN).repos.get(repo))).toBe(401);
  });

  test('of all runs share one hourly limit', async () => {
    const sandbox = await openWithWorkflow({ on: 'issues', steps: [probe({}, [['GET', '']])] });
    sandbox.settings.hourlyLimits.workflow = 1;
    await openIssue(sandbox);
    await openIssue(sandbox);
    await sandbox.idle();
    expect(sandbox.runs.flatMap(reportsOf)).toMatchObject([
      { replies: [{ status: 200 }] },
      { replies: [{ status: 403 }] },
    ]);
  });
});

describe('checkout', () => {
  test.each([
    [{}, 'main^', 1, ['origin/main']],
    [{ ref: 'main' }, 'main', 1, ['origin/main']],
    [{ ref: 'main', 'fetch-depth': 0 }, 'main', 2, ['origin/main', 'origin/topic/a']],
  ])('with %j, after main moved on, is at %s', async (inputs, revision, length, branches) => {
    const sandbox = await openWithWorkflow({
      on: 'issues',
      steps: [{ uses: 'actions/checkout@v7', with: inputs }, probe()],
    });
    sandbox.settings.runWorkflows = false;
    await openIssue(sandbox);
    git(sandbox, 'branch', '-f', 'main', await pushBranch(sandbox, 'topic/a'));
    const commits = git(sandbox, 'rev-list', `-${length}`, revision).split('\n');
    expect(reportsOf(await sandbox.rerun(1))).toMatchObject([{ clone: { commits, branches } }]);
  });

  test('for a pull request holds its merge into the base', async () => {
    const steps = [
      { uses: 'actions/checkout@v7', with: { 'fetch-depth': 0 } },
      probe({ base: 'origin/${{ github.base_ref }}' }),
    ];
    const sandbox = await openWithWorkflow({ on: 'pull_request', steps });
    await openPull(sandbox);
    const onMain = await commit(sandbox, { 'main.txt': '' });
    const onBranch = await commit(sandbox, { 'later.txt': '' }, { parent: 'topic/a' });
    await maintainer(sandbox).git.updateRef({ ...repo, ref: 'heads/main', sha: onMain });
    await maintainer(sandbox).git.updateRef({ ...repo, ref: 'heads/topic/a', sha: onBranch });
    expect(await lastReport(sandbox)).toMatchObject({
      event: { action: 'synchronize', pull_request: { head: { sha: onBranch } } },
      env: { GITHUB_REF: 'refs/pull/1/merge', INPUT_BASE: 'origin/main' },
      clone: { files: expect.arrayContaining(['main.txt', 'new.txt', 'later.txt']) },
    });
  });
});
