/** @file Where a table's numbers get their units from, and the types that units and levels imply. */
import { describe, expect, it } from 'vitest';
import { readTextSource } from '../../../core/import/read-source.ts';
import { toPlain } from '../../../core/json/value.ts';
import { fieldColumns } from '../../../core/table/columns.ts';
import { withGridCell } from '../../../core/table/edit-grid.ts';
import type { FieldTable } from '../../../core/table/field-table.ts';
import { toGrid, type Grid } from '../../../core/table/read-grid.ts';
import { readTable } from '../../../core/table/read-table.ts';
import { readWorkbook } from '../../../core/table/workbook/read-workbook.ts';
import { messages } from '../../support/messages.ts';
import { example } from '../../support/sets.ts';
import { readTableText, workbook, type Cell } from '../../support/tables.ts';

const { format } = example.set;

function row(type: string, cells: Record<string, string>, name = 'x'): FieldTable {
  const lines = [
    ['name', 'type', ...Object.keys(cells)],
    [name, type, ...Object.values(cells)],
  ];
  return readTableText(lines.map((line) => line.join('\t')).join('\n'), format);
}

function fieldOf({ fields, errors }: FieldTable): unknown {
  expect(errors).toEqual([]);
  return toPlain(fields[0] ?? null);
}

describe('a heading', () => {
  it.each([
    ['Max (ms)', 0.03],
    ['Max [ms]', 0.03],
    ['Max（ms）', 0.03],
    ['max_ms', 0.03],
    ['Maximum in ms', 0.03],
    ['Max value (in milliseconds)', 0.03],
    ['Max, ms', 0.03],
    ['Max/ms', 0.03],
    ['Max msec*', 0.03],
    ['maxMilliseconds', 0.03],
    ['Upper limit (ms, inclusive)', 0.03],
    ['Max [ms] (optional)', 0.03],
    ['max_us', 0.00003],
    ['Max (min)', 1800],
    ['Max [min]', 1800],
    ['max_min', 1800],
    ['Maximum in min', 1800],
  ])('%s gives its unit', (heading, maximum) => {
    expect(fieldOf(row('duration', { [heading]: '30' }))).toMatchObject({
      constraints: { maximum },
    });
  });

  it.each([
    ['Max (ms)', '(ms)'],
    ['Max [px]', '(px)'],
    ['max_mg_per_kg', '(mg/kg)'],
    ['Maximum in frames', '(frames)'],
    ['Max (optional)', ''],
    ['text_validation_min', ''],
  ])('%s documents a plain number as %j', (heading, documentation) => {
    expect(fieldOf(row('double', { [heading]: '30' }))).toMatchObject({ documentation });
  });

  it('says nothing of a text, an empty cell or the lower end of a range', () => {
    for (const table of [
      row('char', { 'Default (ms)': 'left' }),
      row('double', { 'Max (ms)': '' }),
      row('double', { 'Range (min)': '1', 'Range (max)': '' }),
    ])
      expect(fieldOf(table)).toMatchObject({ documentation: '' });
  });
});

it.each<[string, Record<string, string>, object]>([
  [
    'duration',
    { 'Min (ms)': '2', 'Max (s)': '3' },
    { constraints: { minimum: 0.002, maximum: 3 } },
  ],
  ['duration', { 'Max (ms)': '3 s' }, { constraints: { maximum: 3 } }],
  ['duration', { 'Max (ms)': '9', default: '4' }, { default_value: { seconds: 0.004 } }],
  ['duration', { 'Max (ms)': '9', units: 'ms | s' }, { constraints: { maximum: 0.009 } }],
  ['duration', { 'Range [ms]': '1-9' }, { constraints: { minimum: 0.001, maximum: 0.009 } }],
  ['duration', { min: '0' }, { constraints: { minimum: 0 } }],
  ['time', { 'Max (ms)': '9' }, { type: 'duration', constraints: { maximum: 0.009 } }],
  ['time', { range: '1-2 h' }, { type: 'duration', constraints: { maximum: 7200 } }],
  ['length', { range: '0-80 mm', default: '40' }, { default_value: { meters: 0.04 } }],
  ['length', { min: '10 mm', max: '50' }, { constraints: { minimum: 0.01, maximum: 0.05 } }],
  ['length', { range: '>= 1 mm AND <= 5' }, { constraints: { minimum: 0.001, maximum: 0.005 } }],
  ['double', { range: '>= 2 AND <= 8' }, { constraints: { minimum: 2, maximum: 8 } }],
  ['double', { 'Max (ms)': '9 msec', unit: 'milliseconds' }, { documentation: '(milliseconds)' }],
  ['Ordinal', { min: '0', max: '9' }, { type: 'integer', constraints: { maximum: 9 } }],
  ['Ordinal', { range: '0-4.5' }, { type: 'double', constraints: { maximum: 4.5 } }],
  ['Likert', { choices: '1=no; 2=so so; 3=yes' }, { constraints: { enum: [1, 2, 3] } }],
  ['Ordinal', { choices: 'low | high' }, { type: 'char', constraints: { enum: ['low', 'high'] } }],
  ['Categorical', { min: '1', max: '3' }, { type: 'integer' }],
  ['Nominal', { choices: '1 | 2' }, { type: 'char' }],
  ['Alphanumeric', {}, { type: 'char' }],
  ['Continuous', {}, { type: 'double' }],
])('reads a %s with %j', (type, cells, field) => {
  expect(fieldOf(row(type, cells))).toMatchObject(field);
});

