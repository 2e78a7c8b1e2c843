import { describe, expect, test } from 'vitest';
import {
  client,
  contributor,
  maintainer,
  openIssue,
  openSandbox,
  refusal,
  repo,
  statusOf,
} from './harness.ts';

describe('who is asking', () => {
  test.each([
    [undefined, 401, 200],
    ['unknown', 401, 401],
    ['demo-contributor', 200, 200],
  ])(
    'the token %s gets %i for the user and %i for the repository',
    async (token, user, repository) => {
      const api = client(await openSandbox(), token);
      expect(await statusOf(api.users.getAuthenticated())).toBe(user);
      expect(await statusOf(api.repos.get(repo))).toBe(repository);
    },
  );

  test.each([
    ['demo-contributor', 'read', 'read'],
    ['demo-triager', 'read', 'triage'],
    ['demo-maintainer', 'write', 'write'],
    ['github-actions[bot]', 'none', ''],
  ])('%s has the permission %s', async (username, permission, role_name) => {
    const { repos } = maintainer(await openSandbox());
    expect((await repos.getCollaboratorPermissionLevel({ ...repo, username })).data).toMatchObject({
      permission,
      role_name,
    });
  });

  test.each(['demo-contributor', 'demo-triager'])(
    '%s may not ask about permissions',
    async (username) => {
      const { repos } = client(await openSandbox(), username);
      expect(await statusOf(repos.getCollaboratorPermissionLevel({ ...repo, username }))).toBe(403);
    },
  );

  test('only an admin reads the Actions settings', async () => {
    const sandbox = await openSandbox();
    const read = () =>
      maintainer(sandbox).actions.getGithubActionsDefaultWorkflowPermissionsRepository(repo);
    expect(await statusOf(read())).toBe(403);
    Object.assign(sandbox.settings, { maintainerIsAdmin: true, actionsMayOpenPullRequests: false });
    expect((await read()).data.can_approve_pull_request_reviews).toBe(false);
  });
});

describe('the protocol', () => {
  test('Pages switched off, and another repository, give 404', async () => {
    const sandbox = await openSandbox();
    sandbox.settings.pagesEnabled = false;
    expect(await statusOf(maintainer(sandbox).repos.getPages(repo))).toBe(404);
    expect(await statusOf(maintainer(sandbox).repos.get({ ...repo, repo: 'other' }))).toBe(404);
  });

  test.each([
    ['{', 400],
    ['{}', 422],
    ['{"title": "A", "labels": "b"}', 422],
  ])('the body %s gives %i', async (body, status) => {
    const { apiUrl } = await openSandbox();
    const headers = { Authorization: 'Bearer demo-contributor' };
    const response = await fetch(`${apiUrl}/repos/demo/schemas/issues`, {
      method: 'POST',
      headers,
      body,
    });
    expect(await response.json()).toMatchObject({
      status: String(status),
      message: expect.any(String),
    });
  });

  test('any origin may call, and browsers may cache reads for a minute', async () => {
    const url = `${(await openSandbox()).apiUrl}/repos/demo/schemas`;
    const preflight = await fetch(url, {
      method: 'OPTIONS',
      headers: { 'Access-Control-Request-Headers': 'cache-control' },
    });
    expect(preflight.headers.get('Access-Control-Allow-Headers')).toContain('Authorization');
    expect(preflight.headers.get('Access-Control-Allow-Headers')).not.toMatch(/cache-control/i);
    expect(Object.fromEntries((await fetch(url)).headers)).toMatchObject({
      'access-control-allow-origin': '*',
      'access-control-expose-headers': expect.stringMatching(
        /Link.*Date.*Retry-After.*X-RateLimit-Reset/,
      ),
      'cache-control': expect.stringContaining('private, max-age=60'),
    });
  });

  test('the 61st anonymous request in an hour is refused, while a user goes on', async () => {
    const sandbox = await openSandbox();
    for (let count = 0; count < 60; count++) await client(sandbox).repos.get(repo);
    await expect(client(sandbox).repos.get(repo)).rejects.toMatchObject({
      status: 403,
      response: {
        headers: { 'x-ratelimit-remaining': '0', 'x-ratelimit-reset': expect.any(String) },
      },
    });
    expect((await contributor(sandbox).repos.get(repo)).headers['x-ratelimit-remaining']).toBe(
      '4999',
    );
  });
});

describe('faults', () => {
  test.each([
    ['before', 502, 0],
    ['after', 502, 1],
    ['before', 'drop', 0],
    ['after', 'drop', 1],
  ] as const)('%s the effect, %s leaves %i issues', async (when, status, count) => {
    const sandbox = await openSandbox();
    sandbox.faults.add({ match: ({ method }) => method === 'POST', when, status });
    // Octokit reports a lost connection as 500.
    await expect(openIssue(sandbox)).rejects.toMatchObject({
      status: status === 'drop' ? 500 : status,
    });
    expect(sandbox.requests).toMatchObject([
      { path: '/repos/demo/schemas/issues', account: 'demo-contributor', status },
    ]);
    expect(await openIssue(sandbox)).toBe(count + 1);
  });

  test('carry a message and headers, repeat as asked, and can be cleared', async () => {
    const sandbox = await openSandbox();
    const headers = { 'Retry-After': '7' };
    sandbox.faults.add({
      match: () => true,
      when: 'before',
      status: 429,
      message: 'Slow',
      headers,
      times: 3,
    });
    await expect(openIssue(sandbox)).rejects.toSatisfy(refusal(429, 'Slow'));
    await expect(openIssue(sandbox)).rejects.toMatchObject({
      response: { headers: { 'retry-after': '7', 'access-control-allow-origin': '*' } },
    });
    sandbox.faults.clear();
    expect(await openIssue(sandbox)).toBe(1);
  });
});
