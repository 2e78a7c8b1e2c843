import { repairMatlabJson } from '../class/foreign-class.ts';
import { MAX_CLASS_BYTES, parseClass } from '../class/parse-class.ts';
import { describePlace, ENTRY_LISTS } from '../class/place.ts';
import type { Format } from '../format/format.ts';
import { describeValue } from '../json/describe.ts';
import { parseJson } from '../json/parse.ts';
import type { JsonPath } from '../json/path.ts';
import { COMPACT, printJson } from '../json/print.ts';
import { isObject, member, type Json } from '../json/value.ts';
import { render } from '../phrase.ts';
import { repeatedKeyFindings } from '../rules/check-class.ts';
import { fieldColumns, type GivenRoles } from '../table/columns.ts';
import { capped } from '../table/field-table.ts';
import { splitText, toGrid, type Columns, type Sheet } from '../table/read-grid.ts';
import { decodeText } from '../text/decode.ts';
import { capitalise, errorMessage } from '../text/wording.ts';
import { UnreadableInput } from '../unreadable-input.ts';
import { readSidecar } from './dictionaries/bids.ts';
import { dictionarySheet } from './dictionaries/entries.ts';
import { readTableSchema } from './dictionaries/frictionless.ts';
import { readJsonSchema } from './dictionaries/json-schema.ts';
import { yamlAsJson } from './read-yaml.ts';

/** @file Tells what kind of thing someone has given to import, and reads it that far. */

export type Source =
  | { kind: 'class'; value: Json; notes: string[] }
  | { kind: 'table'; sheets: (Sheet & { name: string })[] }
  | { kind: 'refused'; errors: string[] };

/** With room for UTF-16, and for columns that are not read. */
export const MAX_TEXT_LENGTH = 4 * MAX_CLASS_BYTES;
export const MAX_IMPORT_BYTES = 20_000_000;
export const TOO_LARGE =
  'This is far larger than the 1 MB that a class can be. Give a row to each field, and not to the data.';

function refused(...errors: string[]): Extract<Source, { kind: 'refused' }> {
  return { kind: 'refused', errors };
}

/** Finds malformed lists that the form could not show. Smaller mistakes become findings. */
function* brokenLists(root: Json, owner: Json, path: JsonPath): Generator<string> {
  for (const key of path.length === 0 ? ENTRY_LISTS.keys() : ['fields']) {
    const list = member(owner, key);
    if (list === undefined) continue;
    if (!Array.isArray(list))
      yield `${describePlace(root, [...path, key])} is ${describeValue(list)}, but has to be a list.`;
    for (const [index, entry] of (Array.isArray(list) ? list : []).entries()) {
      if (isObject(entry)) yield* brokenLists(root, entry, [...path, key, index]);
      else
        yield `${describePlace(root, [...path, key, index])} is ${describeValue(entry)}, but has to be a group of keys.`;
    }
  }
}

const DICTIONARIES = [
  ['a JSON Schema', readJsonSchema],
  ['a Frictionless table schema', readTableSchema],
  ['a BIDS sidecar', readSidecar],
] as const;

function readDictionary(json: Json, format: Format): Source | undefined {
  if (member(json, 'document_class') !== undefined) return undefined;
  for (const [kind, read] of DICTIONARIES) {
    const dictionary = read(json, format);
    if (dictionary)
      return {
        kind: 'table',
        sheets: [{ ...dictionarySheet(kind, dictionary, format), name: '' }],
      };
  }
  return undefined;
}

function readClassText(text: string, language: 'JSON' | 'YAML', format: Format): Source {
  const given = text.length > MAX_CLASS_BYTES ? undefined : parseJson(text);
  const dictionary =
    given?.kind === 'parsed' &&
    given.repeatedKeys.length === 0 &&
    readDictionary(given.value, format);
  if (dictionary) return dictionary;
  const repaired =
    given?.kind === 'parsed' && given.repeatedKeys.length === 0
      ? repairMatlabJson(given.value)
      : undefined;
  const isRepaired = given?.kind === 'parsed' && repaired !== undefined && repaired !== given.value;
  const parsed = parseClass(isRepaired ? printJson(repaired, COMPACT) : text);
  if (parsed.kind === 'unreadable') return refused(parsed.message);
  const { value } = parsed;
  if (!isObject(member(value, 'document_class')))
    return refused(
      `This is ${language}, but not a class: it has no \`document_class\`. Nor is it a BIDS sidecar, a Frictionless table schema or a JSON Schema. Enter its fields in the form, or as a table.`,
    );
  const errors = [
    ...repeatedKeyFindings(parsed).map(([, , phrase]) => render(phrase)),
    ...brokenLists(value, value, []),
  ];
  if (errors.length > 0) return refused(...capped(errors.map(capitalise), 'error'));
  const note =
    "The file had single entries in place of lists, or `[]` in place of `null`, as MATLAB's `jsonencode` saves them. That was repaired.";
  return { kind: 'class', value, notes: isRepaired ? [note] : [] };
}

