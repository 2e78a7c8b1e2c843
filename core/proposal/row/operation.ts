/** @file What bindings and prefixes have in common: each is a row of keys in a registry's one file. */

import type { SetDiff } from '../../compare/compare-sets.ts';
import type { Sets } from '../../compare/reach.ts';
import type { RecordChange } from '../../compare/record-change.ts';
import type { SourceFile } from '../../format/file-tree.ts';
import { mergeOrder } from '../../json/align.ts';
import { isObject, member, pick, type Json, type JsonObject } from '../../json/value.ts';
import type { RawFinding } from '../../rules/finding.ts';
import type { SchemaSet } from '../../set/schema-set.ts';
import type { Reviewed } from '../kind.ts';
import type { Nouns } from '../name-phrases.ts';

/** Adds a row, or changes one. */
export interface RowOperation<K extends string = 'binding' | 'prefix' | 'refactoring'> {
  kind: K;
  name: string;
  values: JsonObject;
  /** What a change started from; null for a new row. Only what differs from it is proposed. */
  base: JsonObject | null;
}

export type Row = Pick<RowOperation, 'name' | 'values'>;

export interface RowReview extends Reviewed, Row {
  kind: RowSpec['kind'];
  /** The set's row. */
  before: JsonObject | undefined;
}

export interface RowKey {
  /** What a reader calls it. */
  label: string;
  /** Whether a value has the key's shape. The rules judge what it says. */
  accepts: (value: Json) => boolean;
}

/** What it takes to keep an operation as a name with some keys, in an issue and in a draft. */
export interface RowShape {
  kind: RowOperation['kind'];
  nouns: Nouns;
  /** The keys that a proposal can write. */
  keys: Readonly<Record<string, RowKey>>;
}

/** All that sets one kind of a registry's row apart. */
export interface RowSpec extends RowShape {
  kind: 'binding' | 'prefix';
  fileOf(set: SchemaSet): SourceFile | undefined;
  changesIn(diff: SetDiff): RecordChange<unknown>[];
  /** The row of that name, with only those keys. */
  read(set: SchemaSet, name: string): Row | undefined;
  /** The operation with all that it names spelled as the set does. */
  resolve(set: SchemaSet, operation: RowOperation): RowOperation;
  /** Whether the set's row does for a new one of its name, whatever else differs. */
  standsFor(current: JsonObject, proposed: JsonObject): boolean;
  /** The registry with the row's `changed` keys written. */
  write(set: SchemaSet, row: Row, changed: readonly string[]): Json;
  /** What is wrong with the `changed` keys. A path starts with the key. */
  check(sets: Sets, row: Row, changed: readonly string[]): Iterable<RawFinding>;
  pageOf(set: SchemaSet, name: string): string | undefined;
}

export const isText = (value: Json): boolean => typeof value === 'string';
export const isFlag = (value: Json): boolean => typeof value === 'boolean';

export function isListOf(accepts: RowKey['accepts']): RowKey['accepts'] {
  return (value) => Array.isArray(value) && value.every(accepts);
}

/** An object with exactly these keys, and a text under each. */
export function hasTexts(...keys: string[]): RowKey['accepts'] {
  return (value) =>
    isObject(value) &&
    Object.keys(value).length === keys.length &&
    keys.every((key) => typeof member(value, key) === 'string');
}

/** The row with `values` under the `changed` keys. A new key goes where `siblings` have it. */
export function withKeys(
  row: JsonObject,
  values: JsonObject,
  changed: readonly string[],
  siblings: readonly JsonObject[],
): JsonObject {
  const next = {
    ...pick(
      row,
      Object.keys(row).filter((key) => !changed.includes(key)),
    ),
    ...pick(values, changed),
  };
  const order = [...siblings, next].reduce(
    (keys, other) => mergeOrder(keys, Object.keys(other)),
    Object.keys(row),
  );
  return Object.fromEntries(
    order.flatMap((key) => (Object.hasOwn(next, key) ? [[key, next[key] ?? null]] : [])),
  );
}
