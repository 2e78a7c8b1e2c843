import { readIssue } from '../../core/issue/read-issue.ts';
import { compareText } from '../../core/json/compare.ts';
import { isBreaking } from '../../core/proposal/review.ts';
import { readHold } from '../../core/pull-record.ts';
import { issueOfBranch, LABELS } from '../../core/submission.ts';
import { gitText } from '../../repository/git.ts';
import { differsAt, fitOf } from './branch/fit.ts';
import { readBranch } from './branch/read-branch.ts';
import type { Context } from './context.ts';
import type { PushEvent } from './event.ts';
import type { Issue, Pull } from './github/client.ts';
import { GitHubError } from './github/github-error.ts';
import { handleIssue } from './handle-issue.ts';
import type { Outcome } from './outcome.ts';
import { hasMovedAgain, rebuildPulls } from './rebuild.ts';
import { reportFailure } from './report-failure.ts';
import { reviewBody } from './submission.ts';

/** Asking for a pull request's commit takes a call, and merging a held one is rare. */
const MAX_HELD_MERGES = 5;

/** The held pull requests that this push may have merged. A commit's own time cannot be trusted to tell. */
async function recentHeldMerges({ github }: Context): Promise<{ pull: number; issue: number }[]> {
  return (await github.listRecentlyClosedPulls())
    .sort((a, b) => compareText(b.mergedAt ?? '', a.mergedAt ?? ''))
    .flatMap(({ number, branch, body, mergedAt }) => {
      const issue = issueOfBranch(branch);
      return issue && mergedAt && readHold(body) ? { pull: number, issue } : [];
    })
    .slice(0, MAX_HELD_MERGES);
}

function pushedCommits({ workspace }: Context, { previous, pushed }: PushEvent): string[] {
  const range = `${previous}..${pushed}`;
  return gitText(workspace.root, ['rev-list', '--end-of-options', range])?.split('\n') ?? [pushed];
}

/** By their issues' numbers. */
async function openPulls({ github, defaultBranch }: Context): Promise<Map<number, Pull>> {
  const pulls = (await github.listOpenPulls()).filter(({ base }) => base === defaultBranch);
  return new Map(
    pulls.flatMap((pull) => {
      const number = issueOfBranch(pull.branch);
      return number === undefined ? [] : [[number, pull] as const];
    }),
  );
}

/** Whether the push may have changed its state. It takes no API call, since most are not affected. */
async function isAffected(
  context: Context,
  { number, body, labels }: Issue,
  pull: Pull | undefined,
  { previous }: PushEvent,
): Promise<boolean> {
  const { workspace } = context;
  // One that has had no review yet has a run of its own waiting.
  if (!labels.includes(LABELS.submission) || readIssue(body).kind !== 'proposal') return false;
  const reviewed = await reviewBody(context, body, []);
  const misfit = pull && fitOf(workspace, readBranch(workspace.root, number))?.misfit;
  const hold = pull && readHold(pull.body);
  const isApproved = pull !== undefined && labels.includes(LABELS.approved);
  return (
    misfit !== undefined ||
    hold === 'errors' ||
    hold === 'changed' ||
    // An earlier release's workflow does not run for this label.
    (isApproved && labels.includes(LABELS.changesRequested)) ||
    (!isApproved && reviewed.kind === 'valid' && differsAt(workspace, previous, reviewed)) ||
    (!isApproved && labels.includes(LABELS.invalid) !== (reviewed.kind !== 'valid')) ||
    labels.includes(LABELS.breaking) !== ('review' in reviewed && isBreaking(reviewed.review))
  );
}

export async function handlePush(context: Context, event: PushEvent): Promise<Outcome[]> {
  const { github } = context;
  const outcomes: Outcome[] = [];
  const look = async (number: number): Promise<void> => {
    outcomes.push(
      await handleIssue(context, { kind: 'issue', number, eventId: event.pushed }, true),
    );
  };
  const held = await recentHeldMerges(context);
  const merged: number[] = [];
  let pulls = new Map<number, Pull>();
  try {
    // GitHub sends no event to the issue of a held pull request.
    const commits = held.length > 0 ? pushedCommits(context, event) : [];
    for (const { pull, issue } of held)
      if (commits.includes((await github.getMergeCommit(pull)) ?? '')) merged.push(issue);
    for (const number of merged) await look(number);

    pulls = await openPulls(context);
    if (await hasMovedAgain(context))
      return [...outcomes, { kind: 'ignored', reason: 'the default branch has moved again' }];
    // Before any rebuild, since a wrong merge is possible until these are held.
    for (const issue of await github.listOpenIssues())
      if (
        !merged.includes(issue.number) &&
        (await isAffected(context, issue, pulls.get(issue.number), event))
      )
        await look(issue.number);
    if (outcomes.length > merged.length) pulls = await openPulls(context);
  } catch (error) {
    const [first] = pulls.values();
    const place = first?.number ?? merged[0] ?? held[0]?.issue;
    if (!place || (error instanceof GitHubError && error.rateLimit)) throw error;
    // One comment is enough: the rerun that it asks for rebuilds them all.
    return [
      ...outcomes,
      await reportFailure(github, place, error, first ? 'rebuild' : 'review', event.pushed),
    ];
  }
  outcomes.push(...(await rebuildPulls(context, pulls, event.pushed)));
  return outcomes.length > 0
    ? outcomes
    : [{ kind: 'ignored', reason: 'no submission is affected' }];
}
