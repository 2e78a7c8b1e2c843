/** @file A change report as lines of Markdown. */
import { markdownMessage, markdownText } from '../../../core/issue/markdown.ts';
import type { ChangeReport, ValueDiff } from '../../../core/report/change-report.ts';
import type { EntryRows } from '../../../core/report/entry-rows.ts';
import { quote } from '../../../core/text/quote.ts';
import type { DiffPart } from '../../../core/text/word-diff.ts';
import { capitalise } from '../../../core/text/wording.ts';

/** Characters of one value or text. The preview has the rest. */
const VALUE_ROOM = 1_000;

/** Users' text within a line or a table's cell. */
function inline(text: string): string {
  const characters = [...text];
  const short =
    characters.length > VALUE_ROOM ? `${characters.slice(0, VALUE_ROOM).join('')}… (cut)` : text;
  return short
    .split(/\r\n|\r|\n/)
    .map(markdownText)
    .join('<br>');
}

function code(text: string): string {
  return markdownMessage(quote(text));
}

function table(headings: string[], rows: string[][]): string[] {
  // Even inside code, a bar ends the cell unless it is escaped.
  const cell = (text: string): string =>
    text.replace(/\\.|`[^`]*`/g, (part) =>
      part.startsWith('`') ? part.replaceAll('|', '\\|') : part,
    );
  const line = (cells: string[]): string => `| ${cells.map(cell).join(' | ')} |`;
  return rows.length === 0
    ? []
    : ['', line(headings), line(headings.map(() => '---')), ...rows.map(line)];
}

function entryTables({ fields, links }: EntryRows, adjective = ''): string[] {
  const title = (noun: string): string => capitalise(`${adjective} ${noun}`.trim());
  const phrases = (list: string[]): string => list.map(inline).join('<br>');
  return [
    ...table(
      [title('field'), 'Type', 'Required', 'Default', 'Constraints', 'Documentation'],
      fields.map((row) => [
        code(row.name),
        inline(row.type),
        row.required ? 'yes' : '',
        inline(row.defaultValue),
        phrases(row.constraints),
        inline(row.documentation),
      ]),
    ),
    ...table(
      [title('dependency or file'), 'Kind', 'Required', 'Details', 'Documentation'],
      links.map((row) => [
        code(row.name),
        row.kind,
        row.required ? 'yes' : '',
        phrases(row.details),
        inline(row.documentation),
      ]),
    ),
  ];
}

function diffLine(diff: ValueDiff): string {
  const marked = ({ kind, text }: DiffPart): string =>
    kind === 'same'
      ? inline(text)
      : kind === 'added'
        ? `<ins>${inline(text)}</ins>`
        : `<del>${inline(text)}</del>`;
  if (diff.kind === 'values') {
    return `${marked({ kind: 'removed', text: diff.before })} → ${marked({ kind: 'added', text: diff.after })}`;
  }
  // GitHub gives the two no colour, so without a space they would read as one word.
  return diff.parts.map(marked).join('').replaceAll('</del><ins>', '</del> <ins>');
}

/** A revision has no bumps, since nobody has stored a document of the version before. */
export function changeLines({ lines, added, removed }: ChangeReport, withBumps: boolean): string[] {
  const items = lines.map(({ bump, message, reason, diff }) => {
    const text = withBumps
      ? `**${bump}**: ${markdownMessage(bump === 'major' ? `${message} ${reason}` : message)}`
      : markdownMessage(message);
    // On the same line, so that no text of the contributor's starts one.
    return `- ${text}${diff ? `<br>${diffLine(diff)}` : ''}`;
  });
  return [
    ...(items.length > 0 ? ['', ...items] : []),
    ...entryTables(added, items.length > 0 ? 'new' : ''),
    ...entryTables(removed, 'removed'),
  ];
}
