/** @file The changes that someone can make to a grid. Each returns a new one. */
import {
  brokenColumnOf,
  toGrid,
  withCell,
  type Columns,
  type Grid,
  type GridRow,
} from './read-grid.ts';
import { splitCells } from './split-rows.ts';

/** The cell with the unclosed quote holds the rest of its line, so it is split once that can be done. */
function withRestOfLine(line: GridRow, column: number, text: string, separator: string): GridRow {
  const { cells: pieces, hasBrokenQuotes, brokenColumn } = splitCells(text, separator);
  if (brokenColumn === 0)
    return { ...withCell(line, column, text), hasBrokenQuotes, brokenColumn: column };
  const edited = withCell(line, column, '');
  // An empty piece does not erase what was typed into a later cell meanwhile.
  const cells = Array.from(
    { length: Math.max(edited.cells.length, column + pieces.length) },
    (_, at) => pieces[at - column] || (edited.cells[at] ?? ''),
  );
  return {
    ...edited,
    cells,
    hasBrokenQuotes,
    brokenColumn: brokenColumn === undefined ? undefined : column + brokenColumn,
  };
}

/** `index` counts in `grid.body`. */
export function withGridCell<R extends string>(
  grid: Grid<R>,
  index: number,
  column: number,
  text: string,
): Grid<R> {
  const line = grid.body[index];
  if (!line) return grid;
  const edited =
    grid.separator !== undefined && brokenColumnOf(line) === column
      ? withRestOfLine(line, column, text, grid.separator)
      : withCell(line, column, text);
  return { ...grid, body: grid.body.with(index, edited) };
}

/**
 * With `row` 0, the table has no headings. Edited cells and the rows that someone has left out are
 * kept. The roles are guessed anew, since they came from the former headings.
 */
export function withHeaderRow<R extends string>(
  grid: Grid<R>,
  columns: Columns<R>,
  row: number,
): Grid<R> {
  const { above = [], header, body, separator, notes, isHidden } = grid;
  if (row === header.row) return grid;
  const rows = [...above, header, ...body].filter(({ cells }) => cells.length > 0);
  return toGrid({ rows, separator, notes, isHidden }, columns, row);
}
