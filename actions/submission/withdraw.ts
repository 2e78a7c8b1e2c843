import { LABELS } from '../../core/submission.ts';
import { readBranch, type Branch } from './branch/read-branch.ts';
import type { Context } from './context.ts';
import type { RemovalEvent } from './event.ts';
import type { GitHub, Pull } from './github/client.ts';
import type { Outcome } from './outcome.ts';
import { postNotice } from './post-notice.ts';
import { reportFailure } from './report-failure.ts';
import { reviewCommentIn } from './show-review.ts';
import type { Submission } from './submission.ts';
import { CLOSING_REASONS } from './text/notices.ts';
import { CLOSED_COMMENT } from './text/review-comment.ts';

/** Closes a submission's pull request, and deletes its branch unless that has a reviewer's commits. */
export async function closePull(
  github: GitHub,
  branch: Branch,
  pull: Pull | undefined,
  reason?: string,
): Promise<void> {
  if (pull?.state === 'open') {
    if (reason) await postNotice(github, pull.number, reason);
    await github.updatePull(pull.number, { state: 'closed' });
  }
  if (branch.kind === 'ours' && (await github.getBranch(branch.name)) === branch.sha) {
    await github.deleteBranch(branch.name);
  }
}

/** For an issue that was closed without a merge. */
export async function withdraw(
  github: GitHub,
  { issue, branch, pulls, comments }: Submission,
): Promise<void> {
  if (issue.labels.includes(LABELS.approved))
    await github.removeLabel(issue.number, LABELS.approved);
  await closePull(github, branch, pulls[0]);
  const comment = reviewCommentIn(comments);
  if (comment && comment.body !== CLOSED_COMMENT)
    await github.updateComment(comment.id, CLOSED_COMMENT);
}

/** The issue can no longer be read or commented on, so its pull request is told instead. */
export async function handleRemoval(
  { github, workspace }: Context,
  { number, how }: Omit<RemovalEvent, 'kind'>,
): Promise<Outcome> {
  const branch = readBranch(workspace.root, number);
  if (branch.kind === 'absent') return { kind: 'ignored', reason: 'the issue has no branch' };
  const [pull] = await github.findPulls(branch.name);
  try {
    await closePull(github, branch, pull, CLOSING_REASONS[how]);
    return { kind: 'withdrawn', issue: number };
  } catch (error) {
    if (!pull) throw error;
    return reportFailure(github, pull.number, error, 'withdraw', how);
  }
}
