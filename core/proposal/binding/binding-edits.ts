/** @file The choices of a binding's form, each with the keys that follow from it. */

import { mostCommon } from '../../format/majority.ts';
import { splitCurie } from '../../format/prefixes.ts';
import type { GuideKind } from '../../guide/guide.ts';
import { pick, textAt, type JsonObject } from '../../json/value.ts';
import type { SchemaSet } from '../../set/schema-set.ts';
import { VALUES } from '../../terms/bindings.ts';
import { variableRows } from './variable-rows.ts';

/** How a variable's terms are limited. */
export type Limit = 'none' | 'list' | 'root';

const LIMIT_KEYS = {
  list: [VALUES, 'node_form'],
  root: ['ontology', 'root_node', 'additional_roots'],
};

function without(values: JsonObject, keys: readonly string[]): JsonObject {
  return Object.fromEntries(Object.entries(values).filter(([key]) => !keys.includes(key)));
}

export function limitOf(values: JsonObject): Limit {
  return Object.hasOwn(values, VALUES)
    ? 'list'
    : Object.hasOwn(values, 'root_node')
      ? 'root'
      : 'none';
}

/** Going back to the limit that `earlier` has brings its keys back. A new list is written as the set's other lists are. */
export function withLimit(
  set: SchemaSet,
  values: JsonObject,
  earlier: JsonObject,
  limit: Limit,
): JsonObject {
  const keys = [...LIMIT_KEYS.list, ...LIMIT_KEYS.root];
  const open = without(values, keys);
  if (limit === limitOf(earlier)) return { ...open, ...pick(earlier, keys) };
  if (limit !== 'list') return limit === 'root' ? { ...open, root_node: '' } : open;
  const forms = variableRows(set).flatMap(({ json }) =>
    Object.hasOwn(json, VALUES) ? textAt(json, 'node_form') : [],
  );
  const form = mostCommon(forms);
  return { ...open, ...(form && { node_form: form }), [VALUES]: [] };
}

export function withRoot(values: JsonObject, root: string): JsonObject {
  const ontology = splitCurie(root)?.prefix;
  return { ...without(values, ['ontology']), ...(ontology && { ontology }), root_node: root };
}

/** One class is written without a list around it. */
export function withStatements(values: JsonObject, names: readonly string[]): JsonObject {
  const [first, second] = names;
  return first === undefined
    ? without(values, ['class'])
    : { ...values, class: second === undefined ? first : [...names] };
}

/** A kind that holds no terms has no values or root to name, and its row says so. */
export function withValueKind(values: JsonObject, kind: GuideKind | undefined): JsonObject {
  const rest = without(values, ['value_kind', 'term_valued']);
  if (!kind) return rest;
  if (kind.holds === 'term') return { ...rest, value_kind: kind.name };
  return {
    ...without(rest, [...LIMIT_KEYS.list, ...LIMIT_KEYS.root]),
    value_kind: kind.name,
    term_valued: false,
  };
}
