import { LABELS, type Label } from '../../core/submission.ts';
import type { Context } from './context.ts';
import { findReviewComment } from './find-review-comment.ts';
import { createMissingLabels } from './labels.ts';
import { isApprovalCurrent, type Submission } from './submission.ts';
import { reviewComment } from './text/review-comment.ts';

function labelsFor({ reviewed }: Submission): Label[] {
  const classes = reviewed.kind === 'broken' ? [] : reviewed.review.classes;
  return [
    LABELS.submission,
    ...(reviewed.kind === 'valid' ? [] : [LABELS.invalid]),
    ...(classes.some(({ bump }) => bump === 'major') ? [LABELS.breaking] : []),
  ];
}

/** Brings the issue's labels and its one review comment up to date. */
export async function showReview(
  { github, workspace }: Context,
  submission: Submission,
  moreLabels: Label[] = [],
): Promise<void> {
  const { issue } = submission;
  const wanted = [...labelsFor(submission), ...moreLabels];
  // An edit that is handled after a later approval must not undo that approval.
  const kept = isApprovalCurrent(submission) ? [...wanted, LABELS.approved] : wanted;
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

  const body = reviewComment(submission, workspace.previewUrl(issue.number));
  if (!comment) await github.createComment(issue.number, body);
  else if (comment.body !== body) await github.updateComment(comment.id, body);
}
