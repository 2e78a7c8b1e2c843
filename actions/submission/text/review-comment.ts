import { markdownMessage } from '../../../core/issue/markdown.ts';
import { LABELS, REVIEW_MARKER } from '../../../core/submission.ts';
import type { Pull } from '../github/client.ts';
import { isApprovalCurrent, type Submission } from '../submission.ts';
import { reviewText } from './review-text.ts';

export const CLOSED_COMMENT = [
  REVIEW_MARKER,
  '## Closed',
  'This submission was withdrawn or declined. Reopen the issue to have it reviewed again.',
].join('\n\n');

export function pullLink({ number, url }: Pull): string {
  return `[pull request #${number}](${url})`;
}

function statusLines(submission: Submission): string[] {
  const { reviewed, published } = submission;
  const earlier = published
    ? [`Until a new approval, ${pullLink(published.pull)} keeps what was approved before.`]
    : [];
  if (reviewed.kind !== 'valid') {
    return [
      '## This submission has errors',
      'Edit the issue to have it reviewed again.',
      ...earlier,
    ];
  }
  if (published && isApprovalCurrent(submission)) {
    return ['## Approved', `The change is in ${pullLink(published.pull)}.`];
  }
  return ['## Waiting for approval', ...earlier];
}

function details(submission: Submission, previewUrl: string | undefined): string[] {
  const { reviewed } = submission;
  if (reviewed.kind === 'broken') return [markdownMessage(reviewed.message)];
  const { review, digest } = reviewed;
  const howToApprove = `Someone with write access can add the label \`${LABELS.approved}\`, or approve exactly this content by commenting \`/approve ${digest}\`.`;
  return [
    reviewText(review, previewUrl),
    `Digest: \`${digest}\``,
    ...(reviewed.kind === 'valid' && !isApprovalCurrent(submission) ? [howToApprove] : []),
  ];
}

export function reviewComment(submission: Submission, previewUrl: string | undefined): string {
  return [REVIEW_MARKER, ...statusLines(submission), ...details(submission, previewUrl)].join(
    '\n\n',
  );
}
