/** @file The three-way merge of a binding or a prefix. Its lists are merged item by item, so two additions both get in. */

import { contentKey, jsonEqual } from '../json/compare.ts';
import { isObject, keysOfAll, member, textAt, type Json, type JsonObject } from '../json/value.ts';
import { sameNameKey } from '../terms/same-name.ts';
import type { Versions } from './merge-values.ts';

const LIST_KEYS = ['values', 'source_units', 'synonyms'];

/** A term is known by its name, since it may get its id later. */
function itemKey(item: Json): string {
  return isObject(item)
    ? sameNameKey(textAt(item, 'name')) || textAt(item, 'node')
    : contentKey(item);
}

export function itemsMissing(items: readonly Json[], from: readonly Json[]): Json[] {
  const known = new Set(from.map(itemKey));
  return items.filter((item) => !known.has(itemKey(item)));
}

export interface ListChange {
  added: Json[];
  removed: Json[];
}

/** Undefined unless both versions have a list under the key, and it is one that is merged by its items. */
export function listChange(
  before: JsonObject,
  after: JsonObject,
  key: string,
): ListChange | undefined {
  const [old, now] = [member(before, key), member(after, key)];
  return LIST_KEYS.includes(key) && Array.isArray(old) && Array.isArray(now)
    ? { added: itemsMissing(now, old), removed: itemsMissing(old, now) }
    : undefined;
}

/** The order of a list does not count. */
export function differingKeys(before: JsonObject, after: JsonObject): string[] {
  return keysOfAll(after, before).filter((key) => {
    const list = listChange(before, after, key);
    return list
      ? list.added.length + list.removed.length > 0
      : !jsonEqual(member(before, key), member(after, key));
  });
}

export interface RowMerge {
  values: JsonObject;
  /** The keys that both sides changed, each in its own way. They keep the proposed value. */
  conflicts: string[];
}

/** Puts a change onto the row as it is now. `base` and `proposed` need only have what the change touches. */
export function mergeRows({ base, current, proposed }: Versions<JsonObject>): RowMerge {
  const values = new Map(Object.entries(current));
  const conflicts: string[] = [];
  for (const key of differingKeys(base, proposed)) {
    const wanted = member(proposed, key);
    const list = listChange({ [key]: [], ...base }, proposed, key);
    const items = member(current, key);
    if (list && Array.isArray(items)) {
      const kept = itemsMissing(items, list.removed);
      values.set(key, [...kept, ...itemsMissing(list.added, kept)]);
      continue;
    }
    if ([base, proposed].every((side) => differingKeys(side, current).includes(key)))
      conflicts.push(key);
    if (wanted === undefined) values.delete(key);
    else values.set(key, wanted);
  }
  return { values: Object.fromEntries(values), conflicts };
}
