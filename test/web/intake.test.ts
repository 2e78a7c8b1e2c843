import { expect, it } from 'vitest';
import { readBatchText } from '../../core/proposal/term/batch-source.ts';
import { termColumns, termGrid } from '../../core/proposal/term/term-columns.ts';
import { withGridCell } from '../../core/table/edit-grid.ts';
import { readTable } from '../../core/table/read-table.ts';
import { fieldTableKind } from '../../web/editor/import/field-table-kind.ts';
import { readIntake, type Intake } from '../../web/intake/intake.ts';
import { contentOf, readFile, withGrid, withoutSheet } from '../../web/intake/table-kind.ts';
import { example } from '../support/sets.ts';

const kind = fieldTableKind(example.set.format);
const gridOf = (intake: Intake) => contentOf(kind, intake).sheet!.grid;
const corrected = (intake: Intake, text: string) =>
  withGrid(intake, contentOf(kind, intake), withGridCell(gridOf(intake), 0, 1, text));
const sheet = (name: string) => ({ name, grid: gridOf({ text: `name,type\n${name},dubble` }) });

it('keeps a correction with its table through storage, and reads the text no more', () => {
  const stored = readIntake(
    JSON.parse(JSON.stringify(corrected({ text: 'Title\nname,type,rig\ngain,dubble,' }, 'double'))),
  )!;
  expect([gridOf(stored)]).toMatchObject([
    {
      above: [{ row: 1 }],
      roles: ['name', 'type', undefined],
      body: [{ cells: ['gain', 'double', ''] }],
    },
  ]);
});

it("keeps a workbook's other sheets once one is taken, if any of them was corrected", () => {
  const book: Intake = { text: '', sheets: [sheet('a'), sheet('b'), sheet('c')], shown: 'b' };
  expect(withoutSheet(book, contentOf(kind, book))).toBeUndefined();
  const worked = { ...corrected(book, 'double'), shown: 'a' };
  const rest = withoutSheet(worked, contentOf(kind, worked))!;
  expect([rest.sheets!.map(({ name }) => name), gridOf(rest).body[0]!.cells]).toEqual([
    ['b', 'c'],
    ['b', 'double'],
  ]);
});

it('keeps the first row of a table that has no headings, whichever type it has', () => {
  for (const type of ['length', 'text'])
    expect(gridOf({ text: `depth,${type}\nweight,mass` }).body).toHaveLength(2);
  const batch = readBatchText(
    'lick\t\ngroom\t\nlabel\tfluorescent marker\nrear\t',
    termColumns([]),
  );
  expect(batch.kind === 'table' && termGrid(batch.sheets[0]!, termColumns([])).body).toHaveLength(
    4,
  );
});

it('tells of rows that a pair of stray quotation marks has folded into a cell', () => {
  const grid = gridOf({
    text: 'name,type,documentation\na,char,"Open\nb,char,x\nc,char,A monitor of 24"',
  });
  expect(readTable(grid, example.set.format).notes).toContainEqual({
    row: 2,
    message: expect.stringContaining('look like rows'),
  });
});

it('names the cause for a file or a text that it cannot read', async () => {
  await expect(readFile(kind, new File([], 'empty.csv'))).rejects.toThrow('The file is empty.');
  await expect(readFile(kind, new File(['%PDF-1.4'], 'a.pdf'))).rejects.toThrow('binary file');
  expect(contentOf(kind, { text: '{"a": 1}' }).error).toContain('not a class');
});
