import { describeBoth, describeValue } from '../class/place.ts';
import type { Bump } from '../class/version.ts';
import { jsonEqual } from '../json/compare.ts';
import { toPointer, type JsonPath } from '../json/path.ts';
import { keysOfAll, member, type Json, type JsonObject } from '../json/value.ts';
import { quote } from '../text/quote.ts';

/** What a change does to stored documents, which is what decides the bump. */
const EFFECTS = {
  removes: ['major', 'Stored documents that hold it become invalid.'],
  demands: ['major', 'Stored documents that lack it become invalid.'],
  tightens: ['major', 'Values that were valid may no longer be.'],
  reshapes: ['major', 'Stored documents no longer have the right shape.'],
  forbids: ['major', 'An abstract class can have no documents.'],
  unknown: ['major', 'Its effect on stored documents is unknown.'],
  offers: ['minor', 'Stored documents stay valid, and new ones can use it.'],
  relaxes: ['minor', 'Stored documents stay valid, and more is allowed.'],
  annotates: ['minor', 'Stored documents stay valid, but searches may differ.'],
  describes: ['patch', 'It does not alter which documents are valid.'],
} as const satisfies Record<string, readonly [Bump, string]>;

export type Effect = keyof typeof EFFECTS;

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

export function fromTo(before: Json | undefined, after: Json | undefined): string {
  if (before === undefined) return `is set to ${describeValue(after)}`;
  if (after === undefined) return `is removed (it was ${describeValue(before)})`;
  return `changes from ${describeBoth(before, after).join(' to ')}`;
}

/** The same part of a class before and after. */
export interface Pair {
  before: JsonObject;
  after: JsonObject;
  path: JsonPath;
  subject: string;
}

/** Judges one key that differs; undefined when the difference means nothing. */
export type KeyJudge = (
  before: Json | undefined,
  after: Json | undefined,
) => [Effect, string] | undefined;

export const always =
  (effect: Effect): KeyJudge =>
  (before, after) => [effect, fromTo(before, after)];

export const flag =
  (whenOn: Effect, whenOff: Effect): KeyJudge =>
  (before, after) => {
    if ((before === true) === (after === true)) return undefined;
    return after === true ? [whenOn, 'is turned on'] : [whenOff, 'is turned off'];
  };

export const reworded: KeyJudge = () => ['describes', 'changes'];

/** For keys that are compared elsewhere. */
export const ignored: KeyJudge = () => undefined;

/** A key with no judge, such as one that the meta-schema gained lately, counts as breaking. */
export function keyChanges(pair: Pair, judges: Record<string, KeyJudge>): Change[] {
  return keysOfAll(pair.after, pair.before).flatMap((key) => {
    const [before, after] = [member(pair.before, key), member(pair.after, key)];
    const judge = (Object.hasOwn(judges, key) && judges[key]) || always('unknown');
    const verdict =
      judge === ignored || jsonEqual(before, after) ? undefined : judge(before, after);
    if (!verdict) return [];
    return change(
      verdict[0],
      [...pair.path, key],
      `${quote(key)} of ${pair.subject} ${verdict[1]}`,
    );
  });
}
