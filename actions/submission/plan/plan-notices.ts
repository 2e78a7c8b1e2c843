/** @file The comments that a submission should have, beside its review. Each is posted once for its subject. */
import type { Named } from '../../../core/proposal/proposal.ts';
import { leftOutOf } from '../../../core/proposal/review.ts';
import { type State, isPartlyMerged, isToldOfMerge } from '../../../core/state/decide.ts';
import type { Thread } from '../../../core/state/thread.ts';
import type { ApprovalEntry } from '../../../core/state/timeline.ts';
import { EXPIRED_SUBJECT, mergedEarlySubject } from '../../../core/submission.ts';
import type { RunSnapshot } from '../snapshot/snapshot.ts';
import { alteredText, generatorNotice } from '../text/generator-text.ts';
import {
  CLOSING_REASONS,
  blockedText,
  changedText,
  conflictText,
  leftOutText,
  notRebuiltText,
  partlyMergedText,
  refusalText,
  takenInText,
  unreadableBranchText,
} from '../text/notices.ts';
import { holdText } from '../text/pull-text.ts';
import { revisionComment } from '../text/revision-comment.ts';
import type { BranchPlan } from './plan-branch.ts';

export interface Notice {
  on: 'issue' | 'pull request';
  text: string;
  /** With none, the text is posted only once ever. */
  subject?: string;
}

/** What the plan has come to, before its notices. */
export interface Outlook {
  snapshot: RunSnapshot;
  /** With the issue reopened and the record corrected, where the plan does so. */
  thread: Thread;
  branch: BranchPlan | undefined;
  /** The approval that this plan carries out. */
  approval: ApprovalEntry | undefined;
  /** Once the plan is applied. */
  state: State;
}

function* ofMerge({ snapshot, thread, state }: Outlook): Generator<Notice> {
  const [pull] = thread.pulls;
  if (!pull || state.status === 'merged' || !isPartlyMerged(thread, snapshot.trigger)) return;
  if (isToldOfMerge(thread, pull)) return;
  const text = partlyMergedText(pull, snapshot.mergedDiff);
  yield { on: 'issue', text, subject: mergedEarlySubject(pull.number) };
}

/** These go on the issue, because the contributor or the approver has to act. */
function* ofDefaultBranch({
  snapshot,
  thread,
  branch,
  approval,
  state,
}: Outlook): Generator<Notice> {
  const {
    content,
    reviewed,
    branch: { sha, approval: recorded },
  } = snapshot;
  const [pull] = thread.pulls;
  if (!pull || !content || approval) return;
  if (state.hold === 'errors')
    yield { on: 'issue', text: conflictText(pull, content.review), subject: recorded?.digest };
  if (state.hold === 'changed') {
    const review =
      !content.staleReason && reviewed?.kind === 'valid' ? reviewed.review : content.review;
    yield { on: 'issue', text: changedText(pull, review), subject: EXPIRED_SUBJECT + (sha ?? '') };
  }
  if (!branch?.commit) return;
  const now = leftOutOf(content.review);
  const lacks =
    (list: readonly Named[]) =>
    (item: Named): boolean =>
      !list.some(({ kind, name }) => kind === item.kind && name === item.name);
  const [gone, back] = [now.filter(lacks(content.leftOut)), content.leftOut.filter(lacks(now))];
  if (gone.length > 0) yield { on: 'issue', text: leftOutText(pull, gone), subject: sha };
  if (back.length > 0) yield { on: 'issue', text: takenInText(pull, back), subject: sha };
}

/** An approval always gets its answer. A rebuild tells only what is news, and a failure's output differs with each run. */
function* ofGenerator({ snapshot, thread, branch, approval, state }: Outlook): Generator<Notice> {
  const said = thread.pulls[0]?.body;
  const subject = approval ? String(approval.id) : snapshot.branch.sha;
  const failure = branch?.generated?.failure && generatorNotice(branch.generated.failure);
  if (failure && (approval || !said?.generator?.hasFailed))
    yield { on: 'issue', text: failure, subject };
  if (!branch || state.hold !== 'altered') return;
  if (approval || said?.hold?.text !== holdText('altered', thread.issue.number, branch.losses))
    yield { on: 'issue', text: alteredText(branch.losses), subject };
}

function* ofPull({ snapshot, thread, state }: Outlook): Generator<Notice> {
  const { branch, content, setting } = snapshot;
  if (thread.pulls[0]?.state !== 'open') return;
  if (state.closes) yield { on: 'pull request', text: CLOSING_REASONS[state.closes] };
  else if (setting.occasion !== 'issue' && branch.kind === 'reviewer-commits' && branch.isBehind)
    yield { on: 'pull request', text: notRebuiltText(branch.name) };
  else if (setting.occasion !== 'issue' && branch.kind === 'ours' && !content)
    yield { on: 'pull request', text: unreadableBranchText(branch.name) };
}

function* ofTrigger({
  snapshot: { trigger, setting, revisionBases },
  thread,
  approval,
  state,
}: Outlook): Generator<Notice> {
  if (trigger?.bodyBeforeEdit) {
    const editor = trigger.login === thread.issue.author ? undefined : trigger.login;
    const { bodyBeforeEdit, issue } = trigger;
    const text = revisionComment(setting, bodyBeforeEdit, issue.body, editor, revisionBases);
    if (text) yield { on: 'issue', text, subject: trigger.id };
  }
  const [pull] = thread.pulls;
  if (approval && pull && state.blockers.length > 0)
    yield { on: 'issue', text: blockedText(pull, state.blockers), subject: String(approval.id) };
}

export function refusalNotices({ thread, branch }: RunSnapshot, { refusal }: State): Notice[] {
  if (!refusal) return [];
  const { approval, reason } = refusal;
  const about = { sender: approval.login, digest: thread.issue.digest ?? '', branch: branch.name };
  // Someone without the right is told once.
  const subject = reason === 'no-write-access' ? undefined : String(approval.id);
  return [{ on: 'issue', text: refusalText(reason, about), subject }];
}

/** For an issue that is open. */
export function planNotices(outlook: Outlook): Notice[] {
  return [
    ...[ofMerge, ofDefaultBranch, ofGenerator, ofPull, ofTrigger].flatMap((notices) => [
      ...notices(outlook),
    ]),
    ...refusalNotices(outlook.snapshot, outlook.state),
  ];
}
