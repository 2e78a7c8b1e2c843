import { markdownMessage } from '../../../core/issue/markdown.ts';
import type { Review } from '../../../core/review/review.ts';
import { isError } from '../../../core/rules/finding.ts';
import { quote } from '../../../core/text/quote.ts';
import type { Pull } from '../github/client.ts';
import type { Refusal } from '../outcome.ts';
import { pullLink } from './review-comment.ts';
import { findingList } from './review-text.ts';

function refusalReason(refusal: Refusal): string {
  switch (refusal.kind) {
    case 'no-write-access':
      return `Approving takes write access to this repository, which ${quote(refusal.sender)} does not have. Ask a maintainer to approve.`;
    case 'closed':
      return 'The issue is closed. Reopen it, then approve again.';
    case 'edited':
      return 'The issue was edited after the approval was given. Read the review of what it holds now, then approve again.';
    case 'wrong-digest':
      return `What follows \`/approve\` is not the digest of this submission, which may have been edited. Read the review again; its digest is ${quote(refusal.digest)}.`;
    case 'has-errors':
      return 'The submission has errors, which the review lists. Approve again once they are fixed.';
    case 'reviewer-commits':
      return `The branch ${quote(refusal.branch)} has a reviewer's commits, which are never overwritten. Make the change on the branch by hand, or delete the branch and approve again.`;
  }
}

export function refusalText(refusal: Refusal): string {
  return `**Not approved.** ${markdownMessage(refusalReason(refusal))}`;
}

export function notRebuiltText(branch: string): string {
  return `**Not rebuilt.** The default branch has moved, but \`${branch}\` has a reviewer's commits, which are never overwritten. Update it by hand; \`did-studio check --fix\` fixes the index. Or delete the branch and approve the issue again.`;
}

export function conflictText(pull: Pull, { findings }: Review): string {
  return [
    `**The default branch has changed**, and ${pullLink(pull)} no longer fits it:`,
    findingList(findings.filter(isError)),
    'Update this issue. A new approval then updates the pull request.',
  ].join('\n\n');
}

const TASKS = {
  review: ['The review', 'Then re-run the failed workflow run, or edit the issue.'],
  approve: ['The approval', 'Then approve again, or re-run the failed workflow run.'],
  withdraw: ['Closing the pull request', 'Then re-run the failed workflow run.'],
  rebuild: ['Rebuilding this branch', 'Then re-run the failed workflow run.'],
} as const;

export type Task = keyof typeof TASKS;

export function failureText(task: Task, causeAndFix: string): string {
  const [subject, retry] = TASKS[task];
  return `**${subject} failed.** ${markdownMessage(causeAndFix)}\n\n${retry}`;
}
