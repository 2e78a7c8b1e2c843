/** @file Turns a batch of terms, as people bring it, into a grid. */
import { TERM_LIST } from '../../format/locate-terms.ts';
import { holdsForMost } from '../../format/majority.ts';
import type { CuriePrefixes } from '../../format/prefixes.ts';
import { typedCurie } from '../../format/typed-curie.ts';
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
import { looseKey, withoutRemark } from '../../table/columns.ts';
import {
  cleanText,
  splitText,
  toGrid,
  type Columns,
  type Grid,
  type Sheet,
} from '../../table/read-grid.ts';
import { splitRows } from '../../table/split-rows.ts';
import { isEmptyValue } from '../../terms/registry.ts';
import { quote } from '../../text/quote.ts';
import { UnreadableInput } from '../../unreadable-input.ts';
import { holdsProposedTerms, readTerms } from './issue-block.ts';
import type { TermOperation } from './operation.ts';

/** Each role, with what a list of them calls it. */
export const TERM_ROLES = {
  name: 'Name',
  node: 'Id',
  definition: 'Definition',
  synonyms: 'Synonyms',
  equivalent: 'Equivalent ids',
  first_used_in: 'Dataset',
  ignore: 'Leave out',
} as const;

export type TermRole = keyof typeof TERM_ROLES;

/** As `looseKey` spells them. Of two columns that could have a role, the one that is earlier here gets it. */
const HEADINGS: Record<TermRole, string[]> = {
  name: [
    'name',
    'names',
    'termname',
    'term',
    'terms',
    'label',
    'termlabel',
    'preferredlabel',
    'variable',
    'variablename',
  ],
  node: [
    'node',
    'curie',
    'termid',
    'ontologyid',
    'oboid',
    'ontologyterm',
    'iri',
    'uri',
    'id',
    'identifier',
    'ontology',
    'url',
  ],
  definition: ['definition', 'definitions', 'def', 'description', 'meaning', 'documentation'],
  synonyms: ['synonyms', 'synonym', 'aliases', 'alias'],
  equivalent: ['equivalent', 'equivalents', 'equivalentids'],
  first_used_in: ['firstusedin', 'usedin', 'dataset'],
  // NDI's export has the first two. The others are not the contributor's to say.
  ignore: ['field', 'reason', 'status', 'decided'],
};

function guessTermRoles(headings: readonly string[]): (TermRole | undefined)[] {
  const keys = headings.map((heading) => looseKey(withoutRemark(heading)));
  const chosen = Object.entries(HEADINGS).map(([role, known]) => ({
    role: role as TermRole,
    keys: role === 'ignore' ? known : [known.find((key) => keys.includes(key))],
  }));
  return keys.map((key) => chosen.find((choice) => choice.keys.includes(key))?.role);
}

export const termColumns: Columns<TermRole> = {
  guessRoles: guessTermRoles,
  isPlainHeader(cells) {
    const roles = guessTermRoles(cells);
    return roles.includes('name') && (roles.includes('node') || roles.includes('definition'));
  },
  reasonToLeaveOut: () => undefined,
};

export type Batch =
  | { kind: 'table'; sheets: (Sheet & { name: string })[] }
  /** As the site downloads them, which can also change rows. */
  | { kind: 'operations'; operations: TermOperation[] };

function cellText(value: Json | undefined): string {
  if (typeof value === 'string') return cleanText(value).trim();
  return value === undefined || isEmptyValue(value) ? '' : printJson(value, ONE_LINE);
}

/** The keys are the headings, and each item's number is its row. */
function sheetOfJson(text: string): Sheet {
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
  if (!Array.isArray(list) && !guessTermRoles(keys).includes('name'))
    throw new UnreadableInput('This is JSON, but not a list of terms. Each term needs a `name`.');
  const rows = items.map((item, at) => ({
    row: at + 1,
    cells: keys.map((key) => cellText(member(item, key))),
  }));
  return { rows: [{ row: 0, cells: keys }, ...rows] };
}

function hasHeadings(sheet: Sheet): boolean {
  const { roles } = toGrid({ ...sheet, rows: sheet.rows.slice(0, 100) }, termColumns);
  return roles.includes('name') || (roles.length > 1 && roles.includes('definition'));
}

/** Without headings, a comma may well be part of a name. It parts columns only if it does so in every row. */
function sheetOfText(text: string): Sheet {
  const sheet = splitText(text, termColumns);
  const widths = new Set(
    sheet.rows
      .filter(({ cells, hasBrokenQuotes }) => cells.some(Boolean) && !hasBrokenQuotes)
      .map(({ cells }) => cells.length),
  );
  return hasHeadings(sheet) || (widths.size === 1 && !text.includes('\t'))
    ? sheet
    : splitRows(cleanText(text), '\t');
}

/** Throws for what cannot be read. */
export function readBatchText(given: string): Batch {
  if (given.length > MAX_TEXT_LENGTH)
    throw new UnreadableInput('This is over 4 MB, which is far more than a batch of terms.');
  // As copied from a chat or an issue.
  const text = /^\s*```\w*\r?\n([^]*)```\s*$/.exec(given)?.[1] ?? given;
  if (holdsProposedTerms(text)) {
    const operations = readTerms(text);
    if (typeof operations === 'string') throw new UnreadableInput(operations);
    return { kind: 'operations', operations };
  }
  const isJson = /^\s*(\{|\[\s*[{"\]])/.test(text);
  return {
    kind: 'table',
    sheets: [{ ...(isJson ? sheetOfJson(text) : sheetOfText(text)), name: '' }],
  };
}

/** Throws for what cannot be read. */
export async function readBatchFile(bytes: Uint8Array): Promise<Batch> {
  if (bytes.length > MAX_IMPORT_BYTES)
    throw new UnreadableInput('This is over 20 MB, which is far more than a batch of terms.');
  if (!isWorkbook(bytes)) return readBatchText(importText(bytes));
  const source = await readWorkbookSource(bytes);
  if (source.kind !== 'table') throw new UnreadableInput('The workbook is empty.');
  return source;
}

/** A sheet with no known headings keeps its first row, and its columns have no roles. */
export function termGrid(sheet: Sheet): Grid<TermRole> {
  return toGrid(sheet, termColumns, hasHeadings(sheet) ? undefined : 0);
}

/** For where someone sees the guess and can correct it. */
export function withGuessedRoles(grid: Grid<TermRole>, prefixes: CuriePrefixes): Grid<TermRole> {
  if (grid.roles.includes('name')) return grid;
  const width = Math.max(0, ...grid.body.map(({ cells }) => cells.length));
  const left: TermRole[] = ['name', 'definition'];
  const roles = Array.from({ length: width }, (_, column) => {
    const cells = grid.body.flatMap((line) => line.cells[column] || []);
    if (cells.length === 0) return undefined;
    return holdsForMost(cells, (cell) => typedCurie(cell, prefixes) !== undefined)
      ? 'node'
      : left.shift();
  });
  return { ...grid, roles };
}
