/** @file A class as a part of a draft. */
import { BUMPS } from '../../../core/class/version.ts';
import { parsedValue } from '../../../core/json/parse.ts';
import { COMPACT, printJson } from '../../../core/json/print.ts';
import { isObject, listAt, member, objectAt, textAt, type Json } from '../../../core/json/value.ts';
import { nameOf, type ByPointer, type DraftClass } from './draft.ts';
import type { PartKind } from './part-kind.ts';

function textsAt(stored: Json, key: string): ByPointer {
  const texts = objectAt(stored, key);
  return Object.fromEntries(Object.keys(texts).map((pointer) => [pointer, textAt(texts, pointer)]));
}

function orNone(memos: ByPointer = {}): ByPointer | undefined {
  return Object.keys(memos).length > 0 ? memos : undefined;
}

function readDraftClass(stored: Json): DraftClass {
  const [base, text] = [member(stored, 'base'), textAt(stored, 'text')];
  const value = parsedValue(text);
  const topic = listAt(stored, 'topic').filter((name) => typeof name === 'string');
  return {
    kind: 'class',
    value: value === undefined ? {} : value,
    base: isObject(base) ? { blobId: textAt(base, 'blobId'), text: textAt(base, 'text') } : null,
    topic: topic.length > 0 ? topic : undefined,
    family: textAt(stored, 'family') || undefined,
    bump: BUMPS.find((bump) => bump === member(stored, 'bump')),
    bumpFor: BUMPS.find((bump) => bump === member(stored, 'bumpFor')),
    memos: orNone(textsAt(stored, 'memos')),
    typed: {
      ...textsAt(stored, 'typed'),
      // A class past a limit of the format opens in the JSON view, where it can be fixed.
      ...(value === undefined && { '': text }),
    },
  };
}

export const classPart: PartKind<DraftClass> = {
  title: (part) => nameOf(part) || 'Unnamed class',
  key: nameOf,
  names: (part) => [{ kind: 'class', name: nameOf(part) }],
  // As text, since `JSON.parse` would respell its numbers.
  store: ({ value, base, topic, family, bump, bumpFor, typed, memos }) => ({
    text: printJson(value, COMPACT),
    base,
    topic,
    family,
    bump,
    bumpFor,
    typed,
    memos: orNone(memos),
  }),
  restore: readDraftClass,
  owns: (part, { record }) => record.kind === 'class' && record.name === nameOf(part),
};
