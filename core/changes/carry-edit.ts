/** @file Makes an edit of some sub-fields again in other sub-fields, and has defaults follow. */

import { readField, type Field } from '../class/model.ts';
import { cellField } from '../format/value-classes.ts';
import { jsonEqual } from '../json/compare.ts';
import { withValue } from '../json/path.ts';
import { isObject, keysOfAll, pick, type Json, type JsonObject } from '../json/value.ts';
import { modelOf, type SchemaSet } from '../set/schema-set.ts';
import { matchEntries } from './match-entries.ts';

export const VALUES = ['default_value', 'blank_value'];

/** A type's sub-field can have that type again, so the search for keys has to stop. */
const MAX_DEPTH = 6;

/** `other` with each member that differs between `before` and `after` as `after` has it. */
function withSameChange(
  before: Json | undefined,
  after: Json | undefined,
  other: Json | undefined,
): Json | undefined {
  if (jsonEqual(before, after)) return other;
  if (!isObject(before) || !isObject(after) || !isObject(other)) return after;
  return keysOfAll(before, after).reduce<Json>(
    (json, key) => withValue(json, [key], withSameChange(before[key], after[key], other[key])),
    other,
  );
}

function editedLike(before: Field, after: Field, copy: Field): JsonObject {
  // A copy's own documentation says what it is for there. The defaults of a group follow from its sub-fields.
  const own = [
    'fields',
    ...(copy.documentation === before.documentation ? [] : ['documentation']),
    ...(before.fields.length > 0 ? VALUES : []),
  ];
  const rest = ({ json }: Field): JsonObject =>
    pick(
      json,
      Object.keys(json).filter((key) => !own.includes(key)),
    );
  const json = withSameChange(rest(before), rest(after), copy.json) as JsonObject;
  const hasMembers =
    copy.fields.length > 0 || (before.fields.length === 0 && after.fields.length > 0);
  return hasMembers
    ? (withValue(
        json,
        ['fields'],
        after.json.fields && carriedEdit(before.fields, after.fields, copy.fields),
      ) as JsonObject)
    : json;
}

/** The copy's sub-fields with the edit. Those that only the copy has stay where they are. */
export function carriedEdit(before: Field[], after: Field[], copy: Field[]): JsonObject[] {
  const { pairs, added, removed, reordered } = matchEntries(before, after);
  const fields = copy.flatMap((field): JsonObject[] => {
    const from = before.findIndex(({ name }) => name === field.name);
    const [old, now] = [before[from], after[pairs.find(([source]) => source === from)?.[1] ?? -1]];
    return old && now ? [editedLike(old, now, field)] : removed.includes(from) ? [] : [field.json];
  });
  const placeOf = (name: string): number => fields.findIndex((json) => json.name === name);
  for (const at of added) {
    const { name, json } = after[at] ?? readField({});
    const previous = after.slice(0, at).findLast((field) => placeOf(field.name) >= 0);
    if (placeOf(name) < 0) fields.splice(previous ? placeOf(previous.name) + 1 : 0, 0, json);
  }
  const inNewOrder = after.flatMap(({ name }) => fields.filter((json) => json.name === name));
  const waiting = [...inNewOrder];
  return reordered
    ? fields.map((json) => (inNewOrder.includes(json) ? (waiting.shift() ?? json) : json))
    : fields;
}

/** The sub-fields of a field's value, before and after. A field of a type that a class defines may leave them to that class. */
export interface SubFieldsOf {
  before: (field: Field) => Field[];
  after: (field: Field) => Field[];
}

