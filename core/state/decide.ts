/** @file The state that a submission should be in. The Action makes it so, and the site shows it. */
import type { PullState } from '../github.ts';
import type { Hold, Misfit } from '../pull-record.ts';
import { LABELS, type Label } from '../submission.ts';
import { hasAnswered, readDecisions, requestOnPull, type Decisions } from './decisions.ts';
import type { ApprovalEntry, TimelineEntry } from './timeline.ts';

/** All that is known of a submission at one moment. */
export interface Snapshot {
  isOpen: boolean;
  author: string;
  closedBy: string | undefined;
  labels: readonly string[];
  /** Undefined when the body cannot be read. */
  digest: string | undefined;
  /** Of what the set does not have yet, which may be nothing. */
  review: 'valid' | 'errors' | 'nothing left';
  isBreaking: boolean;
  /** The oldest first. */
  timeline: readonly TimelineEntry[];
  /** The newest pull request. */
  pull:
    | { state: PullState; /** It has other classes or terms than the issue. */ isOutdated: boolean }
    | undefined;
  hasMergedPull: boolean;
  /** The branch was made from the body as it is now. */
  isCurrent: boolean;
  /** Why what is on the branch no longer fits the default branch. */
  misfit: Misfit | undefined;
  /** The body differed from the merged pull request before the merge, and not only since. */
  wasMergedEarly: boolean;
}

export type Status =
  | 'has errors'
  | 'changes requested'
  | 'waiting'
  | 'approved'
  | 'pull request open'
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
  /** Why the open pull request must not be merged. */
  hold: Hold | undefined;
  /** Why there should be no open pull request and no branch. */
  closes: Decisions['closes'];
  /** The approval to make the branch and the pull request from. */
  publishes: ApprovalEntry | undefined;
  refusal: Decisions['refusal'];
}

function closedStatus({ pull, hasMergedPull, wasMergedEarly, closedBy, author }: Snapshot): Status {
  if (pull?.state === 'merged' && !(pull.isOutdated && wasMergedEarly)) return 'merged';
  if (hasMergedPull) return 'partly merged';
  return closedBy === author ? 'withdrawn' : 'declined';
}

function holdOf({ pull, misfit }: Snapshot, { request, isEnded }: Decisions): Hold | undefined {
  if (pull?.isOutdated) return 'revised';
  if (misfit === 'errors') return misfit;
  if (request && isEnded) return 'changes-requested';
  return misfit ?? (isEnded ? 'unapproved' : undefined);
}

export function decide(snapshot: Snapshot): State {
  const { isOpen, review, pull, timeline, isCurrent, misfit } = snapshot;
  const decisions = readDecisions(timeline, snapshot.digest);
  const { approval, isEnded } = decisions;
  const isMerged = review === 'nothing left' || (pull?.state === 'merged' && !pull.isOutdated);
  const isApproved =
    isOpen &&
    isCurrent &&
    !isEnded &&
    !misfit &&
    pull !== undefined &&
    !pull.isOutdated &&
    !isMerged;
  const hasErrors = (review === 'errors' && !isApproved) || (misfit === 'errors' && isCurrent);
  const request = isApproved ? undefined : decisions.request;
  const asked = isApproved && pull.state === 'open' ? requestOnPull(timeline) : request;

  // An approval that is not acted on yet keeps its label, so that it can still be taken back.
  const isAwaited =
    !pull && snapshot.labels.includes(LABELS.approved) && decisions.isLabelRightful && !hasErrors;
  let status: Status = isAwaited ? 'approved' : 'waiting';
  if (!isOpen) status = closedStatus(snapshot);
  else if (isMerged) status = 'merged';
  else if (hasErrors) status = 'has errors';
  else if (asked) status = 'changes requested';
  else if (isApproved) status = pull.state === 'open' ? 'pull request open' : 'pull request closed';

  let turn: Turn | undefined = 'maintainers';
  if (!isOpen || status === 'merged' || status === 'approved') turn = undefined;
  else if (hasErrors || (asked && !hasAnswered(timeline, asked, snapshot.author)))
    turn = 'contributor';

  const obstacle = !isOpen ? 'closed' : isMerged ? 'merged' : review === 'errors' && 'has-errors';
  const closes = isOpen ? decisions.closes : 'closed';
  return {
    status,
    turn,
    labels: [
      LABELS.submission,
      ...(hasErrors ? [LABELS.invalid] : []),
      ...(snapshot.isBreaking ? [LABELS.breaking] : []),
      ...(request ? [LABELS.changesRequested] : []),
      ...(isApproved || (isOpen && isAwaited) ? [LABELS.approved] : []),
    ],
    hold: pull?.state === 'open' && !closes ? holdOf(snapshot, decisions) : undefined,
    closes,
    publishes: obstacle ? undefined : approval,
    refusal: approval && obstacle ? { approval, reason: obstacle } : decisions.refusal,
  };
}
