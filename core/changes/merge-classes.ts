import { readClass } from '../class/model.ts';
import { describePlace, ENTRY_LISTS } from '../class/place.ts';
import { applyBump, bumpBetween, VERSION_PATH } from '../class/version.ts';
import { memberOrDefault, withOptionalKeysOf } from '../format/optional-keys.ts';
import { weave } from '../json/align.ts';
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
  /** In words, and by name. Also the key under which a choice is given. */
  place: string;
  /** Into the proposed class, as far as the place exists there. */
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
type Settle = (values: Values, paths: Paths, prefix?: string) => Json | undefined;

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
  settle: Settle,
  combine?: () => Json | undefined,
): Json | undefined {
  const { base, current, proposed } = values;
  if (jsonEqual(base, proposed) || jsonEqual(current, proposed)) return current;
  if (jsonEqual(base, current)) return proposed;
  return combine?.() ?? settle(values, paths);
}

function mergeObject(values: Values, paths: Paths, settle: Settle): JsonObject | undefined {
  const { current, proposed } = values;
  if (!isObject(current) || !isObject(proposed)) return undefined;
  const isFree = paths.proposed.at(-1) === 'constraints';
  const members = weave(Object.keys(current), Object.keys(proposed)).flatMap((key) => {
    const inner = each(values, (value) => (isFree ? member : memberOrDefault)(value, key));
    const at = { current: [...paths.current, key], proposed: [...paths.proposed, key] };
    const merged = mergeValue(inner, at, settle, () => {
      if (isFree) return undefined;
      if (OPEN_OBJECTS.includes(key)) return mergeObject(inner, at, settle);
      return NAMED_LISTS.includes(key) ? mergeList(inner, at, settle) : undefined;
    });
    return merged === undefined ? [] : [[key, merged] as const];
  });
  return Object.fromEntries(members);
}

function mergeList(values: Values, paths: Paths, settle: Settle): Json[] | undefined {
  // Read as empty, a malformed list would pass for the removal of every entry.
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
  const order = mergeValue(shared, paths, (orders, at) => settle(orders, at, 'the order of '));
  const merged = jsonEqual(order, shared.current)
    ? weave(names.current, names.proposed)
    : weave(names.proposed, names.current);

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
    // Two entries added under one name share no history, so neither is a change to the other.
    const item = mergeValue(items, at, settle, () =>
      items.base === undefined ? undefined : mergeObject(items, at, settle),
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
  const settle: Settle = (values, paths, prefix = '') => {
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
  const value = mergeObject(values, { current: [], proposed: [] }, settle) ?? classes.proposed;
  return { value: withOptionalKeysOf(classes.current, value), conflicts };
}
