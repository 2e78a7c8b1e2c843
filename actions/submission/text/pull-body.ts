import { MAX_BODY_LENGTH, NO_RATIONALE } from '../../../core/issue/write-issue.ts';
import type { Written } from '../../../core/proposal/kind.ts';
import type { Review } from '../../../core/proposal/review.ts';
import { HOLD_MARKER, HOLD_PART, writePullRecord, type Hold } from '../../../core/pull-record.ts';
import { REVIEW_MARKER } from '../../../core/submission.ts';
import type { Approval } from '../branch/approval.ts';
import type { Context } from '../context.ts';
import { fitQuote } from './fit.ts';
import { reviewText, verdictLine } from './review-text.ts';

export const VERDICT_MARKER = '<!-- did-studio:verdict -->';
export const REVIEW_END = '<!-- did-studio:review-end -->';

/**
 * Markers match whole lines only. A contributor's text can contain one, but never starts a line.
 */
const VERDICT_PART = new RegExp(`^${VERDICT_MARKER}\\s+.*`, 'm');
const REVIEW_PART = new RegExp(`^${REVIEW_MARKER}$[^]*?^${REVIEW_END}$`, 'm');

/** Older pull requests have no verdict, and start with the issue's number. */
const OUR_PART = new RegExp(`^(?:${VERDICT_MARKER}|Closes #\\d+)$[^]*?^${REVIEW_END}$`, 'm');

const RATIONALE_ROOM = 12_000;

const START_CHECKS =
  '**The checks do not start by themselves**, because a workflow made this branch. To start them, choose "Approve workflows to run" below, or close and reopen this pull request.';

/** The parts of a pull request's body that a rebuild renews. */
export interface PullReview {
  verdict: string;
  details: string;
}

export function pullReview(
  { workspace, checksStart }: Context,
  issueNumber: number,
  review: Review,
  { approver, digest }: Approval,
  written: Written[],
): PullReview {
  // The maintainers' own Markdown, from the default branch, so it is not escaped.
  const note = workspace.settings().pullRequestNote?.trim();
  const details = [
    REVIEW_MARKER,
    ...(note ? [note] : []),
    reviewText(review, workspace.pageUrl),
    writePullRecord(approver, { digest, written }),
    ...(checksStart ? [] : [START_CHECKS]),
    REVIEW_END,
  ];
  return {
    verdict: `${VERDICT_MARKER}\n\n${verdictLine(review, workspace.previewUrl(issueNumber))}`,
    details: details.join('\n\n'),
  };
}

export function pullBody(
  issueNumber: number,
  { verdict, details }: PullReview,
  rationale: string,
): string {
  const quoted = rationale.trim() === '' ? NO_RATIONALE : fitQuote(rationale, RATIONALE_ROOM);
  return [verdict, `Closes #${issueNumber}`, '### Rationale', quoted, details].join('\n\n');
}

/** For a new approval. What a maintainer has written before or after our part stays. */
export function withPullBody(body: string, issueNumber: number, ours: string): string {
  const current = withHold(body, issueNumber, undefined);
  const renewed = current.replace(OUR_PART, () => ours);
  return OUR_PART.test(current) && renewed.length <= MAX_BODY_LENGTH ? renewed : ours;
}

/** The approved rationale, and whatever a maintainer has added, stay as they are. */
export function withPullReview(body: string, { verdict, details }: PullReview): string {
  const renewed = body.replace(VERDICT_PART, () => verdict).replace(REVIEW_PART, () => details);
  return renewed.length <= MAX_BODY_LENGTH ? renewed : body;
}

const HOLDS: Record<Hold, (issue: string) => string> = {
  revised: (issue) =>
    `**Out of date. Do not merge yet.** The submission ${issue} was revised after this was approved. Approve it again to update this pull request.`,
  'changes-requested': (issue) =>
    `**Changes requested. Do not merge yet.** A maintainer has asked for changes to ${issue}. A new approval lifts this.`,
  unapproved: (issue) =>
    `**Not approved. Do not merge yet.** The approval of ${issue} has ended. A new one lifts this.`,
  errors: (issue) =>
    `**Do not merge.** With the default branch as it is now, this would put an error into the set. The submission ${issue} needs a revision.`,
  changed: (issue) =>
    `**Do not merge yet.** On the default branch as it is now, ${issue} makes other changes than were approved. Read its review, and approve it again.`,
};

/** A held pull request says so at the very top, and no longer closes the issue. */
export function withHold(body: string, issueNumber: number, hold: Hold | undefined): string {
  const rest = body
    .replace(HOLD_PART, '')
    .replace(
      new RegExp(`^(Closes|Part of) #${issueNumber}$`, 'm'),
      `${hold ? 'Part of' : 'Closes'} #${issueNumber}`,
    );
  if (!hold) return rest;
  return `${HOLD_MARKER}\n\n> ${HOLDS[hold](`#${issueNumber}`)} <!-- ${hold} -->\n\n${rest}`.slice(
    0,
    MAX_BODY_LENGTH,
  );
}
