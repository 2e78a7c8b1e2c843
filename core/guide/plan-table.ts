/** @file The guide's rows from a data dictionary, and its plan as a table that can be pasted back. */

import Papa from 'papaparse';
import { fieldColumns, looseKey } from '../table/columns.ts';
import { capped, inRow } from '../table/field-table.ts';
import { splitText, toGrid } from '../table/read-grid.ts';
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

/** With headings, by their meaning. Without, the first column has the names and the second the units. */
export function readRecorded(text: string, guide: Guide): { rows: Recorded[]; notes: string[] } {
  const columns = fieldColumns();
  const sheet = splitText(text, columns);
  const headed = toGrid(sheet, columns);
  const hasHeadings = headed.roles.includes('name');
  const { header, roles, body } = hasHeadings
    ? headed
    : { ...toGrid(sheet, columns, 0), roles: ['name', 'units', 'documentation'] };
  const own = (heading: string): number =>
    header.cells.findIndex((cell) => looseKey(cell) === looseKey(heading));
  const rows = body
    .filter(({ leftOut }) => leftOut === undefined)
    .map(({ cells }): Recorded => {
      const cell = (index: number): string => (cells[index] ?? '').replace(/^'(?=[=+\-@])/, '');
      const [name = '', unit = '', type = '', definition = ''] = [
        'name',
        'units',
        'type',
        'documentation',
      ].map((role) => cell(roles.findIndex((one) => one === role)));
      const given = /^(n\/?a|none|-+)$/i.test(unit) ? '' : unit;
      // A unit says more than a type, and a type such as `float` says nothing of the kind.
      const kinds = findKinds(cell(own(KIND)) || (given ? '' : type), guide.kinds).kinds;
      return {
        name: name.replaceAll('_', ' ').trim(),
        unit: given,
        kind: kinds[0]?.name ?? '',
        statement: cell(own(STATEMENT)),
        definition,
      };
    })
    .filter((row) => !isBlank(row));
  const leftOut = body.flatMap((line) =>
    line.leftOut ? inRow(line.row, `left out, since ${line.leftOut}.`) : [],
  );
  return {
    rows,
    notes: [
      ...(hasHeadings
        ? []
        : ['No heading says `name`, so the columns were read as name, unit and definition.']),
      ...capped(leftOut, 'row'),
    ],
  };
}
