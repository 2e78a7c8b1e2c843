/**
 * @file One pass over all open submissions, which does everything that needs no generator. Each is
 * first planned from GitHub's lists, and read in full only if that plan has something to write.
 */
import { type Issue, type Thread, isReviewComment } from '../../core/state/thread.ts';
import { count } from '../../core/text/wording.ts';
import type { TreeFile } from '../../repository/tree-files.ts';
import { writesOf } from './apply.ts';
import { readBranch } from './branch/read-branch.ts';
import type { Context } from './context.ts';
import { GitHubError } from './github/github-error.ts';
import type { Outcome } from './outcome.ts';
import { type Plan, plan } from './plan/plan.ts';
import { reportFailure } from './report-failure.ts';
import { currentOf, settle, settleRemoval } from './settle.ts';
import { readSnapshot } from './snapshot/read-snapshot.ts';
import { listThreads, readThread } from './snapshot/read-thread.ts';
import type { Generated, Occasion, RunSnapshot } from './snapshot/snapshot.ts';

/** A rebuild takes three of the 500 writes that GitHub allows in an hour. With more pull requests than this, a sweep is busy. */
const MAX_FULL_REBUILD = 3;

export interface SubmissionJob {
  number: number;
  /** Undefined where the lists do not have the issue. */
  listed?: { snapshot: RunSnapshot; plan: Plan };
}

export interface Round {
  /** With the checkout that the round has used. */
  context: Context;
  outcomes: Outcome[];
  /** The submissions that wait for the generator, the oldest first. */
  waiting: (SubmissionJob & { files: TreeFile[] })[];
}

/** Ends a run. Even a comment would be one more call, and GitHub may ban a client that goes on. */
export function isRateLimit(error: unknown): error is GitHubError {
  return error instanceof GitHubError && error.rateLimit !== undefined;
}

export function stoppedAt(cause: string, pulls: number): Outcome {
  const rest = pulls > 0 ? count(pulls, 'pull request') : 'the rest';
  return { kind: 'failed', message: `${cause} The next push, or a re-run, goes on with ${rest}.` };
}

/** Throws only at a rate limit. */
export async function settleJob(
  context: Context,
  occasion: Occasion,
  { number, listed }: SubmissionJob,
  generated?: Generated,
): Promise<Pick<Plan, 'outcome' | 'toGenerate'>> {
  try {
    // The generator takes minutes, in which anyone may have edited, closed or merged something.
    const known = generated ? undefined : listed?.snapshot;
    const read = await readThread(context.github, number, undefined, known?.thread);
    const isAsListed = known?.thread.issue === read.thread.issue;
    const snapshot = isAsListed
      ? { ...known, ...read }
      : await readSnapshot(context, occasion, read);
    return await settle(context, { ...snapshot, generated });
  } catch (error) {
    if (isRateLimit(error)) throw error;
    if (error instanceof GitHubError && error.removal)
      return { outcome: await settleRemoval(context, number, error.removal) };
    if (error instanceof GitHubError && error.status === 404 && !listed)
      return { outcome: { kind: 'ignored', reason: `there is no issue ${number}` } };
    const isRebuild = generated ?? listed?.plan.branch;
    const pull = isRebuild && listed?.snapshot.thread.pulls[0];
    return {
      outcome: await reportFailure(
        context,
        pull ? pull.number : number,
        error,
        pull ? 'rebuild' : 'review',
      ),
    };
  }
}

/** Undefined if all is as it should be. */
async function jobOf(
  context: Context,
  occasion: Occasion,
  thread: Thread,
): Promise<SubmissionJob | undefined> {
  const snapshot = await readSnapshot(context, occasion, { thread, trigger: undefined });
  const listed = { snapshot, plan: plan(snapshot) };
  const isNeeded = listed.plan.toGenerate !== undefined || hasWrites(listed.plan, snapshot);
  return isNeeded ? { number: thread.issue.number, listed } : undefined;
}

function hasWrites(planned: Plan, snapshot: RunSnapshot): boolean {
  return [...writesOf(planned, currentOf(snapshot))].length > 0;
}

/** A wrong merge is possible until a pull request is held, so rebuilds come last. */
function isRebuildOnly({ listed }: SubmissionJob): boolean {
  return listed?.plan.branch !== undefined && !listed.plan.pull?.body.hold;
}

async function settleAll(
  context: Context,
  occasion: Occasion,
  jobs: readonly SubmissionJob[],
): Promise<Round> {
  const round: Round = { context, outcomes: [], waiting: [] };
  const ordered = jobs.toSorted((a, b) => Number(isRebuildOnly(a)) - Number(isRebuildOnly(b)));
  for (const [index, job] of ordered.entries()) {
    const { listed } = job;
    try {
      const onlyWaits = listed && !hasWrites(listed.plan, listed.snapshot);
      const { outcome, toGenerate } = onlyWaits
        ? listed.plan
        : await settleJob(context, occasion, job);
      if (!onlyWaits) round.outcomes.push(outcome);
      if (toGenerate) round.waiting.push({ ...job, files: toGenerate });
    } catch (error) {
      if (!isRateLimit(error)) throw error;
      const stop = stoppedAt(error.message, ordered.slice(index).filter(isRebuildOnly).length);
      return { context, outcomes: [...round.outcomes, stop], waiting: [] };
    }
  }
  return round;
}

/**
 * `issues` are the open ones. A sweep follows the default branch, while the run of an issue's event
 * keeps the checkout on which it has judged that event, and leaves its own issue out.
 */
export async function runRound(
  given: Context,
  issues: readonly Issue[],
  own?: number,
): Promise<Round> {
  const { threads, closed } = await listThreads(given.github, issues);
  // After the lists, so that the checkout has every merge that they show.
  const updated = own === undefined ? given.updateWorkspace() : undefined;
  const context = { ...given, workspace: updated ?? given.workspace };
  const { workspace } = context;
  if (threads.length + closed.length === 0) return { context, outcomes: [], waiting: [] };

  // A fault in the set or its config is reported once, and not on each issue.
  workspace.set();
  const openPulls =
    closed.length + threads.filter(({ pulls }) => pulls[0]?.state === 'open').length;
  const isBusy = openPulls > MAX_FULL_REBUILD && !workspace.settings().generate;
  const occasion = own !== undefined ? 'issue' : isBusy ? 'busy sweep' : 'sweep';

  const failures: Outcome[] = [];
  const jobs: SubmissionJob[] = closed.map((number) => ({ number }));
  for (const thread of threads) {
    const {
      issue,
      pulls: [pull],
      comments,
    } = thread;
    const isOutOfReach =
      (issue.isLocked && !comments.some(isReviewComment)) ||
      (!updated &&
        pull?.state === 'open' &&
        pull.headSha !== readBranch(workspace.root, issue.number).sha);
    if (issue.number === own || isOutOfReach) continue;
    try {
      const job = await jobOf(context, occasion, thread);
      if (job) jobs.push(job);
    } catch (error) {
      if (isRateLimit(error)) throw error;
      // One submission's fault must not hold up the others.
      failures.push(await reportFailure(context, issue.number, error, 'review'));
    }
  }
  const round = await settleAll(context, occasion, jobs);
  return { ...round, outcomes: [...failures, ...round.outcomes] };
}
