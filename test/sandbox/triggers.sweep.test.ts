import { expect, test } from 'vitest';
import {
  client,
  contributor,
  firstIssue,
  git,
  maintainer,
  openIssue,
  openPull,
  openSandbox,
  pushBranch,
  repo,
  visit,
} from './harness.ts';
import {
  actions,
  type Call,
  lastReport,
  openWithWorkflow,
  probe,
  reportsOf,
  startedBy,
  workflowFile,
} from './workflow-harness.ts';

test.each([
  ['issues', ['issues.opened', 'issues.labeled', 'issues.closed']],
  [{ issues: { types: ['closed'] } }, ['issues.closed']],
  [['issue_comment'], ['issue_comment.created']],
  ['pull_request', ['pull_request.opened']],
  [{ pull_request: { branches: ['release'] } }, []],
  ['push', ['push', 'push']],
  [{ push: { branches: ['main'] } }, ['push']],
  [{ push: { branches: ['*'] } }, ['push']],
  [{ push: { branches: ['**', '!main'] } }, ['push']],
  ['workflow_dispatch', []],
])('from issue to merge, on: %j starts %j', async (on, expected) => {
  const sandbox = await openWithWorkflow({ on });
  sandbox.settings.runWorkflows = false;
  await openIssue(sandbox);
  await maintainer(sandbox).issues.addLabels({ ...firstIssue, labels: ['a'] });
  const pull = await openPull(sandbox, { body: 'Closes #1' });
  await contributor(sandbox).issues.createComment({
    ...repo,
    issue_number: 2,
    body: 'On a pull request',
  });
  await maintainer(sandbox).pulls.merge(pull);
  expect(startedBy(sandbox)).toEqual(expected);
});

test("a job's condition decides whether it is skipped", async () => {
  const sandbox = await openWithWorkflow({
    on: 'issues',
    if: "contains(github.event.issue.body, 'go') && vars.ON",
  });
  await openIssue(sandbox, 'go');
  sandbox.settings.vars.ON = 'yes';
  await openIssue(sandbox, 'stop');
  await openIssue(sandbox, 'go');
  await sandbox.idle();
  expect(sandbox.runs.map((run) => run.status)).toEqual(['skipped', 'skipped', 'success']);
});

test('a job without a known action is not run, and a broken file is reported', async () => {
  const lines: string[] = [];
  const files = {
    '.github/workflows/other.yml': workflowFile({
      on: 'issues',
      steps: [{ uses: './actions/other' }, { run: 'true' }],
    }),
    '.github/workflows/broken.yml': 'on: [',
  };
  const sandbox = await openSandbox(files, { actions, log: (line) => lines.push(line) });
  await openIssue(sandbox);
  expect(sandbox.runs).toEqual([]);
  expect(lines).toEqual([expect.stringContaining('broken.yml is not a valid workflow')]);
});

test('held runs wait for rerun, which replays the payload as it was', async () => {
  const sandbox = await openWithWorkflow({ on: 'issues' });
  sandbox.settings.runWorkflows = false;
  await openIssue(sandbox, 'First');
  await contributor(sandbox).issues.update({ ...firstIssue, body: 'Second' });
  await sandbox.idle();
  expect(sandbox.runs.map((run) => run.status)).toEqual(['queued', 'queued']);
  expect(reportsOf(await sandbox.rerun(2))).toMatchObject([
    { event: { action: 'edited', changes: { body: { from: 'First' } } } },
  ]);
  await sandbox.rerun(1);
  expect(reportsOf(await sandbox.rerun(1))).toMatchObject([
    { event: { issue: { body: 'First' } }, env: { GITHUB_RUN_ATTEMPT: '2' } },
  ]);
});

const OPEN_PULL: Call = ['POST', '/pulls', { title: 'By a bot', head: 'topic/a', base: 'main' }];

async function botOpensPull(token: string) {
  const steps = [
    { id: 'app', uses: 'actions/create-github-app-token@v3' },
    probe({ token }, [OPEN_PULL, ['POST', '/issues/1/comments', { body: 'Done' }]]),
  ];
  const files = {
    '.github/workflows/bot.yml': workflowFile({ on: 'issues', permissions: 'write-all', steps }),
    '.github/workflows/checks.yml': workflowFile({ on: ['pull_request', 'issue_comment'] }),
  };
  const sandbox = await openSandbox(files, { actions });
  const ref = await pushBranch(sandbox, 'topic/a');
  await openIssue(sandbox);
  await sandbox.idle();
  const checks = async () =>
    (await client(sandbox).checks.listForRef({ ...repo, ref })).data.check_runs;
  return { sandbox, checks };
}

