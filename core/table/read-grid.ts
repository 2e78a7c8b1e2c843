/** @file Turns text, or a workbook's sheet, into rows with a role for each column. */
import { quote } from '../text/quote.ts';
import { findHeader } from './find-header.ts';
import type { Columns, Grid, GridRow, Sheet } from './grid.ts';
import { splitRows } from './split-rows.ts';

export type { Columns, Grid, GridRow, Sheet, SuspectCell } from './grid.ts';

/** Undefined for a row whose quotes are in order. Older drafts do not name the cell. */
export function brokenColumnOf(line: GridRow): number | undefined {
  return line.hasBrokenQuotes ? (line.brokenColumn ?? line.cells.length - 1) : undefined;
}

/** Takes the text as it is. `withGridCell` also splits the rest of a line whose quote was open. */
export function withCell(line: GridRow, column: number, text: string): GridRow {
  const length = Math.max(line.cells.length, column + 1);
  const cells = Array.from({ length }, (_, at) => (at === column ? text : (line.cells[at] ?? '')));
  const brokenColumn = brokenColumnOf(line) === column ? undefined : brokenColumnOf(line);
  return {
    ...line,
    cells,
    suspectCells: line.suspectCells?.filter((suspect) => suspect.column !== column),
    hasBrokenQuotes: brokenColumn !== undefined,
    brokenColumn,
  };
}

const SEPARATORS = ['\t', ',', ';', '|'];

const MARKDOWN_RULE = /^[ \t|:]*--[-: \t]*\|[-:| \t]*$/m;

export function cleanText(text: string): string {
  return text
    .replace(/[\uFEFF\u200B]/g, '')
    .replace(/\r\n?/g, '\n')
    .normalize('NFC');
}

/**
 * The separator is the one that yields the best header. Guessing it from counts
 * is misled by titles, decimal commas and lists of choices.
 */
export function splitText(text: string, columns: Columns<string>): Sheet {
  const clean = cleanText(text);
  let best: { sheet: Sheet; score: number } = { sheet: { rows: [] }, score: -1 };
  // A Markdown table may be padded with tabs.
  for (const separator of MARKDOWN_RULE.test(clean) ? ['|', ...SEPARATORS] : SEPARATORS) {
    const sheet = splitRows(clean, separator);
    const { score } = findHeader(sheet, columns);
    if (score > best.score) best = { sheet, score };
    if (score === Infinity) break;
  }
  return best.sheet;
}

/** An empty row, or a Markdown rule or fence. */
function isBlank({ cells }: GridRow): boolean {
  return cells.every((cell) => /^[-:=`]*$/.test(cell));
}

function repeatsHeader({ cells }: GridRow, header: GridRow): boolean {
  return (
    header.cells.length > 0 &&
    header.cells.every((heading, index) => heading === (cells[index] ?? ''))
  );
}

function commentIn({ cells }: GridRow, roles: readonly (string | undefined)[]): string | undefined {
  const isComment = [cells[0], cells[roles.indexOf('name')]].some((cell) => cell?.startsWith('#'));
  return isComment
    ? `${quote(cells.find(Boolean) ?? '')} starts with \`#\`, like a comment`
    : undefined;
}

/** With `headerRow` 0, the table has no headings. */
export function toGrid<R extends string>(
  sheet: Sheet,
  columns: Columns<R>,
  headerRow = findHeader(sheet, columns).row,
): Grid<R> {
  const { rows, ...rest } = sheet;
  const header = rows.find(({ row }) => row === headerRow) ?? { row: headerRow, cells: [] };
  const filled = rows.filter((line) => !isBlank(line));
  const above = filled.filter(({ row }) => row < headerRow);
  const lines = filled.filter((line) => line.row > headerRow && !repeatsHeader(line, header));
  const guessed = columns.guessRoles(header.cells);
  const roles = columns.settleRoles?.({ header, roles: guessed, body: lines }) ?? guessed;
  const leftOut = (line: GridRow): string | undefined => {
    if (line.leftOut === '') return '';
    // A row that is not split yet would pass for a title.
    const reason = line.hasBrokenQuotes ? undefined : columns.reasonToLeaveOut(line, roles);
    return commentIn(line, roles) ?? reason;
  };
  const body = lines.map((line) => ({ ...line, leftOut: leftOut(line) }));
  return { ...rest, ...(above.length > 0 && { above }), header, roles, body };
}