/** Blanks a Markdown fence, and comments before the JSON. Line numbers stay as they are. */
function withoutWrapping(text: string): string {
  const blank = (match: string): string => match.replace(/[^\n]/g, '');
  const inner = /^\s*```/.test(text) ? text.replace(/^[^\S\n]*```.*$/gm, '') : text;
  const start =
    /^(?:\s*(?:\/\/.*\n|\/\*(?:[^*]|\*(?!\/))*\*\/)){1,200}/.exec(
      inner.slice(0, 20_000).replaceAll('\r', ' '),
    )?.[0] ?? '';
  return blank(start) + inner.slice(start.length);
}

export function readTextSource(text: string, format: Format, given?: GivenRoles): Source {
  if (text.length > MAX_TEXT_LENGTH) return refused(TOO_LARGE);
  const json = withoutWrapping(text);
  if (/^\s*(\{\s*["}]|\[\s*[{["\]])/.test(json)) return readClassText(json, 'JSON', format);
  const sheet = splitText(text, fieldColumns(given));
  const { roles } = toGrid({ ...sheet, rows: sheet.rows.slice(0, 100) }, fieldColumns(given));
  const isTable = roles.includes('name') && roles.filter(Boolean).length > 1;
  // A table's title may start with a bracket too.
  if (!isTable && /^\s*[{[]/.test(json)) return readClassText(json, 'JSON', format);
  const hasClassKey = /^["']?(document_class|fields)["']?\s*:/m.test(text);
  const looksLikeYaml = /^(- )?[\w-]+:(\s|$)/.test(/^(?!#|---)\S.*/m.exec(text)?.[0] ?? '');
  if (!hasClassKey && (isTable || !looksLikeYaml))
    return { kind: 'table', sheets: [{ ...sheet, name: '' }] };
  try {
    return readClassText(yamlAsJson(text, format), 'YAML', format);
  } catch (error) {
    return refused(`The YAML cannot be read. ${errorMessage(error)}`);
  }
}

export function isWorkbook(bytes: Uint8Array): boolean {
  return bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] === 3 && bytes[3] === 4;
}

/** The text of a file that is not a workbook. Throws for a binary file. */
export function importText(bytes: Uint8Array): string {
  const text = decodeText(bytes);
  if (!text.includes('\0') && !text.startsWith('%PDF-')) return text;
  throw new UnreadableInput(
    'This is a binary file (such as .xls, .pdf, or a workbook with a password), not a table. Save the sheet as .xlsx or CSV, or copy its cells.',
  );
}

/** Throws for a workbook that cannot be read. */
export async function readWorkbookSource(
  bytes: Uint8Array,
): Promise<Exclude<Source, { kind: 'class' }>> {
  const { readWorkbook } = await import('../table/workbook/read-workbook.ts');
  const sheets = readWorkbook(bytes).filter(({ rows }) => rows.length > 0);
  return sheets.length > 0 ? { kind: 'table', sheets } : refused('The workbook is empty.');
}

/** The first of the sheets that look most like a table with these columns. A hidden one comes last. */
export function likeliestSheet<T extends Sheet>(
  sheets: readonly T[],
  columns: Columns<string>,
): T | undefined {
  const known = (sheet: T): number => {
    const { roles } = toGrid(sheet, columns);
    const score =
      Number(roles.includes('name')) + Number(roles.includes('type') || roles.includes('node'));
    return sheet.isHidden ? score / 10 : score;
  };
  return sheets.toSorted((a, b) => known(b) - known(a))[0];
}
