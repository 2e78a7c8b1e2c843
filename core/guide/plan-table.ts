/** @file The guide's rows from a data dictionary, and its plan as a table that can be pasted back. */

import Papa from 'papaparse';
import { fieldColumns, looseKey, guessRoles } from '../table/columns.ts';
import type { TableRemark } from '../table/field-table.ts';
import type { Columns, Grid, Sheet } from '../table/grid.ts';
import { isNothing } from '../table/read-cell.ts';
import { toGrid } from '../table/read-grid.ts';
import { readRows, roleErrors, usedColumns } from '../table/read-rows.ts';
import { findKinds } from './find-kind.ts';
import type { Guide } from './guide.ts';
import { isBlank, type PlanRow, type Recorded } from './plan.ts';

const [KIND, STATEMENT] = ['Value kind', 'Statement'];

/** A spreadsheet would run a cell that starts like a formula, so it is written after an apostrophe. */
const FORMULA = /^[=+\-@\t\r]/;

export function planCsv(plan: readonly PlanRow[], classUrl: (name: string) => string): string {
  const fields = [
    'Name',
    'Unit',
    'Definition',
    STATEMENT,
    KIND,
    'Term',
    'Term id',
    'To do',
    'Remarks',
    'Pages',
  ];
  const data = plan.map(({ row, variable, term, statement, kind, newKind, questions, notes }) => [
    row.name,
    row.unit,
    row.definition,
    statement ?? '',
    kind?.name ?? '',
    term ? 'registered' : variable && 'not registered',
    term?.node ?? '',
    [...questions, ...(newKind === undefined ? [] : ['Propose a new value kind.'])].join(' '),
    notes.join(' '),
    [statement ?? [], kind?.name ?? []].flat().map(classUrl).join(' '),
  ]);
  // Without the mark, Excel reads the file in the system's own encoding.
  return `\uFEFF${Papa.unparse({ fields, data }, { escapeFormulae: FORMULA })}\r\n`;
}

export const RECORDED_ROLES = {
  name: 'Name',
  units: 'Unit',
  type: 'Type',
  documentation: 'Definition',
  kind: KIND,
  statement: STATEMENT,
  ignore: 'Leave out',
} as const;

export type RecordedRole = keyof typeof RECORDED_ROLES;

const COLUMNS = ['name', 'units', 'type', 'documentation', 'kind', 'statement'] as const;

/** Those of a data dictionary, and the plan's own two. */
export const recordedColumns: Columns<RecordedRole> = {
  guessRoles: (headings) =>
    guessRoles(headings).map((role, at) => {
      const own = (['kind', 'statement'] as const).find(
        (key) => looseKey(RECORDED_ROLES[key]) === looseKey(headings[at] ?? ''),
      );
      return own ?? (role && (COLUMNS.find((column) => column === role) ?? 'ignore'));
    }),
  isPlainHeader: (cells) => fieldColumns().isPlainHeader(cells),
  reasonToLeaveOut: (line, roles) =>
    fieldColumns().reasonToLeaveOut(
      line,
      roles.map((role) => (role === 'kind' || role === 'statement' ? 'notes' : role)),
    ),
};

/** A sheet in which no heading says `name` has no headings. */
export function recordedGrid(sheet: Sheet): Grid<RecordedRole> {
  const headed = toGrid(sheet, recordedColumns);
  return headed.roles.includes('name') ? headed : toGrid(sheet, recordedColumns, 0);
}

/** Without headings, the columns are offered as name, unit and definition. */
export function withUsualRoles(grid: Grid<RecordedRole>): Grid<RecordedRole> {
  const usual = (['name', 'units', 'documentation'] as const).slice(
    0,
    (usedColumns(grid).at(-1) ?? 0) + 1,
  );
  return grid.header.cells.length > 0 ? grid : { ...grid, roles: usual };
}

export function readRecorded(
  grid: Grid<RecordedRole>,
  guide: Guide,
): { rows: Recorded[]; errors: TableRemark[]; notes: TableRemark[] } {
  const unreadable = roleErrors(grid, 'row', ['name']);
  if (unreadable.length > 0) return { rows: [], errors: unreadable, notes: [] };
  const { rows, errors, notes } = readRows(
    grid,
    COLUMNS,
    (_, column) => column === 'documentation',
  );
  const recorded = rows.map(({ cells }): Recorded => {
    const cell = (column: (typeof COLUMNS)[number]): string =>
      cells[column].replace(/^'(?=[=+\-@])/, '');
    const unit = isNothing(cell('units')) || /^-+$/.test(cell('units')) ? '' : cell('units');
    // A unit says more than a type, and a type such as `float` says nothing of the kind.
    const { kinds } = findKinds(cell('kind') || (unit ? '' : cell('type')), guide.kinds);
    return {
      name: cell('name').replaceAll('_', ' ').trim(),
      unit,
      kind: kinds[0]?.name ?? '',
      statement: cell('statement'),
      definition: cell('documentation'),
    };
  });
  return {
    rows: recorded.filter((row) => !isBlank(row)),
    errors,
    notes: [...(grid.notes ?? []), ...notes],
  };
}
