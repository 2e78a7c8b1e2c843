import Papa from 'papaparse';
import { columnOf } from './columns.ts';

export interface GridRow {
  row: number;
  cells: string[];
  hasBrokenQuotes: boolean;
}

export interface Grid {
  separator: string;
  header: GridRow;
  /** What lies below the header. */
  body: GridRow[];
}

const SEPARATORS = ['\t', ',', ';', '|'];

/** The parser sees a quote only right after a separator, but people type `a, "b"`. */
function withTightQuotes(text: string, separator: string): string {
  const edge = `[${separator}\\n]`;
  const space = `[^\\S${separator}\\n]*`;
  const quoted = new RegExp(`(^|${edge})${space}("[^"]*(?:""[^"]*)*")${space}(?=${edge}|$)`, 'g');
  return text.replace(quoted, '$1$2');
}

function splitRows(text: string, separator: string): GridRow[] {
  const { data, errors } = Papa.parse<string[]>(withTightQuotes(text, separator), {
    delimiter: separator,
    newline: '\n',
  });
  const broken = new Set(errors.map(({ row }) => row));
  return data.map((cells, index) => ({
    row: index + 1,
    cells: cells.map((cell) => cell.trim()),
    hasBrokenQuotes: broken.has(index),
  }));
}

function isHeader({ cells }: GridRow): boolean {
  const columns = cells.map(columnOf);
  return columns.includes('name') && columns.includes('type');
}

/**
 * The separator is the one that yields a header. Guessing it from counts, as the parser can,
 * is misled by titles, decimal commas and lists of choices.
 */
export function readGrid(text: string): Grid | undefined {
  const clean = text
    .replace(/[\uFEFF\u200B]/g, '')
    .replace(/\r\n?/g, '\n')
    .normalize('NFC');
  for (const separator of SEPARATORS) {
    const rows = splitRows(clean, separator);
    const header = rows.find(isHeader);
    if (header) return { separator, header, body: rows.slice(header.row) };
  }
  return undefined;
}
