import type { ClassChange } from '../../../core/compare/compare-classes.ts';
import type { SetDiff } from '../../../core/compare/compare-sets.ts';
import { registryLines, summaryOf } from '../../../core/compare/describe-diff.ts';
import { markdownMessage } from '../../../core/issue/markdown.ts';
import { type Reviewed, leftOutNames } from '../../../core/proposal/kind.ts';
import type { Named } from '../../../core/proposal/proposal.ts';
import type { Review } from '../../../core/proposal/review.ts';
import { isError, type Finding } from '../../../core/rules/finding.ts';
import { modelOf } from '../../../core/set/schema-set.ts';
import type { RefusalReason } from '../../../core/state/decisions.ts';
import type { Pull } from '../../../core/state/thread.ts';
import { LABELS, APPROVAL_FAILED, NOT_APPROVED } from '../../../core/submission.ts';
import { quote, quoteAll } from '../../../core/text/quote.ts';
import type { PullLink } from '../github/client.ts';
import { findingText } from './finding-text.ts';
import { truncateLines } from './truncate.ts';
import { ROOM, summaryLine } from './review-text.ts';

export function pullLink({ number, url }: PullLink): string {
  return `[pull request #${number}](${url})`;
}

function refusalReason(
  refusal: RefusalReason,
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
  return `${NOT_APPROVED} ${markdownMessage(refusalReason(...refusal))}`;
}

export function notRebuiltText(branch: string): string {
  return `**Not rebuilt.** The default branch has moved, but \`${branch}\` has a reviewer's commits, which are never overwritten. Update it by hand; \`did-studio check --fix\` fixes the index. Or delete the branch and approve the issue again.`;
}

export function conflictText(pull: Pull, review: Review): string {
  return [
    `**The default branch has changed**, and ${pullLink(pull)} no longer applies to it:`,
    findingText(review.findings.filter(isError), review, ROOM.errors),
    'Choose Revise on the site, or edit this issue. A new approval then updates the pull request.',
  ].join('\n\n');
}

export function changedText(pull: Pull, review: Review): string {
  const now = summaryLine(review, pull.body.issue);
  return `**The default branch has changed**, and on it ${pullLink(pull)} would make other changes than were approved. It now reads: ${now}.\n\nIt needs a new approval. The review shows what it would do.`;
}

export function unreadableBranchText(branch: string): string {
  return `**Not rebuilt.** The commit on \`${branch}\` does not hold all that it names. Delete the branch and approve the issue again.`;
}

export function leftOutText(pull: Pull, operations: readonly Reviewed[]): string {
  const names = markdownMessage(leftOutNames(operations));
  return `**The default branch has changed**, and now has ${names} already. So ${pullLink(pull)} leaves that out, and keeps the rest. If what went in is not what you meant, propose a change to it.`;
}

export function takenInText(pull: Pull, operations: readonly Named[]): string {
  const names = markdownMessage(quoteAll(operations.map(({ name }) => name)));
  return `**The default branch has changed**, and no longer has what was proposed for ${names}. So ${pullLink(pull)} holds that again, as it was approved.`;
}

export function blockedText(pull: Pull, reviewers: readonly string[]): string {
  return `**A review still asks for changes.** An approval here does not lift what ${markdownMessage(quoteAll(reviewers))} asked for on ${pullLink(pull)}. That review has to be dismissed there, unless its writer approves.`;
}

function mergedClassLines(change: ClassChange): string[] {
  const { name, before, after, changes } = change;
  if (change.renamedFrom) return [];
  if (!before) {
    const fields = modelOf(after)?.fields.map((field) => field.name) ?? [];
    return [`The new class ${quote(name)}, with ${quoteAll(fields) || 'no fields'}.`];
  }
  const summary = summaryOf(change);
  return [
    ...(summary ? [`${quote(name)}: ${summary}`] : []),
    ...(after ? changes.map(({ message }) => `In ${quote(name)}, ${message}.`) : []),
  ];
}

/** A long list is cut, so renames and removals come before the edits that follow from them. */
function mergedLines(diff: SetDiff): string[] {
  const termLines = diff.terms
    .filter(({ after }) => after)
    .map(({ name, before }) => `${before ? 'A change to the' : 'The new'} term ${quote(name)}.`);
  const classes = diff.classes.toSorted((a, b) => Number(!b.after) - Number(!a.after));
  return [...termLines, ...registryLines(diff), ...classes.flatMap(mergedClassLines)];
}

/** `diff` says what the pull request changed. */
export function partlyMergedText(pull: Pull, diff: SetDiff | undefined): string {
  const lines = (diff ? mergedLines(diff) : []).map((line) => `- ${markdownMessage(line)}`);
  const [heading, rest] =
    pull.body.hold?.reason === 'altered'
      ? ['Not all that was approved was merged.', 'What the generator had lost or altered']
      : ['An earlier version was merged.', 'The revision since then'];
  return [
    `**${heading}** This went in with ${pullLink(pull)}:`,
    lines.length > 0
      ? truncateLines(lines, ROOM.errors)
      : '- Nothing that can be listed here. Its page shows the files.',
    `${rest} is not in the set, so this issue stays open. The review now shows the rest, and a new approval opens a pull request for it.`,
  ].join('\n\n');
}

export function brokenSetText(pulls: readonly Pull[], errors: readonly Finding[]): string {
  const links = pulls.map(pullLink).join(' and ');
  const cause =
    pulls.length > 1
      ? `There was no time to check ${links} against each other before they were merged. Together they give:`
      : `Since ${links} was merged, it has these:`;
  return [
    `**The set has new errors.** ${cause}`,
    findingText(errors, undefined, ROOM.errors),
    'A maintainer has to fix this on the default branch, or revert a merge.',
  ].join('\n\n');
}

/** Why a pull request is closed, for its own page. */
export const CLOSING_REASONS = {
  revocation: `**Closed.** The label \`${LABELS.approved}\` was removed from the issue, which takes the approval back. A new approval opens a new pull request.`,
  closed:
    '**Closed.** The issue was closed, which ends its approval. A new approval opens a new pull request.',
  deleted: '**Closed.** The issue that this came from was deleted.',
  transferred: '**Closed.** The issue that this came from was moved to another repository.',
};

const FAILURES = {
  review: '**The review failed.**',
  approve: APPROVAL_FAILED,
  withdraw: '**Closing the pull request failed.**',
  revoke: '**Taking the approval back failed.**',
  rebuild: '**Rebuilding the branch failed.**',
} as const;

export type Task = keyof typeof FAILURES;

export function failureText(task: Task, causeAndFix: string, runUrl: string): string {
  const retry = `re-run [the failed workflow run](${runUrl})`;
  return `${FAILURES[task]} ${markdownMessage(causeAndFix)}\n\nThen ${task === 'approve' ? `approve again, or ${retry}` : retry}.`;
}