test("GITHUB_TOKEN starts no workflow, and its pull request's checks wait for a maintainer", async () => {
  const { sandbox, checks } = await botOpensPull('${{ secrets.GITHUB_TOKEN }}');
  expect(startedBy(sandbox)).toEqual(['issues.opened']);
  expect((await client(sandbox).issues.listComments(firstIssue)).data).toMatchObject([
    { user: { login: 'github-actions[bot]', type: 'Bot' } },
  ]);
  const approve = (account: string) =>
    visit(sandbox, '/demo/schemas/pull/2/run-workflows', account, {});
  expect((await approve('demo-triager')).status).toBe(403);
  expect(await checks()).toEqual([]);
  await approve('demo-maintainer');
  await sandbox.idle();
  expect(await checks()).toMatchObject([
    { name: 'probe', status: 'completed', conclusion: 'success' },
  ]);
});

test("an App's token starts workflows, and idle() waits for those too", async () => {
  const { sandbox, checks } = await botOpensPull('${{ steps.app.outputs.token }}');
  expect(startedBy(sandbox)).toEqual([
    'issues.opened',
    'pull_request.opened',
    'issue_comment.created',
  ]);
  expect(await checks()).toMatchObject([{ conclusion: 'success' }]);
  expect((await lastReport(sandbox)).event).toMatchObject({ sender: { login: 'demo-app[bot]' } });
});

test('Actions can be barred from opening pull requests', async () => {
  const sandbox = await openWithWorkflow({
    on: 'push',
    permissions: 'write-all',
    steps: [probe({}, [OPEN_PULL])],
  });
  sandbox.settings.actionsMayOpenPullRequests = false;
  await pushBranch(sandbox, 'topic/a');
  expect((await lastReport(sandbox)).replies).toEqual([
    { status: 403, message: 'GitHub Actions is not permitted to create or approve pull requests.' },
  ]);
});

test("a push straight into the repository counts as the maintainer's", async () => {
  const sandbox = await openWithWorkflow({ on: 'push' });
  git(sandbox, 'branch', 'direct', 'main');
  expect((await lastReport(sandbox)).event).toMatchObject({
    ref: 'refs/heads/direct',
    sender: { login: 'demo-maintainer' },
  });
});

test('a push that says so starts no run, and a run can be started by hand', async () => {
  const sandbox = await openWithWorkflow({ on: ['push', 'workflow_dispatch'] });
  const api = maintainer(sandbox);
  const [tree, parent] = [
    git(sandbox, 'rev-parse', 'main^{tree}'),
    git(sandbox, 'rev-parse', 'main'),
  ];
  const commit = { ...repo, message: 'Tidy [skip ci]', tree, parents: [parent] };
  const { sha } = (await api.git.createCommit(commit)).data;
  await api.git.updateRef({ ...repo, ref: 'heads/main', sha });
  const start = (workflow_id: string) =>
    api.actions.createWorkflowDispatch({ ...repo, workflow_id, ref: 'main' });
  await expect(start('other.yml')).rejects.toMatchObject({ status: 422 });
  await start('probe.yml');
  expect((await lastReport(sandbox)).env.GITHUB_SHA).toBe(sha);
  expect(startedBy(sandbox)).toEqual(['workflow_dispatch']);
});

test('runs are listed by who caused them and when', async () => {
  const sandbox = await openWithWorkflow({ on: 'issues' });
  await openIssue(sandbox);
  await sandbox.idle();
  await maintainer(sandbox).issues.addLabels({ ...firstIssue, labels: ['a'] });
  await sandbox.idle();
  const list = async (filter: object) =>
    (await contributor(sandbox).actions.listWorkflowRunsForRepo({ ...repo, ...filter })).data
      .workflow_runs;
  expect(await list({ actor: 'demo-maintainer' })).toMatchObject([
    { id: 2, status: 'completed', conclusion: 'success' },
  ]);
  expect(await list({ created: '2020-01-01T00:00:00Z..2020-01-02T00:00:00Z' })).toEqual([]);
});

test('a repository can keep an issue open when its pull request is merged', async () => {
  const sandbox = await openSandbox();
  sandbox.settings.mergeClosesIssues = false;
  await openIssue(sandbox);
  await maintainer(sandbox).pulls.merge(await openPull(sandbox, { body: 'Closes #1' }));
  expect((await maintainer(sandbox).issues.get(firstIssue)).data.state).toBe('open');
});
