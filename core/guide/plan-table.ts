/** @file A plan's rows from a data dictionary, or from a plan that was downloaded. */

import { codedItems, looseComma } from '../table/choices/codes.ts';
import { readSpan } from '../table/choices/spans.ts';
import { splitItems } from '../table/choices/split-items.ts';
import { fieldColumns, guessRoles, looseKey } from '../table/columns.ts';
import { UnreadableRow, type TableRemark } from '../table/field-table.ts';
import type { Columns, Grid, Sheet } from '../table/grid.ts';
import { isNothing } from '../table/read-cell.ts';
import { toGrid } from '../table/read-grid.ts';
import { readRows, roleErrors, usedColumns } from '../table/read-rows.ts';
import { findKinds } from './find-kind.ts';
import type { Guide } from './guide.ts';
import { hasParent, newRow, NO_KIND, type Recorded } from './recorded.ts';

/** The headings of a plan's own columns, by the keys of a row. */
export const PLAN_HEADINGS = {
  statement: 'Statement',
  kind: 'Value kind',
  about: 'About',
  is: 'It is a',
  shape: 'Shape',
  field: 'Goes in',
  of: 'Belongs to',
  term: 'General term',
  technique: 'Technique',
} as const;

const OWN_ROLES = Object.keys(PLAN_HEADINGS) as (keyof typeof PLAN_HEADINGS)[];

export const RECORDED_ROLES = {
  name: 'Name',
  units: 'Unit',
  type: 'Type',
  documentation: 'Definition',
  choices: 'Values',
  ...PLAN_HEADINGS,
  ignore: 'Leave out',
} as const;

export type RecordedRole = keyof typeof RECORDED_ROLES;

const SHARED_ROLES = ['name', 'units', 'type', 'documentation', 'choices'] as const;
const COLUMNS = [...SHARED_ROLES, ...OWN_ROLES];

/** Those of a data dictionary, and the plan's own. */
export const recordedColumns: Columns<RecordedRole> = {
  guessRoles: (headings) =>
    guessRoles(headings).map((role, at) => {
      const own = OWN_ROLES.find(
        (key) => looseKey(PLAN_HEADINGS[key]) === looseKey(headings[at] ?? ''),
      );
      return own ?? (role && (SHARED_ROLES.find((shared) => shared === role) ?? 'ignore'));
    }),
  isPlainHeader: (cells) => fieldColumns().isPlainHeader(cells),
  reasonToLeaveOut: (line, roles) =>
    fieldColumns().reasonToLeaveOut(
      line,
      roles.map(
        (role) =>
          role &&
          (role === 'ignore' ? role : (SHARED_ROLES.find((shared) => shared === role) ?? 'notes')),
      ),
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

/** For a table of data, whose first row has the headings of someone's columns: each of those becomes a row. */
export function fromFirstRow({
  above = [],
  header,
  body,
  separator,
}: Grid<RecordedRole>): Grid<RecordedRole> {
  const { cells = [] } = [...above, header, ...body].find((line) => line.cells.some(Boolean)) ?? {};
  const rows = [RECORDED_ROLES.name, ...cells.filter(Boolean)].map((cell, at) => ({
    row: at + 1,
    cells: [cell],
  }));
  return toGrid({ rows, separator }, recordedColumns, 1);
}

/** A dictionary often gives a code before each label, and the label is the term. A range or a formula is no list of values. */
function valuesIn(cell: string): string {
  if (isNothing(cell) || readSpan(cell, '') || /\[\w+\]\s*[-+*/^)]/.test(cell)) return '';
  try {
    const items = codedItems(cell, splitItems(cell, looseComma(cell)), { isCoded: false }, false);
    return items.some(({ label }) => label)
      ? items.map(({ value, label = value }) => label).join(' | ')
      : cell;
  } catch (error) {
    if (error instanceof UnreadableRow) return cell;
    throw error;
  }
}

/** `of` has a row's name here. A downloaded plan has each row after the one that it belongs to. */
function withParents(rows: readonly Recorded[]): Recorded[] {
  return rows.map((row, at) => {
    const isParent = (other: Recorded): boolean => other.name === row.of && !hasParent(other);
    return {
      ...row,
      of: (row.of && (rows.slice(0, at).findLast(isParent) ?? rows.find(isParent))?.id) ?? '',
    };
  });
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
  const recorded = rows.map(({ cells }) => {
    const cell = (column: (typeof COLUMNS)[number]): string =>
      cells[column].replace(/^'(?=[=+\-@])/, '');
    const unit = isNothing(cell('units')) || /^-+$/.test(cell('units')) ? '' : cell('units');
    // A unit says more than a type. `float` and `text` say how a value is stored, and nothing of its kind.
    const kindsOfType = findKinds(unit ? '' : cell('type'), guide.kinds).kinds.filter(
      ({ holds }) => holds !== 'text',
    );
    const kinds = cell('kind') ? findKinds(cell('kind'), guide.kinds).kinds : kindsOfType;
    return newRow({
      ...Object.fromEntries(OWN_ROLES.map((role) => [role, cell(role)])),
      name: cell('name'),
      unit,
      kind: cell('kind') === NO_KIND ? NO_KIND : (kinds[0]?.name ?? ''),
      definition: cell('documentation'),
      values: valuesIn(cell('choices')),
    });
  });
  return {
    rows: withParents(recorded).filter(({ name, unit }) => name + unit !== ''),
    errors,
    notes: [...(grid.notes ?? []), ...notes],
  };
}
