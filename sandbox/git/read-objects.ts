import type { Git } from './run-git.ts';

export interface TreeEntry {
  mode: string;
  type: string;
  sha: string;
  size: number;
  path: string;
}

export interface Signature {
  name: string;
  email: string;
  date?: string;
}

export interface Commit {
  sha: string;
  tree: string;
  parents: string[];
  author: Required<Signature>;
  committer: Required<Signature>;
  message: string;
}

export function objectType(git: Git, sha: string): string | undefined {
  return /^[0-9a-f]{40}$/.test(sha) ? git.tryText(['cat-file', '-t', sha]) : undefined;
}

export function resolveCommit(git: Git, ref: string): string | undefined {
  // Neither an option nor git's revision syntax may come in through a URL.
  if (/^-|[\0:^~]|@\{/.test(ref)) return undefined;
  return git.tryText(['rev-parse', '--verify', '--quiet', `${ref}^{commit}`]);
}

export function readRef(git: Git, ref: string): string | undefined {
  return ref.includes('\0')
    ? undefined
    : git.tryText(['show-ref', '--verify', '--hash', '--', ref]);
}

export function readBranches(git: Git, mergedInto?: string): Map<string, string> {
  const filter = mergedInto ? [`--merged=${mergedInto}`] : [];
  const format = '--format=%(objectname) %(refname:lstrip=2)';
  const lines = git.text(['for-each-ref', format, ...filter, 'refs/heads']).split('\n');
  return new Map(lines.filter(Boolean).map((line) => [line.slice(41), line.slice(0, 40)]));
}

export function isAncestor(git: Git, ancestor: string, descendant: string): boolean {
  return git.tryText(['merge-base', '--is-ancestor', ancestor, descendant]) !== undefined;
}

export function readBlob(git: Git, sha: string): Buffer {
  return git.bytes(['cat-file', 'blob', sha]);
}

/** The entries of a tree: all of them, the one at `path`, or with `path/` those in that folder. */
export function listTree(git: Git, treeish: string, path = ''): TreeEntry[] {
  if (path.includes('\0')) return [];
  const listing =
    git.tryText(['ls-tree', '-z', '--long', treeish, ...(path ? ['--', path] : [])]) ?? '';
  return listing
    .split('\0')
    .filter(Boolean)
    .map((line) => {
      const tab = line.indexOf('\t');
      const [mode = '', type = '', sha = '', size] = line.slice(0, tab).split(/ +/);
      return { mode, type, sha, size: Number(size) || 0, path: line.slice(tab + 1) };
    });
}

export function findEntry(git: Git, treeish: string, path: string): TreeEntry | undefined {
  return listTree(git, treeish, path).find((entry) => entry.path === path);
}

/** Commits, newest first, chosen by the arguments of `git log`. */
export function readCommits(git: Git, selection: string[]): Commit[] {
  const format = ['%H', '%T', '%P', '%an', '%ae', '%ad', '%cn', '%ce', '%cd', '%B'].join('%n');
  const dates = '--date=format-local:%Y-%m-%dT%H:%M:%SZ';
  const records = git.text(['log', '-z', dates, `--format=${format}`, ...selection]).split('\0');
  return records.filter(Boolean).map((record) => {
    const lines = record.split('\n');
    const next = (): string => lines.shift() ?? '';
    return {
      sha: next(),
      tree: next(),
      parents: next().split(' ').filter(Boolean),
      author: { name: next(), email: next(), date: next() },
      committer: { name: next(), email: next(), date: next() },
      message: lines.join('\n').trimEnd(),
    };
  });
}

export function readCommit(git: Git, sha: string): Commit {
  const [commit] = readCommits(git, ['-1', sha]);
  if (!commit) throw new Error(`${sha} is not a commit.`);
  return commit;
}
