/** @file For a pull request that was merged although its issue had been revised. */
import { readIssue } from '../../core/issue/read-issue.ts';
import { byKind } from '../../core/proposal/proposal.ts';
import { readHold, withPullRecord } from '../../core/pull-record.ts';
import { mergedEarlySubject, noticeSubject, proposalDigest } from '../../core/submission.ts';
import { readCommitMessage } from './branch/approval.ts';
import { readMerged, writtenByMerge } from './branch/written-files.ts';
import type { Context } from './context.ts';
import type { IssueEvent } from './event.ts';
import type { Comment, Issue, Pull } from './github/client.ts';
import { postNotice } from './post-notice.ts';
import { partlyMergedText } from './text/notices.ts';

export function digestOf({ body }: Pick<Issue, 'body'>): string | undefined {
  const read = readIssue(body);
  return read.kind === 'proposal' ? proposalDigest(read.proposal) : undefined;
}

/** A run may have failed between moving the branch and renewing the pull request. Its commit tells what was merged. */
export async function withTrueRecord(context: Context, issue: Issue, pull: Pull): Promise<Pull> {
  const { github } = context;
  if (!pull.record) return pull;
  if (pull.record.digest === digestOf(issue) && !readHold(pull.body)) return pull;
  const approval = readCommitMessage((await github.getCommitMessage(pull.headSha)) ?? '')?.approval;
  if (!approval || approval.digest === pull.record.digest) return pull;
  const record = { digest: approval.digest, written: await writtenByMerge(context, pull) };
  const body = withPullRecord(pull.body, approval.approver, record);
  await github.updatePull(pull.number, { body });
  return { ...pull, body, record };
}

export function isToldOfMerge(comments: readonly Comment[], pull: Pull): boolean {
  return comments.some(
    ({ isOurs, body }) => isOurs && noticeSubject(body) === mergedEarlySubject(pull.number),
  );
}

/** For a closed issue. Only an event from before the merge, or the closing itself, shows the body as it was then. */
export function wasRevisedBeforeMerge(
  issue: Issue,
  pull: Pull,
  comments: readonly Comment[],
  { seen, activity }: IssueEvent,
): boolean {
  if (isToldOfMerge(comments, pull)) return true;
  const isWitness = activity?.event === 'closed' || (seen?.isOpen && seen.body === issue.body);
  return (
    seen !== undefined &&
    isWitness === true &&
    pull.record !== undefined &&
    digestOf(seen) !== pull.record.digest
  );
}

export async function tellWhatWentIn(context: Context, issue: Issue, pull: Pull): Promise<void> {
  const { written, texts } = await readMerged(context, [pull]);
  const { format } = context.workspace.set();
  const lines = byKind(written).flatMap(([kind, own]) =>
    own.flatMap(({ before, after }) =>
      kind.describeMerge(format, texts.get(before ?? ''), texts.get(after) ?? ''),
    ),
  );
  await postNotice(
    context.github,
    issue.number,
    partlyMergedText(pull, lines),
    mergedEarlySubject(pull.number),
  );
}
