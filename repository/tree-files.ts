/** @file Changes to files of any kind, as git sees them. */
import type { FileChange } from '../core/format/file-tree.ts';
import { gitBytes, readBlobs } from './git.ts';

export interface TreeFile {
  path: string;
  /** Null deletes the file. */
  bytes: Buffer | null;
  /** Undefined leaves that as it is. */
  isExecutable?: boolean;
}

export function toTreeFiles(changes: readonly FileChange[]): TreeFile[] {
  return changes.map(({ path, text }) => ({
    path,
    bytes: text === null ? null : Buffer.from(text),
  }));
}

export interface TreeChange {
  path: string;
  mode: string;
  /** Null for a deleted file. */
  id: string | null;
}

/** With `patterns`, only the files that match one of them. */
export function diffTree(from: string, to: string, patterns: readonly string[] = []): string[] {
  const paths = patterns.map((pattern) => `:(glob)${pattern}`);
  return ['diff-tree', '-r', '-z', '--no-renames', from, to, '--', ...paths];
}

/** Reads what `diffTree` prints. */
export function parseChanges(output: string): TreeChange[] {
  return [...output.matchAll(/:\d+ (\d+) \w+ (\w+) (\w)\0([^\0]+)\0/g)].map(
    ([, mode = '', id = '', status, path = '']) => ({ path, mode, id: status === 'D' ? null : id }),
  );
}

export function changesBetween(repo: string, ...range: Parameters<typeof diffTree>): TreeChange[] {
  return parseChanges(gitBytes(repo, diffTree(...range))?.toString() ?? '');
}

/** In bytes, without reading them. */
export function sizeOf(repo: string, changes: readonly TreeChange[]): number {
  const ids = changes.flatMap(({ id }) => (id === null ? [] : `${id}\n`)).join('');
  const sizes = gitBytes(repo, ['cat-file', '--batch-check=%(objectsize)'], ids)?.toString() ?? '';
  return sizes.split('\n').reduce((sum, size) => sum + Number(size), 0);
}

export function readTreeFiles(repo: string, changes: readonly TreeChange[]): TreeFile[] {
  const blobs = readBlobs(
    repo,
    changes.flatMap(({ id }) => id ?? []),
  );
  return changes.map(({ path, mode, id }) => {
    const bytes = id === null ? null : blobs.get(id);
    if (bytes === undefined) throw new Error(`git cannot read ${path}`);
    return { path, bytes, isExecutable: mode === '100755' };
  });
}
