/** @file JSON Patch (RFC 6902) with `add`, `remove` and `replace`. It keeps the order of keys and the spelling of numbers, which the libraries do not. */

import { fromPointer, toPointer, valueAt, withValue, type JsonPath } from './path.ts';
import { COMPACT, printJson } from './print.ts';
import { isObject, member, type Json, type JsonObject } from './value.ts';

export interface PatchStep extends JsonObject {
  op: 'add' | 'remove' | 'replace';
  path: string;
}

function isSame(a: Json | undefined, b: Json | undefined): boolean {
  return (
    a === b ||
    (a !== undefined && b !== undefined && printJson(a, COMPACT) === printJson(b, COMPACT))
  );
}

function listSteps(before: Json[], after: Json[], path: JsonPath): PatchStep[] {
  if (before.length === after.length)
    return after.flatMap((item, at) => patchBetween(before[at] ?? null, item, [...path, at]));
  const shorter = Math.min(before.length, after.length);
  let [start, end] = [0, 0];
  while (start < shorter && isSame(before[start], after[start])) start += 1;
  while (start + end < shorter && isSame(before.at(-1 - end), after.at(-1 - end))) end += 1;
  const [old, now] = [
    before.slice(start, before.length - end),
    after.slice(start, after.length - end),
  ];
  const paired = Math.min(old.length, now.length);
  return [
    ...now
      .slice(0, paired)
      .flatMap((item, at) => patchBetween(old[at] ?? null, item, [...path, start + at])),
    ...old
      .slice(paired)
      .map((): PatchStep => ({ op: 'remove', path: toPointer([...path, start + paired]) })),
    ...now.slice(paired).map((value, at): PatchStep => ({
      op: 'add',
      path: toPointer([...path, start + paired + at]),
      value,
    })),
  ];
}

/** Undefined unless the keys that stay keep their order, and the new ones come after them. */
function objectSteps(
  before: JsonObject,
  after: JsonObject,
  path: JsonPath,
): PatchStep[] | undefined {
  const [kept, keys] = [
    Object.keys(before).filter((key) => Object.hasOwn(after, key)),
    Object.keys(after),
  ];
  if (kept.some((key, at) => keys[at] !== key)) return undefined;
  return [
    ...Object.keys(before).flatMap((key): PatchStep[] =>
      kept.includes(key)
        ? patchBetween(before[key] ?? null, after[key] ?? null, [...path, key])
        : [{ op: 'remove', path: toPointer([...path, key]) }],
    ),
    ...keys.slice(kept.length).map((key): PatchStep => ({
      op: 'add',
      path: toPointer([...path, key]),
      value: after[key] ?? null,
    })),
  ];
}

export function patchBetween(before: Json, after: Json, path: JsonPath = []): PatchStep[] {
  if (isSame(before, after)) return [];
  const steps =
    Array.isArray(before) && Array.isArray(after)
      ? listSteps(before, after, path)
      : isObject(before) && isObject(after) && objectSteps(before, after, path);
  return steps || [{ op: 'replace', path: toPointer(path), value: after }];
}

export function isPatchStep(json: Json): json is PatchStep {
  const [op, path] = [member(json, 'op'), member(json, 'path')];
  const keys = Object.keys(isObject(json) ? json : {})
    .sort()
    .join();
  const isStep =
    op === 'remove'
      ? keys === 'op,path'
      : (op === 'add' || op === 'replace') && keys === 'op,path,value';
  return isStep && typeof path === 'string' && /^(\/|$)/.test(path);
}

function withStep(json: Json, { op, path: pointer, value }: PatchStep): Json | undefined {
  const path = fromPointer(pointer);
  const [parent, last] = [valueAt(json, path.slice(0, -1)), path.at(-1)];
  if (last === undefined) return value;
  const isIndex = /^(0|[1-9]\d*)$/.test(last);
  if (Array.isArray(parent) && op === 'add') {
    const at = last === '-' ? parent.length : isIndex ? Number(last) : Infinity;
    return at > parent.length
      ? undefined
      : withValue(json, path.slice(0, -1), parent.toSpliced(at, 0, value ?? null));
  }
  const exists = valueAt(json, path) !== undefined && (isIndex || isObject(parent));
  return exists || (op === 'add' && isObject(parent)) ? withValue(json, path, value) : undefined;
}

/** Undefined if a step names a place that is not there. */
export function applyPatch(json: Json, steps: readonly PatchStep[]): Json | undefined {
  return steps.reduce<Json | undefined>(
    (next, step) => (next === undefined ? undefined : withStep(next, step)),
    json,
  );
}
