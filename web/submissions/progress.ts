/** @file A submission with what has come of it, and its state by the Action's own rules. */
import { hasErrors, isBreaking } from '../../core/proposal/review.ts';
import {
  type Snapshot,
  type State,
  type Status,
  decide,
  isPartlyMerged,
} from '../../core/state/decide.ts';
import { type Thread, isReviewComment } from '../../core/state/thread.ts';
import { LABELS } from '../../core/submission.ts';
import type { ApprovalRun } from '../github/runs.ts';
import type { Submission } from '../github/submission-issues.ts';
import { type ShownReview, problemWith, actionReviewIn } from './load-review.ts';

export interface Progress extends Thread {
  issue: Submission;
  /** The sign-in may not read them, so there could be some. */
  arePullsHidden: boolean;
  /** Undefined until it is loaded, and for a body that cannot be read. */
  shown?: ShownReview;
  /** Of an approval that the Action has not carried out yet. */
  run?: ApprovalRun;
}

/** With `closed`, the sign-in cannot tell whether it was merged. */
export type ShownState = Omit<State, 'status'> & { status: Status | 'closed' };

/** Once a merge is reverted, the Action reviews the open issue again, and does not call it approved. */
export function isMergedWhole(thread: Thread): boolean {
  const {
    issue,
    pulls: [pull],
  } = thread;
  const isReverted =
    issue.isOpen && !issue.labels.includes(LABELS.approved) && actionReviewIn(thread) !== undefined;
  return pull?.state === 'merged' && !isPartlyMerged(thread, undefined) && !isReverted;
}

/** An edit takes the label away. The events tell that best, since they are read last and the label may come after the pull request. */
function isCurrent({ issue, pulls: [pull], events }: Progress): boolean {
  const since = pull?.body.mark?.after?.event;
  if (!events || since === undefined) return issue.labels.includes(LABELS.approved);
  const last = events.findLast(({ id, label }) => id > since && label === LABELS.approved);
  return last?.action !== 'unlabeled';
}

/** The site cannot read a branch, so it takes the Action's word for what that holds. */
function snapshotOf(progress: Progress): Snapshot {
  const {
    issue,
    pulls: [pull],
    shown,
    run,
  } = progress;
  const { labels, content } = issue;
  const review = shown?.isOutdated ? undefined : shown?.review;
  // The Action may not have seen the default branch's last move yet.
  const isFaulty = review !== undefined && hasErrors(review);
  const hasFaults =
    isFaulty || problemWith(content) !== undefined || labels.includes(LABELS.invalid);
  const isMerged = shown?.isMerged === true || isMergedWhole(progress);
  const hold = pull?.body.hold?.reason;
  const heldFor = hold === 'errors' || hold === 'changed' || hold === 'altered' ? hold : undefined;
  return {
    ...progress,
    review: isMerged ? 'nothing left' : hasFaults ? 'errors' : 'valid',
    isBreaking: review ? isBreaking(review) : labels.includes(LABELS.breaking),
    held: {
      digest: pull?.body.record?.digest,
      isCurrent: isCurrent(progress),
      fault: pull?.state === 'open' ? (isFaulty ? 'errors' : heldFor) : undefined,
    },
    hasRunEnded: run?.hasEnded,
  };
}

const states = new WeakMap<Progress, ShownState>();

export function stateOf(progress: Progress): ShownState {
  const known = states.get(progress);
  if (known) return known;
  const state: ShownState = decide(snapshotOf(progress));
  if (!progress.issue.isOpen && progress.arePullsHidden) state.status = 'closed';
  states.set(progress, state);
  return state;
}

/** Whether GitHub does not show yet what the Action is going to make of the last event. */
export function awaitsAction(progress: Progress): boolean {
  const {
    issue,
    pulls: [pull],
    comments,
    run,
  } = progress;
  const { pending, closes, hold, status } = stateOf(progress);
  if (pull?.state === 'open' && (closes || hold !== pull.body.hold?.reason)) return true;
  if (!issue.isOpen || status === 'merged') return false;
  const isReviewed = comments.some(
    (comment) =>
      isReviewComment(comment) &&
      (status === 'has errors' || comment.body.includes(issue.digest ?? '')),
  );
  return !isReviewed || (pending !== undefined && !run?.hasEnded);
}
