import { blobIdOf } from '../../../repository/file-trees.ts';
import { gitText } from '../../../repository/git.ts';
import { changesBetween, type TreeFile } from '../../../repository/tree-files.ts';
import type { OwnBranch } from './read-branch.ts';

/** Whether `tree` differs from the checkout by exactly these files. */
export function holdsExactly(root: string, tree: string, files: readonly TreeFile[]): boolean {
  const held = changesBetween(root, 'HEAD', tree).map(({ path, id }) => `${path} ${id}`);
  const wanted = files.map(({ path, bytes }) => `${path} ${bytes && blobIdOf(bytes)}`);
  return held.sort().join() === wanted.sort().join();
}

/**
 * Whether merging the branch as it is would write exactly these files. It is false with a git
 * before 2.38, which cannot tell, and then the branch is rebuilt.
 */
export function mergesCleanly(
  root: string,
  { sha }: OwnBranch,
  files: readonly TreeFile[],
): boolean {
  const tree = gitText(root, ['merge-tree', '--write-tree', 'HEAD', sha]);
  return tree !== undefined && holdsExactly(root, tree, files);
}
