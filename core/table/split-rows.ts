/**
 * @file Splits a text into cells. CSV parsers read on to the next quotation mark when one is not
 * closed, which folds the later rows into one cell. Here the damage ends with the line, unless a later mark closes the cell as CSV has it.
 */
import type { GridRow, Sheet } from './grid.ts';

type SplitRow = Pick<GridRow, 'cells' | 'hasBrokenQuotes' | 'brokenColumn'>;

/** The index of the first quotation mark from `start` on that is not doubled, or -1. */
function closingQuote(text: string, start: number): number {
  let at = text.indexOf('"', start);
  while (at >= 0 && text[at + 1] === '"') at = text.indexOf('"', at + 2);
  return at;
}

/**
 * `rowEnd` is empty for a text that is one row, whatever it holds. A search for a closing mark stops
 * at the next opening one, so the time is linear.
 */
function* rowsIn(text: string, separator: string, rowEnd: '\n' | ''): Generator<SplitRow> {
  const spaces = new RegExp(`[^\\S${separator}${rowEnd}]*`, 'y');
  // A Markdown table writes a bar inside a cell as `\|`.
  const cellEnd = new RegExp(
    separator === '|' ? `(?<!\\\\)\\||[${rowEnd}]` : `[${separator}${rowEnd}]`,
    'g',
  );
  const lineEnd = new RegExp(`[${rowEnd}]`, 'g');
  const next = (pattern: RegExp, from: number): number => {
    pattern.lastIndex = from;
    return pattern.exec(text)?.index ?? text.length;
  };
  const afterSpaces = (from: number): number => {
    spaces.lastIndex = from;
    return from + (spaces.exec(text)?.[0].length ?? 0);
  };
  const tidy = (cell: string): string =>
    (separator === '|' ? cell.replaceAll('\\|', '|') : cell).trim();

  let row: SplitRow = { cells: [], hasBrokenQuotes: false };
  for (let start = 0; start <= text.length;) {
    const open = afterSpaces(start);
    const close = text[open] === '"' ? closingQuote(text, open + 1) : -1;
    let end = close < 0 ? start : afterSpaces(close + 1);
    if (close >= 0 && [separator, rowEnd, undefined].includes(text[end])) {
      row.cells.push(tidy(text.slice(open + 1, close).replaceAll('""', '"')));
    } else if (text[start] === '"') {
      // After a space, as in Markdown, such a mark is only part of the text.
      end = next(lineEnd, start);
      row = { ...row, hasBrokenQuotes: true, brokenColumn: row.cells.length };
      row.cells.push(text.slice(start, end).trim());
    } else {
      end = next(cellEnd, start);
      row.cells.push(tidy(text.slice(start, end)));
    }
    if (text[end] !== separator) {
      yield row;
      row = { cells: [], hasBrokenQuotes: false };
    }
    start = end + 1;
  }
}

export function splitRows(text: string, separator: string): Sheet {
  const rows = text === '' ? [] : [...rowsIn(text, separator, '\n')];
  return { rows: rows.map((line, index) => ({ row: index + 1, ...line })), separator };
}

/** Splits the rest of a row. A line break in it is part of a cell. */
export function splitCells(text: string, separator: string): SplitRow {
  const [row = { cells: [] }] = rowsIn(text, separator, '');
  return row;
}