it('takes a unit from the name, and says so', () => {
  const table = row('duration', { max: '9' }, 'wait_ms');
  expect(fieldOf(table)).toMatchObject({ constraints: { maximum: 0.009 } });
  expect(messages(table.notes)).toEqual([
    'Row 2: the maximum `9` was read as `9 ms`, by the unit in the name `wait_ms`.',
  ]);
  expect(row('duration', { max: '9' }, 't_min').errors).toHaveLength(1);
});

it.each<[string, Record<string, string>, RegExp]>([
  ['duration', { default: '2' }, /`2` has no unit. Write one after it, as in `2 s`/],
  ['temperature', { min: '0' }, /`0` has no unit/],
  ['duration', { 'Max (ms)': '9', units: 's' }, /`ms`, as in the heading.*`s`, as in the units/],
  ['duration', { 'Default (ms)': '9', max: '2 s' }, /`ms`, as in the heading.*`s`, as in `2 s`/],
  ['duration', { min: '1 ms', max: '2 s', default: '9' }, /`ms`.*`s`/],
  ['duration', { 'Min (ms)': '1', 'Max (s)': '2', default: '9' }, /`ms`.*`s`/],
  ['duration', { max: '9', units: 's | ms' }, /`s`.*`ms`/],
  ['duration', { 'Max (frames)': '9' }, /`frames` is not a unit for a time span/],
  ['length', { 'Min (ms)': '0' }, /heading `Min \(ms\)`.*measures a time span/],
  ['voltage', { max_mv: '9' }, /Letter case matters/],
  ['double', { 'Min (ms)': '1', 'Max (s)': '2' }, /`ms`.*`s`/],
  ['double', { 'Default (ms)': '1', range: '0-2 s' }, /`ms`.*`s`/],
  ['time', { default: '12:30' }, /`time` is not a type/],
])('refuses a %s with %j', (type, cells, cause) => {
  expect(messages(row(type, cells).errors)).toEqual([expect.stringMatching(cause)]);
});

