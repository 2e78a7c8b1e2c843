import type { GitHub } from './github/client.ts';

function markerOf(eventId: string): string {
  return `<!-- did-studio:notice ${eventId || 'always'} -->`;
}

/** Posts a comment once per event. With an empty `eventId`, it posts the text only once ever. */
export async function postNotice(
  github: GitHub,
  number: number,
  text: string,
  eventId = '',
): Promise<void> {
  const notice = `${text}\n\n${markerOf(eventId)}`;
  const comments = await github.listComments(number);
  if (comments.some(({ isOurs, body }) => isOurs && body === notice)) return;
  await github.createComment(number, notice);
}

export async function hasNotice(github: GitHub, number: number, eventId: string): Promise<boolean> {
  const comments = await github.listComments(number);
  return comments.some(({ isOurs, body }) => isOurs && body.endsWith(markerOf(eventId)));
}
