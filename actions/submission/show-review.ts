import type { Comment } from './github/client.ts';
import type { State } from '../../core/state/decide.ts';
import { LABELS, REVIEW_MARKER } from '../../core/submission.ts';
import type { Context } from './context.ts';
import { createMissingLabels } from './labels.ts';
import type { Submission } from './submission.ts';
import { withHold } from './text/pull-body.ts';
import { reviewComment } from './text/review-comment.ts';

export function reviewCommentIn(comments: readonly Comment[]): Comment | undefined {
  return comments.find(({ isOurs, body }) => isOurs && body.startsWith(REVIEW_MARKER));
}

/** Brings the pull request's heading, the issue's labels and its one review comment into that state. */
export async function showState(
  { github, workspace }: Context,
  submission: Submission,
  state: State,
): Promise<void> {
  const {
    issue,
    pulls: [pull],
  } = submission;
  // First, because until then a merge would close the issue.
  if (pull?.state === 'open') {
    const body = withHold(pull.body, issue.number, state.hold);
    if (body !== pull.body) await github.updatePull(pull.number, { body });
  }
  for (const label of Object.values(LABELS)) {
    if (issue.labels.includes(label) && !state.labels.includes(label))
      await github.removeLabel(issue.number, label);
  }

  const comment = reviewCommentIn(submission.comments);
  const missing = state.labels.filter((label) => !issue.labels.includes(label));
  // The first review creates all labels, because maintainers can only pick a label that exists.
  if (missing.length > 0 || !comment) await createMissingLabels(github);
  if (missing.length > 0) await github.addLabels(issue.number, missing);

  const body = reviewComment(submission, state, workspace);
  if (!comment) await github.createComment(issue.number, body);
  else if (comment.body !== body) await github.updateComment(comment.id, body);
}
