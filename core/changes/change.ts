import type { Bump } from '../class/version.ts';
import {
  EFFECTS,
  ignored,
  unknownEffect,
  type Effect,
  type Classifier,
} from '../format/classifiers.ts';
import { keyIn } from '../format/keys.ts';
import { jsonEqual } from '../json/compare.ts';
import { isDescribedWhole } from '../json/describe.ts';
import { toPointer, type JsonPath } from '../json/path.ts';
import { isObject, keysOfAll, member, type Json, type JsonObject } from '../json/value.ts';
import { quote } from '../text/quote.ts';

export interface Change {
  /** Points into the new class, or into the old one when `removed` is set. */
  pointer: string;
  removed: boolean;
  bump: Bump;
  message: string;
  reason: string;
  /** The old and the new value, where the message alone may not give them in full. */
  values?: { before: Json | undefined; after: Json | undefined };
  /** The message gives both values in full. */
  spellsValues?: boolean;
  /** The old and the new name of an entry that is renamed or moved. Those of fields are dotted. */
  renames?: [from: string, to: string];
  /** The other classes that a removed field goes to. */
  movesTo?: string[];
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

/** The same place in a class before and after. */
export interface Pair {
  before: JsonObject;
  after: JsonObject;
  path: JsonPath;
  subject: string;
}

export type Classifiers = Readonly<Record<string, { classify: Classifier }>>;

const isEntryList = (value: Json): boolean => Array.isArray(value) && value.every(isObject);

/** Keys that are compared member by member elsewhere, which works only if they have this shape. */
const CONTAINERS: Record<string, (value: Json) => boolean> = {
  document_class: isObject,
  constraints: isObject,
  superclasses: isEntryList,
  fields: isEntryList,
  depends_on: isEntryList,
  file: isEntryList,
  directory: isEntryList,
};

function classifierFor(
  classifiers: Classifiers,
  key: string,
  values: (Json | undefined)[],
): Classifier {
  const classify = keyIn(classifiers, key)?.classify;
  const hasShape = classify === ignored ? keyIn(CONTAINERS, key) : undefined;
  const isMalformed = hasShape && values.some((value) => value !== undefined && !hasShape(value));
  return classify && !isMalformed ? classify : unknownEffect;
}

/**
 * A change to a key without a classifier, such as a new key of the meta-schema, counts as breaking.
 */
export function keyChanges(pair: Pair, classifiers: Classifiers): Change[] {
  return keysOfAll(pair.after, pair.before).flatMap((key) => {
    const [before, after] = [member(pair.before, key), member(pair.after, key)];
    const classify = classifierFor(classifiers, key, [before, after]);
    if (classify === ignored || jsonEqual(before, after)) return [];
    return classify(before, after).map(([effect, words, namesValues], index, all) => ({
      ...change(effect, [...pair.path, key], `${quote(key)} of ${pair.subject} ${words}`),
      // One pair of values is enough for all the changes to one key.
      ...(index === all.length - 1 && { values: { before, after } }),
      ...(namesValues && [before, after].every(isDescribedWhole) && { spellsValues: true }),
    }));
  });
}

export function renaming(path: JsonPath, message: string, from: string, to: string): Change {
  return { ...change('reshapes', path, message), renames: [from, to] };
}

export function reordering(
  effect: Effect,
  path: JsonPath,
  what: string,
  before: string[],
  after: string[],
): Change {
  return { ...change(effect, path, `the order of ${what} changes`), values: { before, after } };
}
