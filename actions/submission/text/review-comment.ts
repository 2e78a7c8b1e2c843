import { markdownMessage } from '../../../core/issue/markdown.ts';
import { LABELS } from '../../../core/submission/labels.ts';
import { REVIEW_MARKER } from '../../../core/submission/marker.ts';
import { hashBody } from '../branch/approval.ts';
import type { Pull } from '../github/client.ts';
import type { Submission } from '../submission.ts';
import { reviewText } from './review-text.ts';

export function pullLink({ number, url }: Pull): string {
  return `[pull request #${number}](${url})`;
}

function standing({ issue, verdict, published }: Submission): string[] {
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
  if (published?.approval?.bodyHash === hashBody(issue.body)) {
    return ['## Approved', `The change is in ${pullLink(published.pull)}.`];
  }
  return ['## Waiting for approval', ...earlier];
}

function details({ verdict }: Submission, previewUrl: string | undefined): string[] {
  if (verdict.kind === 'broken') return [markdownMessage(verdict.message)];
  const { review, digest } = verdict;
  const howToApprove = `Someone with write access can add the label \`${LABELS.approved}\`, or approve exactly this content by commenting \`/approve ${digest}\`.`;
  return [
    reviewText(review, previewUrl),
    `Digest: \`${digest}\``,
    ...(verdict.kind === 'valid' ? [howToApprove] : []),
  ];
}

export function reviewComment(submission: Submission, previewUrl: string | undefined): string {
  return [REVIEW_MARKER, ...standing(submission), ...details(submission, previewUrl)].join('\n\n');
}
