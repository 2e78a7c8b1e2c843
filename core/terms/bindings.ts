/** @file The binding registry, which says what a variable or a relation admits. */
import { readTerm, type OntologyTerm } from '../class/model.ts';
import { jsonOf, type SourceFile } from '../format/file-tree.ts';
import type { JsonPath } from '../json/path.ts';
import { ONE_LINE, printJson } from '../json/print.ts';
import {
  isObject,
  listAt,
  member,
  textAt,
  textsIn,
  type Json,
  type JsonObject,
} from '../json/value.ts';

/** The keys under which a binding lists the units and the values that it admits. */
export const UNITS = 'source_units';
export const VALUES = 'values';

/** A row of the binding registry, in any of its lists. */
export interface BindingRow {
  /** The key of its list, such as `unit_bindings`. */
  section: string;
  path: JsonPath;
  json: JsonObject;
  /** Its variable's, its relation's or its type's. A row about a field has `class.field`. */
  name: string;
  /** Undefined for a row about a field. */
  term: OntologyTerm | undefined;
  /** The key that names what it is about, such as `variable`. */
  role: string;
  /** Its `class`, which is a name or a list of them. */
  classes: string[];
}

/** A row that is about a term, as pages show it. */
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

function readRow(section: string, index: number, json: JsonObject): BindingRow {
  const place = { section, path: [section, index], json };
  const classes = textsIn([member(json, 'class') ?? []].flat());
  // An entity type's row is itself the term, and has the name under its first key.
  const [role = '', named] =
    Object.entries(json).find(([key, value]) =>
      isTerm(json) ? key !== 'node' && typeof value === 'string' : isTerm(value),
    ) ?? [];
  if (named === undefined) {
    const name = [classes.join(), textAt(json, 'field')].filter(Boolean).join('.');
    return { ...place, name, term: isTerm(json) ? readTerm(json) : undefined, role, classes };
  }
  const term = readTerm(isTerm(json) ? json : named);
  const name = term.name || (typeof named === 'string' ? named : term.node);
  return { ...place, name, term, role, classes };
}

export function bindingRows(registry: Json | undefined): BindingRow[] {
  return sectionsOf(registry).flatMap(([section, rows]) =>
    rows.flatMap((row, index) => (isObject(row) ? readRow(section, index, row) : [])),
  );
}

function asTermBinding({ json: row, path, term, ...about }: BindingRow): TermBinding[] {
  if (!term) return [];
  const [entries, role] = [Object.entries(row), isTerm(row) ? '' : about.role];
  const rest = entries.filter(([key]) => ![role, 'node', 'root_node'].includes(key));
  const isList = ([key, value]: [string, Json]): boolean =>
    Array.isArray(value) && (key === 'values' || value.some(isTerm));
  return [
    {
      term,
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
  return bindingRows(json).flatMap(asTermBinding);
}
