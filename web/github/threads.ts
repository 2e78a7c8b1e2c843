/** @file Reads a submission's thread, as the Action does, and with all that was said on its pull requests. */
import {
  type Comment,
  type IssueEvent,
  type Pull,
  type Thread,
  isReviewComment,
  toComment,
  toEvent,
  toPulls,
} from '../../core/state/thread.ts';
import { submissionBranch } from '../../core/submission.ts';
import type { Connection } from './connect.ts';
import { isForbidden } from './failure.ts';

const PAGE = { per_page: 100 };

/**
 * The pull requests of these submissions. Undefined if they may not be read, as by the sign-in App
 * in a private repository.
 */
export async function findPulls(
  { octokit, repo }: Connection,
  numbers: readonly number[],
): Promise<Pull[] | undefined> {
  const [only] = numbers;
  if (only === undefined) return [];
  const head = numbers.length === 1 ? `${repo.owner}:${submissionBranch(only)}` : undefined;
  const oldest = Math.min(...numbers);
  try {
    // Newest first, and a pull request's number is above its issue's, so older pages hold none of them.
    const replies = await octokit.paginate(
      octokit.pulls.list,
      { ...repo, ...PAGE, head, state: 'all' },
      ({ data }, done) => {
        if (data.some(({ number }) => number < oldest)) done();
        return data;
      },
    );
    return toPulls(replies);
  } catch (error) {
    if (isForbidden(error)) return undefined;
    throw error;
  }
}

export async function pullsOf(github: Connection, number: number): Promise<Pull[]> {
  return (await findPulls(github, [number])) ?? [];
}

export async function listComments(
  { octokit, repo }: Connection,
  number: number,
): Promise<Comment[]> {
  const query = { ...repo, ...PAGE, issue_number: number };
  return (await octokit.paginate(octokit.issues.listComments, query)).map(toComment);
}

export async function listEvents(
  { octokit, repo }: Connection,
  number: number,
): Promise<IssueEvent[]> {
  const query = { ...repo, ...PAGE, issue_number: number };
  return (await octokit.paginate(octokit.issues.listEvents, query)).map(toEvent);
}

export async function withReviews({ octokit, repo }: Connection, pull: Pull): Promise<Pull> {
  const query = { ...repo, ...PAGE, pull_number: pull.number };
  return {
    ...pull,
    reviews: (await octokit.paginate(octokit.pulls.listReviews, query)).map(toComment),
  };
}

async function listLineComments({ octokit, repo }: Connection, pull: Pull): Promise<Comment[]> {
  const query = { ...repo, ...PAGE, pull_number: pull.number };
  return (await octokit.paginate(octokit.pulls.listReviewComments, query)).map((reply) => {
    const line = reply.line ?? reply.original_line;
    const file = reply.path.split('/').at(-1) ?? '';
    return { ...toComment(reply), place: line ? `${file}, line ${line}` : file };
  });
}

/** The comments on an issue, and its pull requests with theirs. */
export async function readComments(
  github: Connection,
  issue: number,
  pulls: readonly Pull[],
): Promise<Pick<Thread, 'comments' | 'pulls'>> {
  const withComments = async (pull: Pull): Promise<Pull> => {
    const [reviewed, comments, onLines] = await Promise.all([
      withReviews(github, pull),
      listComments(github, pull.number),
      listLineComments(github, pull),
    ]);
    return { ...reviewed, comments: [...comments, ...onLines] };
  };
  const [comments, read] = await Promise.all([
    listComments(github, issue),
    Promise.all(pulls.map(withComments)),
  ]);
  return { comments, pulls: read };
}

/** Oldest first. Without hidden comments, and without the Action's review, which the page shows itself. */
export function conversationOf({ comments, pulls }: Pick<Thread, 'comments' | 'pulls'>): Comment[] {
  return [
    ...comments,
    ...pulls.flatMap((pull) => [...(pull.comments ?? []), ...(pull.reviews ?? [])]),
  ]
    .filter(({ at, body, decision, isHidden }) => at && (body || decision) && !isHidden)
    .filter((comment) => !isReviewComment(comment))
    .sort((a, b) => a.at.localeCompare(b.at));
}

/** Always on the issue, because the sign-in App may not write to pull requests. */
export async function postComment(
  { octokit, repo }: Connection,
  number: number,
  body: string,
): Promise<void> {
  await octokit.issues.createComment({ ...repo, issue_number: number, body });
}
