import type { Bump } from '../class/version.ts';
import { EFFECTS, ignored, unknownEffect, type Effect, type KeyJudge } from '../format/judges.ts';
import { keyIn } from '../format/keys.ts';
import { jsonEqual } from '../json/compare.ts';
import { toPointer, type JsonPath } from '../json/path.ts';
import { isObject, keysOfAll, member, type Json, type JsonObject } from '../json/value.ts';
import { quote } from '../text/quote.ts';

export interface Change {
  /** Into the new class, or into the old one when `removed`. */
  pointer: string;
  removed: boolean;
  bump: Bump;
  message: string;
  reason: string;
}

export interface ClassDiff {
  bump: Bump;
  changes: Change[];
}

export function change(effect: Effect, path: JsonPath, message: string): Change {
  const [bump, reason] = EFFECTS[effect];
  return { pointer: toPointer(path), removed: false, bump, message, reason };
}

export function removal(path: JsonPath, subject: string): Change {
  return { ...change('removes', path, `${subject} is removed`), removed: true };
}

/** The same part of a class before and after. */
export interface Pair {
  before: JsonObject;
  after: JsonObject;
  path: JsonPath;
  subject: string;
}

export type Judges = Readonly<Record<string, { judge: KeyJudge }>>;

const isEntryList = (value: Json): boolean => Array.isArray(value) && value.every(isObject);

/** Keys that are compared part by part elsewhere, which works only if they have this shape. */
const CONTAINERS: Record<string, (value: Json) => boolean> = {
  document_class: isObject,
  constraints: isObject,
  superclasses: isEntryList,
  fields: isEntryList,
  depends_on: isEntryList,
  file: isEntryList,
  directory: isEntryList,
};

function judgeFor(judges: Judges, key: string, values: (Json | undefined)[]): KeyJudge {
  const judge = keyIn(judges, key)?.judge;
  const fits = judge === ignored ? keyIn(CONTAINERS, key) : undefined;
  const isMalformed = fits && values.some((value) => value !== undefined && !fits(value));
  return judge && !isMalformed ? judge : unknownEffect;
}

/** A key with no judge, such as one that the meta-schema gained lately, counts as breaking. */
export function keyChanges(pair: Pair, judges: Judges): Change[] {
  return keysOfAll(pair.after, pair.before).flatMap((key) => {
    const [before, after] = [member(pair.before, key), member(pair.after, key)];
    const judge = judgeFor(judges, key, [before, after]);
    if (judge === ignored || jsonEqual(before, after)) return [];
    return judge(before, after).map(([effect, words]) =>
      change(effect, [...pair.path, key], `${quote(key)} of ${pair.subject} ${words}`),
    );
  });
}