/** A key follows its sub-field's name, and goes with it. A new sub-field gets a key only where all others have one. */
function followedValue(
  value: Json,
  before: Field[],
  after: Field[],
  subFields: SubFieldsOf,
  valueOf: (field: Field) => Json,
): Json {
  if (Array.isArray(value))
    return value.map((item) => followedValue(item, before, after, subFields, valueOf));
  if (!isObject(value) || before.length === 0) return value;
  const { pairs, added, removed } = matchEntries(before, after);
  const entries = Object.entries(value).flatMap(([key, item]): [string, Json][] => {
    const from = before.findIndex(({ name }) => name === key);
    const [old, now] = [before[from], after[pairs.find(([source]) => source === from)?.[1] ?? -1]];
    if (!old || !now) return removed.includes(from) ? [] : [[key, item]];
    const isUsual =
      old.fields.length === 0 && jsonEqual(item, valueOf(old)) && !jsonEqual(item, valueOf(now));
    return [
      [
        now.name,
        isUsual
          ? valueOf(now)
          : followedValue(item, subFields.before(old), subFields.after(now), subFields, valueOf),
      ],
    ];
  });
  const isWhole = before.every(({ name }) => Object.hasOwn(value, name));
  const fresh = (isWhole ? added : [])
    .flatMap((at) => after[at] ?? [])
    .filter(({ name }) => !Object.hasOwn(value, name));
  return Object.fromEntries([
    ...entries,
    ...fresh.map((field) => [field.name, valueOf(field)]),
  ]) as JsonObject;
}

/** The dotted keys within a value, whatever lists they lie in. */
export function keysWithin(value: Json | undefined): string[] {
  if (Array.isArray(value)) return [...new Set(value.flatMap(keysWithin))];
  return Object.entries(isObject(value) ? value : {}).flatMap(([key, item]) => [
    key,
    ...keysWithin(item).map((inner) => `${key}.${inner}`),
  ]);
}

function subFieldKeys(field: Field, subFields: SubFieldsOf, depth = MAX_DEPTH): string[] {
  return (depth > 0 ? subFields.after(field) : []).flatMap((subField) => [
    subField.name,
    ...subFieldKeys(subField, subFields, depth - 1).map((inner) => `${subField.name}.${inner}`),
  ]);
}

/**
 * A field's default or blank, following its sub-fields. If it has followed an edit that was then
 * corrected, it has a key of no sub-field, and starts again from the published one.
 */
function followingValue(
  old: Field,
  field: Field,
  key: string,
  subFields: SubFieldsOf,
): Json | undefined {
  const [published, now] = [old.json[key], field.json[key]];
  if (published === undefined || now === undefined || old.type !== field.type) return now;
  const follow = (value: Json): Json =>
    followedValue(
      value,
      subFields.before(old),
      subFields.after(field),
      subFields,
      ({ json }) => json[key] ?? null,
    );
  if (jsonEqual(published, now) || subFields.after(field).length === 0) return follow(now);

  const [own, expected] = [follow(now), follow(published)];
  const [keys, expectedKeys] = [keysWithin(own), keysWithin(expected)];
  const known = new Set([...expectedKeys, ...subFieldKeys(field, subFields)]);
  const lacksKey =
    !jsonEqual(published, expected) &&
    keys.length > 0 &&
    expectedKeys.some((name) => !keys.includes(name));
  return lacksKey || keys.some((name) => !known.has(name)) ? expected : own;
}

/** By a field's position in `after`, the field of `before` that it was. */
export function sourcesOf(before: Field[], after: Field[]): Map<number, Field | undefined> {
  return new Map(matchEntries(before, after).pairs.map(([from, to]) => [to, before[from]]));
}

/** `after`, with each default and blank following the sub-fields. */
export function withFollowingValues(
  before: Field[],
  after: Field[],
  subFields: SubFieldsOf,
): JsonObject[] {
  const sources = sourcesOf(before, after);
  return after.map((field, at) => {
    const old = sources.get(at);
    if (!old) return field.json;
    const values = VALUES.flatMap((key): [string, Json][] => {
      const value = followingValue(old, field, key, subFields);
      return value === undefined ? [] : [[key, value]];
    });
    return {
      ...field.json,
      ...Object.fromEntries(values),
      ...(field.fields.length > 0 && {
        fields: withFollowingValues(old.fields, field.fields, subFields),
      }),
    };
  });
}

export function subFieldsBetween({
  before,
  after,
}: {
  before: SchemaSet;
  after: SchemaSet;
}): SubFieldsOf {
  const subFieldsIn =
    (set: SchemaSet) =>
    (field: Field): Field[] =>
      field.fields.length > 0
        ? field.fields
        : (cellField(set.format.valueClasses, modelOf(set.classes.get(field.type)))?.fields ?? []);
  return { before: subFieldsIn(before), after: subFieldsIn(after) };
}