describe('a number format', () => {
  function gridOf(type: string, heading: string, cell: Cell, units = ''): Grid {
    const rows = [
      ['name', 'type', heading, 'units'],
      ['x', type, cell, units],
    ];
    return toGrid(readWorkbook(workbook({ Fields: rows }))[0]!, fieldColumns());
  }

  it.each<[number, string, string]>([
    [35, 'General" ms"', '35 ms'],
    [35.25, '0.0\\ "ms"_)', '35.25 ms'],
    [35, '[Green]0" ms"', '35 ms'],
    [3500, '#,##0\\ [$ms]', '3500 ms'],
    [35, '[$ms-409]\\ 0', '35 ms'],
    [35, '_(* 0\\ \\m\\s_)', '35 ms'],
    [35, '0" (ms)"', '35 ms'],
    [0, '#" ms"', '0 ms'],
    [-70, '0" mV";[Red](0" mV")', '-70 mV'],
    [2e-9, '0.0E+00" A"', '2e-9 A'],
    [1.5, '# ?/?" in"', '1.5 in'],
    [4, '0" mm2"', '4 mm2'],
    [40, '0\\%', '40 %'],
    [25500, '0," kHz"', '25.5 kHz'],
    [25500, '[<1000]0" Hz";0.0," kHz"', '25.5 kHz'],
    [255, '[>=1000]0.0," kHz";0" Hz"', '255 Hz'],
    [4e6, '0,,"M"', '4000000'],
    [1, '"Yes";;"No"', '1'],
  ])('shows %d in %s as %s', (value, pattern, text) => {
    expect(gridOf('double', 'max', [value, pattern]).body[0]?.cells[2]).toBe(text);
  });

  it.each(['ms', 'frames'])('documents %s for a plain number', (unit) => {
    expect(fieldOf(readTable(gridOf('double', 'max', [9, `0" ${unit}"`]), format))).toMatchObject({
      constraints: { maximum: 9 },
      documentation: `(${unit})`,
    });
  });

  it.each([
    ['Max (s)', ''],
    ['Max', 's'],
  ])('is an error against %s and the units %j, until the cell is typed', (heading, units) => {
    const grid = gridOf('duration', heading, [9, '0" ms"'], units);
    expect(messages(readTable(grid, format).errors)).toEqual([
      expect.stringMatching(/`ms`, as in the format of cell C2, or in `s`/),
    ]);
    expect(fieldOf(readTable(withGridCell(grid, 0, 2, '9 ms'), format))).toMatchObject({
      constraints: { maximum: 0.009 },
    });
  });

  it('is an error for a percentage below a heading in percent', () => {
    expect(messages(readTable(gridOf('double', 'Max (%)', [0.4, '0%']), format).errors)).toEqual([
      expect.stringContaining('holds a hundredth'),
    ]);
  });
});

describe('a sidecar', () => {
  function column(entry: object): FieldTable {
    const source = readTextSource(JSON.stringify({ x: entry }), format);
    if (source.kind !== 'table') throw new Error('It is no table.');
    return readTable(toGrid(source.sheets[0]!, fieldColumns()), format);
  }

  it.each([
    ['days', 'duration'],
    ['mg/kg', 'double'],
    ['licks/trial', 'double'],
    ['points', 'double'],
    ['yyyy-mm-dd', 'timestamp'],
    ['DD/MM/YYYY', 'string'],
    ['hh:mm', 'string'],
    ['Y/N', 'boolean'],
    ['true or false', 'boolean'],
    ['M/F', 'string'],
    ['sham/lesion', 'string'],
    ['categorical', 'string'],
  ])('with the units %s has a %s', (Units, type) => {
    expect(fieldOf(column({ Units }))).toMatchObject({ type });
  });

  it('has no choices where levels only explain some values', () => {
    const Levels = { 'n/a': 'unknown', '89+': 'older' };
    expect(fieldOf(column({ Units: 'years', Levels }))).toEqual(
      expect.objectContaining({
        type: 'duration',
        constraints: expect.not.objectContaining({ enum: expect.anything() }),
        documentation: expect.stringContaining('n/a = unknown; 89+ = older'),
      }),
    );
    expect(fieldOf(column({ Levels: { 'n/a': 'unknown' } }))).toHaveProperty('constraints', {});
  });

  it.each([
    [[0, 10], '', 1],
    [[1, 3, 5], '', 1],
    [[1, 2, 9], 'From 1 to 9.', 1],
    [[1, 2, 9], '', 0],
    [[1, 2, 3], 'From 1 to 3.', 0],
    [[-1, 1], '', 0],
  ])('with the levels %j and the text %j has %i warnings', (codes, Description, warnings) => {
    const Levels = Object.fromEntries(codes.map((code) => [code, 'a step']));
    expect(column({ Description, Levels }).warnings).toHaveLength(warnings);
  });
});

it('tells nanoamperes in the units column from "not available"', () => {
  expect(fieldOf(row('current', { units: 'nA', max: '5' }))).toMatchObject({
    constraints: { maximum: 5e-9 },
  });
});

it.each([
  ['delay_ms', { default: '500', units: 's' }],
  ['wait_s', { default: '5', max: '10 min' }],
  ['age_days', { default: '1', max: '2 years' }],
])('asks about a bare number whose unit the name %s speaks against', (name, cells) => {
  expect(messages(row('duration', cells, name).errors)).toEqual([
    expect.stringContaining(`as in the name \`${name}\``),
  ]);
});
