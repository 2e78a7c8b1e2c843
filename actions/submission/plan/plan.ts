/** @file All that should be true of a submission on GitHub. Nothing here reads or writes. */
import type { Loss } from '../../../core/compare/losses.ts';

import { isBreaking } from '../../../core/proposal/review.ts';
import {
  type Held,
  type Snapshot,
  type State,
  decide,
  isPartlyMerged,
  isToldOfMerge,
} from '../../../core/state/decide.ts';
import type { RefusalReason } from '../../../core/state/decisions.ts';
import { type StaleReason, parsePullBody } from '../../../core/state/pull-body.ts';
import { type Issue, type Pull, type Thread, isReviewComment } from '../../../core/state/thread.ts';
import { endOf } from '../../../core/state/trigger.ts';
import { LABELS, type Label } from '../../../core/submission.ts';
import type { TreeFile } from '../../../repository/tree-files.ts';
import { type Approval, hashBody } from '../branch/approval.ts';
import type { Branch } from '../branch/read-branch.ts';
import type { Removal } from '../github/client.ts';
import type { Outcome } from '../outcome.ts';
import { type RunSnapshot, withRecord } from '../snapshot/snapshot.ts';
import { CLOSING_REASONS } from '../text/notices.ts';
import { holdText } from '../text/pull-text.ts';
import { CLOSED_COMMENT, type ReviewComment, reviewComment } from '../text/review-comment.ts';
import { type BranchPlan, type PlannedCommit, planBranch, staleReasonOf } from './plan-branch.ts';
import { type Notice, planNotices, refusalNotices } from './plan-notices.ts';
import { type PullPlan, describeBranch, interimOf } from './plan-pull.ts';

export interface Plan {
  /** If set, the generator has to run on these files before the branch can be written. */
  toGenerate?: TreeFile[];
  /** Without it, the issue stays as it is. */
  issue?: { isOpen: boolean; labels: Label[]; review: ReviewComment | undefined };
  /** Without it, the branch stays as it is. */
  branch?: PlannedCommit | 'deleted';
  /** Of the newest pull request, or of a new one. Without it, they stay as they are. */
  pull?: PullPlan;
  notices: Notice[];
  outcome: Outcome;
}

function obstacleOf({ thread, branch, hasSetChanged }: RunSnapshot): RefusalReason | undefined {
  if (branch.kind !== 'reviewer-commits') return hasSetChanged ? 'set-changed' : undefined;
  // Nothing has to be written to lift a hold, so a reviewer's commits are not in its way.
  const isCurrent = branch.approval?.bodyHash === hashBody(thread.issue.body);
  return isCurrent && thread.pulls[0]?.state === 'open' ? undefined : 'reviewer-commits';
}

function reviewResult(
  { reviewed, trigger, isReverted }: RunSnapshot,
  thread: Thread,
): Snapshot['review'] {
  if (reviewed?.kind === 'merged') return 'nothing left';
  const operations = reviewed && 'review' in reviewed ? reviewed.review.operations : [];
  // A retirement or a move changes no file's text, so only what is left of it shows its revert.
  const written = thread.pulls[0]?.body.record?.written ?? [];
  const onlyMoved = written.length > 0 && written.every(({ before, after }) => before === after);
  // What a reviewer or a later commit has changed is not left to do. What is reverted, or the set lacks altogether, is.
  const isMergedWhole =
    thread.pulls[0]?.state === 'merged' &&
    !isPartlyMerged(thread, trigger) &&
    !isReverted &&
    !onlyMoved &&
    operations.every(({ action }) => action !== 'add');
  if (isMergedWhole) return 'nothing left';
  return reviewed?.kind === 'valid' ? 'valid' : 'errors';
}

function heldOf(
  issue: Issue,
  approval: Approval | undefined,
  staleReason: StaleReason | undefined,
  losses: readonly Loss[],
): Held {
  return {
    digest: approval?.digest,
    isCurrent: approval?.bodyHash === hashBody(issue.body),
    fault: staleReason ?? (losses.length > 0 ? 'altered' : undefined),
  };
}

/** The submission before any write, in the terms that the site shares. */
function stateBefore(snapshot: RunSnapshot): Snapshot {
  const { trigger, reviewed, branch, content } = snapshot;
  const thread = withRecord(snapshot.thread, snapshot.trueRecord);
  const {
    issue,
    pulls: [pull],
  } = thread;
  // A merge that came before we could hold the pull request has closed the issue. Whoever closes it after our notice means it.
  const reopens =
    pull !== undefined &&
    issue.isCompleted &&
    isPartlyMerged(thread, trigger) &&
    !isToldOfMerge(thread, pull);
  const held = heldOf(issue, branch.approval, staleReasonOf(snapshot), content?.losses ?? []);
  return {
    ...thread,
    issue: { ...issue, isOpen: issue.isOpen || reopens },
    trigger,
    review: reviewResult(snapshot, thread),
    isBreaking: reviewed !== undefined && 'review' in reviewed && isBreaking(reviewed.review),
    held: { ...held, digest: held.digest ?? pull?.body.record?.digest },
    obstacle: obstacleOf(snapshot),
  };
}

