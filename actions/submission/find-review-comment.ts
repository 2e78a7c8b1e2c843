import { REVIEW_MARKER } from '../../core/submission.ts';
import type { Comment, GitHub } from './github/client.ts';

export async function findReviewComment(
  github: GitHub,
  issueNumber: number,
): Promise<Comment | undefined> {
  const comments = await github.listComments(issueNumber);
  return comments.find(({ isOurs, body }) => isOurs && body.startsWith(REVIEW_MARKER));
}
