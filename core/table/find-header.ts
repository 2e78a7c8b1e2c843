/** @file Tells which row of a sheet has the headings, if any has. */
import type { Columns, GridRow, Sheet } from './grid.ts';

/** A header that is only guessed at has to be near the top. */
const MAX_TITLE_ROWS = 30;

/** Its full stop is not that of an abbreviation such as `Cat. no.`, or it starts with an article. */
const SENTENCE = /\s\S+\s\S*[^.][.!]$|\s\S*\p{L}{4}[.!]$|^(an?|the) \S+ \S/iu;
/** A heading can be as long, but then it has a word that gives it a role. */
const MANY_WORDS = /^(\S+\s+){5}\S/;
/** A number, a date, an id such as `UBERON:0000955`, or a web address. */
const VALUE = /^[-+−<>≤≥]?=?\s?\d[\d.,:/-]*(\s\S+)?$|^[a-z]\w*(:\S*\d|_\d{4})|^https?:\/\//i;
/** The patterns above need no more of a cell than this to tell. */
const MAX_CELL_LENGTH = 200;

function width({ cells }: GridRow): number {
  return cells.filter(Boolean).length;
}

function isSentence(cell: string): boolean {
  return cell.length > MAX_CELL_LENGTH || SENTENCE.test(cell);
}

/** A comment, a Markdown fence or rule, or Excel's line that names the separator. */
function isMarkup({ cells }: GridRow): boolean {
  return /^(#|```|sep=|[-:=]+$)/.test(cells.find(Boolean) ?? '');
}

/** Whether a row is one of the table's own, although a cell of it may be a word such as `label`. */
function isDataRow(
  line: GridRow,
  roles: readonly (string | undefined)[],
  rows: readonly GridRow[],
  columns: Columns<string>,
): boolean {
  const { cells, row } = line;
  if (cells.some((cell) => columns.isValue?.(cell, roles.includes('name')))) return true;
  const isKnown = cells.map(
    (cell, column) => (roles[column] ?? 'ignore') !== 'ignore' && !isSentence(cell),
  );
  // The header may be repeated further down, which does not make its cells values.
  const first = cells.findIndex(Boolean);
  const others = rows.filter((other) => other.cells[first] !== cells[first] && !isMarkup(other));
  const hasData = cells.some(
    (cell, column) =>
      cell !== '' &&
      !isKnown[column] &&
      (isSentence(cell) ||
        MANY_WORDS.test(cell) ||
        VALUE.test(cell) ||
        others.some((other) => other.cells[column] === cell)),
  );
  const isClear = isKnown.filter(Boolean).length > 1;
  // One known word is weak evidence of a header. If a row above it looks like the rows below, all are data.
  const below = isClear ? [] : others.filter((other) => other.row > row && width(other) > 0);
  const least = Math.min(...[line, ...below].map(width));
  const isBelowData = rows.some(
    (other) => other.row < row && !isMarkup(other) && width(other) >= Math.max(least, 1),
  );
  return isClear ? hasData && isBelowData : hasData || isBelowData;
}

/** The row that looks most like a header, or 0 for none. The score compares ways to split one text. */
export function findHeader(
  { rows }: Sheet,
  columns: Columns<string>,
): { row: number; score: number } {
  const plain = rows.find(({ cells }) => columns.isPlainHeader(cells));
  if (plain) return { row: plain.row, score: Infinity };
  const top = rows.slice(0, MAX_TITLE_ROWS);
  const scored = top.map((line) => {
    const roles = columns.guessRoles(line.cells);
    const isData = isDataRow(line, roles, top, columns);
    const known = roles.includes('name') && !isData ? roles.filter(Boolean).length : 0;
    // With no known heading, the first row of several cells decides.
    const score = known * 10 + Math.min(width(line), 2) + 1 / (line.row + 1);
    return { row: isData ? 0 : line.row, score };
  });
  return scored.sort((a, b) => b.score - a.score)[0] ?? { row: 0, score: 0 };
}
