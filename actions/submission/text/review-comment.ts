/** @file The one comment on an issue that holds its review. */
import type { Loss } from '../../../core/compare/losses.ts';
import { markdownMessage } from '../../../core/issue/markdown.ts';
import { SUMMARY_SEPARATOR } from '../../../core/proposal/describe.ts';
import type { State, Status } from '../../../core/state/decide.ts';
import { type Pull, mergedPulls, type Thread } from '../../../core/state/thread.ts';
import { LABELS, REVIEW_MARKER } from '../../../core/submission.ts';
import type { PullLink } from '../github/client.ts';
import type { RunSnapshot } from '../snapshot/snapshot.ts';
import { lossList } from './generator-text.ts';
import { pullLink } from './notices.ts';
import { reviewText, summaryLine } from './review-text.ts';

/** Its paragraphs. A pair stands on either side of the link to the pull request, which may not be open yet. */
export type ReviewComment = (string | [before: string, after: string])[];

export function renderReviewComment(paragraphs: ReviewComment, pull: PullLink | undefined): string {
  const link = pull ? pullLink(pull) : 'the pull request';
  const texts = paragraphs.map((paragraph) =>
    typeof paragraph === 'string' ? paragraph : paragraph.join(link),
  );
  return [REVIEW_MARKER, ...texts].join('\n\n');
}

export const CLOSED_COMMENT: ReviewComment = [
  '**Closed.** This submission was withdrawn or declined. Reopen the issue to have it reviewed again.',
];

const HEADINGS: Partial<Record<Status, string>> = {
  merged: 'Merged',
  'has errors': 'This submission has errors',
  'pull request open': 'Approved',
  'pull request held': 'Approved, but held',
  'pull request closed': 'Its pull request is closed',
};

/** The Action does not wake for a review on the pull request, so the heading follows the issue alone. */
function headingOf({ status, labels, isApproved }: State): string {
  const undecided = labels.includes(LABELS.changesRequested)
    ? 'Changes requested'
    : 'Waiting for approval';
  return HEADINGS[status] ?? (isApproved ? 'Approved' : undecided);
}

function pullLines(
  { issue }: Thread,
  pulls: readonly Pull[],
  { status, hold, isApproved }: State,
  losses: readonly Loss[],
): ReviewComment {
  const links = mergedPulls(pulls).map(pullLink).join(' and ');
  if (status === 'merged') return [`All of this went in with ${links}. The issue can be closed.`];
  const [last] = mergedPulls(pulls);
  const wasWhole =
    last?.body.record?.digest === issue.digest && last?.body.hold?.reason !== 'altered';
  const before = wasWhole
    ? `This went in with ${links}, but the set no longer has all of it.`
    : `An earlier version went in with ${links}. This review is of the rest.`;
  const earlier = last ? [before] : [];
  if (pulls[0]?.state !== 'open') return earlier;
  if (!isApproved)
    return [
      ...earlier,
      [
        'Until a new approval, ',
        ` keeps what was approved before${hold ? ', and must not be merged' : ''}.`,
      ],
    ];
  if (hold !== 'altered') return [...earlier, ['The change is in ', '.']];
  return [
    ...earlier,
    ["The repository's generator has changed it, so ", ' must not be merged:'],
    lossList(losses),
  ];
}

function details(
  { reviewed, thread, setting }: RunSnapshot,
  { status, isApproved }: State,
  isPullOpen: boolean,
): string[] {
  if (!reviewed || reviewed.kind === 'merged' || status === 'merged') return [];
  const howToFix = 'Edit the issue to have it reviewed again.';
  if (reviewed.kind === 'broken') return [markdownMessage(reviewed.message), howToFix];

  const { digest } = thread.issue;
  const howToApprove = `Someone with write access can add the label \`${LABELS.approved}\`, or approve exactly this content by commenting \`/approve ${digest}\`.`;
  return [
    reviewText(reviewed.review, setting.pageUrl),
    `Digest: \`${digest}\``,
    ...(isApproved && isPullOpen ? [] : [status === 'has errors' ? howToFix : howToApprove]),
  ];
}

/** `pulls` and `state` are as the plan leaves them. */
export function reviewComment(
  snapshot: RunSnapshot,
  pulls: readonly Pull[],
  state: State,
  losses: readonly Loss[],
): ReviewComment {
  const { reviewed, thread, setting } = snapshot;
  const isShown = reviewed && 'review' in reviewed && state.status !== 'merged';
  const summary = isShown
    ? [summaryLine(reviewed.review, thread.issue.number, setting.pageUrl)]
    : [];
  return [
    [`**${headingOf(state)}**`, ...summary].join(SUMMARY_SEPARATOR),
    ...pullLines(thread, pulls, state, losses),
    ...details(snapshot, state, pulls[0]?.state === 'open'),
  ];
}
