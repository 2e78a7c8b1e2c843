/** @file A class as a part of a draft. */
import { diffClasses } from '../../../core/changes/diff-classes.ts';
import { mergeClasses, type Conflict, type Side } from '../../../core/changes/merge-classes.ts';
import { readClass } from '../../../core/class/model.ts';
import { applyBump, BUMPS, VERSION_PATH } from '../../../core/class/version.ts';
import type { Format } from '../../../core/format/format.ts';
import { newClass } from '../../../core/format/new-entry.ts';
import { parsedValue } from '../../../core/json/parse.ts';
import { withValue } from '../../../core/json/path.ts';
import { COMPACT, printJson } from '../../../core/json/print.ts';
import { isObject, listAt, member, objectAt, textAt, type Json } from '../../../core/json/value.ts';
import { fileText } from '../../../core/proposal/class/file-text.ts';
import { classesIn, type ClassOperation } from '../../../core/proposal/class/operation.ts';
import type { BaseTexts } from '../../../core/proposal/kind.ts';
import type { SchemaSet } from '../../../core/set/schema-set.ts';
import { addedClass, editedClass, nameOf, type DraftClass } from './draft.ts';
import type { PartKind } from './part-kind.ts';
import { unfinishedInputs } from './unfinished.ts';
import { baseModel, versioned } from './versioned.ts';

function readDraftClass(stored: Json): DraftClass {
  const [base, text] = [member(stored, 'base'), textAt(stored, 'text')];
  const value = parsedValue(text);
  const topic = listAt(stored, 'topic').filter((name) => typeof name === 'string');
  const typed = objectAt(stored, 'typed');
  return {
    kind: 'class',
    value: value === undefined ? {} : value,
    base: isObject(base) ? { blobId: textAt(base, 'blobId'), text: textAt(base, 'text') } : null,
    topic: topic.length > 0 ? topic : undefined,
    family: textAt(stored, 'family') || undefined,
    bump: BUMPS.find((bump) => bump === member(stored, 'bump')),
    typed: {
      ...Object.fromEntries(Object.keys(typed).map((pointer) => [pointer, textAt(typed, pointer)])),
      // A class past a limit of the format opens in the JSON view, where it can be fixed.
      ...(value === undefined && { '': text }),
    },
  };
}

/** Restores the base's version, so that the bump is worked out again after further edits. */
function unbumped(edit: DraftClass, format: Format): DraftClass {
  if (!edit.base) return edit;
  const [before, after] = [baseModel(edit.base), readClass(edit.value)];
  const bump = BUMPS.find(
    (one) => one !== 'none' && applyBump(before.version, one) === after.version,
  );
  const needed = diffClasses(before, after, format).bump;
  if (!bump || needed === 'none') return edit;
  return {
    ...edit,
    value: withValue(edit.value, VERSION_PATH, before.version),
    bump: bump === needed ? undefined : bump,
  };
}

function toDraftClass(
  { text, base, topic, family }: ClassOperation,
  set: SchemaSet,
  baseTexts: BaseTexts,
): DraftClass {
  const value = parsedValue(text);
  const baseText = base && baseTexts.get(base);
  const current = set.classes.get(readClass(value ?? {}).name);
  const start: DraftClass = {
    ...addedClass(value ?? {}),
    topic,
    family,
    typed: value === undefined ? { '': text } : {},
  };
  if (base && baseText)
    return unbumped({ ...start, base: { blobId: base, text: baseText } }, set.format);
  // With its base unknown, the class is an edit of today's file, and the review shows all that differs.
  return base && current ? { ...editedClass(current, value), topic, family } : start;
}

function joinClass(
  theirs: DraftClass,
  mine: DraftClass,
  format: Format,
  choices?: ReadonlyMap<string, Side>,
): { part: DraftClass; conflicts: Conflict[] } {
  const base = mine.base ? baseModel(mine.base).json : newClass(format, nameOf(theirs));
  const { value, conflicts } = mergeClasses(
    { base, current: theirs.value, proposed: mine.value },
    choices,
  );
  const part = {
    ...mine,
    value,
    topic: mine.topic ?? theirs.topic,
    family: mine.family ?? theirs.family,
    bump: mine.bump ?? theirs.bump,
  };
  return { part, conflicts };
}

export const classPart: PartKind<DraftClass> = {
  title: (part) => nameOf(part) || 'Unnamed class',
  key: nameOf,
  names: (part) => [{ kind: 'class', name: nameOf(part) }],
  // As text, since `JSON.parse` would respell its numbers.
  store: ({ value, base, topic, family, bump, typed }) => ({
    text: printJson(value, COMPACT),
    base,
    topic,
    family,
    bump,
    typed,
  }),
  restore: readDraftClass,
  toOperations: (part, format) => [
    {
      kind: 'class',
      text: printJson(versioned(part, format), COMPACT),
      base: part.base?.blobId ?? null,
      topic: part.topic,
      family: part.family,
    },
  ],
  fromOperations: (operations, set, texts) =>
    classesIn({ operations }).map((one) => toDraftClass(one, set, texts)),
  unfinished: unfinishedInputs,
  owns: (part, { kind, className }) => !kind && className === nameOf(part),
  join: joinClass,
  file(part, set) {
    const previous = part.base ? set.classes.get(nameOf(part)) : undefined;
    return {
      name: `${nameOf(part) || 'class'}.json`,
      text: part.typed[''] ?? fileText(set, versioned(part, set.format), previous),
      isPartial: Object.keys(part.typed).some(Boolean),
    };
  },
};
