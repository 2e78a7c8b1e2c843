/** @file A staged term that gets its id has to have it wherever a registry names it. */

import { jsonOf } from '../../format/file-tree.ts';
import { withValue } from '../../json/path.ts';
import { isObject, textAt, type Json } from '../../json/value.ts';
import { bindingFileOf, withRegistryJson } from '../../set/registry-files.ts';
import type { SchemaSet } from '../../set/schema-set.ts';
import { bindingRows, VARIABLE } from '../../terms/bindings.ts';
import { isSameName } from '../../terms/same-name.ts';
import type { TermResult } from './judge.ts';

/** The new ids of staged terms, by their names. */
export function newIds(results: readonly TermResult[]): Map<string, string> {
  return new Map(
    results.flatMap(({ action, term, registered }) =>
      action === 'update' && registered?.node === '' && term.node ? [[term.name, term.node]] : [],
    ),
  );
}

/** With the id filled into each `{node, name}` within the value that names one of these terms. */
export function withIds(value: Json, ids: ReadonlyMap<string, string>): Json {
  if (Array.isArray(value)) return value.map((item) => withIds(item, ids));
  if (!isObject(value)) return value;
  if (value.node !== '')
    return Object.fromEntries(
      Object.entries(value).map(([key, item]) => [key, withIds(item, ids)]),
    );
  const [, node = ''] = [...ids].find(([name]) => isSameName(name, textAt(value, 'name'))) ?? [];
  return { ...value, node };
}

/** A changed row may name a unit that gets its id in the same proposal, as a canonical unit names itself. */
export function withOwnIds(results: readonly TermResult[]): TermResult[] {
  const ids = newIds(results);
  return results.map((result) => {
    const unit = result.term.canonical_unit;
    const node = unit && unit.node === '' && ids.get(unit.name);
    return node
      ? { ...result, term: { ...result.term, canonical_unit: { ...unit, node } } }
      : result;
  });
}

/** Only the rows about a variable, since the others are a maintainer's. */
export function withIdsInBindings(set: SchemaSet, ids: ReadonlyMap<string, string>): SchemaSet {
  const json = jsonOf(bindingFileOf(set));
  if (json === undefined || ids.size === 0) return set;
  const next = bindingRows(json)
    .filter(({ role }) => role === VARIABLE)
    .reduce((registry, row) => withValue(registry, row.path, withIds(row.json, ids)), json);
  return withRegistryJson(set, bindingFileOf(set), next);
}
