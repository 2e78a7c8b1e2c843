import { strToU8, zipSync } from 'fflate';
import { expect, it } from 'vitest';
import { readWorkbook } from '../../../core/table/read-workbook.ts';
import { workbook, type Cell } from '../../support/tables.ts';

async function shown(cell: Cell, options = {}) {
  const [sheet] = await readWorkbook(workbook({ Fields: [[cell]] }, options));
  return { text: sheet?.rows[0]?.cells[0], notes: sheet?.notes };
}

it.each<[Cell, string]>([
  ['007', '007'],
  ['a < b & "c"', 'a < b & "c"'],
  [true, 'TRUE'],
  [0.1 + 0.2, '0.3'],
  [[7, '000'], '007'],
  [[1.5, '0.00'], '1.50'],
  [[30, '0" Hz"'], '30 Hz'],
  [[45366, 'yyyy-mm-dd'], '2024-03-15'],
  [[45366, 'm/d/yy'], '2024-03-15'],
])('reads %j as its cell shows it', async (cell, text) => {
  expect(await shown(cell)).toEqual({ text, notes: [] });
});

it('counts days from 1904 where the workbook does', async () => {
  expect((await shown([43904, 'yyyy-mm-dd'], { from1904: true })).text).toBe('2024-03-15');
});

it('says when a cell shows less than it holds', async () => {
  expect(await shown([0.125, '0.0'])).toEqual({
    text: '0.1',
    notes: ['Cell A1 holds 0.125, and was read as the `0.1` that it shows.'],
  });
});

it.each([
  ['is damaged', workbook({ Fields: [['name']] }).slice(0, 300)],
  ['not an .xlsx workbook', zipSync({ 'content.xml': strToU8('<a/>') })],
  ['over 12 MB', zipSync({ 'xl/workbook.xml': new Uint8Array(13_000_000) })],
])('refuses a file with "%s"', async (cause, bytes) => {
  await expect(readWorkbook(bytes)).rejects.toThrow(cause);
});
