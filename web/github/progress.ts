import { isFromFork, pullState, type PullState } from '../../core/github.ts';
import {
  hasGeneratorFailed,
  readHold,
  readPullRecord,
  type Hold,
  type PullRecord,
} from '../../core/pull-record.ts';
import { submissionBranch } from '../../core/submission.ts';
import type { Connection } from './connect.ts';
import { isForbidden } from './failure.ts';

export interface Pull {
  number: number;
  url: string;
  state: PullState;
  headSha: string;
  record: PullRecord | undefined;
  hold: Hold | undefined;
  lacksGeneratedFiles: boolean;
}

export type Checks = 'not started' | 'running' | 'failed' | 'passed' | 'incomplete';

/** The job of the workflow that `init` writes. GitHub puts a calling workflow's name before it. */
const SCHEMA_CHECK = /(^|\/ )check$/;

/**
 * The pull requests of each of these submissions, the newest first. Undefined if they may not be
 * read, as by the sign-in App in a private repository.
 */
export async function findPulls(
  { octokit, repo }: Connection,
  numbers: readonly number[],
): Promise<Map<number, Pull[]> | undefined> {
  const [only] = numbers;
  if (only === undefined) return new Map();
  const head = numbers.length === 1 ? `${repo.owner}:${submissionBranch(only)}` : undefined;
  const oldest = Math.min(...numbers);
  // Newest first, and a pull request's number is above its issue's, so older pages hold none of them.
  const pulls = await octokit
    .paginate(
      octokit.pulls.list,
      { ...repo, head, state: 'all', per_page: 100 },
      ({ data }, done) => {
        if (data.some(({ number }) => number < oldest)) done();
        return data;
      },
    )
    .catch((error: unknown) => {
      if (!isForbidden(error)) throw error;
    });
  if (!pulls) return undefined;
  return new Map(
    numbers.map((number) => [
      number,
      pulls
        .filter((pull) => pull.head.ref === submissionBranch(number) && !isFromFork(pull))
        .map((pull) => ({
          number: pull.number,
          url: pull.html_url,
          state: pullState(pull),
          headSha: pull.head.sha,
          record: readPullRecord(pull.body ?? ''),
          hold: readHold(pull.body ?? ''),
          lacksGeneratedFiles: hasGeneratorFailed(pull.body ?? ''),
        })),
    ]),
  );
}

export async function pullsOf(github: Connection, number: number): Promise<Pull[]> {
  return (await findPulls(github, [number]))?.get(number) ?? [];
}

export async function readChecks(
  { octokit, repo }: Connection,
  { headSha }: Pull,
): Promise<Checks> {
  const runs = await octokit.paginate(octokit.checks.listForRef, {
    ...repo,
    ref: headSha,
    per_page: 100,
  });
  const outcomes = runs
    .map(({ conclusion }) => conclusion)
    .filter((outcome) => outcome !== 'action_required');
  if (outcomes.length === 0) return 'not started';
  if (outcomes.some((outcome) => outcome && !['success', 'neutral', 'skipped'].includes(outcome)))
    return 'failed';
  if (outcomes.includes(null)) return 'running';
  return runs.some(({ name, conclusion }) => SCHEMA_CHECK.test(name) && conclusion === 'success')
    ? 'passed'
    : 'incomplete';
}
