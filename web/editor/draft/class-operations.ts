import { diffClasses } from '../../../core/changes/diff-classes.ts';
import { mergeClasses, type Conflict } from '../../../core/changes/merge-classes.ts';
import type { Side } from '../../../core/changes/merge-values.ts';
import { readClass } from '../../../core/class/model.ts';
import {
  applyBump,
  bumpBetween,
  BUMPS,
  isSmallerBump,
  largestBump,
  VERSION_PATH,
  type Bump,
} from '../../../core/class/version.ts';
import type { Format } from '../../../core/format/format.ts';
import { newClass } from '../../../core/format/new-entry.ts';
import { parsedValue } from '../../../core/json/parse.ts';
import { withValue } from '../../../core/json/path.ts';
import { COMPACT, printJson } from '../../../core/json/print.ts';
import type { Json } from '../../../core/json/value.ts';
import { fileText } from '../../../core/proposal/class/file-text.ts';
import { classesIn, type ClassOperation } from '../../../core/proposal/class/operation.ts';
import type { BaseTexts } from '../../../core/proposal/kind.ts';
import type { SchemaSet } from '../../../core/set/schema-set.ts';
import { addedClass, baseModel, editedClass, nameOf, type DraftClass } from './draft.ts';
import type { PartOperations } from './part-kind.ts';
import { unfinishedInputs } from './unfinished.ts';

/** An edit gets its bump here, unless the contributor wrote a version into the JSON. */
function versioned({ value, base, bump, bumpFor }: DraftClass, format: Format): Json {
  if (!base) return value;
  const [before, after] = [baseModel(base), readClass(value)];
  const needed =
    before.version === after.version ? diffClasses(before, after, format).bump : 'none';
  if (needed === 'none') return value;
  // A choice was made for the changes of that moment, and does not hold down later ones.
  const isOutgrown = bumpFor !== undefined && isSmallerBump(bumpFor, needed);
  const used = isOutgrown ? largestBump([bump ?? needed, needed]) : (bump ?? needed);
  return withValue(value, VERSION_PATH, applyBump(before.version, used));
}

/** The edit with this bump as the contributor's choice, where its changes need `needed`. */
export function withBump(edit: DraftClass, bump: Bump, needed: Bump): DraftClass {
  if (!edit.base) return edit;
  const isChoice = bump !== needed && bump !== 'none';
  return {
    ...edit,
    value: withValue(edit.value, VERSION_PATH, baseModel(edit.base).version),
    bump: isChoice ? bump : undefined,
    bumpFor: isChoice ? needed : undefined,
  };
}

/**
 * Restores the base's version, so that the bump is worked out again after further edits. A version
 * that is too low was a choice in a submission. In a file it may only be out of date.
 */
export function unbumped(
  edit: DraftClass,
  format: Format,
  from: 'submission' | 'file',
): DraftClass {
  if (!edit.base) return edit;
  const [before, after] = [baseModel(edit.base), readClass(edit.value)];
  const needed = diffClasses(before, after, format).bump;
  const bump = BUMPS.find((one) => applyBump(before.version, one) === after.version);
  if (from === 'submission') return bump && needed !== 'none' ? withBump(edit, bump, needed) : edit;
  const step = bumpBetween(before.version, after.version);
  const isLow = step === 'lowered' || (step !== undefined && isSmallerBump(step, needed));
  return bump || isLow ? withBump(edit, largestBump([bump ?? 'none', needed]), needed) : edit;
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
    return unbumped({ ...start, base: { blobId: base, text: baseText } }, set.format, 'submission');
  // With its base unknown, the class is an edit of today's file, and the review shows all that differs.
  return base && current ? { ...editedClass(current, value), topic, family } : start;
}

function joinClass(
  theirs: DraftClass,
  mine: DraftClass,
  start: DraftClass | undefined,
  format: Format,
  choices?: ReadonlyMap<string, Side>,
): { part: DraftClass; conflicts: Conflict[] } {
  const base =
    start?.value ?? (mine.base ? baseModel(mine.base).json : newClass(format, nameOf(theirs)));
  const setting = <K extends 'topic' | 'family' | 'bump' | 'bumpFor'>(key: K): DraftClass[K] =>
    String(mine[key]) === String(start?.[key]) ? theirs[key] : mine[key];
  const { value, conflicts } = mergeClasses(
    { base, current: theirs.value, proposed: mine.value },
    choices,
  );
  const part = {
    ...mine,
    value,
    topic: setting('topic'),
    family: setting('family'),
    bump: setting('bump'),
    bumpFor: setting('bumpFor'),
    memos: undefined,
  };
  return { part, conflicts };
}

export const classOperations: PartOperations<DraftClass> = {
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
