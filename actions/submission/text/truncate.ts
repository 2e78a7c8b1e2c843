import { markdownQuote } from '../../../core/issue/markdown.ts';
import { count } from '../../../core/text/wording.ts';

/** As many lines as fit in `room` characters, then a line that counts the rest. */
export function truncateLines(lines: readonly string[], room: number): string {
  let used = 0;
  const shown = lines.filter((line) => (used += line.length + 1) <= room);
  const rest = lines.length - shown.length;
  const note = `\n_${count(rest, 'more line')} left out for length._`;
  return [...shown, ...(rest > 0 ? [note] : [])].join('\n');
}

/** Users' text as a block quote of at most `room` characters. */
export function truncateQuote(text: string, room: number): string {
  const quoted = markdownQuote(text);
  if (quoted.length <= room) return quoted;
  // Cut before escaping, so that no escape is cut in two.
  const characters = [...text];
  return truncateQuote(`${characters.slice(0, characters.length * 0.75).join('')}…`, room);
}
