/** @file A submission's conversation, which is spread over its issue and its pull requests. */
import { ACTIONS_BOT } from '../../core/github.ts';
import { REVIEW_MARKER } from '../../core/submission.ts';
import type { Connection } from './connect.ts';
import type { Pull } from './progress.ts';

export interface Comment {
  id: number;
  author: string;
  at: string;
  body: string;
  url: string;
  /** GitHub's word for how the author belongs to the repository, unless it has been asked directly. */
  isWriter: boolean;
  decision?: 'requested changes' | 'approved' | 'dismissed';
  /** For a comment on a pull request's diff, such as `draft/pupil.json, line 12`. */
  place?: string;
}

interface Posted {
  id: number;
  user: { login: string } | null;
  body?: string;
  html_url: string;
  author_association?: string;
}

function toComment(
  { id, user, body = '', html_url, author_association = '' }: Posted,
  at: string,
): Comment {
  const isWriter = ['OWNER', 'MEMBER', 'COLLABORATOR'].includes(author_association);
  return { id, author: user?.login ?? 'ghost', at, body, url: html_url, isWriter };
}

export function isFromAction({ author }: Comment): boolean {
  return author === ACTIONS_BOT.login;
}

const DECISIONS = new Map<string, Comment['decision']>([
  ['CHANGES_REQUESTED', 'requested changes'],
  ['APPROVED', 'approved'],
  ['DISMISSED', 'dismissed'],
]);

export async function listReviews({ octokit, repo }: Connection, pull: Pull): Promise<Comment[]> {
  const query = { ...repo, pull_number: pull.number, per_page: 100 };
  return (await octokit.paginate(octokit.pulls.listReviews, query)).map((review) => ({
    ...toComment(review, review.submitted_at ?? ''),
    decision: DECISIONS.get(review.state),
  }));
}

async function listLineComments({ octokit, repo }: Connection, pull: Pull): Promise<Comment[]> {
  const query = { ...repo, pull_number: pull.number, per_page: 100 };
  return (await octokit.paginate(octokit.pulls.listReviewComments, query)).map((comment) => {
    const line = comment.line ?? comment.original_line;
    const file = comment.path.split('/').at(-1) ?? '';
    return {
      ...toComment(comment, comment.created_at),
      place: line ? `${file}, line ${line}` : file,
    };
  });
}

/** Without those that a maintainer has hidden. */
export async function listComments(
  { octokit, repo }: Connection,
  number: number,
): Promise<Comment[]> {
  const query = { ...repo, issue_number: number, per_page: 100 };
  const comments = await octokit.paginate(octokit.issues.listComments, query);
  return comments
    .filter((comment) => !('minimized' in comment && comment.minimized))
    .map((comment) => toComment(comment, comment.created_at));
}

/** Oldest first, and without the Action's review, which the site works out and shows itself. */
export async function listConversation(
  github: Connection,
  issue: number,
  pulls: readonly Pull[],
): Promise<Comment[]> {
  const lists = await Promise.all([
    listComments(github, issue),
    ...pulls.flatMap((pull) => [
      listComments(github, pull.number),
      listReviews(github, pull),
      listLineComments(github, pull),
    ]),
  ]);
  return lists
    .flat()
    .filter(({ at, body, decision }) => at && (body || decision))
    .filter((comment) => !(isFromAction(comment) && comment.body.startsWith(REVIEW_MARKER)))
    .sort((a, b) => a.at.localeCompare(b.at) || a.id - b.id);
}

/** Always on the issue, because the sign-in App may not write to pull requests. */
export async function postComment(
  { octokit, repo }: Connection,
  number: number,
  body: string,
): Promise<void> {
  await octokit.issues.createComment({ ...repo, issue_number: number, body });
}
