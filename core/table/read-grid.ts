/** @file Turns text, or a workbook's sheet, into rows with a role for each column. */
import Papa from 'papaparse';
import { quote } from '../text/quote.ts';
import type { TableRemark } from './field-table.ts';

export interface Doubt {
  column: number;
  kind: 'error' | 'date' | 'percent';
  /** Such as `E2`. */
  address: string;
  /** What the spreadsheet shows. */
  shown: string;
}

export interface GridRow {
  /** As a spreadsheet counts, from 1. */
  row: number;
  cells: string[];
  hasBrokenQuotes?: boolean;
  /** A workbook's cells whose text may not be what was meant. */
  doubts?: Doubt[];
  /** Why the row is not read. Empty where someone has chosen so. */
  leftOut?: string;
}

export interface Sheet {
  rows: GridRow[];
  /** Undefined for a workbook, whose numbers do not depend on a locale. */
  separator?: string;
  notes?: TableRemark[];
  isHidden?: boolean;
}

/** How the columns of one kind of table are recognised. Each kind has a column `name`. */
export interface Columns<R extends string> {
  guessRoles(headings: readonly string[]): (R | undefined)[];
  /** For headings that only their cells make clear. */
  settleRoles?(grid: Grid<R>): (R | undefined)[];
  /** Whether these are the usual headings, which need no weighing against other rows. */
  isPlainHeader(cells: readonly string[]): boolean;
  reasonToLeaveOut(line: GridRow, roles: readonly (R | undefined)[]): string | undefined;
}

export interface Grid<R extends string = string> extends Omit<Sheet, 'rows'> {
  header: GridRow;
  /** For each column. Undefined where it is not known yet. */
  roles: (R | undefined)[];
  /** What lies below the header, without empty rows. */
  body: GridRow[];
}

export function withCell(line: GridRow, column: number, text: string): GridRow {
  const length = Math.max(line.cells.length, column + 1);
  const cells = Array.from({ length }, (_, at) => (at === column ? text : (line.cells[at] ?? '')));
  const doubts = line.doubts?.filter((doubt) => doubt.column !== column);
  return { ...line, cells, doubts, hasBrokenQuotes: false };
}

const SEPARATORS = ['\t', ',', ';', '|'];

/** Stands for `\|` in a Markdown table while it is split. It is not a character of any text. */
const ESCAPED_BAR = '\uFFFF';

/** The parser sees a quote only right after a separator, but people type `a, "b"`. */
function withTightQuotes(text: string, separator: string): string {
  const edge = `[${separator}\\n]`;
  const space = `[^\\S${separator}\\n]*`;
  const quoted = new RegExp(`(^|${edge})${space}("[^"]*(?:""[^"]*)*")${space}(?=${edge}|$)`, 'g');
  return text.replace(quoted, '$1$2');
}

export function cleanText(text: string): string {
  return text
    .replace(/[\uFEFF\u200B]/g, '')
    .replace(/\r\n?/g, '\n')
    .normalize('NFC');
}

export function splitRows(text: string, separator: string): Sheet {
  const source = separator === '|' ? text.replaceAll('\\|', ESCAPED_BAR) : text;
  const { data, errors } = Papa.parse<string[]>(withTightQuotes(source, separator), {
    delimiter: separator,
    newline: '\n',
  });
  const broken = new Set(errors.map(({ row }) => row));
  const rows = data.map((cells, index) => ({
    row: index + 1,
    cells: cells.map((cell) => cell.replaceAll(ESCAPED_BAR, '|').trim()),
    hasBrokenQuotes: broken.has(index),
  }));
  return { rows, separator };
}

/** A header that is only guessed at has to be near the top. */
const MAX_TITLE_ROWS = 30;

/** The row that looks most like a header, with a score for how much it does. */
export function findHeader(
  { rows }: Sheet,
  columns: Columns<string>,
): { row: number; score: number } {
  const plain = rows.find(({ cells }) => columns.isPlainHeader(cells));
  if (plain) return { row: plain.row, score: Infinity };
  const scored = rows.slice(0, MAX_TITLE_ROWS).map(({ row, cells }) => {
    const roles = columns.guessRoles(cells);
    const known = roles.includes('name') ? roles.filter(Boolean).length : 0;
    // With no known heading, the first row of several cells wins.
    return { row, score: known * 10 + Math.min(cells.filter(Boolean).length, 2) + 1 / (row + 1) };
  });
  return scored.sort((a, b) => b.score - a.score)[0] ?? { row: 0, score: 0 };
}

/**
 * The separator is the one that yields the best header. Guessing it from counts, as the parser can,
 * is misled by titles, decimal commas and lists of choices.
 */
export function splitText(text: string, columns: Columns<string>): Sheet {
  const clean = cleanText(text);
  let best: { sheet: Sheet; score: number } = { sheet: { rows: [] }, score: -1 };
  for (const separator of SEPARATORS) {
    const sheet = splitRows(clean, separator);
    const { score } = findHeader(sheet, columns);
    if (score > best.score) best = { sheet, score };
    if (score === Infinity) break;
  }
  return best.sheet;
}

/** An empty row, a Markdown rule or fence, or the header once more. */
function isFiller({ cells }: GridRow, header: GridRow): boolean {
  return (
    cells.every((cell) => /^[-:=`]*$/.test(cell)) ||
    (header.cells.length > 0 &&
      header.cells.every((heading, index) => heading === (cells[index] ?? '')))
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
  const lines = rows.filter((line) => line.row > headerRow && !isFiller(line, header));
  const guessed = columns.guessRoles(header.cells);
  const roles = columns.settleRoles?.({ header, roles: guessed, body: lines }) ?? guessed;
  const body = lines.map((line) => ({
    ...line,
    leftOut: commentIn(line, roles) ?? columns.reasonToLeaveOut(line, roles),
  }));
  return { ...rest, header, roles, body };
}
