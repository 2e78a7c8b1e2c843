import { readClass } from '../class/model.ts';
import { describePlace, ENTRY_LISTS } from '../class/place.ts';
import { applyBump, bumpBetween, VERSION_PATH } from '../class/version.ts';
import { memberOrDefault, withOptionalKeysOf } from '../format/optional-keys.ts';
import { mergeOrder } from '../json/align.ts';
import { jsonEqual } from '../json/compare.ts';
import { withValue, type JsonPath } from '../json/path.ts';
import { isObject, member, textAt, type Json, type JsonObject } from '../json/value.ts';

export type Side = 'current' | 'proposed';

export interface Versions<T> {
  base: T;
  current: T;
  proposed: T;
}

export interface Conflict {
  /** The place in words, such as "`type` of field `a`". Choices are keyed by it. */
  place: string;
  /** The path in the proposed class, or that of the nearest parent that exists there. */
  path: JsonPath;
  current: Json | undefined;
  proposed: Json | undefined;
}

export interface Merge {
  /** Holds the proposed side of each conflict for which no choice was given. */
  value: Json;
  conflicts: Conflict[];
}

type Values = Versions<Json | undefined>;
type Paths = Record<Side, JsonPath>;
type Resolver = (values: Values, paths: Paths, prefix?: string) => Json | undefined;

/** Objects merged key by key. Any other value, such as a default or an ontology term, is one whole. */
const OPEN_OBJECTS = ['document_class', 'constraints'];

/** Lists merged entry by entry. */
const NAMED_LISTS = [...ENTRY_LISTS.keys(), 'superclasses', 'rules'];

function each<T, U>(versions: Versions<T>, pick: (value: T) => U): Versions<U> {
  return {
    base: pick(versions.base),
    current: pick(versions.current),
    proposed: pick(versions.proposed),
  };
}

function mergeValue(
  values: Values,
  paths: Paths,
  resolve: Resolver,
  combine?: () => Json | undefined,
): Json | undefined {
  const { base, current, proposed } = values;
  if (jsonEqual(base, proposed) || jsonEqual(current, proposed)) return current;
  if (jsonEqual(base, current)) return proposed;
  return combine?.() ?? resolve(values, paths);
}

function mergeObject(values: Values, paths: Paths, resolve: Resolver): JsonObject | undefined {
  const { current, proposed } = values;
  if (!isObject(current) || !isObject(proposed)) return undefined;
  const isFree = paths.proposed.at(-1) === 'constraints';
  const members = mergeOrder(Object.keys(current), Object.keys(proposed)).flatMap((key) => {
    const inner = each(values, (value) => (isFree ? member : memberOrDefault)(value, key));
    const at = { current: [...paths.current, key], proposed: [...paths.proposed, key] };
    const merged = mergeValue(inner, at, resolve, () => {
      if (isFree) return undefined;
      if (OPEN_OBJECTS.includes(key)) return mergeObject(inner, at, resolve);
      return NAMED_LISTS.includes(key) ? mergeList(inner, at, resolve) : undefined;
    });
    return merged === undefined ? [] : [[key, merged] as const];
  });
  return Object.fromEntries(members);
}

function mergeList(values: Values, paths: Paths, resolve: Resolver): Json[] | undefined {
  // Treating a malformed list as empty would look like the removal of every entry.
  if (Object.values(values).some((value) => value !== undefined && !Array.isArray(value))) {
    return undefined;
  }
  const lists = each(values, (value) => (Array.isArray(value) ? value : []));
  const names = each(lists, (list) =>
    list.map((item) => textAt(item, 'name') || textAt(item, 'class_name')),
  );
  const indexes = each(names, (list) => new Map(list.map((name, index) => [name, index])));
  const sides = ['base', 'current', 'proposed'] as const;
  if (sides.some((side) => indexes[side].size < names[side].length)) return undefined;

  const shared = each(names, (list) =>
    list.filter((name) => sides.every((side) => indexes[side].has(name))),
  );
  const order = mergeValue(shared, paths, (orders, at) => resolve(orders, at, 'the order of '));
  const merged = jsonEqual(order, shared.current)
    ? mergeOrder(names.current, names.proposed)
    : mergeOrder(names.proposed, names.current);

  return merged.flatMap((name) => {
    const index = each(indexes, (table) => table.get(name) ?? -1);
    const items = {
      base: lists.base[index.base],
      current: lists.current[index.current],
      proposed: lists.proposed[index.proposed],
    };
    const at = {
      current: [...paths.current, index.current],
      proposed: index.proposed < 0 ? paths.proposed : [...paths.proposed, index.proposed],
    };
    // If both sides added an entry of this name, there is no base to merge them on.
    const item = mergeValue(items, at, resolve, () =>
      items.base === undefined ? undefined : mergeObject(items, at, resolve),
    );
    return item === undefined ? [] : [item];
  });
}

function mergeVersions({ base, current, proposed }: Versions<string>): string {
  if (current === base) return proposed;
  const bump = bumpBetween(base, proposed);
  // A lowered or malformed version stays, so that the rules report it.
  return bump === undefined || bump === 'lowered' ? proposed : applyBump(current, bump);
}

/** Three-way merge of a class, matching fields, dependencies, files and directories by name. */
export function mergeClasses(
  classes: Versions<Json>,
  choices: ReadonlyMap<string, Side> = new Map(),
): Merge {
  const conflicts: Conflict[] = [];
  const resolve: Resolver = (values, paths, prefix = '') => {
    const side = values.proposed === undefined ? 'current' : 'proposed';
    const place = prefix + describePlace(classes[side], paths[side]);
    const choice = choices.get(place);
    if (!choice)
      conflicts.push({
        place,
        path: paths.proposed,
        current: values.current,
        proposed: values.proposed,
      });
    return values[choice ?? 'proposed'];
  };
  const version = mergeVersions(each(classes, (json) => readClass(json).version));
  const values = each(classes, (json) =>
    withValue(withOptionalKeysOf(classes.current, json), VERSION_PATH, version),
  );
  const value = mergeObject(values, { current: [], proposed: [] }, resolve) ?? classes.proposed;
  return { value: withOptionalKeysOf(classes.current, value), conflicts };
}
