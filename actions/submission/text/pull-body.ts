import { markdownLine, markdownMessage } from '../../../core/issue/markdown.ts';
import { MAX_BODY_LENGTH, NO_RATIONALE } from '../../../core/issue/write-issue.ts';
import type { Review } from '../../../core/review/review.ts';
import { REVIEW_MARKER } from '../../../core/submission.ts';
import { quote } from '../../../core/text/quote.ts';
import type { Approval } from '../branch/approval.ts';
import type { Context } from '../context.ts';
import { reviewText } from './review-text.ts';

const REVIEW_END = '<!-- did-studio:review-end -->';
/**
 * Markers match whole lines only. A contributor's text can contain one, but never starts a line.
 */
const REVIEW_PART = new RegExp(`^${REVIEW_MARKER}$[^]*?^${REVIEW_END}$`, 'm');
const OUR_PART = new RegExp(`^Closes #\\d+$[^]*?^${REVIEW_END}$`, 'm');

const RATIONALE_ROOM = 12_000;

const START_CHECKS =
  '**The checks do not start by themselves**, because a workflow made this branch. To start them, choose "Approve workflows to run" below, or close and reopen this pull request.';

function quotedRationale(rationale: string): string {
  if (rationale.trim() === '') return NO_RATIONALE;
  const quoted = rationale
    .split('\n')
    .map((line) => `> ${markdownLine(line)}`.trimEnd())
    .join('\n');
  if (quoted.length <= RATIONALE_ROOM) return quoted;
  // Cut before escaping, so that no escape is cut in two.
  const characters = [...rationale];
  return quotedRationale(`${characters.slice(0, characters.length * 0.75).join('')}…`);
}

/** The part of a pull request's body that a rebuild renews. */
export function pullReview(
  { workspace, checksStart }: Context,
  issueNumber: number,
  review: Review,
  { approver, digest }: Approval,
): string {
  // The maintainers' own Markdown, from the default branch, so it is not escaped.
  const note = workspace.pullRequestNote();
  return [
    REVIEW_MARKER,
    ...(note ? [note] : []),
    reviewText(review, workspace.previewUrl(issueNumber)),
    markdownMessage(`Approved by ${quote(approver)} with the digest ${quote(digest)}.`),
    ...(checksStart ? [] : [START_CHECKS]),
    REVIEW_END,
  ].join('\n\n');
}

export function pullBody(issueNumber: number, reviewPart: string, rationale: string): string {
  const parts = [`Closes #${issueNumber}`, '### Rationale', quotedRationale(rationale), reviewPart];
  return parts.join('\n\n');
}

/** For a new approval. What a maintainer has written before or after our part stays. */
export function withPullBody(body: string, ours: string): string {
  const renewed = body.replace(OUR_PART, () => ours);
  return OUR_PART.test(body) && renewed.length <= MAX_BODY_LENGTH ? renewed : ours;
}

/** The approved rationale, and whatever a maintainer has added, stay as they are. */
export function withPullReview(body: string, reviewPart: string): string {
  const renewed = body.replace(REVIEW_PART, () => reviewPart);
  return renewed.length <= MAX_BODY_LENGTH ? renewed : body;
}
