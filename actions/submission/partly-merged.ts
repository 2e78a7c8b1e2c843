/** @file For a pull request that was merged although its issue had been revised. */
import type { SetDiff } from '../../core/compare/compare-sets.ts';
import { readIssue } from '../../core/issue/read-issue.ts';
import { mergedDiffs } from '../../core/proposal/merged.ts';
import { readHold, withPullRecord } from '../../core/pull-record.ts';
import { modelOf } from '../../core/set/schema-set.ts';
import { mergedEarlySubject, noticeSubject, proposalDigest } from '../../core/submission.ts';
import { quote, quoteAll } from '../../core/text/quote.ts';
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

function mergedLines({ classes, terms }: SetDiff): string[] {
  const termLines = terms
    .filter(({ after }) => after)
    .map(({ name, before }) => `${before ? 'A change to the' : 'The new'} term ${quote(name)}.`);
  const classLines = classes.flatMap(({ name, before, after, changes }) => {
    if (before) return changes.map(({ message }) => `In ${quote(name)}, ${message}.`);
    const fields = modelOf(after)?.fields.map((field) => field.name) ?? [];
    return `The new class ${quote(name)}, with ${quoteAll(fields) || 'no fields'}.`;
  });
  return [...termLines, ...classLines];
}

export async function tellWhatWentIn(context: Context, issue: Issue, pull: Pull): Promise<void> {
  const { written, texts } = await readMerged(context, [pull]);
  const lines = mergedDiffs(context.workspace.set(), written, texts).flatMap(mergedLines);
  await postNotice(
    context.github,
    issue.number,
    partlyMergedText(pull, lines),
    mergedEarlySubject(pull.number),
  );
}
