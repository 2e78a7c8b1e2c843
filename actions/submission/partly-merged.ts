/** @file For a pull request that was merged although its issue had been revised. */
import { readIssue } from '../../core/issue/read-issue.ts';
import { byKind } from '../../core/proposal/proposal.ts';
import { proposalDigest } from '../../core/submission.ts';
import { readMerged } from './branch/written-files.ts';
import type { Context } from './context.ts';
import type { GitHub, Issue, Pull } from './github/client.ts';
import { hasNotice, postNotice } from './post-notice.ts';
import { partlyMergedText } from './text/notices.ts';

function noticeId({ number }: Pull): string {
  return `merged-${number}`;
}

/** Whether the issue holds other operations than the merged pull request did. */
export function isRevisedSince({ body }: Issue, { record }: Pull): boolean {
  const read = readIssue(body);
  if (!record || read.kind === 'unrelated') return false;
  return read.kind === 'broken' || proposalDigest(read.proposal) !== record.digest;
}

/** A merge that came before we could mark the pull request has closed the issue. */
export async function wasClosedByMerge(github: GitHub, issue: Issue, pull: Pull): Promise<boolean> {
  // Whoever closes the issue after our notice means it.
  return issue.isCompleted && !(await hasNotice(github, issue.number, noticeId(pull)));
}

export async function tellWhatWentIn(context: Context, issue: Issue, pull: Pull): Promise<void> {
  const { written, texts } = await readMerged(context, [pull]);
  const { format } = context.workspace.set();
  const lines = byKind(written).flatMap(([kind, own]) =>
    own.flatMap(({ before, after }) =>
      kind.describeMerge(format, texts.get(before ?? ''), texts.get(after) ?? ''),
    ),
  );
  await postNotice(context.github, issue.number, partlyMergedText(pull, lines), noticeId(pull));
}
