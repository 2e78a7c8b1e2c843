import { markdownMessage } from '../../../core/issue/markdown.ts';
import { LABELS } from '../../../core/submission/labels.ts';
import { REVIEW_MARKER } from '../../../core/submission/marker.ts';
import type { Pull } from '../github/client.ts';
import { approvalStands, type Submission } from '../submission.ts';
import { reviewText } from './review-text.ts';

export const CLOSED_COMMENT = [
  REVIEW_MARKER,
  '## Closed',
  'This submission was withdrawn or declined. Reopen the issue to have it reviewed again.',
].join('\n\n');

export function pullLink({ number, url }: Pull): string {
  return `[pull request #${number}](${url})`;
}

function standing(submission: Submission): string[] {
  const { verdict, published } = submission;
  const earlier = published
    ? [`Until a new approval, ${pullLink(published.pull)} keeps what was approved before.`]
    : [];
  if (verdict.kind !== 'valid') {
    return [
      '## This submission has errors',
      'Edit the issue to have it reviewed again.',
      ...earlier,
    ];
  }
  if (published && approvalStands(submission)) {
    return ['## Approved', `The change is in ${pullLink(published.pull)}.`];
  }
  return ['## Waiting for approval', ...earlier];
}

function details(submission: Submission, previewUrl: string | undefined): string[] {
  const { verdict } = submission;
  if (verdict.kind === 'broken') return [markdownMessage(verdict.message)];
  const { review, digest } = verdict;
  const howToApprove = `Someone with write access can add the label \`${LABELS.approved}\`, or approve exactly this content by commenting \`/approve ${digest}\`.`;
  return [
    reviewText(review, previewUrl),
    `Digest: \`${digest}\``,
    ...(verdict.kind === 'valid' && !approvalStands(submission) ? [howToApprove] : []),
  ];
}

export function reviewComment(submission: Submission, previewUrl: string | undefined): string {
  return [REVIEW_MARKER, ...standing(submission), ...details(submission, previewUrl)].join('\n\n');
}
