import { alignItems, mergeOrder } from '../../../core/json/align.ts';
import { jsonEqual } from '../../../core/json/compare.ts';
import { parsedValue } from '../../../core/json/parse.ts';
import {
  fromPointer,
  toPointer,
  valueAt,
  withValue,
  type JsonPath,
} from '../../../core/json/path.ts';
import { COMPACT, printJson } from '../../../core/json/print.ts';
import {
  isObject,
  listAt,
  member,
  objectAt,
  textAt,
  type Json,
  type JsonObject,
} from '../../../core/json/value.ts';
import { DRAFT_FORMAT, readDraft } from './draft-format.ts';
import type { Draft } from './draft.ts';
import { kindOf } from './parts.ts';

/** @file Takes back one step of a draft that another tab has changed since. */

/** A list as it was before a step, with what has happened to it since. */
function revertList(before: Json[], after: Json[], now: Json[]): Json[] {
  const [fromBefore, fromNow] = [alignItems(after, before), alignItems(after, now)];
  const kept = now.flatMap((item, at) => {
    const source = fromNow[at];
    if (source === undefined) return [{ item, place: -1 }];
    const place = fromBefore.indexOf(source);
    if (place >= 0) return [{ item: revert(before[place], after[source], item) ?? item, place }];
    // The step added it. It stays if someone has worked on it.
    return jsonEqual(item, after[source]) ? [] : [{ item, place }];
  });
  const isInOrder = (sources: (number | undefined)[]): boolean =>
    sources.filter((one) => one !== undefined).every((one, at, all) => one >= (all[at - 1] ?? 0));
  const known = kept.filter(({ place }) => place >= 0);
  if (isInOrder(fromNow)) known.sort((a, b) => a.place - b.place);
  const list = kept.map((one) => (one.place < 0 ? one : (known.shift() ?? one)));
  for (const [place, item] of before.entries()) {
    if (fromBefore[place] === undefined)
      list.splice(list.findLastIndex((one) => one.place >= 0 && one.place < place) + 1, 0, {
        item,
        place,
      });
  }
  return list.map(({ item }) => item);
}

/** Where the step and the other tab changed the same value, the other tab's stays. */
function revert(
  before: Json | undefined,
  after: Json | undefined,
  now: Json | undefined,
): Json | undefined {
  if (jsonEqual(before, after)) return now;
  if (jsonEqual(after, now)) return before;
  if (Array.isArray(before) && Array.isArray(after) && Array.isArray(now))
    return revertList(before, after, now);
  if (!isObject(before) || !isObject(after) || !isObject(now)) return now;
  return Object.fromEntries(
    mergeOrder(Object.keys(now), Object.keys(before)).flatMap((key) => {
      const value = revert(member(before, key), member(after, key), member(now, key));
      return value === undefined ? [] : [[key, value]];
    }),
  );
}

const BESIDE = ['typed', 'memos'] as const;
/** Starts a key that no class has. */
const MARK = '\0';

/** Puts what is kept by pointer into the entry that it concerns, so that it moves with that. */
function packed(part: Json): Json {
  let value = parsedValue(textAt(part, 'text'));
  if (!isObject(part) || !isObject(value)) return { name: textAt(part, 'kind'), part };
  for (const key of BESIDE) {
    for (const [pointer, text] of Object.entries(objectAt(part, key))) {
      const path = fromPointer(pointer);
      const depth: number =
        path.findLastIndex(
          (step, at) => /^\d+$/.test(step) && isObject(valueAt(value, path.slice(0, at + 1))),
        ) + 1;
      value = withValue(
        value,
        [...path.slice(0, depth), MARK + key + toPointer(path.slice(depth))],
        text,
      );
    }
  }
  const name = textAt(member(value, 'document_class'), 'class_name');
  return { name, type: 'class', value, part: { ...part, text: '', typed: {}, memos: {} } };
}

function unpacked(item: Json): Json {
  const [part, value] = [objectAt(item, 'part'), member(item, 'value')];
  if (value === undefined) return part;
  const beside: Record<string, JsonObject> = { typed: {}, memos: {} };
  const strip = (json: Json, path: JsonPath): Json => {
    if (Array.isArray(json)) return json.map((one, at) => strip(one, [...path, at]));
    if (!isObject(json)) return json;
    return Object.fromEntries(
      Object.entries(json).flatMap(([key, one]) => {
        const kind = BESIDE.find((name) => key.startsWith(MARK + name));
        if (!kind) return [[key, strip(one, [...path, key])]];
        beside[kind] = { ...beside[kind], [toPointer(path) + key.slice(kind.length + 1)]: one };
        return [];
      }),
    );
  };
  const text = printJson(strip(value, []), COMPACT);
  return { ...part, ...beside, text };
}

function asJson(draft: Draft): Json {
  const parts = draft.parts.map((part) => ({ kind: part.kind, ...kindOf(part).store(part) }));
  const json = JSON.parse(JSON.stringify({ ...draft, parts })) as JsonObject;
  return { ...json, parts: listAt(json, 'parts').map(packed) };
}

/** `now`, without the step that led from `before` to `after`. */
export function takeBack(before: Draft, after: Draft, now: Draft): Draft {
  const json = revert(asJson(before), asJson(after), asJson(now));
  const stored = {
    ...(json as JsonObject),
    format: DRAFT_FORMAT,
    parts: listAt(json, 'parts').map(unpacked),
  };
  const read = readDraft(JSON.stringify(stored));
  return read.kind === 'draft' ? read.draft : now;
}
