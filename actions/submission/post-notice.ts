import type { GitHub } from './github/client.ts';

/** Posts a comment once per event. With an empty `eventId`, it posts the text only once ever. */
export async function postNotice(
  github: GitHub,
  number: number,
  text: string,
  eventId = '',
): Promise<void> {
  const notice = `${text}\n\n<!-- did-studio:notice ${eventId || 'always'} -->`;
  const comments = await github.listComments(number);
  if (comments.some(({ isOurs, body }) => isOurs && body === notice)) return;
  await github.createComment(number, notice);
}
