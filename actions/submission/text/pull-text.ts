/** @file The words of a pull request's body. */
import type { Loss } from '../../../core/compare/losses.ts';
import { markdownMessage } from '../../../core/issue/markdown.ts';
import { NO_RATIONALE } from '../../../core/issue/write-issue.ts';
import type { ReviewNotes } from '../../../core/profile/profile.ts';
import { notesFor } from '../../../core/proposal/review-notes.ts';
import type { Review } from '../../../core/proposal/review.ts';
import type { Hold } from '../../../core/state/pull-body.ts';
import { quoteAll } from '../../../core/text/quote.ts';
import type { Setting } from '../snapshot/snapshot.ts';
import { reviewText } from './review-text.ts';
import { truncateQuote } from './truncate.ts';

const RATIONALE_ROOM = 12_000;
const MAX_NAMES = 10;

const START_CHECKS =
  '**The checks do not start by themselves**, because a workflow made this branch. To start them, choose "Approve workflows to run" below, or close and reopen this pull request.';

/** Empty where the approved rationale is not known. */
export function rationaleText(rationale: string | undefined): string {
  if (rationale === undefined) return '';
  const quoted = rationale.trim() === '' ? NO_RATIONALE : truncateQuote(rationale, RATIONALE_ROOM);
  return `### Rationale\n\n${quoted}`;
}

function notesText(review: Review, notes: ReviewNotes | undefined): string {
  const lines = notes
    ? notesFor(review, notes)
    : [
        'The `profile` cannot be read, so its notes are missing here. `did-studio doctor` says why.',
      ];
  return lines.length === 0
    ? ''
    : `### For reviewers\n\n${lines.map((line) => `- ${markdownMessage(line)}`).join('\n')}`;
}

export function pullReviewText(
  review: Review,
  {
    note,
    reviewNotes,
    pageUrl,
    checksStart,
  }: Pick<Setting, 'note' | 'reviewNotes' | 'pageUrl' | 'checksStart'>,
): string {
  // The note is the maintainers' own Markdown, from the default branch, so it is not escaped.
  return [
    note,
    reviewText(review, pageUrl),
    notesText(review, reviewNotes),
    !checksStart && START_CHECKS,
  ]
    .filter(Boolean)
    .join('\n\n');
}

/** One line. */
export function holdText(hold: Hold, issueNumber: number, losses: readonly Loss[]): string {
  const issue = `#${issueNumber}`;
  switch (hold) {
    case 'revised':
      return `**Out of date. Do not merge yet.** The submission ${issue} was revised after this was approved. Approve it again to update this pull request.`;
    case 'changes-requested':
      return `**Changes requested. Do not merge yet.** A maintainer has asked for changes to ${issue}. A new approval lifts this.`;
    case 'unapproved':
      return `**Not approved. Do not merge yet.** The approval of ${issue} has ended. A new one lifts this.`;
    case 'errors':
      return `**Do not merge.** With the default branch as it is now, this would put an error into the set. The submission ${issue} needs a revision.`;
    case 'changed':
      return `**Do not merge yet.** On the default branch as it is now, ${issue} makes other changes than were approved. Read its review, and approve it again.`;
    case 'altered': {
      const names = markdownMessage(
        quoteAll(
          losses.map(({ name }) => name),
          MAX_NAMES,
        ),
      );
      return `**Do not merge.** The repository's generator has lost or altered what was approved for ${names}, so this does not hold all that it says below. ${issue} has the details.`;
    }
  }
}
