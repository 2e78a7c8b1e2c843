import { markdownMessage } from '../../../core/issue/markdown.ts';
import type { Named } from '../../../core/proposal/proposal.ts';
import type { Review } from '../../../core/proposal/review.ts';
import { isError } from '../../../core/rules/finding.ts';
import type { Refusal } from '../../../core/state/decisions.ts';
import { LABELS } from '../../../core/submission.ts';
import { quote, quoteAll } from '../../../core/text/quote.ts';
import type { Pull } from '../github/client.ts';
import { findingText } from './finding-text.ts';
import { fitLines } from './fit.ts';
import { ROOM, verdictLine } from './review-text.ts';

const MAX_NAMES = 100;

export function pullLink({ number, url }: Pull): string {
  return `[pull request #${number}](${url})`;
}

function refusalReason(
  refusal: Refusal,
  { sender, digest, branch }: { sender: string; digest: string; branch: string },
): string {
  switch (refusal) {
    case 'no-write-access':
      return `Approving takes write access to this repository, which ${quote(sender)} does not have. Ask a maintainer to approve.`;
    case 'closed':
      return 'The issue is closed. Reopen it, then approve again.';
    case 'edited':
      return 'The issue was edited after the approval was given. Read the review of what it holds now, then approve again.';
    case 'wrong-digest':
      return `What follows \`/approve\` is not the digest of this submission, which may have been edited. Read the review again; its digest is ${quote(digest)}.`;
    case 'has-errors':
      return 'The submission has errors, which the review lists. Approve again once they are fixed.';
    case 'set-changed':
      return 'The default branch has changed since the approval was given, and the submission would now make other changes. Read the review again, then approve again.';
    case 'merged':
      return 'All of this is merged already. Close the issue, or revise it.';
    case 'reviewer-commits':
      return `The branch ${quote(branch)} has a reviewer's commits, which are never overwritten. Make the change on the branch by hand, or delete the branch and approve again.`;
  }
}

export function refusalText(...refusal: Parameters<typeof refusalReason>): string {
  return `**Not approved.** ${markdownMessage(refusalReason(...refusal))}`;
}

export function notRebuiltText(branch: string): string {
  return `**Not rebuilt.** The default branch has moved, but \`${branch}\` has a reviewer's commits, which are never overwritten. Update it by hand; \`did-studio check --fix\` fixes the index. Or delete the branch and approve the issue again.`;
}

export function conflictText(pull: Pull, review: Review): string {
  return [
    `**The default branch has changed**, and ${pullLink(pull)} no longer fits it:`,
    findingText(review.findings.filter(isError), review, ROOM.errors),
    'Choose Revise on the site, or edit this issue. A new approval then updates the pull request.',
  ].join('\n\n');
}

export function changedText(pull: Pull, review: Review): string {
  const now = verdictLine(review, undefined);
  return `**The default branch has changed**, and on it ${pullLink(pull)} would make other changes than were approved. It now reads: ${now}.\n\nIt needs a new approval. The review shows what it would do.`;
}

export function leftOutText(pull: Pull, operations: readonly Named[]): string {
  const names = markdownMessage(
    quoteAll(
      operations.map(({ name }) => name),
      MAX_NAMES,
    ),
  );
  return `**The default branch has changed**, and now has ${names} already. So ${pullLink(pull)} leaves that out, and keeps the rest. If what went in is not what you meant, propose a change to it.`;
}

/** `lines` say what the pull request changed. */
export function partlyMergedText(pull: Pull, lines: readonly string[]): string {
  return [
    `**An earlier version was merged.** This went in with ${pullLink(pull)}:`,
    fitLines(
      lines.map((line) => `- ${markdownMessage(line)}`),
      ROOM.errors,
    ),
    'The revision since then is not in the set, so this issue stays open. The review now shows the rest, and a new approval opens a pull request for it.',
  ].join('\n\n');
}

/** Why a pull request is closed, for its own page. */
export const CLOSING_REASONS = {
  'take-back': `**Closed.** The label \`${LABELS.approved}\` was removed from the issue, which takes the approval back. A new approval opens a new pull request.`,
  closed:
    '**Closed.** The issue was closed, which ends its approval. A new approval opens a new pull request.',
  deleted: '**Closed.** The issue that this came from was deleted.',
  transferred: '**Closed.** The issue that this came from was moved to another repository.',
};

const TASKS = {
  review: ['The review', 'Then re-run the failed workflow run, or edit the issue.'],
  approve: ['The approval', 'Then approve again, or re-run the failed workflow run.'],
  withdraw: ['Closing the pull request', 'Then re-run the failed workflow run.'],
  'take-back': ['Taking the approval back', 'Then re-run the failed workflow run.'],
  rebuild: ['Rebuilding this branch', 'Then re-run the failed workflow run.'],
} as const;

export type Task = keyof typeof TASKS;

export function failureText(task: Task, causeAndFix: string): string {
  const [subject, retry] = TASKS[task];
  return `**${subject} failed.** ${markdownMessage(causeAndFix)}\n\n${retry}`;
}
