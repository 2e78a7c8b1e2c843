/** @file The binding registry, which says what a variable or a relation admits. */
import { readTerm, type OntologyTerm } from '../class/model.ts';
import { jsonOf, type SourceFile } from '../format/file-tree.ts';
import type { JsonPath } from '../json/path.ts';
import { ONE_LINE, printJson } from '../json/print.ts';
import { isObject, listAt, member, textAt, type Json } from '../json/value.ts';

export interface TermBinding {
  term: OntologyTerm;
  /** The key that names the term, such as `variable`. Empty where the row itself is the term. */
  role: string;
  path: JsonPath;
  /** Such as the values or the units that it admits. */
  lists: { key: string; terms: OntologyTerm[] }[];
  /** Any term under this node is admitted. */
  root: string;
  /** Its other keys that hold something, with their values as text. */
  facts: [key: string, value: string][];
}

/** Upstream's CI checks the rows that name a term under this key. */
export const VARIABLE = 'variable';

function sectionsOf(json: Json | undefined): [string, Json[]][] {
  return Object.keys(isObject(json) ? json : {})
    .filter((key) => key.endsWith('bindings'))
    .map((key) => [key, listAt(json, key)]);
}

export function holdsBindings(file: SourceFile): boolean {
  return file.text.includes('bindings"') && sectionsOf(jsonOf(file)).length > 0;
}

function isTerm(value: Json): boolean {
  return member(value, 'node') !== undefined;
}

function asText(value: Json): string {
  if (Array.isArray(value)) return value.map(asText).join(', ');
  if (isTerm(value)) return textAt(value, 'name') || textAt(value, 'node');
  return typeof value === 'string' ? value : value === true ? 'yes' : printJson(value, ONE_LINE);
}

function readBinding(row: Json, path: JsonPath): TermBinding[] {
  const entries = Object.entries(isObject(row) ? row : {});
  const [role, term] = isTerm(row) ? ['', row] : (entries.find(([, value]) => isTerm(value)) ?? []);
  if (role === undefined) return [];
  const rest = entries.filter(([key]) => ![role, 'node', 'root_node'].includes(key));
  const isList = ([key, value]: [string, Json]): boolean =>
    Array.isArray(value) && (key === 'values' || value.some(isTerm));
  return [
    {
      term: readTerm(term),
      role,
      path,
      lists: rest.filter(isList).map(([key]) => ({ key, terms: listAt(row, key).map(readTerm) })),
      root: textAt(row, 'root_node'),
      facts: rest
        .filter((entry) => !isList(entry) && entry[1] !== false && entry[1] !== null)
        .map(([key, value]): [string, string] => [key, asText(value)])
        .filter(([, text]) => text !== ''),
    },
  ];
}

export function readBindings(json: Json | undefined): TermBinding[] {
  return sectionsOf(json).flatMap(([key, rows]) =>
    rows.flatMap((row, index) => readBinding(row, [key, index])),
  );
}
