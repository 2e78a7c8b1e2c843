import { readDependency } from '../../../core/class/model.ts';
import { withoutExcludedZero } from '../../../core/format/field-values.ts';
import type { Format } from '../../../core/format/format.ts';
import { hasKey } from '../../../core/format/meta-schema.ts';
import { startingValues } from '../../../core/format/new-entry.ts';
import { memberOrDefault } from '../../../core/format/optional-keys.ts';
import { mergeOrder } from '../../../core/json/align.ts';
import { jsonEqual } from '../../../core/json/compare.ts';
import { toPointer, withValue, type JsonPath } from '../../../core/json/path.ts';
import { isObject, member, textAt, type Json, type JsonObject } from '../../../core/json/value.ts';
import { withJson, type Entry } from './entry.ts';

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

/** Adds what must go with a change to the entry at `path`. */
export function withConsequences(
  format: Format,
  [before, after]: [Entry, Entry],
  path: JsonPath,
  isDefaultChosen: boolean,
): Entry {
  const [was, entry] = [before.json, after.json];
  const isField = path[0] === 'fields' && path.at(-2) === 'fields';
  if ((!isField && path.at(-2) !== 'depends_on') || !isObject(was) || !isObject(entry))
    return after;
  const { causes, effects, derive } = isField
    ? ofField(format, isDefaultChosen || after.amounts?.['/default_value'] !== undefined)
    : ofDependency(format);
  // A change that sets an effect itself, as a new unit does with the default, has the last word.
  if (isSameIn(causes, was, entry) || !isSameIn(effects, was, entry)) return after;

  // Once an effect has been edited by hand, the entry as it stands is the new origin.
  const kept = before.origin;
  const origin = kept && isSameIn(effects, derive(kept, was), was) ? kept : was;
  const derived = derive(origin, entry);
  const isBack = isSameIn(causes, origin, entry);
  const whole = withMembers(entry, {
    ...Object.fromEntries(effects.map((key) => [key, member(derived, key)])),
    ...(isBack && { multiple: origin.multiple }),
    constraints: inOrderOf(origin.constraints, entry.constraints),
  });
  return {
    ...withJson(after, inOrderOf(origin, whole) ?? whole, toPointer(causes.slice(0, 1))),
    origin: isBack ? undefined : { ...origin, ...('fields' in origin && { fields: [] }) },
  };
}
