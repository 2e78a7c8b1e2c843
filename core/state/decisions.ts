/** @file Reads a timeline as a person would: the last decision stands. */
import { LABELS } from '../submission.ts';
import type { Issue } from './thread.ts';
import type { ApprovalEntry, TimelineEntry } from './timeline.ts';

export type RefusalReason =
  | 'no-write-access'
  | 'closed'
  | 'edited'
  | 'wrong-digest'
  | 'has-errors'
  | 'merged'
  | 'set-changed'
  | 'reviewer-commits';

export interface Decisions {
  /** The approval that started this run, if it was rightly given and no later decision has ended it. */
  approval: ApprovalEntry | undefined;
  /** The approval that started this run, if it was not rightly given. */
  refusal: { approval: ApprovalEntry; reason: RefusalReason } | undefined;
  /** The last approval, if it was rightly given and the Action has neither published nor refused it. */
  pending: { approval: ApprovalEntry; hasFailed: boolean } | undefined;
  /** Someone with write access added the label last, and nothing has ended that. */
  isLabelledByWriter: boolean;
  /** Some decision has ended what the pull request was made from. */
  isEnded: boolean;
  /** That decision also closes the pull request. */
  closes: 'revocation' | 'closed' | undefined;
  /** The request for changes that has been neither answered by a revision nor withdrawn. */
  request: Pick<TimelineEntry, 'login'> | undefined;
}

const UNDECIDED: Decisions = {
  approval: undefined,
  refusal: undefined,
  pending: undefined,
  isLabelledByWriter: false,
  isEnded: false,
  closes: undefined,
  request: undefined,
};

/** What any decision against an approval does. */
const ENDED = { approval: undefined, pending: undefined, isLabelledByWriter: false, isEnded: true };

function refusalOf(
  approval: ApprovalEntry,
  wasClosed: boolean,
  digest: string | undefined,
): RefusalReason | undefined {
  if (!approval.isWriter) return 'no-write-access';
  if (wasClosed) return 'closed';
  if (approval.isUnedited === false) return 'edited';
  return digest && (approval.pinned ?? digest) !== digest ? 'wrong-digest' : undefined;
}

function afterApproval(
  found: Decisions,
  approval: ApprovalEntry,
  reason: RefusalReason | undefined,
): Decisions {
  const isOwn = approval.isUnedited !== undefined;
  return {
    ...found,
    ...(approval.source === 'event' && { isLabelledByWriter: !reason }),
    ...(!reason && { pending: { approval, hasFailed: false } }),
    ...(isOwn && (reason ? { refusal: { approval, reason } } : { approval })),
  };
}

export function readDecisions(
  timeline: readonly TimelineEntry[],
  digest: string | undefined,
): Decisions {
  let found = UNDECIDED;
  let [isClosed, hasRequestLabel] = [false, false];
  // An approval on top of a published one may leave no trace, so it must not outlast a revision.
  let [isPublished, isRepeat] = [false, false];
  // Someone without write access is refused only once, and the site may take them for a writer.
  const refused = new Set<string>();
  for (const entry of timeline) {
    switch (entry.kind) {
      case 'approval':
        isRepeat = isPublished && !found.isEnded;
        found = {
          ...afterApproval(found, entry, refusalOf(entry, isClosed, digest)),
          ...(refused.has(entry.login) && { pending: found.pending }),
        };
        break;
      case 'published':
        isPublished = true;
        found = { ...found, pending: undefined, isEnded: false, closes: undefined };
        break;
      case 'answer': {
        const { approval } = found.pending ?? {};
        if (approval && entry.to === undefined && !entry.hasFailed) refused.add(approval.login);
        if (approval && (entry.to ?? String(approval.id)) === String(approval.id))
          found = {
            ...found,
            pending: entry.hasFailed ? { approval, hasFailed: true } : undefined,
          };
        break;
      }
      case 'revision':
        if (isRepeat) found = { ...found, pending: undefined };
        isPublished = isRepeat = false;
        break;
      case 'pull-closed':
        // With `closes`, it was the Action that closed it, for a decision before the approval.
        if (!found.closes) found = { ...found, approval: undefined, pending: undefined };
        break;
      case 'request':
        hasRequestLabel ||= entry.source === 'event';
        // Adding a label that is on already leaves no event, so then the comment alone tells.
        if (entry.isWriter && hasRequestLabel) found = { ...found, ...ENDED, request: entry };
        break;
      case 'request-lifted':
        hasRequestLabel = false;
        found = { ...found, request: undefined };
        break;
      case 'revocation':
      case 'closed':
        isClosed ||= entry.kind === 'closed';
        found = { ...found, ...ENDED, closes: entry.kind };
        break;
      case 'reopened':
        isClosed = false;
        break;
      case 'expiry':
        found = { ...found, ...ENDED };
        break;
      case 'comment':
      case 'pull review':
      // These change only whose turn it is.
    }
  }
  return found;
}

/** For an issue whose events are not read. Its labels are the Action's last word on what was decided. */
export function labelledDecisions({ labels }: Issue): Decisions {
  const isRequested = labels.includes(LABELS.changesRequested);
  const isApproved = labels.includes(LABELS.approved) && !isRequested;
  return {
    ...UNDECIDED,
    isLabelledByWriter: isApproved,
    isEnded: !isApproved,
    request: isRequested ? { login: '' } : undefined,
  };
}

/** The pull request reviews that ask for changes. Each stands until it is dismissed, or its writer approves. */
export function blockingReviews(timeline: readonly TimelineEntry[]): TimelineEntry[] {
  const reviews = timeline
    .filter((entry) => entry.kind === 'pull review')
    .filter(({ isWriter }) => isWriter);
  return reviews.filter(
    (review) =>
      review.asksForChanges && review === reviews.findLast(({ login }) => login === review.login),
  );
}

/** The last blocking review, unless the author has revised since, or a maintainer has approved all the same. */
export function requestOnPull(timeline: readonly TimelineEntry[]): TimelineEntry | undefined {
  const overruled = timeline.findLastIndex(
    (entry) =>
      (entry.kind === 'revision' && entry.isByAuthor) ||
      (entry.kind === 'approval' && entry.isWriter),
  );
  return blockingReviews(timeline).findLast((review) => timeline.indexOf(review) > overruled);
}

/** Whether the author has had the last word since the request. Bystanders have no say. */
export function hasAnswered(
  timeline: readonly TimelineEntry[],
  request: NonNullable<Decisions['request']>,
  author: string,
): boolean {
  const said = timeline
    .slice(timeline.findIndex((entry) => entry === request) + 1)
    .filter(({ kind }) => ['comment', 'request', 'approval', 'pull review'].includes(kind))
    .filter(({ isWriter, login }) => isWriter || login === author);
  return request.login !== author && said.at(-1)?.login === author;
}
