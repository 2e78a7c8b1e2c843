import { describe, expect, test } from 'vitest';
import {
  client,
  commit,
  git,
  LINES,
  maintainer,
  openSandbox,
  pushBranch,
  refusal,
  repo,
  statusOf,
} from './harness.ts';

const file = { mode: '100644', type: 'blob' } as const;

describe('trees and commits', () => {
  test('one commit adds and deletes files, keeps the rest and credits its author', async () => {
    const sandbox = await openSandbox({ 'old.txt': 'old' });
    const api = maintainer(sandbox).git;
    const parent = git(sandbox, 'rev-parse', 'main');
    const tree = [
      { ...file, path: 'a/µ.json', content: 'µV Ω 🧠\r\nx' },
      { ...file, path: 'old.txt', sha: null },
    ];
    const made = await api.createTree({ ...repo, base_tree: parent, tree });
    const author = { name: 'Zoë', email: 'zoe@example.org', date: '2020-01-02T03:04:05Z' };
    const { data } = await api.createCommit({
      ...repo,
      message: 'A\n\nB',
      tree: made.data.sha,
      parents: [parent],
      author,
    });
    expect(data).toMatchObject({ author, message: 'A\n\nB', parents: [{ sha: parent }] });
    expect(git(sandbox, 'ls-tree', '-rz', '--name-only', data.sha)).toBe(
      'a/µ.json\0notes/lines.txt\0',
    );
    expect(git(sandbox, 'show', `${data.sha}:a/µ.json`)).toBe('µV Ω 🧠\r\nx');
  });

  test.each([
    ['250 entries', 250, 1],
    ['2.5 MB', 1, 2_500_000],
  ])('a tree of %s times out', async (_, length, size) => {
    const tree = Array.from({ length }, (_, at) => ({
      ...file,
      path: `${at}`,
      content: 'x'.repeat(size),
    }));
    await expect(maintainer(await openSandbox()).git.createTree({ ...repo, tree })).rejects.toThrow(
      'timed out',
    );
  });

  test.each([
    [{ path: '../a', content: '' }, 'malformed path'],
    [{ path: '.git/config', content: '' }, 'malformed path'],
    [{ path: 'absent', sha: null }, 'BadObjectState'],
    [{ path: 'a' }, 'either tree.sha or tree.content'],
    [{ path: 'a', sha: '1'.repeat(40) }, 'not a valid blob'],
  ])('the tree entry %j is refused', async (entry, reason) => {
    const sandbox = await openSandbox();
    const request = {
      ...repo,
      base_tree: git(sandbox, 'rev-parse', 'main'),
      tree: [{ ...file, ...entry }],
    };
    await expect(maintainer(sandbox).git.createTree(request)).rejects.toSatisfy(
      refusal(422, reason),
    );
  });

  test.each(['demo-contributor', 'demo-triager'])('%s cannot write', async (account) => {
    const sandbox = await openSandbox();
    const api = client(sandbox, account).git;
    const sha = git(sandbox, 'rev-parse', 'main');
    expect(await statusOf(api.createRef({ ...repo, ref: 'refs/heads/a', sha }))).toBe(404);
    expect(
      await statusOf(api.createTree({ ...repo, tree: [{ ...file, path: 'a', content: '' }] })),
    ).toBe(404);
  });
});

describe('refs', () => {
  test.each([
    ['refs/heads/main', 'Reference already exists'],
    ['heads/a', 'not a valid ref name'],
    ['refs/heads/a b', 'not a valid ref name'],
    ['refs/heads/main/below', 'Reference update failed'],
  ])('creating %s is refused', async (ref, reason) => {
    const sandbox = await openSandbox();
    const sha = git(sandbox, 'rev-parse', 'main');
    await expect(maintainer(sandbox).git.createRef({ ...repo, ref, sha })).rejects.toSatisfy(
      refusal(422, reason),
    );
  });

  test('move backwards only by force, and are gone once deleted', async () => {
    const sandbox = await openSandbox();
    const api = maintainer(sandbox).git;
    await pushBranch(sandbox, 'topic/a');
    const branch = { ...repo, ref: 'heads/topic/a' };
    const sha = await commit(sandbox, { other: 'other' });
    await expect(api.updateRef({ ...branch, sha })).rejects.toSatisfy(
      refusal(422, 'Update is not a fast forward'),
    );
    await api.updateRef({ ...branch, sha, force: true });
    expect((await api.getRef(branch)).data.object.sha).toBe(sha);
    await api.deleteRef(branch);
    expect(await statusOf(api.getRef(branch))).toBe(404);
    await expect(api.deleteRef(branch)).rejects.toSatisfy(refusal(422, 'Reference does not exist'));
  });
});

describe('contents', () => {
  test('a file is read at a ref, and by its blob id', async () => {
    const sandbox = await openSandbox();
    await pushBranch(sandbox, 'topic/a', { 'notes/lines.txt': 'changed' });
    const api = client(sandbox);
    const { data } = await api.repos.getContent({
      ...repo,
      path: 'notes/lines.txt',
      ref: 'topic/a',
    });
    expect(data).toMatchObject({ type: 'file', content: `${btoa('changed')}\n` });
    const blob = await api.git.getBlob({
      ...repo,
      file_sha: git(sandbox, 'rev-parse', 'main:notes/lines.txt'),
    });
    expect(atob(blob.data.content)).toBe(LINES);
  });

  test.each([
    { path: 'absent' },
    { path: 'notes', ref: 'absent' },
    { path: 'notes', ref: '--all' },
  ])('%j is not found', async (request) => {
    expect(
      await statusOf(client(await openSandbox()).repos.getContent({ ...repo, ...request })),
    ).toBe(404);
  });

  test('a listing stops at 1,000 files', async () => {
    const files = Array.from({ length: 1001 }, (_, index) => [`many/${index}`, '']);
    const { repos } = client(await openSandbox(Object.fromEntries(files)));
    expect((await repos.getContent({ ...repo, path: 'many' })).data).toHaveLength(1000);
    expect((await repos.getContent({ ...repo, path: '' })).data).toMatchObject([
      { path: 'many', type: 'dir' },
      { path: 'notes' },
    ]);
  });
});