/** Closes the open pull request, and deletes the branch unless that has a reviewer's commits. */
function planClosing(branch: Branch, pull: Pull | undefined): Pick<Plan, 'branch' | 'pull'> {
  return {
    branch: branch.kind === 'ours' ? 'deleted' : undefined,
    pull: pull && { ...pull, state: pull.state === 'open' ? 'closed' : pull.state },
  };
}

/** For an issue that can no longer be read or commented on, so its pull request is told instead. */
export function planRemoval(
  number: number,
  how: Removal,
  branch: Branch,
  pull: Pull | undefined,
): Plan {
  return {
    ...planClosing(branch, pull),
    notices: pull?.state === 'open' ? [{ on: 'pull request', text: CLOSING_REASONS[how] }] : [],
    outcome: { kind: 'removed', issue: number, how },
  };
}

function planClosed(
  snapshot: RunSnapshot,
  { issue, pulls: [pull], comments }: Snapshot,
  state: State,
): Plan {
  if (state.status === 'merged')
    return { pull, notices: [], outcome: { kind: 'ignored', reason: 'the submission is merged' } };
  const labels = Object.values(LABELS).filter(
    (label) => label !== LABELS.approved && issue.labels.includes(label),
  );
  return {
    ...planClosing(snapshot.branch, pull),
    issue: {
      isOpen: false,
      labels,
      review: comments.some(isReviewComment) ? CLOSED_COMMENT : undefined,
    },
    notices: refusalNotices(snapshot, state),
    outcome: { kind: 'withdrawn', issue: issue.number },
  };
}

/** The pull request that an approval opens. GitHub gives it its number. */
function newPull(issue: number, base: string): Pull {
  const body = parsePullBody('', issue);
  return {
    number: 0,
    url: '',
    state: 'open',
    title: '',
    body,
    base,
    headSha: '',
    closedAt: undefined,
    comments: [],
    reviews: [],
  };
}

/** The submission's pull requests once the plan is applied, but for a hold, which follows from these. */
function pullsAfter(
  snapshot: RunSnapshot,
  before: Snapshot,
  state: State,
  branch: BranchPlan | undefined,
): Pull[] {
  const { publishes, closes, status } = state;
  const open = before.pulls.find((pull) => pull.state === 'open');
  const others = before.pulls.filter((pull) => pull !== open);
  if (!publishes && closes && open) return [{ ...open, state: 'closed' }, ...others];
  const found = open ?? (publishes && newPull(before.issue.number, snapshot.setting.defaultBranch));
  if (!found) return others;

  const { title, body } = branch
    ? describeBranch(snapshot, found, branch, publishes !== undefined)
    : found;
  // An approval on top of one that stands decides nothing new.
  const stands =
    status === 'pull request open' && found.body.mark && !found.body.generator?.hasFailed;
  const mark =
    publishes && !stands
      ? { id: String(publishes.id), at: publishes.at, after: endOf(before) }
      : body.mark;
  return [{ ...found, title, body: { ...body, mark } }, ...others];
}

function outcomeOf(
  { issue, pulls }: Snapshot,
  { publishes, refusal, closes }: State,
  branch: BranchPlan | undefined,
): Outcome {
  const [pull] = pulls;
  if (refusal) return { kind: 'refused', issue: issue.number, reason: refusal.reason };
  if (publishes) return { kind: 'approved', issue: issue.number };
  if (closes && pull?.state === 'open') return { kind: 'revoked', issue: issue.number };
  return { kind: branch?.commit ? 'rebuilt' : 'reviewed', issue: issue.number };
}

export function plan(snapshot: RunSnapshot): Plan {
  const before = stateBefore(snapshot);
  const found = decide(before);
  const { issue } = before;
  if (!issue.isOpen) return planClosed(snapshot, before, found);

  const approval = found.publishes;
  const branch = planBranch(snapshot, found);
  const { toGenerate, commit } = branch ?? {};
  const outcome = outcomeOf(before, found, branch);
  if (approval && toGenerate) return { toGenerate, notices: [], outcome };

  const pulls = pullsAfter(snapshot, before, found, branch);
  const closes = found.closes !== undefined && !approval;
  const held = branch
    ? heldOf(issue, branch.approval, branch.staleReason, branch.losses)
    : { ...before.held, fault: closes ? undefined : before.held.fault };
  const state = decide({ ...before, pulls, held });

  const losses = (branch ?? snapshot.content)?.losses ?? [];
  const [[current], [next]] = [before.pulls, pulls];
  const hold = state.hold && {
    reason: state.hold,
    text: holdText(state.hold, issue.number, losses),
  };
  const pull = next?.state === 'open' ? { ...next, body: { ...next.body, hold } } : next;
  const interim =
    pull && commit && current?.state === 'open'
      ? interimOf(current, pull, approval !== undefined)
      : undefined;
  return {
    toGenerate,
    issue: {
      isOpen: true,
      labels: state.labels,
      review: reviewComment(snapshot, pulls, state, losses),
    },
    branch: closes ? planClosing(snapshot.branch, current).branch : commit,
    pull: pull && { ...pull, interim },
    notices: planNotices({ snapshot, thread: before, branch, approval, state }),
    outcome,
  };
}
