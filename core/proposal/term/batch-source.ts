/** @file Turns a batch of terms, as people bring it, into a grid. */
import { TERM_LIST } from '../../format/locate-terms.ts';
import {
  importText,
  isWorkbook,
  MAX_IMPORT_BYTES,
  MAX_TEXT_LENGTH,
  readWorkbookSource,
} from '../../import/read-source.ts';
import { parseJson } from '../../json/parse.ts';
import { ONE_LINE, printJson } from '../../json/print.ts';
import { isObject, keysOfAll, member, type Json } from '../../json/value.ts';
import { cleanText, splitText, type Sheet } from '../../table/read-grid.ts';
import { splitRows } from '../../table/split-rows.ts';
import { isEmptyValue } from '../../terms/registry.ts';
import { quote } from '../../text/quote.ts';
import { UnreadableInput } from '../../unreadable-input.ts';
import { holdsProposedTerms, readTerms } from './issue-block.ts';
import type { TermOperation } from './operation.ts';
import { hasHeadings, type TermColumns } from './term-columns.ts';

export type Batch =
  | { kind: 'table'; sheets: (Sheet & { name: string })[] }
  /** As the site downloads them, which can also change rows. */
  | { kind: 'operations'; operations: TermOperation[] };

function cellText(value: Json | undefined): string {
  if (typeof value === 'string') return cleanText(value).trim();
  return value === undefined || isEmptyValue(value) ? '' : printJson(value, ONE_LINE);
}

/** The keys are the headings, and each item's number is its row. */
function sheetOfJson(text: string, columns: TermColumns): Sheet {
  const parsed = parseJson(text);
  if (parsed.kind === 'unreadable') throw new UnreadableInput(parsed.message);
  const {
    value,
    repeatedKeys: [repeated],
  } = parsed;
  if (repeated)
    throw new UnreadableInput(
      `The key ${quote(String(repeated.at(-1)))} is given twice for one term. Keep one.`,
    );
  // MATLAB writes a list of one as that one alone.
  const list = member(value, TERM_LIST) ?? value;
  const items = [list].flat().map((item) => (isObject(item) ? item : { name: item }));
  const keys = keysOfAll(...items);
  if (!Array.isArray(list) && !columns.guessRoles(keys).includes('name'))
    throw new UnreadableInput('This is JSON, but not a list of terms. Each term needs a `name`.');
  const rows = items.map((item, at) => ({
    row: at + 1,
    cells: keys.map((key) => cellText(member(item, key))),
  }));
  return { rows: [{ row: 0, cells: keys }, ...rows] };
}

/** Without headings, a comma may well be part of a name. It separates columns only if it does so in every row. */
function sheetOfText(text: string, columns: TermColumns): Sheet {
  const sheet = splitText(text, columns);
  const widths = new Set(
    sheet.rows
      .filter(({ cells, hasBrokenQuotes }) => cells.some(Boolean) && !hasBrokenQuotes)
      .map(({ cells }) => cells.length),
  );
  return hasHeadings(sheet, columns) || (widths.size === 1 && !text.includes('\t'))
    ? sheet
    : splitRows(cleanText(text), '\t');
}

/** Each of these would be refused line by line, so it is told by how it starts. */
const ONTOLOGY_FORMATS: [name: string, sign: RegExp][] = [
  ['OBO', /^(format-version: |\[Term\]\s*$)/m],
  ['OWL or XML', /^\s*<(\?xml|rdf:RDF|Ontology)\b/],
  ['Turtle', /^(@prefix|@base|PREFIX) \S*\s*</m],
  ['OWL', /^(Prefix|Ontology)(\(|: \S*\s*<)/m],
];

/** Throws for what cannot be read. */
export function readBatchText(given: string, columns: TermColumns): Batch {
  if (given.length > MAX_TEXT_LENGTH)
    throw new UnreadableInput('This is over 4 MB, which is far more than a batch of terms.');
  // As copied from a chat or an issue.
  const text = /^\s*```\w*\r?\n([^]*)```\s*$/.exec(given)?.[1] ?? given;
  if (holdsProposedTerms(text)) {
    const operations = readTerms(text);
    if (typeof operations === 'string') throw new UnreadableInput(operations);
    return { kind: 'operations', operations };
  }
  const [format] = ONTOLOGY_FORMATS.find(([, sign]) => sign.test(text.slice(0, 5_000))) ?? [];
  if (format)
    throw new UnreadableInput(
      `This is an ontology in the ${format} format, which is not read here. Give the terms that you need as a table, with the headings \`name\`, \`node\` and \`definition\`.`,
    );

  const isJson = /^\s*(\{|\[\s*[{"\]])/.test(text);
  return {
    kind: 'table',
    sheets: [{ ...(isJson ? sheetOfJson(text, columns) : sheetOfText(text, columns)), name: '' }],
  };
}

/** Throws for what cannot be read. */
export async function readBatchFile(bytes: Uint8Array, columns: TermColumns): Promise<Batch> {
  if (bytes.length > MAX_IMPORT_BYTES)
    throw new UnreadableInput('This is over 20 MB, which is far more than a batch of terms.');
  if (!isWorkbook(bytes)) return readBatchText(importText(bytes), columns);
  const source = await readWorkbookSource(bytes);
  if (source.kind !== 'table') throw new UnreadableInput('The workbook is empty.');
  return source;
}
