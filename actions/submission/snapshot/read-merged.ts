/** @file What a submission's merged pull requests brought in. */
import { compareSets, type SetDiff } from '../../../core/compare/compare-sets.ts';
import type { Sets } from '../../../core/compare/reach.ts';
import type { Written, BaseTexts } from '../../../core/proposal/kind.ts';
import { isAsBefore, mergedDiff } from '../../../core/proposal/merged.ts';
import { blobsNeeded } from '../../../core/proposal/proposal.ts';
import type { PullRecord } from '../../../core/state/pull-body.ts';
import { type Pull, type Thread, mergedPulls } from '../../../core/state/thread.ts';
import { readBlobTexts } from '../../../repository/read-set.ts';
import { readCommitMessage } from '../branch/approval.ts';
import { readableSetAt, writtenBetween } from '../branch/read-content.ts';
import type { Context } from '../context.ts';

async function setsAroundMerge({ github, workspace }: Context, pull: Pull): Promise<Partial<Sets>> {
  const commit = await github.getMergeCommit(pull.number);
  if (!commit) return {};
  return {
    before: readableSetAt(workspace, `${commit}^`),
    after: readableSetAt(workspace, commit),
  };
}

async function writtenByMerge(context: Context, pull: Pull): Promise<Written[]> {
  const { before, after } = await setsAroundMerge(context, pull);
  return writtenBetween(before, after);
}

/**
 * What a merge did to the set. Only its commit tells of a retirement or a move, which leave a file as
 * it is. The recorded files stand in where the checkout lacks that commit, or it is the last of several.
 */
export async function readMergedDiff(
  context: Context,
  pull: Pull,
  recorded: readonly Written[],
  texts: BaseTexts,
): Promise<SetDiff> {
  const { before, after } = await setsAroundMerge(context, pull);
  return before && after && isAsBefore(before, recorded)
    ? compareSets(before, after)
    : mergedDiff(context.workspace.set(), recorded, texts);
}

/** A run may have failed between moving the branch and renewing the pull request. Its commit tells what was merged. */
export async function readTrueRecord(
  context: Context,
  { issue, pulls: [pull] }: Thread,
): Promise<PullRecord | undefined> {
  if (pull?.state !== 'merged' || !pull.body.record) return undefined;
  const { digest } = pull.body.record;
  if (digest === issue.digest && !pull.body.hold) return undefined;
  const commit = await context.github.getCommit(pull.headSha);
  const approval = readCommitMessage(commit?.message ?? '')?.approval;
  if (!approval || approval.digest === digest) return undefined;
  return {
    approver: approval.approver,
    digest: approval.digest,
    written: await writtenByMerge(context, pull),
  };
}

/** What each of these pull requests wrote, the oldest first, with the files' texts. */
export async function readMerged(
  context: Context,
  pulls: readonly Pull[],
): Promise<{ written: Written[][]; texts: BaseTexts }> {
  const { github, workspace } = context;
  const written: Written[][] = [];
  for (const pull of mergedPulls(pulls).reverse()) {
    const recorded = pull.body.record?.written ?? [];
    written.push(recorded.length > 0 ? recorded : await writtenByMerge(context, pull));
  }

  const ids = blobsNeeded([], written.flat());
  const texts = readBlobTexts(workspace.root, ids);
  // After a squash with a reviewer's changes, only the pull request still has the approved file.
  for (const id of ids.filter((blob) => !texts.has(blob))) {
    const text = await github.getBlob(id);
    if (text !== undefined) texts.set(id, text);
  }
  return { written, texts };
}
