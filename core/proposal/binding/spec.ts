/** @file All that a variable admits, as one row. Relations and entity types are a maintainer's. */

import { itemsMissing } from '../../changes/merge-rows.ts';
import { readTerm, type OntologyTerm } from '../../class/model.ts';
import { jsonOf } from '../../format/file-tree.ts';
import { contentKey } from '../../json/compare.ts';
import { withValue } from '../../json/path.ts';
import { isObject, listAt, member, pick, type Json, type JsonObject } from '../../json/value.ts';
import { findTerm } from '../../set/find-term.ts';
import { bindingFileOf } from '../../set/registry-files.ts';
import type { SchemaSet } from '../../set/schema-set.ts';
import { UNITS, VALUES, VARIABLE } from '../../terms/bindings.ts';
import { termPage } from '../../terms/term.ts';
import {
  hasTexts,
  isFlag,
  isListOf,
  isText,
  withKeys,
  type Row,
  type RowOperation,
  type RowSpec,
} from '../row/operation.ts';
import { proposedBindingFindings } from './check-binding.ts';
import { ADMITTED, rowsOfVariable, sectionFor } from './variable-rows.ts';

const isTermList = isListOf(hasTexts('node', 'name'));

const KEYS: RowSpec['keys'] = {
  class: { label: 'Statement', accepts: (value) => isText(value) || isListOf(isText)(value) },
  value_kind: { label: 'Value kind', accepts: isText },
  term_valued: { label: 'Its values are terms', accepts: isFlag },
  entity_type: { label: 'Type of entity', accepts: isText },
  subject_defining: { label: 'Defines its subject', accepts: isFlag },
  ontology: { label: 'Ontology', accepts: isText },
  root_node: { label: 'Root', accepts: isText },
  additional_roots: {
    label: 'Further roots',
    accepts: isListOf(hasTexts('ontology', 'root_node')),
  },
  node_form: { label: 'Form of an id', accepts: isText },
  [VALUES]: { label: 'Values', accepts: isTermList },
  [UNITS]: { label: 'Units', accepts: isTermList },
};

function read(set: SchemaSet, name: string): Row | undefined {
  const {
    statements: [statement],
    units,
  } = rowsOfVariable(set, name);
  const row = statement ?? units;
  const values = {
    ...pick(statement?.json ?? {}, Object.keys(KEYS)),
    ...pick(units?.json ?? {}, [UNITS]),
  };
  return row && { name: row.name, values };
}

/** As the registry names the term. One that it lacks stays as it is given, for the rules to report. */
function registeredAs(set: SchemaSet, given: OntologyTerm): JsonObject {
  const { node, name } = findTerm(set, given) ?? given;
  return { node, name };
}

function resolve(set: SchemaSet, operation: RowOperation): RowOperation {
  const { name, values, base } = operation;
  const lists = ADMITTED.filter((key) => Array.isArray(member(values, key))).map(
    (key): [string, Json] => {
      const added = itemsMissing(listAt(values, key), listAt(base, key));
      const items = listAt(values, key).map((item) =>
        added.includes(item) ? registeredAs(set, readTerm(item)) : item,
      );
      return [key, [...new Map(items.map((item) => [contentKey(item), item])).values()]];
    },
  );
  return {
    ...operation,
    name: findTerm(set, { node: '', name })?.name ?? name.trim(),
    values: { ...values, ...Object.fromEntries(lists) },
  };
}

/** A new row goes at the end of its list, and one that is left with nothing but its variable goes. */
function writeRow(
  set: SchemaSet,
  json: Json,
  { name, values }: Row,
  changed: readonly string[],
): Json {
  const isForUnits = changed.includes(UNITS);
  const { statements, units } = rowsOfVariable(set, name);
  const own = isForUnits ? units : statements[0];
  const section = own?.section ?? sectionFor(set, isForUnits);
  if (changed.length === 0 || section === undefined) return json;

  const rows = listAt(json, section);
  const start = own?.json ?? { [VARIABLE]: registeredAs(set, { node: '', name }) };
  const row = withKeys(start, values, changed, rows.filter(isObject));
  return withValue(
    json,
    own?.path ?? [section, rows.length],
    Object.keys(row).length > 1 ? row : undefined,
  );
}

export const bindingSpec: RowSpec = {
  kind: 'binding',
  nouns: { singular: 'binding', plural: 'bindings', beforeName: 'the binding of' },
  keys: KEYS,
  fileOf: bindingFileOf,
  changesIn: ({ bindings }) =>
    bindings.filter(({ before, after }) => (after ?? before)?.role === VARIABLE),
  read,
  resolve,
  standsFor: () => false,
  write: (set, row, changed) =>
    [changed.filter((key) => key !== UNITS), changed.filter((key) => key === UNITS)].reduce<Json>(
      (json, keys) => writeRow(set, json, row, keys),
      jsonOf(bindingFileOf(set)) ?? {},
    ),
  check: (sets, row, changed) =>
    proposedBindingFindings(sets, row, changed, read(sets.before, row.name)?.values ?? {}),
  pageOf: ({ registry }, name) => registry && termPage(name),
};
