import { didYouMean } from '../text/near-names.ts';
import { quote } from '../text/quote.ts';
import { columnOf, COLUMNS, type Cells } from './columns.ts';
import { rowError, type TableError } from './field-table.ts';
import type { Grid, GridRow } from './read-grid.ts';

export interface TableRow {
  row: number;
  cells: Cells;
}

interface Rows {
  rows: TableRow[];
  errors: TableError[];
  notes: string[];
}

/** A lost character, UTF-8 read as Windows-1252, or a word of another code page read so. */
const GARBLED = /\uFFFD|[ÂÃ][\u00A1-\u00BF]|â€|[\u00A1-\u00FF]{4}/;

/** An empty row, a comment, a markdown rule or fence, or the header once more. */
function isFiller({ cells }: GridRow, header: GridRow): boolean {
  return (
    cells.every((cell) => /^[-:=`]*$/.test(cell)) ||
    cells[0]?.startsWith('#') === true ||
    header.cells.every((heading, index) => heading === (cells[index] ?? ''))
  );
}

function shapeError({ cells, hasBrokenQuotes }: GridRow, grid: Grid): string | undefined {
  if (hasBrokenQuotes) {
    return 'a cell opens with a quotation mark, but does not end with one. Close it, and write any quotation mark inside it twice.';
  }
  const garbled = cells.find((cell) => GARBLED.test(cell));
  if (garbled) {
    return `${quote(garbled)} looks garbled by the file's encoding. Check the cell, and save the table as CSV UTF-8.`;
  }
  const extra = cells.slice(grid.header.cells.findLastIndex(Boolean) + 1).find(Boolean);
  const separator = grid.separator === '\t' ? 'a tab' : quote(grid.separator);
  return (
    extra &&
    `${quote(extra)} is past the last column. Give it a heading, or put quotation marks around the cell that holds ${separator}.`
  );
}

/** The rows that describe a field, with their cells by column. */
export function readRows(grid: Grid): Rows {
  const { header } = grid;
  const columns = header.cells.map(columnOf);
  const body = grid.body.filter((row) => !isFiller(row, header));
  const result: Rows = { rows: [], errors: [], notes: [] };

  for (const [index, heading] of header.cells.entries()) {
    const column = columns[index];
    const first = columns.indexOf(column);
    if (column && first < index) {
      const message = `the columns ${quote(header.cells[first] ?? '')} and ${quote(heading)} both give ${quote(column)}. Keep one.`;
      result.errors.push(rowError(header.row, message));
    } else if (!column && body.some(({ cells }) => cells[index])) {
      result.notes.push(
        heading
          ? `The column ${quote(heading)} was ignored.${didYouMean(heading, COLUMNS)}`
          : `Column ${index + 1} has no heading, and was ignored.`,
      );
    }
  }
  for (const line of body) {
    const error = shapeError(line, grid);
    const cells = COLUMNS.map((column) => [column, line.cells[columns.indexOf(column)] ?? '']);
    if (error) result.errors.push(rowError(line.row, error));
    else result.rows.push({ row: line.row, cells: Object.fromEntries(cells) as Cells });
  }
  return result;
}
