import { noticeMarker } from '../../core/submission.ts';
import type { GitHub } from './github/client.ts';
import { unlessLocked } from './github/github-error.ts';

/** Posts a comment once for its subject. With none, it posts the text only once ever. */
export async function postNotice(
  github: GitHub,
  number: number,
  text: string,
  subject = '',
): Promise<void> {
  const notice = `${text}\n\n${noticeMarker(subject)}`;
  const comments = await github.listComments(number);
  if (comments.some(({ isOurs, body }) => isOurs && body === notice)) return;
  // Whoever has locked the conversation wants no more comments, and the work must go on without.
  await unlessLocked(github.createComment(number, notice));
}
