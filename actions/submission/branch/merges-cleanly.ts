import type { FileChange } from '../../../core/format/file-tree.ts';
import { blobIdOf } from '../../../repository/file-trees.ts';
import { gitText } from '../../../repository/git.ts';
import type { OwnBranch } from './read-branch.ts';

/**
 * Whether merging the branch as it is would write exactly these files. It is false with a git
 * before 2.38, which cannot tell, and then the branch is rebuilt.
 */
export function mergesCleanly(
  root: string,
  { sha }: OwnBranch,
  files: readonly FileChange[],
): boolean {
  const tree = gitText(root, ['merge-tree', '--write-tree', 'HEAD', sha]);
  const changes = tree && gitText(root, ['diff-tree', '-r', '-z', 'HEAD', tree]);
  if (!changes) return false;
  const merged = [...changes.matchAll(/(\w+) (\w)\0([^\0]+)/g)].map(
    ([, id, status, path]) => `${path} ${status === 'D' ? null : id}`,
  );
  const wanted = files.map(
    ({ path, text }) => `${path} ${text === null ? null : blobIdOf(Buffer.from(text))}`,
  );
  return merged.sort().join() === wanted.sort().join();
}
