import { ACTIONS_BOT, isFromFork, pullState, type PullState } from '../../core/github.ts';
import { REVIEW_MARKER, submissionBranch } from '../../core/submission.ts';
import type { Connection } from './connect.ts';

export interface Pull {
  number: number;
  url: string;
  state: PullState;
  headSha: string;
}

export interface Comment {
  author: string;
  at: string;
  body: string;
  decision?: 'requested changes' | 'approved';
}

export type Checks = 'not started' | 'running' | 'failed' | 'passed';

/** The newest pull request from a submission's branch, for each of these submissions that has one. */
export async function findPulls(
  { octokit, repo }: Connection,
  numbers: readonly number[],
): Promise<Map<number, Pull>> {
  const [only] = numbers;
  if (only === undefined) return new Map();
  const head = numbers.length === 1 ? `${repo.owner}:${submissionBranch(only)}` : undefined;
  const oldest = Math.min(...numbers);
  // Newest first, and a pull request's number is above its issue's, so older pages hold none of them.
  const pulls = await octokit.paginate(
    octokit.pulls.list,
    { ...repo, head, state: 'all', per_page: 100 },
    ({ data }, done) => {
      if (data.some(({ number }) => number < oldest)) done();
      return data;
    },
  );
  return new Map(
    numbers.flatMap((number) => {
      const pull = pulls.find((at) => at.head.ref === submissionBranch(number) && !isFromFork(at));
      if (!pull) return [];
      const state = pullState(pull);
      return [[number, { number: pull.number, url: pull.html_url, state, headSha: pull.head.sha }]];
    }),
  );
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
  return outcomes.includes(null) ? 'running' : 'passed';
}

const DECISIONS = new Map<string, Comment['decision']>([
  ['CHANGES_REQUESTED', 'requested changes'],
  ['APPROVED', 'approved'],
]);

export async function listReviews({ octokit, repo }: Connection, pull: Pull): Promise<Comment[]> {
  const reviews = await octokit.paginate(octokit.pulls.listReviews, {
    ...repo,
    pull_number: pull.number,
    per_page: 100,
  });
  return reviews.map(({ user, submitted_at = '', body, state }) => ({
    author: user?.login ?? 'ghost',
    at: submitted_at,
    body,
    decision: DECISIONS.get(state),
  }));
}

/** Without the Action's review, which the site works out and shows in its own way. */
export async function listComments(
  { octokit, repo }: Connection,
  number: number,
): Promise<Comment[]> {
  const comments = await octokit.paginate(octokit.issues.listComments, {
    ...repo,
    issue_number: number,
    per_page: 100,
  });
  return comments
    .filter(
      ({ user, body }) => !(user?.login === ACTIONS_BOT.login && body?.startsWith(REVIEW_MARKER)),
    )
    .map(({ user, created_at, body = '' }) => ({
      author: user?.login ?? 'ghost',
      at: created_at,
      body,
    }));
}
