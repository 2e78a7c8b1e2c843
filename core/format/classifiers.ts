/** @file The ways in which a change to one key can affect stored documents. */
import type { Bump } from '../class/version.ts';
import { compareNumbers, contentKey, jsonEqual } from '../json/compare.ts';
import { describeBoth, describeValue } from '../json/describe.ts';
import { isNumber, isObject, keysOfAll, member, textAt, type Json } from '../json/value.ts';
import { quote } from '../text/quote.ts';

/** What a change does to stored documents, which is what decides the bump. */
export const EFFECTS = {
  removes: ['major', 'Stored documents that hold it become invalid.'],
  demands: ['major', 'Stored documents without it become invalid.'],
  tightens: ['major', 'Values that were valid may no longer be.'],
  reshapes: ['major', 'Stored documents no longer have the right shape.'],
  reinterprets: ['major', 'Stored values no longer mean the same.'],
  forbids: ['major', 'An abstract class cannot have documents.'],
  unknown: ['major', 'Its effect on stored documents is unknown.'],
  offers: ['minor', 'Stored documents stay valid, and new ones can use it.'],
  relaxes: ['minor', 'Stored documents stay valid, and more is allowed.'],
  annotates: ['minor', 'Stored documents stay valid, but searches may differ.'],
  advises: ['minor', 'Stored documents stay valid, since it is only a preference.'],
  describes: ['patch', 'It does not alter which documents are valid.'],
} as const satisfies Record<string, readonly [Bump, string]>;

export type Effect = keyof typeof EFFECTS;

/** The text follows the key's name in a message, as in "is turned on". */
export type Impact = [effect: Effect, words: string, namesValues?: boolean];

/** Classifies the change of one key. An empty result means that the difference does not matter. */
export type Classifier = (before: Json | undefined, after: Json | undefined) => Impact[];

export function fromTo(before: Json | undefined, after: Json | undefined): string {
  if (before === undefined) return `is set to ${describeValue(after)}`;
  if (after === undefined) return `is removed (it was ${describeValue(before)})`;
  return `changes from ${describeBoth(before, after).join(' to ')}`;
}

export function always(effect: Effect): Classifier {
  return (before, after) => [[effect, fromTo(before, after), true]];
}

export const unknownEffect = always('unknown');

export const reworded: Classifier = () => [['describes', 'changes']];

/** For keys that are compared elsewhere. */
export const ignored: Classifier = () => [];

/** An absent flag counts as off. */
export function flag(whenOn: Effect, whenOff: Effect): Classifier {
  return (before = false, after = false) => {
    if (typeof before !== 'boolean' || typeof after !== 'boolean')
      return unknownEffect(before, after);
    if (before === after) return [];
    return [after ? [whenOn, 'is turned on'] : [whenOff, 'is turned off']];
  };
}

/** Adding it tightens, removing it relaxes, and `null` counts as absent. */
export function restriction(whenChanged: Classifier = always('tightens')): Classifier {
  return (before = null, after = null) => {
    if (before === null) return after === null ? [] : always('tightens')(undefined, after);
    return after === null ? always('relaxes')(before, undefined) : whenChanged(before, after);
  };
}

/** `tighter` is 1 for a lower bound and -1 for an upper one. */
export function bound(tighter: 1 | -1): Classifier {
  return restriction((before, after) => {
    if (!isNumber(before) || !isNumber(after)) return unknownEffect(before, after);
    return always(compareNumbers(after, before) * tighter > 0 ? 'tightens' : 'relaxes')(
      before,
      after,
    );
  });
}

/** A minimum of 0 means the same as no minimum. */
export const minimumCount: Classifier = (before, after) =>
  jsonEqual(before ?? 0, after ?? 0)
    ? always('describes')(before, after)
    : bound(1)(before ?? 0, after ?? 0);

function missingFrom(list: Json[], other: Json[]): string {
  const known = new Set(other.map(contentKey));
  const missing = list.filter((item) => !known.has(contentKey(item)));
  return (
    missing.slice(0, 10).map(describeValue).join(', ') + (missing.length > 10 ? ' and more' : '')
  );
}

export const allowedValues = restriction((before, after) => {
  if (!Array.isArray(before) || !Array.isArray(after)) return unknownEffect(before, after);
  const [lost, gained] = [missingFrom(before, after), missingFrom(after, before)];
  if (lost)
    return [['tightens', `no longer allows ${lost}${gained && `, and now allows ${gained}`}`]];
  return [gained ? ['relaxes', `now also allows ${gained}`] : ['describes', 'is reordered']];
});

/** For a list such as `require_inherited`, where each added name is a new requirement. */
export const requiredNames: Classifier = (before = [], after = []) => {
  if (!Array.isArray(before) || !Array.isArray(after)) return unknownEffect(before, after);
  const [lost, gained] = [missingFrom(before, after), missingFrom(after, before)];
  const impacts: Impact[] = [];
  if (gained) impacts.push(['demands', `now also names ${gained}`]);
  if (lost) impacts.push(['relaxes', `no longer names ${lost}`]);
  return impacts.length > 0 || jsonEqual(before, after) ? impacts : [['describes', 'is reordered']];
};

interface Entries {
  /** The key by which entries are matched. */
  by: string;
  added: Effect;
  removed: Effect;
  keys: Record<string, Effect>;
}

/** For a list of objects, such as a class's rules. */
export function entryList({ by, added, removed, keys }: Entries): Classifier {
  return (before = [], after = []) => {
    const [old, now] = [before, after].map((list) => {
      if (!Array.isArray(list) || !list.every(isObject)) return undefined;
      const entries = new Map(list.map((entry) => [textAt(entry, by), entry]));
      return entries.size === list.length ? entries : undefined;
    });
    if (!old || !now) return unknownEffect(before, after);
    const impacts = [...new Set([...now.keys(), ...old.keys()])].flatMap((name): Impact[] => {
      const [from, to] = [old.get(name), now.get(name)];
      if (!from || !to)
        return [to ? [added, `gains ${quote(name)}`] : [removed, `loses ${quote(name)}`]];
      return keysOfAll(to, from)
        .filter((key) => !jsonEqual(member(from, key), member(to, key)))
        .map((key) => [
          (Object.hasOwn(keys, key) && keys[key]) || 'unknown',
          `has a change in ${quote(name)}: ${quote(key)} ${fromTo(member(from, key), member(to, key))}`,
        ]);
    });
    return impacts.length > 0 || jsonEqual(before, after)
      ? impacts
      : [['describes', 'is reordered']];
  };
}
