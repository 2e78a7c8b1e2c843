/** @file Reads `.xlsx`. Its libraries are large, so it is imported only when a workbook is given. */
import { convertBinary, type Workbook } from '@borgar/xlsx-convert';
import { unzipSync, zipSync } from 'fflate';
import { format, isDateFormat } from 'numfmt';
import { splitAmount } from '../format/amount.ts';
import { quote } from '../text/quote.ts';
import { UnreadableInput } from '../unreadable-input.ts';
import { cleanText, type Sheet } from './read-grid.ts';

export interface NamedSheet extends Sheet {
  name: string;
}

/** A dictionary of as many fields as a class can hold is about a tenth of this. */
const MAX_XML_BYTES = 12_000_000;
const MAX_COLUMNS = 200;
const COPY_INSTEAD = 'Save the sheet as CSV, or copy its cells.';

/** Without images and the like. Sizes are checked first, since a small file can unpack to gigabytes. */
function repacked(bytes: Uint8Array): ArrayBuffer {
  let total = 0;
  const parts = unzipSync(bytes, {
    filter({ name, originalSize }) {
      if (!/\.(xml|rels)$/i.test(name) || /drawing|chart|pivot|comment/i.test(name)) return false;
      if ((total += originalSize) <= MAX_XML_BYTES) return true;
      throw new UnreadableInput(
        `The workbook holds over 12 MB of cells, which is data and not a list of fields. Put the fields in a workbook of their own.`,
      );
    },
  });
  if (!Object.keys(parts).some((name) => /(^|\/)workbook\d*\.xml$/i.test(name))) {
    throw new UnreadableInput(
      `This is a zip file or another kind of document (such as .ods), not an .xlsx workbook. ${COPY_INSTEAD}`,
    );
  }
  return new Uint8Array(zipSync(parts, { level: 0 })).buffer;
}

/** Excel shows these by the reader's locale, so ISO 8601 is as right as any. */
const LOCAL_DATES = new Map([
  ['mm-dd-yy', 'yyyy-mm-dd'],
  ['m/d/yy', 'yyyy-mm-dd'],
  ['m/d/yyyy', 'yyyy-mm-dd'],
  ['m/d/yy h:mm', 'yyyy-mm-dd hh:mm'],
]);

/** The days between the two dates that workbooks count from. */
const DAYS_TO_1904 = 1462;

/** A number as its cell shows it. `exact` is set where that is rounded. */
function shownNumber(
  value: number,
  pattern: string,
  workbook: Workbook,
): { text: string; exact?: string } {
  // Excel keeps 15 digits, and hides what floating point adds after them.
  const exact = String(Number(value.toPrecision(15)));
  if (/^(general|@)$/i.test(pattern)) return { text: exact };
  if (isDateFormat(pattern)) {
    const offset = workbook.calculationProperties?.epoch === 1904 ? DAYS_TO_1904 : 0;
    return { text: format(LOCAL_DATES.get(pattern) ?? pattern, value + offset, { throws: false }) };
  }
  const text = format(pattern, value, { throws: false, nbsp: false }).trim();
  const [digits] = splitAmount(text);
  const isRounded = !text.includes('%') && Number(digits.replaceAll(',', '')) !== Number(exact);
  return { text, exact: isRounded ? exact : undefined };
}

function readSheet(
  { name, cells = {} }: Workbook['sheets'][number],
  workbook: Workbook,
): NamedSheet {
  const [rows, notes] = [new Map<number, string[]>(), [] as string[]];
  for (const [address, { v: value, s: style = 0, f: formula }] of Object.entries(cells)) {
    const [, letters = '', digits] = /^([A-Z]+)(\d+)$/.exec(address) ?? [];
    const column =
      [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1;
    if (value === undefined && formula !== undefined)
      notes.push(
        `Cell ${address} has a formula whose result was never saved, so it is empty here.`,
      );
    if (value === undefined || value === null || value === '') continue;
    if (column >= MAX_COLUMNS) {
      notes.push(`Cell ${address} is past column ${MAX_COLUMNS}, and was ignored.`);
      continue;
    }
    const { text, exact } =
      typeof value === 'number'
        ? shownNumber(value, workbook.styles?.[style]?.numberFormat ?? 'General', workbook)
        : {
            text: typeof value === 'boolean' ? String(value).toUpperCase() : value,
            exact: undefined,
          };
    if (exact)
      notes.push(
        `Cell ${address} holds ${exact}, and was read as the ${quote(text)} that it shows.`,
      );
    const row = rows.get(Number(digits)) ?? [];
    row[column] = cleanText(text).trim();
    rows.set(Number(digits), row);
  }
  const filled = [...rows].map(([row, sparse]) => ({
    row,
    cells: Array.from(sparse, (cell = '') => cell),
  }));
  return { name, rows: filled.sort((a, b) => a.row - b.row), notes };
}

export async function readWorkbook(bytes: Uint8Array): Promise<NamedSheet[]> {
  try {
    const workbook = await convertBinary(repacked(bytes), 'workbook.xlsx', {
      skipStyledEmptyCells: true,
      warn: () => undefined,
    });
    return workbook.sheets.map((sheet) => readSheet(sheet, workbook));
  } catch (error) {
    if (error instanceof UnreadableInput) throw error;
    throw new UnreadableInput(
      `The workbook is damaged, or was cut short. Open it in your spreadsheet program. ${COPY_INSTEAD}`,
    );
  }
}
