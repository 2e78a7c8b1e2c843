import { strToU8, zipSync } from 'fflate';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { likeliestSheet } from '../../../core/import/read-source.ts';
import { toPlain } from '../../../core/json/value.ts';
import { fieldColumns } from '../../../core/table/columns.ts';
import { toGrid, type Sheet } from '../../../core/table/read-grid.ts';
import { readTable } from '../../../core/table/read-table.ts';
import { readWorkbook } from '../../../core/table/workbook/read-workbook.ts';
import { projectRoot } from '../../support/fixtures.ts';
import { example } from '../../support/sets.ts';
import { workbook, type Cell } from '../../support/tables.ts';

function shown(cell: Cell, options = {}) {
  const [sheet] = readWorkbook(workbook({ Fields: [[cell]] }, options));
  return { text: sheet?.rows[0]?.cells[0], notes: sheet?.notes };
}

it.each<[Cell, string]>([
  ['007', '007'],
  ['a < b & "c"', 'a < b & "c"'],
  [true, 'TRUE'],
  [0.1 + 0.2, '0.3'],
  [[7, '000'], '007'],
  [[1.5, '0.00'], '1.5'],
  [[0.125, '0.0'], '0.125'],
  [[30000, '#,##0'], '30000'],
  [[30000, '0,"k"'], '30000'],
  [[30, '0" Hz"'], '30 Hz'],
  [[45366, 'yyyy-mm-dd'], '2024-03-15'],
  [[45366, 'm/d/yy'], '2024-03-15'],
])('reads %j by what its cell holds', (cell, text) => {
  expect(shown(cell)).toEqual({ text, notes: [] });
});

it('counts days from 1904 where the workbook does', () => {
  expect(shown([43904, 'yyyy-mm-dd'], { from1904: true }).text).toBe('2024-03-15');
});

it('does not let a decimal comma in a text turn a number into a thousand', () => {
  const [sheet] = readWorkbook(
    workbook({
      Fields: [
        ['name', 'type', 'min', 'max'],
        ['x', 'double', '0,5', 1.125],
      ],
    }),
  );
  expect(
    toPlain(readTable(toGrid(sheet!, fieldColumns()), example.set.format).fields),
  ).toMatchObject([{ constraints: { minimum: 0.5, maximum: 1.125 } }]);
});

describe.each(['xlsxwriter', 'libreoffice'])('a workbook that %s saved', (writer) => {
  const sheets = readWorkbook(
    readFileSync(join(projectRoot, `test/samples/workbooks/${writer}.xlsx`)),
  );
  const tableOf = (sheet: Sheet | undefined) =>
    readTable(toGrid(sheet!, fieldColumns()), example.set.format);

  it('is read from its visible sheet, whatever else it holds', () => {
    expect(tableOf(likeliestSheet(sheets, fieldColumns()))).toMatchObject({
      errors: [],
      fields: [
        {
          name: 'tip',
          documentation: 'Line one\nand two',
          mustBeNonEmpty: true,
          default_value: { meters: 0.12 },
        },
        { name: 'shank', mustBeNonEmpty: true, default_value: { meters: 0.045 } },
        { default_value: 25000, constraints: { maximum: 50000 } },
        { default_value: 0.125 },
        { default_value: { liters: 0.000002 } },
        { documentation: '2024-03-15' },
      ],
    });
  });

  it('has each cell named that cannot be what was meant', () => {
    expect(
      tableOf(sheets.find(({ name }) => name === 'Faults')).errors.map(({ message }) => message),
    ).toEqual(
      [
        'E2 shows the error `#DIV/0!`',
        'E3 is a date or time, shown as `6-May`',
        '`10⁴` is not a number',
        'F5 shows `50',
      ].map((part) => expect.stringContaining(part)),
    );
  });
});

it.each([
  ['is damaged', workbook({ Fields: [['name']] }).slice(0, 300)],
  ['not an .xlsx workbook', zipSync({ 'content.xml': strToU8('<a/>') })],
  ['over 12 MB', zipSync({ 'xl/workbook.xml': new Uint8Array(13_000_000) })],
])('refuses a file with "%s"', (cause, bytes) => {
  expect(() => readWorkbook(bytes)).toThrow(cause);
});
