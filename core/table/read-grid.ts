/** @file Turns text, or a workbook's sheet, into rows with a role for each column. */
import Papa from 'papaparse';
import { quote } from '../text/quote.ts';
import { guessRoles, plainRole, type GivenRoles, type Role } from './columns.ts';

export interface GridRow {
  /** As a spreadsheet counts, from 1. */
  row: number;
  cells: string[];
  hasBrokenQuotes?: boolean;
  /** Why the row is not read. Empty where someone has chosen so. */
  leftOut?: string;
}

export interface Sheet {
  rows: GridRow[];
  /** Undefined for a workbook, whose numbers do not depend on a locale. */
  separator?: string;
  notes?: string[];
}

export interface Grid extends Omit<Sheet, 'rows'> {
  header: GridRow;
  /** For each column. Undefined where it is not known yet. */
  roles: (Role | undefined)[];
  /** What lies below the header, without empty rows. */
  body: GridRow[];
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

function splitRows(text: string, separator: string): Sheet {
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
export function findHeader({ rows }: Sheet, given?: GivenRoles): { row: number; score: number } {
  const isPlain = ({ cells }: GridRow): boolean =>
    cells.length > 1 &&
    ['name', 'type'].every((role) => cells.some((cell) => plainRole(cell) === role));
  const plain = rows.find(isPlain);
  if (plain) return { row: plain.row, score: Infinity };
  const scored = rows.slice(0, MAX_TITLE_ROWS).map(({ row, cells }) => {
    const roles = guessRoles(cells, given);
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
export function splitText(text: string, given?: GivenRoles): Sheet {
  const clean = cleanText(text);
  let best: { sheet: Sheet; score: number } = { sheet: { rows: [] }, score: -1 };
  for (const separator of SEPARATORS) {
    const sheet = splitRows(clean, separator);
    const { score } = findHeader(sheet, given);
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

function reasonToLeaveOut({ cells }: GridRow, roles: Grid['roles']): string | undefined {
  const filled = cells.filter(Boolean);
  const [first = ''] = filled;
  const [name = '', type = ''] = (['name', 'type'] as const).map(
    (role) => cells[roles.indexOf(role)],
  );
  if (cells[0]?.startsWith('#') || name.startsWith('#'))
    return `${quote(first)} starts with \`#\`, like a comment`;
  if (type === 'descriptive') return `${quote(first)} is only a text to read`;
  const looksLikeTitle = !name || /^\*\*|:$|^\p{Lu}[\p{Lu}\s]+$|^\S+ \S+ \S/u.test(name);
  const isTitle =
    roles.includes('type') &&
    roles.includes('name') &&
    filled.length === 1 &&
    !type &&
    looksLikeTitle;
  return isTitle ? `${quote(first)} looks like a section title` : undefined;
}

/** With `headerRow` 0, the table has no headings. */
export function toGrid(
  sheet: Sheet,
  {
    given,
    headerRow = findHeader(sheet, given).row,
  }: { given?: GivenRoles; headerRow?: number } = {},
): Grid {
  const { rows, ...rest } = sheet;
  const header = rows.find(({ row }) => row === headerRow) ?? { row: headerRow, cells: [] };
  const roles = guessRoles(header.cells, given);
  const body = rows
    .filter((line) => line.row > headerRow && !isFiller(line, header))
    .map((line) => ({ ...line, leftOut: reasonToLeaveOut(line, roles) }));
  return { ...rest, header, roles, body };
}
