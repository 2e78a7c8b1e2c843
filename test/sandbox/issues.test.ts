import { describe, expect, test } from 'vitest';
import {
  client,
  contributor,
  firstIssue,
  maintainer,
  openIssue,
  openPull,
  openSandbox,
  refusal,
  repo,
  statusOf,
} from './harness.ts';

describe('limits', () => {
  test.each([
    ['title', 256, 201],
    ['title', 257, 422],
    ['title', 0, 422],
    ['body', 65_536, 201],
    ['body', 65_537, 422],
  ])('a new %s of %i characters gives %i', async (field, length, status) => {
    const sandbox = await openSandbox();
    const fields = { ...repo, title: 'Title', [field]: 'x'.repeat(length) };
    expect(await statusOf(contributor(sandbox).issues.create(fields))).toBe(status);
  });

  test('an edit may reach 256 KiB, and a larger one is ignored with 200', async () => {
    const sandbox = await openSandbox();
    await openIssue(sandbox);
    const full = 'é'.repeat(128 * 1024);
    await contributor(sandbox).issues.update({ ...firstIssue, body: full });
    const { status, data } = await contributor(sandbox).issues.update({
      ...firstIssue,
      body: `${full}x`,
    });
    expect([status, data.body === full]).toEqual([200, true]);
  });

  test.each([0, 65_537])('a comment of %i characters is refused', async (length) => {
    const sandbox = await openSandbox();
    await openIssue(sandbox);
    const body = 'x'.repeat(length);
    expect(await statusOf(contributor(sandbox).issues.createComment({ ...firstIssue, body }))).toBe(
      422,
    );
  });

  test('with issues switched off, creating and reading one gives 410', async () => {
    const sandbox = await openSandbox();
    await openIssue(sandbox);
    sandbox.settings.issuesEnabled = false;
    await expect(openIssue(sandbox)).rejects.toSatisfy(refusal(410, 'Issues are disabled'));
    expect(await statusOf(client(sandbox).issues.get(firstIssue))).toBe(410);
    expect((await client(sandbox).repos.get(repo)).data.has_issues).toBe(false);
  });
});

describe('rights', () => {
  test.each([
    ['demo-contributor', 'demo-contributor', 200, 200],
    ['demo-maintainer', 'demo-contributor', 403, 403],
    ['demo-contributor', 'demo-triager', 200, 200],
    ['demo-contributor', 'demo-maintainer', 200, 200],
    ['demo-contributor', undefined, 401, 401],
  ])(
    'on an issue by %s, %s gets %i for editing and %i for closing',
    async (author, actor, editing, closing) => {
      const sandbox = await openSandbox();
      await client(sandbox, author).issues.create({ ...repo, title: 'Title' });
      const { data } = await client(sandbox, author).issues.createComment({
        ...firstIssue,
        body: 'A',
      });
      const { issues } = client(sandbox, actor);
      expect(await statusOf(issues.update({ ...firstIssue, body: 'B' }))).toBe(editing);
      expect(
        await statusOf(issues.updateComment({ ...repo, comment_id: data.id, body: 'B' })),
      ).toBe(actor === 'demo-triager' ? 403 : editing);
      expect(await statusOf(issues.update({ ...firstIssue, state: 'closed' }))).toBe(closing);
    },
  );

  test.each([
    ['demo-contributor', 200],
    ['demo-maintainer', 403],
  ])('after %s closed it, the author gets %i for reopening', async (closer, status) => {
    const sandbox = await openSandbox();
    await openIssue(sandbox);
    const closed = await client(sandbox, closer).issues.update({
      ...firstIssue,
      state: 'closed',
      state_reason: 'not_planned',
    });
    expect(closed.data).toMatchObject({
      state_reason: 'not_planned',
      closed_by: { login: closer },
    });
    expect(
      await statusOf(contributor(sandbox).issues.update({ ...firstIssue, state: 'open' })),
    ).toBe(status);
  });
});

