/** @file The state that a submission should be in. The Action makes it so, and the site shows it. */
import { LABELS, mergedEarlySubject, noticeSubject, type Label } from '../submission.ts';
import {
  blockingReviews,
  hasAnswered,
  labelledDecisions,
  readDecisions,
  requestOnPull,
  type Decisions,
  type RefusalReason,
} from './decisions.ts';
import type { Hold, StaleReason } from './pull-body.ts';
import { mergedPulls, type Pull, type Thread, type Trigger } from './thread.ts';
import { timelineOf, type ApprovalEntry, type TimelineEntry } from './timeline.ts';

/** What the newest pull request holds. The Action reads it from the branch, and the site takes the Action's word. */
export interface Held {
  digest: string | undefined;
  /** It was made from the body as it is now. */
  isCurrent: boolean;
  /** Why merging it would not do what was approved. */
  fault: StaleReason | 'altered' | undefined;
}

/** All that is known of a submission at one moment. */
export interface Snapshot extends Thread {
  trigger?: Trigger;
  /** Of what the set does not have yet, which may be nothing. */
  review: 'valid' | 'errors' | 'nothing left';
  isBreaking: boolean;
  held: Held;
  /** Why the approval that started this run cannot be acted on, as far as only the checkout shows it. */
  obstacle?: RefusalReason;
  /** The run of the pending approval is over, or was never started. */
  hasRunEnded?: boolean;
}

export type Status =
  | 'has errors'
  | 'changes requested'
  | 'waiting'
  | 'approved'
  | 'approval failed'
  | 'pull request open'
  | 'pull request held'
  | 'pull request closed'
  | 'merged'
  | 'partly merged'
  | 'declined'
  | 'withdrawn';

export type Turn = 'contributor' | 'maintainers';

export interface State {
  status: Status;
  turn: Turn | undefined;
  /** All of ours that the issue should have. */
  labels: Label[];
  /** An approval covers the body as it is now, and its pull request has been made. */
  isApproved: boolean;
  /** Why the open pull request must not be merged. */
  hold: Hold | undefined;
  /** Why there should be no open pull request and no branch. */
  closes: Decisions['closes'];
  /** The approval to make the branch and the pull request from. */
  publishes: ApprovalEntry | undefined;
  refusal: Decisions['refusal'];
  /** An approval that the Action has not carried out yet. */
  pending: ApprovalEntry | undefined;
  /** Who has asked for changes in a review of the open pull request. */
  blockers: string[];
}

export function isToldOfMerge({ comments }: Thread, pull: Pull): boolean {
  return comments.some(
    ({ isOurs, body }) => isOurs && noticeSubject(body) === mergedEarlySubject(pull.number),
  );
}

/**
 * Whether the newest pull request was merged without all that the issue proposed at that time. A
 * closed issue may have been edited since, so only a notice, or an event from before the merge, tells.
 */
export function isPartlyMerged(thread: Thread, trigger: Trigger | undefined): boolean {
  const {
    issue,
    pulls: [pull],
  } = thread;
  if (pull?.state !== 'merged' || !pull.body.record) return false;
  if (pull.body.hold?.reason === 'altered') return true;
  const { digest } = pull.body.record;
  if (digest === issue.digest) return false;
  if (issue.isOpen || isToldOfMerge(thread, pull)) return true;
  const seen = trigger?.issue;
  const isFromBeforeMerge =
    trigger?.action === 'closed' || (seen?.isOpen && seen.body === issue.body);
  return isFromBeforeMerge === true && seen?.digest !== digest;
}

function closedStatus(snapshot: Snapshot, timeline: readonly TimelineEntry[]): Status {
  const { issue, pulls, trigger } = snapshot;
  if (pulls[0]?.state === 'merged' && !isPartlyMerged(snapshot, trigger)) return 'merged';
  if (mergedPulls(pulls).length > 0) return 'partly merged';
  const closedBy = timeline.findLast(({ kind }) => kind === 'closed')?.login ?? issue.closedBy;
  return closedBy === issue.author ? 'withdrawn' : 'declined';
}

