/**
 * @file After a push, or when started by hand. The workflow runs one job at a time, so that no two
 * write one branch. A run therefore does everybody's quick work before each run of the generator,
 * and no review or hold waits for more than one.
 */
import { timeLimitOf } from '../../core/config.ts';
import { errorMessage } from '../../core/text/wording.ts';
import { readBranch } from './branch/read-branch.ts';
import { checkMerge } from './check-merge.ts';
import type { Context } from './context.ts';
import type { Push } from './event.ts';
import type { Outcome } from './outcome.ts';
import { reportFailure } from './report-failure.ts';
import { type Round, isRateLimit, runRound, settleJob, stoppedAt } from './round.ts';
import { generate } from './settle.ts';

/** A job and an App's token both end after an hour. No generator is started that could outlast that. */
const RUN_MINUTES = 55;

/** A failure that is about no one submission is told once, to the oldest that has a branch. */
async function reportedRound(context: Context): Promise<Round> {
  const issues = await context.github.listOpenIssues();
  try {
    return await runRound(context, issues);
  } catch (error) {
    const first = issues.findLast(
      ({ number }) => readBranch(context.workspace.root, number).kind !== 'absent',
    );
    if (!first || isRateLimit(error)) throw error;
    return {
      context,
      outcomes: [await reportFailure(context, first.number, error, 'rebuild')],
      waiting: [],
    };
  }
}

async function* sweep(start: Context): AsyncGenerator<Outcome> {
  const startedAt = Date.now();
  const minutesLeft = (): number => RUN_MINUTES - (Date.now() - startedAt) / 60_000;
  /** Each submission gets one run of the generator for each commit of the default branch. */
  const tried = new Set<string>();

  for (let context = start; ;) {
    const round = await reportedRound(context);
    yield* round.outcomes;
    context = round.context;
    const head = context.workspace.head().sha;
    const waiting = round.waiting.filter(({ number }) => !tried.has(`${number} ${head}`));
    const [next] = waiting;

    if (!next) {
      // A bot's push starts no run of its own, so this one goes on with it.
      const isFine = round.outcomes.every(({ kind }) => kind !== 'failed');
      const latest = isFine && minutesLeft() > 0 ? context.updateWorkspace() : undefined;
      if (!latest || latest.head().sha === head) return;
      context = { ...context, workspace: latest };
      continue;
    }

    const command = context.workspace.settings().generate;
    if (command && tried.size > 0 && timeLimitOf(command) > minutesLeft()) {
      yield stoppedAt('There is no time left to run the generator again.', waiting.length);
      return;
    }
    tried.add(`${next.number} ${head}`);
    yield (await settleJob(context, 'sweep', next, await generate(context, next.files))).outcome;
  }
}

export async function handleSweep(context: Context, push: Push | undefined): Promise<Outcome[]> {
  const outcomes: Outcome[] = [];
  const failed = (error: unknown): Outcome => ({ kind: 'failed', message: errorMessage(error) });
  if (push)
    outcomes.push(...(await checkMerge(context, push).catch((error: unknown) => [failed(error)])));
  try {
    for await (const outcome of sweep(context)) outcomes.push(outcome);
  } catch (error) {
    outcomes.push(isRateLimit(error) ? stoppedAt(error.message, 0) : failed(error));
  }
  return outcomes.length > 0
    ? outcomes
    : [{ kind: 'ignored', reason: 'no submission is affected' }];
}
