import fc from 'fast-check';
import Papa from 'papaparse';
import { describe, expect, it } from 'vitest';
import { readBatchText } from '../../../core/proposal/term/batch-source.ts';
import { readBatch } from '../../../core/proposal/term/batch.ts';
import {
  termColumns,
  termGrid,
  withGuessedRoles,
} from '../../../core/proposal/term/term-columns.ts';
import { fieldColumns, type Role } from '../../../core/table/columns.ts';
import { withGridCell, withHeaderRow } from '../../../core/table/edit-grid.ts';
import { splitText, toGrid, type Grid, type GridRow } from '../../../core/table/read-grid.ts';
import { readTable } from '../../../core/table/read-table.ts';
import { splitRows } from '../../../core/table/split-rows.ts';
import { example } from '../../support/sets.ts';
import { withTermSet } from '../../support/terms.ts';

const { format } = example.set;

function gridOf(text: string): Grid<Role> {
  return toGrid(splitText(text, fieldColumns()), fieldColumns());
}

function cellsOf(rows: readonly GridRow[] = []): string[][] {
  return rows.map(({ cells }) => cells);
}

describe('an unclosed quote', () => {
  const grid = gridOf(
    'name,type,doc,required\na,char,"Left, or right,yes\nb,char,"Two\nlines",no\nc,char,"x ""y""",',
  );

  it('damages only its own line', () => {
    expect(cellsOf(grid.body)).toEqual([
      ['a', 'char', '"Left, or right,yes'],
      ['b', 'char', 'Two\nlines', 'no'],
      ['c', 'char', 'x "y"', ''],
    ]);
    expect(readTable(grid, format)).toMatchObject({
      errors: [{ row: 2 }],
      fields: [{ name: 'b' }, { name: 'c' }],
    });
  });

  it.each([
    ['"Left, or right",yes', ['Left, or right', 'yes'], false],
    ['Left or right,yes', ['Left or right', 'yes'], false],
    ['', [''], false],
    ['"Left, or ', ['"Left, or '], true],
    ['"Left","yes', ['Left', '"yes'], true],
  ])('is edited to %j', (text, cells, hasBrokenQuotes) => {
    const { body } = withGridCell(grid, 0, 2, text);
    expect(body[0]).toMatchObject({ cells: ['a', 'char', ...cells], hasBrokenQuotes });
    expect(body.slice(1)).toEqual(grid.body.slice(1));
  });

  it('stays open while other cells are edited, also in a stored grid', () => {
    const edited = withGridCell(withGridCell(grid, 0, 0, 'a,b'), 0, 3, 'no');
    const stored = JSON.parse(JSON.stringify(edited)) as Grid;
    expect(stored.body[0]?.hasBrokenQuotes).toBe(true);
    expect(withGridCell(stored, 0, 2, '"Left"').body[0]).toMatchObject({
      cells: ['a,b', 'char', 'Left', 'no'],
      hasBrokenQuotes: false,
    });
  });

  it.each([
    ['name,type,doc\n"lick rate,double,Licks in a second\nb,char,', 2],
    ['name,type,"doc,default\nb,char,', 1],
  ])('is an error in %j', (text, row) => {
    expect(readTable(gridOf(text), format).errors).toEqual([
      { row, message: expect.stringContaining('quotation mark') },
    ]);
  });

  it('does not change how well-formed text is split', () => {
    const cell = fc.string({ unit: fc.constantFrom('a', '"', ',', '\n', '\t', ';') });
    const rows = fc.array(fc.array(cell, { minLength: 2 }), { minLength: 1 });
    fc.assert(
      fc.property(rows, fc.constantFrom(',', '\t', ';'), (data, delimiter) => {
        const text = Papa.unparse(data, { delimiter, newline: '\n' });
        expect(cellsOf(splitRows(text, delimiter).rows)).toEqual(
          data.map((cells) => cells.map((text) => text.trim())),
        );
      }),
      { seed: 7 },
    );
  });

  it.each(['"a\n', '"""\n', ', "a', '"a"" \n', ' ', '""'])('is quick for many of %j', (piece) => {
    const start = performance.now();
    splitRows(`"\n${piece.repeat(50_000)}`, ',');
    expect(performance.now() - start).toBeLessThan(3000);
  });
});

describe('the header', () => {
  it.each([
    ['groom\tCleaning the fur.\nlabel\tA sticker.\nrear\tStanding up.', ['groom', 'label', 'rear']],
    ['term\tA word with a meaning.\nrear\tStanding up.', ['term', 'rear']],
    ['name\tNCIT:C42614\nbrain\tUBERON:0000955', ['name', 'brain']],
    ['groom\nlabel\nrear', ['groom', 'label', 'rear']],
    ['label\ngroom\nrear', ['groom', 'rear']],
    ['# Ours\nlabel\ngroom', ['groom']],
    ['Our terms\nlabel\tCat. no.\ngroom\t12', ['groom']],
    ['groom,Cleaning.\n"rear,Standing.\nsniff,Smelling.', ['groom', 'sniff']],
  ])('of the terms %j', (text, names) => {
    const batch = readBatchText(text, termColumns([]));
    const [sheet = { rows: [] }] = batch.kind === 'table' ? batch.sheets : [];
    const { rows } = readBatch(
      withGuessedRoles(termGrid(sheet, termColumns([])), format.prefixes),
      withTermSet.set.registry!,
      format.prefixes,
    );
    expect(rows.map(({ operation }) => operation.term.name)).toEqual(names);
  });

  it.each([
    ['age,double\nname,char\nsex,char', 0],
    ['name,char,Type of animal\nage,double,Age', 0],
    ['name,text,The type of the animal.\nage,number,Its age.', 0],
    ['cage,text\nitem,text', 0],
    ['Feld,Art\nname,text\nalter,number', 1],
    ['Rig,2024\nVariable,Data type,Who\nage,double,Jo', 2],
  ])('of the fields %j is row %i', (text, row) => expect(gridOf(text).header.row).toBe(row));

  it('has the rows above it named', () => {
    const grid = gridOf('Rig 2\n\nage,double\nname,type\nsex,char');
    expect(cellsOf(grid.above)).toEqual([['Rig 2'], ['age', 'double']]);
    expect(readTable(grid, format).notes).toEqual([
      { message: 'The headings are in row 4, so 2 rows above them were left out: `Rig 2`, `age`.' },
    ]);
  });

  it('can be moved, with edits and left-out rows kept', () => {
    const read = withGridCell(gridOf('age,double\nname,type\nsex,chr\nid,char'), 0, 1, 'char');
    const grid = { ...read, body: read.body.with(1, { ...read.body[1]!, leftOut: '' }) };
    const headless = withHeaderRow(grid, fieldColumns(), 0);
    expect(headless.above).toBeUndefined();
    expect(headless.body.map(({ cells, leftOut }) => [cells.join(), leftOut])).toEqual([
      ['age,double', undefined],
      ['name,type', undefined],
      ['sex,char', undefined],
      ['id,char', ''],
    ]);
    const lowest = withHeaderRow(headless, fieldColumns(), 4);
    expect(withHeaderRow(lowest, fieldColumns(), 2)).toEqual(grid);
  });

  it('can be chosen for a list of terms', () => {
    const grid = termGrid(splitRows('Ours\nlabel\ngroom', '\t'), termColumns([]));
    expect(withHeaderRow(grid, termColumns([]), 2)).toMatchObject({
      roles: ['name'],
      above: [{ row: 1 }],
      body: [{ row: 3 }],
    });
  });
});
