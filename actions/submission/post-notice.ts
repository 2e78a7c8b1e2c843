import type { GitHub } from './github/client.ts';

/** Comments unless the Action has said the same on this `occasion`; an empty one means at any time. */
export async function postNotice(
  github: GitHub,
  number: number,
  text: string,
  occasion = '',
): Promise<void> {
  const notice = `${text}\n\n<!-- did-studio:notice ${occasion || 'always'} -->`;
  const comments = await github.listComments(number);
  if (comments.some(({ isOurs, body }) => isOurs && body === notice)) return;
  await github.createComment(number, notice);
}
