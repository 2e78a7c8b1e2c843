import { expect, it } from 'vitest';
import { planCsv } from '../../../core/guide/plan-csv.ts';
import {
  fromFirstRow,
  readRecorded,
  recordedColumns,
  recordedGrid,
} from '../../../core/guide/plan-table.ts';
import { newRow, valuesOfRow } from '../../../core/guide/recorded.ts';
import { splitText } from '../../../core/table/read-grid.ts';
import { readNeeds, writeNeeds, type Need } from '../../../core/terms/needs-address.ts';
import { lineOf, plannerOf } from '../../support/plans.ts';
import { withTermSet } from '../../support/terms.ts';

const { rowsOf, planOf, planning } = plannerOf(withTermSet);

it('reads a dictionary by its headings, and a bare list by its order', () => {
  const text =
    'Lab sheet\nvariable\tdata type\tdescription\tunit\nlick_time\tfloat\tOf a lick.\ts\nsex\tcategorical\t\tNA\nscore\ttext\t\t';
  expect(rowsOf(text)).toMatchObject([
    { name: 'lick_time', unit: 's', kind: '', definition: 'Of a lick.' },
    { name: 'sex', unit: '', kind: 'term' },
    { name: 'score', kind: '' },
  ]);
  expect(rowsOf('dF/F, %\nwavelength, nm')).toMatchObject([
    { name: 'dF/F', unit: '%' },
    { name: 'wavelength', unit: 'nm' },
  ]);
});

it('tells nanoamperes from "not available"', () => {
  expect(rowsOf('name,unit\nleak,nA\nsex,NA').map(({ unit }) => unit)).toEqual(['nA', '']);
});

it.each([
  ['male|female', ['male', 'female']],
  ['1 = left; 2 = right', ['left', 'right']],
  ['1, hit | 2, false alarm', ['hit', 'false alarm']],
  ['2,4-D, saline', ['2,4-D', 'saline']],
  ['0-100', []],
  ['[weight]*10000/([height]*[height])', []],
])('reads the values %s', (cell, values) => {
  expect(valuesOfRow(rowsOf(`name\tlevels\nside\t${cell}`)[0]!)).toEqual(values);
});

it("makes a row of each heading in a table's first row", () => {
  const grid = recordedGrid(splitText('name\tweight (g)\tsex\nm1\t21\tF', recordedColumns));
  expect(readRecorded(fromFirstRow(grid), planning).rows.map(({ name }) => name)).toEqual([
    'name',
    'weight (g)',
    'sex',
  ]);
});

it('writes a plan that holds no formula, and reads it back', () => {
  const row = {
    name: '=1+1, "x"',
    unit: 'nm',
    kind: 'length',
    about: 'animal',
    statement: 'assertion',
    definition: '-a',
  };
  const csv = planCsv(planOf([newRow(row)]), (name) => `/${name}`);
  expect(csv).toContain(`"'=1+1`);
  expect(rowsOf(csv)).toMatchObject([row]);
});

it('reads a released download, whose column `Term` is no term', () => {
  const csv =
    'Name,Unit,Definition,Statement,Value kind,Term,Term id,To do,Remarks,Pages\r\nwhisking,Hz,,observation,frequency,not registered,,,,';
  expect(planOf(rowsOf(csv)).rows.map(lineOf)).toEqual([
    'whisking: animal observation frequency, term whisking',
  ]);
});

it('carries each kind of need in an address', () => {
  const needs: Need[] = [
    { kind: 'term', term: { name: 'a & b', definition: 'A.', canonical: 'metre', factor: '2' } },
    { kind: 'admission', variable: 'mass', list: 'source_units', name: 'a & b' },
    { kind: 'value kind', name: 'current', unit: 'ampere' },
  ];
  expect(readNeeds(new URLSearchParams(writeNeeds(needs)))).toEqual(needs);
});
