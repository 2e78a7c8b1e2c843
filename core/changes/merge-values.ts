/** @file The steps of a three-way merge that do not know what a class is. */
import { memberOrDefault } from '../format/optional-keys.ts';
import { mergeOrder } from '../json/align.ts';
import { jsonEqual } from '../json/compare.ts';
import type { JsonPath } from '../json/path.ts';
import { isObject, member, type Json, type JsonObject } from '../json/value.ts';

export type Side = 'current' | 'proposed';

export interface Versions<T> {
  base: T;
  current: T;
  proposed: T;
}

export type Values = Versions<Json | undefined>;
export type Paths = Record<Side, JsonPath>;

/** Reports a conflict, and gives the side to take. With an `aspect`, the content is not in dispute. */
export type Choose = (values: Values, paths: Paths, aspect?: 'place' | 'order') => Side;

export function each<T, U>(
  versions: Versions<T>,
  pick: (value: T, side: keyof Versions<T>) => U,
): Versions<U> {
  return {
    base: pick(versions.base, 'base'),
    current: pick(versions.current, 'current'),
    proposed: pick(versions.proposed, 'proposed'),
  };
}

export function pathsTo({ current, proposed }: Paths, key: string): Paths {
  return { current: [...current, key], proposed: [...proposed, key] };
}

/** The side that has all that was changed. Undefined if each changed it in its own way. */
export function leadingSide({ base, current, proposed }: Values): Side | undefined {
  if (jsonEqual(base, proposed) || jsonEqual(current, proposed)) return 'current';
  return jsonEqual(base, current) ? 'proposed' : undefined;
}

/** Merges key by key. `combine` may merge a value that both sides changed, which otherwise is a conflict. */
export function mergeMembers(
  values: Values,
  paths: Paths,
  choose: Choose,
  combine?: (key: string, values: Values, paths: Paths) => Json | undefined,
): JsonObject | undefined {
  const { current, proposed } = values;
  if (!isObject(current) || !isObject(proposed)) return undefined;
  const isFree = paths.proposed.at(-1) === 'constraints';
  const members = mergeOrder(Object.keys(current), Object.keys(proposed)).flatMap((key) => {
    const inner = each(values, (value) => (isFree ? member : memberOrDefault)(value, key));
    const [side, at] = [leadingSide(inner), pathsTo(paths, key)];
    const merged = side ? inner[side] : (combine?.(key, inner, at) ?? inner[choose(inner, at)]);
    return merged === undefined ? [] : [[key, merged] as const];
  });
  return Object.fromEntries(members);
}
