import { describe, expect, test } from 'vitest';
import type { Sandbox } from '../../sandbox/start-sandbox.ts';
import {
  client,
  commit,
  firstIssue,
  git,
  LINES,
  maintainer,
  openIssue,
  openPull,
  openSandbox,
  refusal,
  repo,
  statusOf,
} from './harness.ts';

const editing = (word: string, to: string) => ({ 'notes/lines.txt': LINES.replace(word, to) });

describe('opening', () => {
  test.each([
    ['topic/a', 'A pull request already exists for demo:topic/a'],
    ['demo:topic/a', 'A pull request already exists for demo:topic/a'],
    ['main', 'No commits between'],
    ['absent', '"field":"head"'],
  ])('from %s is refused', async (head, reason) => {
    const sandbox = await openSandbox();
    await openPull(sandbox);
    const second = maintainer(sandbox).pulls.create({ ...repo, title: 'B', head, base: 'main' });
    await expect(second).rejects.toSatisfy(refusal(422, reason));
  });

  test.each([
    [{ head: 'demo:a' }, [1]],
    [{ head: 'a' }, [2, 1]],
    [{ base: 'a' }, []],
    [{ state: 'closed' as const }, []],
  ])('the filter %j lists %j', async (filter, numbers) => {
    const sandbox = await openSandbox();
    for (const head of ['a', 'b']) await openPull(sandbox, { head });
    const { data } = await client(sandbox).pulls.list({ ...repo, ...filter });
    expect(data.map(({ number }) => number)).toEqual(numbers);
  });
});

describe('merging', () => {
  test.each([
    ['merge', 2],
    ['squash', 1],
  ] as const)('by %s keeps both edits of one file', async (merge_method, parents) => {
    const sandbox = await openSandbox();
    const first = await openPull(sandbox, { head: 'a', files: editing('one', '1') });
    const second = await openPull(sandbox, { head: 'b', files: editing('seven', '7') });
    const { pulls } = maintainer(sandbox);
    for (const pull of [first, second]) await pulls.merge({ ...pull, merge_method });
    expect(git(sandbox, 'show', 'main:notes/lines.txt')).toMatch(/^1\n.*\n7$/s);
    expect(git(sandbox, 'log', '-1', '--format=%P', 'main').split(' ')).toHaveLength(parents);
    expect((await pulls.get(second)).data).toMatchObject({
      state: 'closed',
      merged: true,
      additions: 1,
      deletions: 1,
      commits: 1,
    });
  });

  test.each([
    ['neighbouring lines', editing('one', '1'), editing('two', '2')],
    ['one new path', { same: 'a' }, { same: 'b' }],
  ])('changes to %s conflict', async (_, ours, theirs) => {
    const sandbox = await openSandbox();
    const { pulls } = maintainer(sandbox);
    const late = await openPull(sandbox, { head: 'late', files: theirs });
    await pulls.merge(await openPull(sandbox, { files: ours }));
    expect((await pulls.get(late)).data.mergeable).toBe(false);
    await expect(pulls.merge(late)).rejects.toSatisfy(refusal(405, 'not mergeable'));
  });

  test('needs write access, and the head that was seen', async () => {
    const sandbox = await openSandbox();
    const pull = await openPull(sandbox);
    expect(await statusOf(client(sandbox, 'demo-triager').pulls.merge(pull))).toBe(404);
    expect(await statusOf(maintainer(sandbox).pulls.merge({ ...pull, sha: '1'.repeat(40) }))).toBe(
      409,
    );
  });

  test.each([
    [{ body: 'Closes #1' }, 'completed'],
    [{ body: 'This FIXED: demo/schemas#1.' }, 'completed'],
    [{ message: 'Tidy\n\n`resolves GH-1`' }, 'completed'],
    [{ body: 'See #1, which prefixes #1' }, null],
    [{ body: '`closes #1`\n\n```\nfixes #1\n```' }, null],
  ])('%j leaves the issue with the reason %s', async (text, reason) => {
    const sandbox = await openSandbox();
    await openIssue(sandbox);
    await maintainer(sandbox).pulls.merge(await openPull(sandbox, text));
    const { data } = await client(sandbox).issues.get(firstIssue);
    expect(data).toMatchObject({ state: reason ? 'closed' : 'open', state_reason: reason });
  });
});

describe('pushes straight into the repository', () => {
  test('move the head', async () => {
    const sandbox = await openSandbox();
    const pull = await openPull(sandbox);
    const sha = await commit(sandbox, { more: 'more' }, { parent: 'topic/a' });
    git(sandbox, 'update-ref', 'refs/heads/topic/a', sha);
    expect((await client(sandbox).pulls.get(pull)).data).toMatchObject({
      head: { sha },
      commits: 2,
    });
  });

  test.each([
    [['-d', 'refs/heads/topic/a'], false],
    [['refs/heads/topic/a', 'main'], false],
    [['refs/heads/main', 'topic/a'], true],
  ])('update-ref %j closes the pull request', async (args, merged) => {
    const sandbox = await openSandbox();
    const pull = await openPull(sandbox);
    git(sandbox, 'update-ref', ...args);
    expect((await client(sandbox).pulls.get(pull)).data).toMatchObject({ state: 'closed', merged });
  });
});

test.each<[string, (sandbox: Sandbox) => unknown, number]>([
  ['untouched', () => {}, 200],
  ['deleted', (sandbox) => git(sandbox, 'branch', '-D', 'topic/a'), 422],
  [
    'rewritten',
    async (sandbox) => git(sandbox, 'branch', '-f', 'topic/a', await commit(sandbox, { b: 'b' })),
    422,
  ],
])('reopening a pull request whose branch was %s', async (_, meanwhile, status) => {
  const sandbox = await openSandbox();
  const pull = await openPull(sandbox);
  await maintainer(sandbox).pulls.update({ ...pull, state: 'closed' });
  await meanwhile(sandbox);
  expect(await statusOf(maintainer(sandbox).pulls.update({ ...pull, state: 'open' }))).toBe(status);
});
