import { strToU8, zipSync } from 'fflate';
import type { Format } from '../../core/format/format.ts';
import { fieldColumns } from '../../core/table/columns.ts';
import type { FieldTable } from '../../core/table/field-table.ts';
import { splitText, toGrid } from '../../core/table/read-grid.ts';
import { readTable } from '../../core/table/read-table.ts';

export function readTableText(text: string, format: Format): FieldTable {
  return readTable(toGrid(splitText(text, fieldColumns()), fieldColumns()), format);
}

/** A number may come with its number format. */
export type Cell = string | number | boolean | [value: number, format: string];

const MAIN = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"';
const RELATION = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';

function relations(...targets: [type: string, path: string][]): string {
  const items = targets.map(
    ([type, path], at) => `<Relationship Id="r${at}" Type="${RELATION}/${type}" Target="${path}"/>`,
  );
  return `<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">${items.join('')}</Relationships>`;
}

function escaped(text: string): string {
  return text.replace(/[<&"]/g, (mark) => `&#${mark.charCodeAt(0)};`);
}

/** An .xlsx file with these sheets. */
export function workbook(sheets: Record<string, Cell[][]>, { from1904 = false } = {}): Uint8Array {
  const formats: string[] = [];
  const cellXml = (cell: Cell, at: string): string => {
    if (typeof cell === 'string')
      return `<c r="${at}" t="inlineStr"><is><t>${escaped(cell)}</t></is></c>`;
    if (typeof cell === 'boolean') return `<c r="${at}" t="b"><v>${Number(cell)}</v></c>`;
    if (typeof cell === 'number') return `<c r="${at}"><v>${cell}</v></c>`;
    return `<c r="${at}" s="${formats.push(cell[1])}"><v>${cell[0]}</v></c>`;
  };
  const rowXml = (cells: Cell[], row: number): string =>
    `<row r="${row + 1}">${cells.map((cell, at) => cellXml(cell, String.fromCharCode(65 + at) + (row + 1))).join('')}</row>`;
  const pages = Object.values(sheets).map((rows, at) => [
    `xl/worksheets/sheet${at}.xml`,
    `<worksheet ${MAIN}><sheetData>${rows.map(rowXml).join('')}</sheetData></worksheet>`,
  ]);
  const names = Object.keys(sheets).map(
    (name, at) => `<sheet name="${name}" sheetId="${at + 1}" r:id="r${at}"/>`,
  );
  const codes = formats.map(
    (code, at) => `<numFmt numFmtId="${164 + at}" formatCode="${escaped(code)}"/>`,
  );
  const styles = formats.map((_, at) => `<xf numFmtId="${164 + at}" applyNumberFormat="1"/>`);
  const files: Record<string, string> = {
    '_rels/.rels': relations(['officeDocument', 'xl/workbook.xml']),
    'xl/workbook.xml': `<workbook ${MAIN} xmlns:r="${RELATION}"><workbookPr date1904="${Number(from1904)}"/><sheets>${names.join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': relations(
      ...pages.map((_, at): [string, string] => ['worksheet', `worksheets/sheet${at}.xml`]),
      ['styles', 'styles.xml'],
    ),
    'xl/styles.xml': `<styleSheet ${MAIN}><numFmts>${codes.join('')}</numFmts><cellXfs><xf numFmtId="0"/>${styles.join('')}</cellXfs></styleSheet>`,
    ...Object.fromEntries(pages),
  };
  return zipSync(
    Object.fromEntries(Object.entries(files).map(([path, xml]) => [path, strToU8(xml)])),
  );
}
