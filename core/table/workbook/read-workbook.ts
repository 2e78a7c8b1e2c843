import type { XmlElement } from '@rgrove/parse-xml';
import { UnreadableInput } from '../../unreadable-input.ts';
import { rowRemark, type TableRemark } from '../field-table.ts';
import { cleanText, type Sheet } from '../read-grid.ts';
import { attribute, elementsAt, isOn, Parts } from './parts.ts';
import { cellText, numberFormats, richText, type Book, type CellText } from './read-cells.ts';

/** @file Reads the cells of an `.xlsx` file. It is imported only when a workbook is given. */

export interface NamedSheet extends Sheet {
  name: string;
}

const MAX_COLUMNS = 200;
/** A workbook with more merged cells than this has overlapping ranges, and is damaged. */
const MAX_MERGED_CELLS = 2_000_000;
const COPY_INSTEAD = 'Save the sheet as CSV, or copy its cells.';

type Cells = Map<number, (CellText & { address: string })[]>;

function placeOf(address: string): { row: number; column: number } | undefined {
  const [, letters, digits] = /^([A-Z]+)(\d+)$/.exec(address) ?? [];
  const column =
    [...(letters ?? '')].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1;
  return letters ? { row: Number(digits), column } : undefined;
}

function cellsOf(sheet: XmlElement | undefined, book: Book, notes: TableRemark[]): Cells {
  const rows: Cells = new Map();
  let row = 0;
  for (const line of elementsAt(sheet, 'sheetData', 'row')) {
    // A row or cell with no address follows the one before.
    row = Number(attribute(line, 'r')) || row + 1;
    let column = -1;
    for (const cell of elementsAt(line, 'c')) {
      column = placeOf(attribute(cell, 'r'))?.column ?? column + 1;
      const address = attribute(cell, 'r') || `${column + 1} of row ${row}`;
      const read = cellText(cell, book);
      const text = cleanText(read.text).trim();
      if (!text && elementsAt(cell, 'f').length > 0 && attribute(cell, 't') !== 'str')
        notes.push({
          message: `Cell ${address} has a formula whose result was never saved, so it is empty here.`,
        });
      if (!text) continue;
      if (column >= MAX_COLUMNS) {
        notes.push({ message: `Cell ${address} is past column ${MAX_COLUMNS}, and was ignored.` });
        continue;
      }
      const cells = rows.get(row) ?? [];
      rows.set(row, cells);
      cells[column] = { ...read, text, address };
    }
    if (rows.has(row) && isOn(line, 'hidden'))
      notes.push(rowRemark(row, 'it is hidden in the workbook, and was read like the others.'));
  }
  return rows;
}

/** A merged cell holds for each of its rows. Across columns it is a title, which stays one cell. */
function fillMerged(sheet: XmlElement | undefined, rows: Cells): void {
  const lastRow = [...rows.keys()].reduce((a, b) => Math.max(a, b), 0);
  let filled = 0;
  for (const range of elementsAt(sheet, 'mergeCells', 'mergeCell')) {
    const [from, to] = attribute(range, 'ref').split(':').map(placeOf);
    const cell = from && rows.get(from.row)?.[from.column];
    if (!cell || !to) continue;
    for (let row = from.row + 1; row <= Math.min(to.row, lastRow); row += 1) {
      if ((filled += 1) > MAX_MERGED_CELLS) throw new RangeError('Too many merged cells.');
      const cells = rows.get(row);
      if (cells) cells[from.column] = cell;
    }
  }
}

function readSheet(sheet: XmlElement | undefined, book: Book): Sheet {
  const notes: TableRemark[] = [];
  const cells = cellsOf(sheet, book, notes);
  fillMerged(sheet, cells);
  // Beside a text such as `0,5`, the number 1.125 would be taken for 1125.
  const hasComma = [...cells.values()].flat().some(({ text }) => /\d,\d/.test(text));
  const textOf = ({ text, isNumber }: CellText): string =>
    isNumber && hasComma ? text.replace(/^-?\d{1,3}\.\d{3}(?= |$)/, '$&0') : text;
  const rows = [...cells].map(([row, sparse]) => ({
    row,
    cells: Array.from(sparse, (cell: CellText | undefined) => (cell ? textOf(cell) : '')),
    suspectCells: sparse.flatMap(({ suspect, address }, column) =>
      suspect ? { ...suspect, address, column } : [],
    ),
  }));
  return { rows: rows.sort((a, b) => a.row - b.row), notes };
}

function readSheets(parts: Parts): NamedSheet[] {
  const path =
    parts.relationsOf('').find(({ type }) => type === 'officeDocument')?.path ?? 'xl/workbook.xml';
  const [workbook] = path.endsWith('.xml') ? parts.read([path]) : [];
  if (!workbook?.name.endsWith('workbook')) {
    throw new UnreadableInput(
      `This is a zip file or another kind of document (such as .ods), not an .xlsx workbook. ${COPY_INSTEAD}`,
    );
  }
  const relations = parts.relationsOf(path);
  const worksheets = new Map(
    relations.filter(({ type }) => type === 'worksheet').map((sheet) => [sheet.id, sheet.path]),
  );
  const listed = elementsAt(workbook, 'sheets', 'sheet').filter((entry) =>
    worksheets.has(attribute(entry, 'id')),
  );
  const [strings, styles, ...sheets] = parts.read([
    ...['sharedStrings', 'styles'].map(
      (wanted) => relations.find(({ type }) => type === wanted)?.path,
    ),
    ...listed.map((entry) => worksheets.get(attribute(entry, 'id'))),
  ]);
  if (sheets.includes(undefined) || new Set(sheets).size < sheets.length)
    throw new RangeError('A sheet is missing.');
  const book = {
    strings: elementsAt(strings, 'si').map(richText),
    formats: numberFormats(styles),
    isFrom1904: isOn(elementsAt(workbook, 'workbookPr')[0], 'date1904'),
  };
  return listed.map((entry, at) => ({
    name: attribute(entry, 'name'),
    isHidden: /hidden/i.test(attribute(entry, 'state')),
    ...readSheet(sheets[at], book),
  }));
}

export function readWorkbook(bytes: Uint8Array): NamedSheet[] {
  try {
    return readSheets(new Parts(bytes));
  } catch (error) {
    if (error instanceof UnreadableInput) throw error;
    throw new UnreadableInput(
      `The workbook is damaged, or was cut short. Open it in your spreadsheet program. ${COPY_INSTEAD}`,
    );
  }
}
