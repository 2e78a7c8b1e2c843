import { markdownMessage } from '../../../core/issue/markdown.ts';
import { VERDICT_SEPARATOR } from '../../../core/proposal/describe.ts';
import type { State, Status } from '../../../core/state/decide.ts';
import { LABELS, REVIEW_MARKER } from '../../../core/submission.ts';
import { mergedPulls, type Submission } from '../submission.ts';
import type { Workspace } from '../workspace.ts';
import { pullLink } from './notices.ts';
import { reviewText, verdictLine } from './review-text.ts';

export const CLOSED_COMMENT = [
  REVIEW_MARKER,
  '**Closed.** This submission was withdrawn or declined. Reopen the issue to have it reviewed again.',
].join('\n\n');

const HEADINGS: Partial<Record<Status, string>> = {
  merged: 'Merged',
  'has errors': 'This submission has errors',
  'changes requested': 'Changes requested',
  'pull request open': 'Approved',
  'pull request closed': 'Its pull request is closed',
};

function pullLines(submission: Submission, { status, hold }: State): string[] {
  const links = mergedPulls(submission).map(pullLink).join(' and ');
  if (status === 'merged') return [`All of this went in with ${links}. The issue can be closed.`];
  const earlier = links
    ? [`An earlier version went in with ${links}. This review is of the rest.`]
    : [];
  const [pull] = submission.pulls;
  if (pull?.state !== 'open') return earlier;
  if (status === 'pull request open') return [...earlier, `The change is in ${pullLink(pull)}.`];
  return [
    ...earlier,
    `Until a new approval, ${pullLink(pull)} keeps what was approved before${hold ? ', and must not be merged' : ''}.`,
  ];
}

function details({ reviewed }: Submission, { status }: State, { pageUrl }: Workspace): string[] {
  if (!reviewed || reviewed.kind === 'merged' || status === 'merged') return [];
  const howToFix = 'Edit the issue to have it reviewed again.';
  if (reviewed.kind === 'broken') return [markdownMessage(reviewed.message), howToFix];
  const { review, digest } = reviewed;
  const howToApprove = `Someone with write access can add the label \`${LABELS.approved}\`, or approve exactly this content by commenting \`/approve ${digest}\`.`;
  return [
    reviewText(review, pageUrl),
    `Digest: \`${digest}\``,
    ...(status === 'pull request open' ? [] : [status === 'has errors' ? howToFix : howToApprove]),
  ];
}

export function reviewComment(submission: Submission, state: State, workspace: Workspace): string {
  const { reviewed, issue } = submission;
  const isShown = reviewed && 'review' in reviewed && state.status !== 'merged';
  const verdict = isShown ? [verdictLine(reviewed.review, workspace.previewUrl(issue.number))] : [];
  return [
    REVIEW_MARKER,
    [`**${HEADINGS[state.status] ?? 'Waiting for approval'}**`, ...verdict].join(VERDICT_SEPARATOR),
    ...pullLines(submission, state),
    ...details(submission, state, workspace),
  ].join('\n\n');
}