describe('labels', () => {
  test.each([
    ['demo-contributor', []],
    ['demo-triager', []],
    ['demo-maintainer', [{ name: 'wanted' }]],
  ])('sent by %s on create and update become %j', async (account, labels) => {
    const sandbox = await openSandbox();
    const { issues } = client(sandbox, account);
    expect(
      (await issues.create({ ...repo, title: 'A', labels: ['wanted'] })).data.labels,
    ).toMatchObject(labels);
    await issues.create({ ...repo, title: 'B' });
    const updated = await issues.update({ ...repo, issue_number: 2, labels: [{ name: 'wanted' }] });
    expect(updated.data.labels).toMatchObject(labels);
  });

  test.each([
    ['demo-contributor', 'known', 403],
    ['demo-triager', 'KNOWN', 200],
    ['demo-triager', 'unknown', 403],
  ])('%s adding %s gets %i', async (account, name, status) => {
    const sandbox = await openSandbox();
    await openIssue(sandbox);
    await maintainer(sandbox).issues.createLabel({ ...repo, name: 'known' });
    expect(
      await statusOf(client(sandbox, account).issues.addLabels({ ...firstIssue, labels: [name] })),
    ).toBe(status);
  });

  test('adding an unknown label creates it in grey, and it can be removed once', async () => {
    const sandbox = await openSandbox();
    await openIssue(sandbox);
    const { issues } = maintainer(sandbox);
    await issues.addLabels({ ...firstIssue, labels: ['a: b'] });
    expect((await issues.listLabelsForRepo(repo)).data).toMatchObject([
      { name: 'a: b', color: 'ededed', description: null },
    ]);
    const label = { ...firstIssue, name: 'a: b' };
    expect((await issues.removeLabel(label)).data).toEqual([]);
    await expect(issues.removeLabel(label)).rejects.toSatisfy(refusal(404, 'Label does not exist'));
  });

  test.each([
    [{ name: 'Known' }, 'already_exists'],
    [{ name: 'a', color: '#ffffff' }, 'color'],
    [{ name: 'a', description: 'x'.repeat(101) }, 'too long'],
  ])('creating %j is refused', async (label, reason) => {
    const { issues } = maintainer(await openSandbox());
    await issues.createLabel({ ...repo, name: 'known' });
    await expect(issues.createLabel({ ...repo, ...label })).rejects.toSatisfy(refusal(422, reason));
  });
});

describe('lists', () => {
  test('hold pull requests too, newest first, and can be filtered', async () => {
    const sandbox = await openSandbox();
    await openIssue(sandbox);
    await maintainer(sandbox).pulls.merge(await openPull(sandbox));
    await maintainer(sandbox).issues.create({ ...repo, title: 'Third', labels: ['a'] });
    const list = async (filter: object) =>
      (await client(sandbox).issues.listForRepo({ ...repo, ...filter })).data;
    expect(await list({})).toMatchObject([{ number: 3 }, { number: 1 }]);
    expect(await list({ direction: 'asc' })).toMatchObject([{ number: 1 }, { number: 3 }]);
    expect(await list({ creator: 'demo-contributor' })).toMatchObject([{ number: 1 }]);
    expect(await list({ labels: 'a' })).toMatchObject([{ number: 3 }]);
    expect(await list({ state: 'closed' })).toMatchObject([
      { number: 2, pull_request: { merged_at: expect.any(String) } },
    ]);
  });

  test('come in pages of 30, or at most 100, joined by Link', async () => {
    const sandbox = await openSandbox();
    sandbox.settings.writeLimits.minute = Infinity;
    for (let count = 0; count < 101; count++) await openIssue(sandbox);
    const api = client(sandbox);
    expect((await api.issues.listForRepo(repo)).data).toHaveLength(30);
    expect((await api.issues.listForRepo({ ...repo, per_page: 500 })).data).toHaveLength(100);
    expect(await api.paginate(api.issues.listForRepo, repo)).toHaveLength(101);
  });
});

test("an account's 81st write in a minute meets the secondary limit, and reading goes on", async () => {
  const sandbox = await openSandbox();
  for (let written = 0; written < 80; written += 1) await openIssue(sandbox);
  await expect(openIssue(sandbox)).rejects.toMatchObject({
    status: 403,
    response: { headers: { 'retry-after': expect.stringMatching(/^\d+$/) } },
  });
  expect((await contributor(sandbox).issues.listForRepo(repo)).status).toBe(200);
});
