/** @file Adds what the checkout knows to a submission's thread. Nothing here writes. */
import { readIssue } from '../../../core/issue/read-issue.ts';
import { classesIn } from '../../../core/proposal/class/operation.ts';
import type { Written, BaseTexts } from '../../../core/proposal/kind.ts';
import { remainderOf, isReverted } from '../../../core/proposal/merged.ts';
import { tooMany } from '../../../core/proposal/proposal.ts';
import { refactoringsIn } from '../../../core/proposal/refactoring/operation.ts';
import { hasErrors, countKept } from '../../../core/proposal/review.ts';
import { isPartlyMerged, isToldOfMerge } from '../../../core/state/decide.ts';
import type { Issue, Trigger } from '../../../core/state/thread.ts';
import { gitText } from '../../../repository/git.ts';
import { readBaseTexts } from '../../../repository/read-set.ts';
import { changesOf } from '../branch/approval.ts';
import { readBranch, type Branch } from '../branch/read-branch.ts';
import { readableSetAt, readContent } from '../branch/read-content.ts';
import type { Context } from '../context.ts';
import { isApproval } from '../event.ts';
import type { Workspace } from '../workspace.ts';
import { readMerged, readMergedDiff, readTrueRecord } from './read-merged.ts';
import {
  type BodyReview,
  type Occasion,
  type Setting,
  type RunSnapshot,
  withRecord,
} from './snapshot.ts';

const NO_LONGER = 'The issue no longer holds a class or a term. Undo the edit, or close the issue.';

/** `texts` holds the proposal's bases, and the files that `written` names. */
export function reviewBody(
  workspace: Pick<Workspace, 'set' | 'review'>,
  { content }: Issue,
  written: readonly Written[],
  texts: BaseTexts,
): BodyReview {
  if (content.kind === 'unrelated') return { kind: 'broken', message: NO_LONGER };
  if (content.kind === 'broken') return content;
  const excess = tooMany(content.proposal.operations);
  if (excess) return { kind: 'broken', message: `${excess} Split it into several.` };

  const proposal = remainderOf(workspace.set(), content.proposal, written, texts);
  if (proposal.operations.length === 0) return { kind: 'merged' };
  const review = workspace.review(proposal, texts);
  return { kind: hasErrors(review) ? 'invalid' : 'valid', proposal, review };
}

function withBases({ root }: Workspace, { content }: Issue, texts: BaseTexts): BaseTexts {
  // An issue with too many operations is refused, so git is not asked for each of them.
  if (content.kind !== 'proposal' || tooMany(content.proposal.operations)) return texts;
  return new Map([...texts, ...readBaseTexts(root, content.proposal)]);
}

/** Whether the proposal did something else at that time. A commit whose set cannot be read tells nothing. */
function differedAt(workspace: Workspace, time: string, reviewed: BodyReview | undefined): boolean {
  if (reviewed?.kind !== 'valid') return false;
  const commit = gitText(workspace.root, [
    'rev-list',
    '-1',
    '--first-parent',
    `--before=${time}`,
    'HEAD',
  ]);
  const set = commit && commit !== workspace.head().sha && readableSetAt(workspace, commit);
  if (!set) return false;
  const [then, now] = [workspace.review(reviewed.proposal, undefined, set), reviewed.review];
  const editsClass = [...classesIn(now), ...refactoringsIn(now)].some(
    ({ action }) => action !== 'add',
  );
  // A term that was left out then has not been shown to the approver.
  return (editsClass && changesOf(then) !== changesOf(now)) || countKept(then) < countKept(now);
}

/** They come from git, so a revision costs no more calls. `merged` may have some that git has lost. */
function readRevisionBases(
  { root }: Workspace,
  trigger: Trigger | undefined,
  merged: BaseTexts,
): BaseTexts {
  if (!trigger?.bodyBeforeEdit) return new Map();
  const operations = [readIssue(trigger.bodyBeforeEdit), trigger.issue.content].flatMap((read) =>
    read.kind === 'proposal' ? read.proposal.operations : [],
  );
  return new Map([...merged, ...readBaseTexts(root, { operations })]);
}

function settingOf(
  { workspace, defaultBranch, checksStart, today }: Context,
  occasion: Occasion,
): Setting {
  const { generate, pullRequestNote } = workspace.settings();
  return {
    occasion,
    defaultBranch,
    head: workspace.head().sha,
    format: workspace.set().format,
    hasGenerator: generate !== undefined,
    note: pullRequestNote?.trim(),
    reviewNotes: workspace.reviewNotes(),
    pageUrl: workspace.pageUrl,
    checksStart,
    today,
  };
}

export async function readSnapshot(
  context: Context,
  occasion: Occasion,
  { thread, trigger }: Pick<RunSnapshot, 'thread' | 'trigger'>,
): Promise<RunSnapshot> {
  const { workspace } = context;
  const {
    issue,
    pulls: [pull],
  } = thread;
  const found = readBranch(workspace.root, issue.number);
  // A squash leaves the branch's commits outside the default branch, but none of them can be lost.
  const branch: Branch =
    pull?.state === 'merged' && pull.headSha === found.sha
      ? { kind: 'merged', name: found.name, sha: pull.headSha }
      : found;

  const trueRecord = await readTrueRecord(context, thread);
  const corrected = withRecord(thread, trueRecord);
  const isPartial = isPartlyMerged(corrected, trigger);
  const isLive = issue.isOpen || isPartial;
  const { written, texts } = await readMerged(context, isLive ? corrected.pulls : []);
  const reviewed = isLive
    ? reviewBody(workspace, issue, written.flat(), withBases(workspace, issue, texts))
    : undefined;
  return {
    setting: settingOf(context, occasion),
    thread,
    trigger,
    reviewed,
    hasSetChanged:
      trigger !== undefined &&
      isApproval(trigger) &&
      differedAt(workspace, trigger.issue.updatedAt, reviewed),
    revisionBases: readRevisionBases(workspace, trigger, texts),
    branch,
    content: issue.isOpen && pull?.state === 'open' ? readContent(workspace, branch) : undefined,
    trueRecord,
    mergedDiff:
      pull && isPartial && !isToldOfMerge(thread, pull)
        ? await readMergedDiff(context, pull, written.at(-1) ?? [], texts)
        : undefined,
    isReverted: isReverted(workspace.set(), written.at(-1) ?? []),
    generated: undefined,
  };
}
