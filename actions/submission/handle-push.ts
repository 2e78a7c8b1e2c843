import { issueOfBranch } from '../../core/submission.ts';
import { gitText } from '../../repository/git.ts';
import type { Context } from './context.ts';
import type { PushEvent } from './event.ts';
import { reviewAfterMerge } from './handle-issue.ts';
import type { Outcome } from './outcome.ts';
import { rebuildPulls } from './rebuild.ts';
import { isMarkedOutOfDate } from './text/pull-body.ts';

/** The issues whose pull requests this push merged, although they were marked as out of date. */
async function issuesMergedEarly(
  { github, workspace }: Context,
  { previous, pushed }: PushEvent,
): Promise<number[]> {
  const listed = gitText(workspace.root, [
    'rev-list',
    '--end-of-options',
    `${previous}..${pushed}`,
  ]);
  const commits = new Set(listed?.split('\n') ?? [pushed]);
  return (await github.listRecentlyClosedPulls())
    .filter(({ mergeSha, body }) => mergeSha && commits.has(mergeSha) && isMarkedOutOfDate(body))
    .flatMap(({ branch }) => issueOfBranch(branch) ?? []);
}

export async function handlePush(context: Context, event: PushEvent): Promise<Outcome[]> {
  const outcomes: Outcome[] = [];
  for (const number of await issuesMergedEarly(context, event))
    outcomes.push(await reviewAfterMerge(context, number, event.pushed));
  return [...outcomes, ...(await rebuildPulls(context, event))];
}
