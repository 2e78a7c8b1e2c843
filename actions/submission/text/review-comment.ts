import { markdownMessage } from '../../../core/issue/markdown.ts';
import { VERDICT_SEPARATOR } from '../../../core/proposal/describe.ts';
import { LABELS, REVIEW_MARKER } from '../../../core/submission.ts';
import type { Pull } from '../github/client.ts';
import { isApprovalCurrent, type Submission } from '../submission.ts';
import type { Workspace } from '../workspace.ts';
import { reviewText, verdictLine } from './review-text.ts';

export const CLOSED_COMMENT = [
  REVIEW_MARKER,
  '**Closed.** This submission was withdrawn or declined. Reopen the issue to have it reviewed again.',
].join('\n\n');

export function pullLink({ number, url }: Pull): string {
  return `[pull request #${number}](${url})`;
}

function statusOf(submission: Submission): string {
  const { reviewed } = submission;
  if (reviewed.kind === 'merged') return 'Merged';
  if (reviewed.kind !== 'valid') return 'This submission has errors';
  return isApprovalCurrent(submission) ? 'Approved' : 'Waiting for approval';
}

function pullLines(submission: Submission): string[] {
  const { published, merged, reviewed } = submission;
  const links = merged.map(pullLink).join(' and ');
  if (reviewed.kind === 'merged')
    return [`All of this went in with ${links}. The issue can be closed.`];
  const earlier = links
    ? [`An earlier version went in with ${links}. This review is of the rest.`]
    : [];
  if (!published) return earlier;
  const link = pullLink(published.pull);
  if (isApprovalCurrent(submission)) return [...earlier, `The change is in ${link}.`];
  return [...earlier, `Until a new approval, ${link} keeps what was approved before.`];
}

function details(submission: Submission, { pageUrl }: Workspace): string[] {
  const { reviewed } = submission;
  if (reviewed.kind === 'merged') return [];
  const howToFix = 'Edit the issue to have it reviewed again.';
  if (reviewed.kind === 'broken') return [markdownMessage(reviewed.message), howToFix];
  const { review, digest } = reviewed;
  const howToApprove = `Someone with write access can add the label \`${LABELS.approved}\`, or approve exactly this content by commenting \`/approve ${digest}\`.`;
  return [
    reviewText(review, pageUrl),
    `Digest: \`${digest}\``,
    ...(reviewed.kind === 'invalid'
      ? [howToFix]
      : isApprovalCurrent(submission)
        ? []
        : [howToApprove]),
  ];
}

export function reviewComment(submission: Submission, workspace: Workspace): string {
  const { reviewed, issue } = submission;
  const previewUrl = workspace.previewUrl(issue.number);
  const verdict = 'review' in reviewed ? [verdictLine(reviewed.review, previewUrl)] : [];
  return [
    REVIEW_MARKER,
    [`**${statusOf(submission)}**`, ...verdict].join(VERDICT_SEPARATOR),
    ...pullLines(submission),
    ...details(submission, workspace),
  ].join('\n\n');
}
