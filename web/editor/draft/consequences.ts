import { readDependency } from '../../../core/class/model.ts';
import type { Format } from '../../../core/format/format.ts';
import { hasKey } from '../../../core/format/meta-schema.ts';
import { startingValues } from '../../../core/format/new-entry.ts';
import { memberOrDefault } from '../../../core/format/optional-keys.ts';
import { mergeOrder } from '../../../core/json/align.ts';
import { jsonEqual } from '../../../core/json/compare.ts';
import { parsedValue } from '../../../core/json/parse.ts';
import { toPointer, valueAt, withValue, type JsonPath } from '../../../core/json/path.ts';
import { COMPACT, printJson } from '../../../core/json/print.ts';
import { isObject, member, textAt, type Json, type JsonObject } from '../../../core/json/value.ts';
import { withoutExcludedZero } from '../../../core/rules/default-value.ts';
import type { DraftClass } from './draft.ts';
import { memoAt, withMemo } from './memos.ts';

/**
 * @file Keys of an entry that follow from others. They are always worked out from the entry as it
 * was before the first such change, so a half-typed value leaves nothing behind.
 */

/** These mean something only for a dependency that can be repeated. */
export const REPEAT_KEYS = ['min_count', 'max_count', 'ordered', 'referent_unique_by'];

interface Dependence {
  causes: string[];
  effects: string[];
  /** The origin, with its effects as the causes in `entry` make them. */
  derive: (origin: JsonObject, entry: JsonObject) => Json;
}

function isSameIn(keys: readonly string[], a: Json, b: Json): boolean {
  return keys.every((key) => jsonEqual(memberOrDefault(a, key), memberOrDefault(b, key)));
}

function withMembers(owner: Json, members: Record<string, Json | undefined>): Json {
  return Object.entries(members).reduce((json, [key, next]) => withValue(json, [key], next), owner);
}

/** The name as a repeated dependency has it in this set. */
export function repeatedName({ conventions }: Format, name: string): string {
  const stem = name.replace(/_*#?$/, '');
  return conventions.numberedDependencies && stem ? `${stem}_#` : name;
}

function ofDependency(format: Format): Dependence {
  const has = (key: string): boolean => hasKey(format.metaSchema, ['depends_on', 0, key]);
  const derive: Dependence['derive'] = (origin, entry) => {
    if (isSameIn(['multiple'], origin, entry)) return origin;
    const { name, required } = readDependency(origin);
    if (entry.multiple !== true) {
      return withMembers(origin, {
        name: name.replace(/_#$/, ''),
        mustBeNonEmpty: required,
        ...Object.fromEntries(REPEAT_KEYS.map((key) => [key, undefined])),
      });
    }
    return withMembers(origin, {
      name: repeatedName(format, name),
      ...(has('min_count') && {
        mustBeNonEmpty: false,
        min_count: origin.min_count ?? Number(required),
      }),
      ...(has('ordered') && { ordered: origin.ordered ?? false }),
    });
  };
  return { causes: ['multiple'], effects: ['name', 'mustBeNonEmpty', ...REPEAT_KEYS], derive };
}

/** Only a blank or default that nobody has chosen follows. */
function ofField(format: Format, isDefaultChosen: boolean): Dependence {
  const effects = ['blank_value', 'default_value'] as const;
  const derive: Dependence['derive'] = (origin, entry) => {
    const usual = (field: JsonObject): ReturnType<typeof startingValues> =>
      startingValues(format, textAt(field, 'type'), field.mustBeScalar === true);
    const [from, to] = [usual(origin), usual(entry)];
    const moved = effects.filter(
      (key) => jsonEqual(origin[key], from[key]) && !jsonEqual(from[key], to[key]),
    );
    const field = { ...origin, ...Object.fromEntries(moved.map((key) => [key, to[key]])) };
    if (isDefaultChosen || withoutExcludedZero(origin) !== origin) return field;
    return withoutExcludedZero({ ...field, constraints: entry.constraints ?? {} });
  };
  return { causes: ['mustBeScalar', 'constraints'], effects: [...effects], derive };
}

/** A key that was removed and typed again goes back to its place. */
function inOrderOf(origin: Json | undefined, now: Json | undefined): Json | undefined {
  if (!isObject(origin) || !isObject(now)) return now;
  const keys = mergeOrder(Object.keys(origin), Object.keys(now));
  return Object.fromEntries(keys.flatMap((key) => (key in now ? [[key, now[key] ?? null]] : [])));
}

/** The path of the field or dependency that a place is in. */
function entryAround(path: JsonPath): JsonPath {
  let length = 2;
  while (path[0] === 'fields' && path[length] === 'fields' && path.length > length + 1) length += 2;
  return path.slice(0, length);
}

/** `after` is `before` with the value at `path` changed. This adds what must go with that. */
export function withConsequences(
  format: Format,
  [before, after]: [DraftClass, DraftClass],
  path: JsonPath,
  touched: ReadonlySet<string>,
): DraftClass {
  const at = entryAround(path);
  const [was, entry] = [valueAt(before.value, at), valueAt(after.value, at)];
  if ((at[0] !== 'fields' && at[0] !== 'depends_on') || !isObject(was) || !isObject(entry))
    return after;
  const { causes, effects, derive } =
    at[0] === 'fields'
      ? ofField(format, touched.has(toPointer([...at, 'default_value'])))
      : ofDependency(format);
  if (!causes.includes(String(path[at.length]))) return after;

  // Once an effect has been edited by hand, the entry as it stands is the new origin.
  const kept = parsedValue(memoAt(before, at, 'origin') ?? '');
  const origin = isObject(kept) && isSameIn(effects, derive(kept, was), was) ? kept : was;
  const derived = derive(origin, entry);
  const isBack = isSameIn(causes, origin, entry);
  const whole = withMembers(entry, {
    ...Object.fromEntries(effects.map((key) => [key, member(derived, key)])),
    ...(isBack && { multiple: origin.multiple }),
    constraints: inOrderOf(origin.constraints, entry.constraints),
  });
  const memo = printJson({ ...origin, ...('fields' in origin && { fields: [] }) }, COMPACT);
  return withMemo(
    { ...after, value: withValue(after.value, at, inOrderOf(origin, whole)) },
    at,
    'origin',
    isBack ? undefined : memo,
  );
}
