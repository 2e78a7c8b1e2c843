import { didYouMean } from '../text/near-names.ts';
import { quote, quoteAll } from '../text/quote.ts';
import { count } from '../text/wording.ts';
import type { Column } from './columns.ts';
import { rowRemark, type TableRemark } from './field-table.ts';
import type { Grid, GridRow, SuspectCell } from './read-grid.ts';

export interface TableRow<C extends string = Column> {
  row: number;
  cells: Record<C, string>;
  suspects: Partial<Record<C, SuspectCell>>;
}

interface Rows<C extends string> {
  rows: TableRow<C>[];
  errors: TableRemark[];
  notes: TableRemark[];
}

/** A lost character, UTF-8 read as Windows-1252, or a word of another code page read so. */
const GARBLED = /\uFFFD|[ÂÃ][\u00A1-\u00BF]|â€|[\u00A1-\u00FF]{4}/;

const BROKEN_QUOTES =
  'a cell opens with a quotation mark, but does not end with one. Close it, and write any quotation mark inside it twice.';

function shapeError(
  { cells, hasBrokenQuotes }: GridRow,
  { header, roles, separator }: Grid,
): string | undefined {
  if (hasBrokenQuotes) return BROKEN_QUOTES;
  const garbled = cells.find((cell) => GARBLED.test(cell));
  if (garbled) {
    return `${quote(garbled)} looks garbled by the file's encoding. Check the cell, and save the table as CSV UTF-8.`;
  }
  // Only in a text with headings can a stray separator push a cell too far.
  if (separator === undefined || header.cells.length === 0) return undefined;
  const last = header.cells.findLastIndex(Boolean);
  const extra = cells.find((cell, column) => cell && column > last && !roles[column]);
  const mark = separator === '\t' ? 'a tab' : quote(separator);
  return (
    extra &&
    `${quote(extra)} is past the last column. Give it a heading, or put quotation marks around the cell that holds ${mark}.`
  );
}

/** The columns that hold something, or have a heading. */
export function usedColumns({ header, body }: Grid): number[] {
  const used = new Set<number>();
  for (const { cells } of [header, ...body])
    cells.forEach((cell, column) => cell && used.add(column));
  return [...used].sort((a, b) => a - b);
}

export function takenRows({ body }: Grid): GridRow[] {
  return body.filter(({ leftOut }) => leftOut === undefined);
}

/** Why the table cannot be read at all with these roles. */
export function roleErrors(
  { header, roles }: Grid,
  noun = 'field',
  needed = ['name', 'type'],
): TableRemark[] {
  if (header.hasBrokenQuotes) return [rowRemark(header.row, BROKEN_QUOTES)];
  const called = (column: number): string => quote(header.cells[column] || `column ${column + 1}`);
  const doubled = roles.flatMap((role, column) => {
    const first = roles.indexOf(role);
    if (!role || role === 'ignore' || first === column) return [];
    return rowRemark(
      header.row,
      `the columns ${called(first)} and ${called(column)} both give ${quote(role)}. Keep one.`,
    );
  });
  const missing = needed.filter((role) => !roles.includes(role));
  const message = `No column is known to hold each ${noun}'s ${missing.join(' or ')}.`;
  return missing.length > 0 ? [{ message }, ...doubled] : doubled;
}

function columnNotes(grid: Grid, body: GridRow[], columns: readonly string[]): string[] {
  const unread = usedColumns({ ...grid, header: { row: 0, cells: [] }, body }).filter(
    (column) => (grid.roles[column] ?? 'ignore') === 'ignore',
  );
  return unread.map((column) => {
    const heading = grid.header.cells[column];
    if (!heading) return `Column ${column + 1} has no heading, and was ignored.`;
    const free = grid.roles[column] ? [] : columns.filter((role) => !grid.roles.includes(role));
    const role = free.find((name) => name === heading.toLowerCase());
    const advice = role
      ? ` To use it, give it the role ${quote(role)}.`
      : didYouMean(heading, free);
    return `The column ${quote(heading)} was ignored.${advice}`;
  });
}

/** A stray quotation mark that a later one closes is valid CSV, and hides the rows between them. */
function foldedNotes({ body, header, separator }: Grid): TableRemark[] {
  const isRow = (text: string): boolean =>
    separator !== undefined && text.split(separator).length >= Math.max(header.cells.length, 2);
  return body
    .filter(({ cells }) => cells.some((cell) => cell.split('\n').slice(1).some(isRow)))
    .map(({ row }) =>
      rowRemark(
        row,
        'a quoted cell goes on over lines that look like rows. If they are, a quotation mark before them is not closed.',
      ),
    );
}

function aboveNotes({ above = [], header }: Grid): string[] {
  if (above.length === 0) return [];
  const starts = above.map(({ cells }) => cells.find(Boolean) ?? '');
  return [
    `The headings are in row ${header.row}, so ${count(above.length, 'row')} above them ${above.length > 1 ? 'were' : 'was'} left out: ${quoteAll(starts, 10)}.`,
  ];
}

function suspectError(
  { kind, address, shown }: SuspectCell,
  takesDate: boolean,
  unitCells: readonly string[],
): string | undefined {
  if (kind === 'error')
    return `cell ${address} shows the error ${quote(shown)}. Correct it, or empty it.`;
  if (kind === 'date' && !takesDate)
    return `cell ${address} is a date or time, shown as ${quote(shown)}, where none belongs. Spreadsheets turn entries such as \`2/3\` and \`1-5\` into dates. Type it again, as text.`;
  const unit = unitCells.find((cell) => /%|percent/i.test(cell));
  return kind === 'percent' && unit
    ? `cell ${address} shows ${quote(shown)} but holds a hundredth of that, and its unit is given as ${quote(unit)}. Type it as a plain number.`
    : undefined;
}

/** The rows that are not left out, with their cells by role. */
export function readRows<C extends string>(
  grid: Grid,
  columns: readonly C[],
  takesDate: (cells: Record<C, string>, column: C) => boolean = () => false,
): Rows<C> {
  const body = takenRows(grid);
  const result: Rows<C> = {
    rows: [],
    errors: [],
    notes: [...aboveNotes(grid), ...columnNotes(grid, body, columns)].map((message) => ({
      message,
    })),
  };
  result.notes.push(...foldedNotes(grid));
  for (const { row, leftOut } of grid.body) {
    if (leftOut) result.notes.push(rowRemark(row, `${leftOut}, so the row was left out.`));
  }
  for (const line of body) {
    const cellOf = (role: string): string => line.cells[grid.roles.indexOf(role)]?.trim() ?? '';
    const cells = Object.fromEntries(columns.map((column) => [column, cellOf(column)])) as Record<
      C,
      string
    >;
    const suspects: TableRow<C>['suspects'] = {};
    const suspectErrors = (line.suspectCells ?? []).flatMap((suspect) => {
      const column = columns.find((role) => role === grid.roles[suspect.column]);
      if (!column) return [];
      suspects[column] = suspect;
      const unitCells = [cellOf('units'), grid.header.cells[suspect.column] ?? ''];
      return suspectError(suspect, takesDate(cells, column), unitCells) ?? [];
    });
    const error = shapeError(line, grid) ?? suspectErrors[0];
    if (error) result.errors.push(rowRemark(line.row, error));
    else result.rows.push({ row: line.row, cells, suspects });
  }
  return result;
}
