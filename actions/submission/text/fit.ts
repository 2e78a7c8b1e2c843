import { count } from '../../../core/text/wording.ts';

/** As many lines as fit in `room` characters, then a line that counts the rest. */
export function fitLines(lines: readonly string[], room: number): string {
  let used = 0;
  const shown = lines.filter((line) => (used += line.length + 1) <= room);
  const rest = lines.length - shown.length;
  const note = `\n_${count(rest, 'more line')} left out for length._`;
  return [...shown, ...(rest > 0 ? [note] : [])].join('\n');
}
