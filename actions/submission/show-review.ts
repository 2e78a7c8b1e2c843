import { isBreaking } from '../../core/proposal/review.ts';
import { LABELS, type Label } from '../../core/submission.ts';
import type { Context } from './context.ts';
import { findReviewComment } from './find-review-comment.ts';
import type { GitHub } from './github/client.ts';
import { createMissingLabels } from './labels.ts';
import { isApprovalCurrent, isPullOutOfDate, type Submission } from './submission.ts';
import { markedCurrent, markedOutOfDate } from './text/pull-body.ts';
import { reviewComment } from './text/review-comment.ts';

function labelsFor({ reviewed }: Submission): Label[] {
  return [
    LABELS.submission,
    ...(reviewed.kind === 'invalid' || reviewed.kind === 'broken' ? [LABELS.invalid] : []),
    ...('review' in reviewed && isBreaking(reviewed.review) ? [LABELS.breaking] : []),
  ];
}

async function markPull(github: GitHub, submission: Submission): Promise<void> {
  const { issue, published } = submission;
  if (!published) return;
  const { number, body } = published.pull;
  const mark = isPullOutOfDate(submission) ? markedOutOfDate : markedCurrent;
  const marked = mark(body, issue.number);
  if (marked !== body) await github.updatePull(number, { body: marked });
}

/** Brings the issue's labels, its one review comment and its pull request's heading up to date. */
export async function showReview(
  { github, workspace }: Context,
  submission: Submission,
  { add = [], remove = [] }: { add?: Label[]; remove?: Label[] } = {},
): Promise<void> {
  // First, because until then a merge would close the issue.
  await markPull(github, submission);

  const { issue } = submission;
  const wanted = [...labelsFor(submission), ...add];
  const kept = [
    ...wanted,
    LABELS.changesRequested,
    // An edit that is handled after a later approval must not undo that approval.
    ...(isApprovalCurrent(submission) ? [LABELS.approved] : []),
  ].filter((label) => !remove.includes(label));
  for (const label of Object.values(LABELS)) {
    if (issue.labels.includes(label) && !kept.includes(label)) {
      await github.removeLabel(issue.number, label);
    }
  }

  const comment = await findReviewComment(github, issue.number);
  const missing = wanted.filter((label) => !issue.labels.includes(label));
  // The first review creates all labels, because maintainers can only pick a label that exists.
  if (missing.length > 0 || !comment) await createMissingLabels(github);
  if (missing.length > 0) await github.addLabels(issue.number, missing);

  const body = reviewComment(submission, workspace);
  if (!comment) await github.createComment(issue.number, body);
  else if (comment.body !== body) await github.updateComment(comment.id, body);
}