/** A new rationale does not outdate a pull request. */
function isOutdated({ held, issue }: Snapshot): boolean {
  return held.digest !== undefined && held.digest !== issue.digest;
}

function holdOf(snapshot: Snapshot, { request, isEnded }: Decisions): Hold | undefined {
  const { fault } = snapshot.held;
  if (isOutdated(snapshot)) return 'revised';
  if (fault === 'errors' || fault === 'altered') return fault;
  if (request && isEnded) return 'changes-requested';
  return fault ?? (isEnded ? 'unapproved' : undefined);
}

function obstacleOf({ issue, review, obstacle }: Snapshot): RefusalReason | undefined {
  if (!issue.isOpen) return 'closed';
  if (review === 'nothing left') return 'merged';
  return review === 'errors' ? 'has-errors' : obstacle;
}

function approvedStatus(pull: Pull, { fault }: Held): Status {
  if (pull.state !== 'open') return 'pull request closed';
  return fault ? 'pull request held' : 'pull request open';
}

export function decide(snapshot: Snapshot): State {
  const {
    issue,
    review,
    held,
    pulls: [pull],
  } = snapshot;
  const timeline = timelineOf(snapshot, snapshot.trigger);
  const decisions = snapshot.events
    ? readDecisions(timeline, issue.digest)
    : labelledDecisions(issue);
  const { approval } = decisions;
  const obstacle = obstacleOf(snapshot);
  const refusal = approval && obstacle ? { approval, reason: obstacle } : decisions.refusal;

  const isStale = held.fault === 'errors' || held.fault === 'changed';
  const stands = held.isCurrent && !decisions.isEnded && !isStale && !isOutdated(snapshot);
  const isApproved =
    issue.isOpen &&
    stands &&
    pull !== undefined &&
    pull.state !== 'merged' &&
    review !== 'nothing left';
  const isPullOpen = pull?.state === 'open';
  const hasErrors =
    (review === 'errors' && !isApproved) || (held.fault === 'errors' && held.isCurrent);
  const request = isApproved ? undefined : decisions.request;
  const asked = isApproved && isPullOpen ? requestOnPull(timeline) : request;

  // Approving again is news only where it runs a generator that has gone wrong.
  const isSettled = isApproved && isPullOpen && !held.fault && !pull.body.generator?.hasFailed;
  const pending = isSettled || obstacle ? undefined : decisions.pending;
  // An approval that is not carried out yet keeps its label, so that it can still be revoked.
  const keepsLabel =
    !pull && !obstacle && issue.labels.includes(LABELS.approved) && decisions.isLabelledByWriter;

  let status: Status = 'waiting';
  if (!issue.isOpen) status = closedStatus(snapshot, timeline);
  else if (review === 'nothing left') status = 'merged';
  else if (hasErrors) status = 'has errors';
  else if (pending && !isApproved && (pending.hasFailed || snapshot.hasRunEnded))
    status = 'approval failed';
  else if ((pending && !isApproved) || keepsLabel) status = 'approved';
  else if (asked) status = 'changes requested';
  else if (isApproved) status = approvedStatus(pull, held);

  let turn: Turn | undefined = 'maintainers';
  if (!issue.isOpen || status === 'merged' || status === 'approved') turn = undefined;
  else if (hasErrors) turn = 'contributor';
  else if (status === 'changes requested' && asked && !hasAnswered(timeline, asked, issue.author))
    turn = 'contributor';

  const closes = issue.isOpen ? decisions.closes : 'closed';
  return {
    status,
    turn,
    labels: [
      LABELS.submission,
      ...(hasErrors ? [LABELS.invalid] : []),
      ...(snapshot.isBreaking ? [LABELS.breaking] : []),
      ...(request ? [LABELS.changesRequested] : []),
      ...(isApproved || keepsLabel ? [LABELS.approved] : []),
    ],
    isApproved,
    hold: isPullOpen && !closes ? holdOf(snapshot, decisions) : undefined,
    closes,
    publishes: obstacle ? undefined : approval,
    refusal,
    pending: pending?.approval,
    blockers: isPullOpen ? blockingReviews(timeline).map(({ login }) => login) : [],
  };
}
