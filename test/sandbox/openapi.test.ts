import { describe, expect, test } from 'vitest';
import type { LoggedRequest } from '../../sandbox/start-sandbox.ts';
import { hasFixtures } from '../support/fixtures.ts';
import { openApiProblems, operationOf } from '../support/github-openapi.ts';
import {
  client,
  commit,
  contributor,
  firstIssue,
  git,
  maintainer,
  openIssue,
  openPull,
  repo,
  statusOf,
  visit,
} from './harness.ts';
import { openWithWorkflow } from './workflow-harness.ts';

const OPERATION_COUNT = 35;

describe.skipIf(!hasFixtures)("GitHub's API description", () => {
  test('holds for the requests and replies of every operation', async () => {
    const sandbox = await openWithWorkflow({ on: 'pull_request' });
    sandbox.settings.maintainerIsAdmin = true;
    const api = maintainer(sandbox);
    await api.users.getAuthenticated();
    await api.repos.get(repo);
    await api.repos.getPages(repo);
    await api.repos.getCollaboratorPermissionLevel({ ...repo, username: 'demo-triager' });
    await api.actions.getGithubActionsDefaultWorkflowPermissionsRepository(repo);
    await api.repos.getContent({ ...repo, path: 'notes' });
    await api.repos.getContent({ ...repo, path: 'notes/lines.txt', ref: 'main' });
    await api.git.getBlob({ ...repo, file_sha: git(sandbox, 'rev-parse', 'main:notes/lines.txt') });

    await api.git.createBlob({ ...repo, content: '/wAB', encoding: 'base64' });

    await openIssue(sandbox);
    await api.issues.createLabel({ ...repo, name: 'a b', color: '00ff00', description: 'Green' });
    await api.issues.addLabels({ ...firstIssue, labels: ['a b', 'c'] });
    await api.issues.removeLabel({ ...firstIssue, name: 'a b' });
    await api.issues.listLabelsForRepo(repo);
    await api.issues.update({ ...firstIssue, title: 'Renamed' });
    const comment = await api.issues.createComment({ ...firstIssue, body: 'First' });
    await api.issues.updateComment({ ...repo, comment_id: comment.data.id, body: 'Second' });
    await api.issues.listComments(firstIssue);
    await api.issues.listEvents(firstIssue);
    await api.git.getCommit({ ...repo, commit_sha: git(sandbox, 'rev-parse', 'main') });

    const pull = await openPull(sandbox, { body: 'Closes #1' });
    const branch = { ...repo, ref: 'heads/topic/a' };
    await api.git.updateRef({ ...branch, sha: await commit(sandbox, { b: 'b' }), force: true });
    await api.git.getRef(branch);
    await api.issues.addLabels({ ...repo, issue_number: 2, labels: ['c'] });
    await api.pulls.update({ ...pull, title: 'Renamed' });
    await api.pulls.get(pull);
    await visit(sandbox, '/demo/schemas/pull/2/reviews', 'demo-triager', { state: 'APPROVED' });
    expect((await api.pulls.listReviews(pull)).data).toHaveLength(1);
    const commit_id = git(sandbox, 'rev-parse', 'topic/a');
    await api.pulls.createReviewComment({ ...pull, body: 'Why?', path: 'b', line: 1, commit_id });
    // Only tests write line comments, and the description at hand leaves that operation out.
    sandbox.requests.pop();
    expect((await api.pulls.listReviewComments(pull)).data).toMatchObject([{ path: 'b', line: 1 }]);
    await sandbox.idle();
    expect((await api.checks.listForRef(branch)).data.total_count).toBe(1);
    await api.pulls.merge(pull);
    await api.issues.listEvents({ ...repo, issue_number: 2 });
    await api.git.deleteRef(branch);
    await api.pulls.list({ ...repo, state: 'all' });
    await api.issues.listForRepo({ ...repo, state: 'all' });
    await api.issues.get(firstIssue);
    expect(new Set(sandbox.requests.map(operationOf)).size).toBe(OPERATION_COUNT);

    const refusals = await Promise.all(
      [
        client(sandbox, 'unknown').users.getAuthenticated(),
        contributor(sandbox).issues.addLabels({ ...firstIssue, labels: ['c'] }),
        api.issues.get({ ...repo, issue_number: 9 }),
        api.pulls.merge(pull),
        api.issues.createLabel({ ...repo, name: 'c' }),
        api.git.deleteRef(branch),
      ].map(statusOf),
    );
    expect(refusals).toEqual([401, 403, 404, 405, 422, 422]);
    expect(openApiProblems(sandbox.requests)).toEqual([]);
  });

  const sound: LoggedRequest = {
    method: 'PUT',
    path: '/repos/demo/schemas/pulls/1/merge',
    query: {},
    account: null,
    status: 200,
    requestBody: { merge_method: 'squash' },
    responseBody: { sha: 'a', merged: true, message: 'Merged' },
  };

  test.each<[Partial<LoggedRequest>, string]>([
    [{ path: '/repos/demo/schemas/pulls/1/split' }, 'no such operation'],
    [{ query: { fast: '1' } }, 'unknown query parameter fast'],
    [{ requestBody: { merge_method: 'octopus' } }, 'request/merge_method'],
    [{ responseBody: { sha: 'a' } }, "required property 'merged'"],
    [{ status: 201 }, 'status 201 is not described'],
  ])('the checker notices %j', (change, problem) => {
    expect(openApiProblems([sound, { ...sound, ...change }])).toEqual([
      expect.stringContaining(problem),
    ]);
  });
});
