import { alignItems } from '../json/align.ts';
import { jsonEqual } from '../json/compare.ts';
import { isObject, member, type Json, type JsonObject } from '../json/value.ts';
import { ENTRY_LISTS } from '../class/place.ts';
import { KEYS } from './keys.ts';

/** What an absent optional key stands for. */
const DEFAULTS: JsonObject = Object.fromEntries(
  Object.values(KEYS)
    .flatMap((table) => Object.entries(table))
    .flatMap(([key, { absent }]) => (absent === undefined ? [] : [[key, absent]])),
);

/** A key's value, or what its absence stands for. */
export function memberOrDefault(value: Json | undefined, key: string): Json | undefined {
  const given = member(value, key);
  return given === undefined ? member(DEFAULTS, key) : given;
}

/** `next`, but with each optional key at its default present or absent as it is in `before`. */
export function withOptionalKeysOf(before: Json | undefined, next: Json): Json {
  if (Array.isArray(before) && Array.isArray(next)) {
    const sources = alignItems(before, next);
    return next.map((item, index) => withOptionalKeysOf(before[sources[index] ?? -1], item));
  }
  if (!isObject(before) || !isObject(next)) return next;

  const members = new Map(Object.entries(next));
  for (const [key, fallback] of Object.entries(DEFAULTS)) {
    if (jsonEqual(member(before, key), fallback) && !members.has(key)) members.set(key, fallback);
    if (!Object.hasOwn(before, key) && jsonEqual(members.get(key), fallback)) members.delete(key);
  }
  for (const [key, value] of members) {
    if (key !== 'document_class' && !ENTRY_LISTS.has(key)) continue;
    members.set(key, withOptionalKeysOf(member(before, key), value));
  }
  return Object.fromEntries(members);
}
