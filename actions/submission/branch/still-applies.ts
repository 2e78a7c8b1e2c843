import { gitBytes } from '../../../repository/git.ts';
import type { OwnBranch } from './read-branch.ts';

/** Roughly one index row, so that a row added next to ours counts as a conflict. */
const CONTEXT_LINES = 12;

/** Whether the default branch has left alone the lines that the branch changes, and those around. */
export function stillApplies(root: string, { parent, sha }: OwnBranch): boolean {
  const patch = gitBytes(root, ['diff-tree', '--patch', `-U${CONTEXT_LINES}`, parent, sha]);
  if (!patch) return false;
  return gitBytes(root, ['apply', '--check', '--cached'], patch.toString()) !== undefined;
}
