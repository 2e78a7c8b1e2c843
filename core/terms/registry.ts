/** @file The term registry as plain data, so that the site can be given it. */
import { readTerm } from '../class/model.ts';
import { jsonOf, type SourceFile } from '../format/file-tree.ts';
import { TERM_LIST } from '../format/locate-terms.ts';
import { mostCommon } from '../format/majority.ts';
import { ONE_LINE, printJson } from '../json/print.ts';
import { isObject, listAt, member, textAt, type Json, type JsonObject } from '../json/value.ts';
import { holdsBindings, readBindings, type TermBinding } from './bindings.ts';
import { readTermValues, USED_IN, type Term, type TermValues } from './term.ts';

/** What a new row has where nothing is known, in a registry that has no row to follow. */
export const EMPTY_ROW: JsonObject = {
  name: '',
  node: '',
  definition: '',
  status: '',
  decided: '',
  first_used_in: '',
  obsolete: false,
  number_unit: false,
  canonical_unit: false,
  factor: false,
  equivalent: [],
  synonyms: [],
};

export interface TermRegistry {
  /** The file that people edit. */
  path: string;
  blobId: string;

  bindingsPath: string | undefined;
  /** The keys that its rows have. */
  keys: string[];
  terms: Term[];
  bindings: TermBinding[];
  /** Why nothing can be written to it. */
  unreadable?: string;
}

export function isEmptyValue(value: Json | undefined): boolean {
  return !value ? value !== 0 : typeof value === 'object' && Object.keys(value).length === 0;
}

export function termRows(file: SourceFile | undefined): Json[] {
  return listAt(jsonOf(file), TERM_LIST);
}

/** In the order in which most rows have them. */
export function rowKeys(rows: readonly Json[]): string[] {
  const lists = rows.filter(isObject).map((row) => Object.keys(row));
  return mostCommon(lists.reverse(), (keys) => keys.join()) ?? Object.keys(EMPTY_ROW);
}

export function readRow(row: Json): Term {
  const numberUnit = member(row, 'number_unit');
  const others = Object.entries(isObject(row) ? row : {})
    .filter(([key, value]) => !Object.hasOwn(EMPTY_ROW, key) && !isEmptyValue(value))
    .map(([key, value]): [string, string] => [
      key,
      typeof value === 'string' ? value : printJson(value, ONE_LINE),
    ]);
  return {
    ...readTermValues(row),
    decided: textAt(row, 'decided'),
    firstUsedIn: textAt(row, USED_IN),
    numberUnit: isObject(numberUnit) ? readTerm(numberUnit) : undefined,
    others: others.length > 0 ? others : undefined,
  };
}

export function readTermRegistry(
  files: readonly SourceFile[],
  metaFiles: readonly SourceFile[],
): TermRegistry | undefined {
  const [source] = files;
  if (!source) return undefined;
  const rows = termRows(files.find((file) => jsonOf(file) !== undefined));
  const bindingFile = metaFiles.find(holdsBindings);
  return {
    path: source.path,
    blobId: source.blobId,

    bindingsPath: bindingFile?.path,
    keys: rowKeys(rows),
    terms: rows.map(readRow),
    bindings: readBindings(jsonOf(bindingFile)),
    unreadable: files.find((file) => jsonOf(file) === undefined)?.path,
  };
}

export function statusOfTerm({ node }: Pick<TermValues, 'node'>): string {
  return node ? 'decided' : 'staged';
}
