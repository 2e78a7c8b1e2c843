import { quote } from '../text/quote.ts';
import { readSpan } from './choices/spans.ts';
import { textChoices } from './choices/text-choices.ts';
import { guessRoles } from './columns.ts';
import { UnreadableRow } from './field-table.ts';
import { isNothing } from './read-cell.ts';
import type { Grid } from './read-grid.ts';
import type { DecimalMarks } from './read-number.ts';
import { takenRows, usedColumns } from './read-rows.ts';

/** Whether a cell has the marks of a list or a range. A lone word or number could be anything. */
function looksLikeConstraint(cell: string, marks: DecimalMarks): boolean {
  if (cell.length > 2000) return false;
  const kind = { isWhole: false, isCoded: false, marks, unit: '' };
  try {
    return readSpan(cell, '') !== undefined || (textChoices(cell, kind)?.items.length ?? 0) > 1;
  } catch (error) {
    if (error instanceof UnreadableRow) return true;
    throw error;
  }
}

/** A warning for each column that has no role, although its heading or its cells suggest constraints. */
export function unusedConstraints(grid: Grid, marks: DecimalMarks): string[] {
  const body = takenRows(grid);
  return usedColumns(grid).flatMap((column) => {
    if (grid.roles[column]) return [];
    const heading = grid.header.cells[column] ?? '';
    const cells = body.map((line) => line.cells[column] ?? '').filter((cell) => !isNothing(cell));
    const isNamedSo = ['choices', 'minimum', 'maximum'].includes(guessRoles([heading])[0] ?? '');
    const example =
      cells.find((cell) => looksLikeConstraint(cell, marks)) ?? (isNamedSo ? cells[0] : undefined);
    if (example === undefined) return [];
    return `The column ${quote(heading || String(column + 1))} seems to hold bounds or choices, such as ${quote(example)}, but was not used. Give it a role to keep them.`;
  });
}
