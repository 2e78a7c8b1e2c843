import type { Branch } from './branch/read-branch.ts';
import { findReviewComment } from './find-review-comment.ts';
import type { GitHub, Pull } from './github/client.ts';
import { CLOSED_COMMENT } from './text/review-comment.ts';

/** Closes the pull request of an issue that was closed without a merge. */
export async function withdraw(
  github: GitHub,
  issueNumber: number,
  branch: Branch,
  pull: Pull | undefined,
): Promise<void> {
  if (pull?.state === 'open') await github.updatePull(pull.number, { state: 'closed' });
  if (branch.kind === 'ours' && (await github.getBranch(branch.name)) === branch.sha) {
    await github.deleteBranch(branch.name);
  }
  const comment = await findReviewComment(github, issueNumber);
  if (comment && comment.body !== CLOSED_COMMENT)
    await github.updateComment(comment.id, CLOSED_COMMENT);
}
