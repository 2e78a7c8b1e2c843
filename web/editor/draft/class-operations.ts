import { diffClasses } from '../../../core/changes/diff-classes.ts';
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
import { withValue, valueAt } from '../../../core/json/path.ts';
import { COMPACT, printJson } from '../../../core/json/print.ts';
import type { Json } from '../../../core/json/value.ts';
import { fileText } from '../../../core/proposal/class/file-text.ts';
import {
  classesIn,
  wholeOperation,
  type ClassOperation,
} from '../../../core/proposal/class/operation.ts';
import type { BaseTexts } from '../../../core/proposal/kind.ts';
import type { SchemaSet } from '../../../core/set/schema-set.ts';
import {
  baseModel,
  editedClass,
  nameOf,
  type DraftClass,
  classFromText,
  pendingJson,
} from './draft.ts';
import { pendingIn } from './entry-tree.ts';
import { withEntryValue } from './entry.ts';
import type { ItemOperations } from './item-kind.ts';
import { unfinishedInputs } from './unfinished.ts';

/** An edit gets its bump here, unless the contributor wrote a version into the JSON. */
function versioned({ root, base, bump, bumpFor }: DraftClass, format: Format): Json {
  const value = root.json;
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
  const [root, { version }] = [edit.root, baseModel(edit.base)];
  const isChoice = bump !== needed && bump !== 'none';
  return {
    ...edit,
    root:
      valueAt(root.json, VERSION_PATH) === version
        ? root
        : withEntryValue(root, VERSION_PATH, version),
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
  const [before, after] = [baseModel(edit.base), readClass(edit.root.json)];
  const needed = diffClasses(before, after, format).bump;
  const bump = BUMPS.find((step) => applyBump(before.version, step) === after.version);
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
  const start = { ...classFromText(text), topic, family };
  const baseText = base && baseTexts.get(base);
  const current = set.classes.get(nameOf(start));
  if (base && baseText)
    return unbumped({ ...start, base: { blobId: base, text: baseText } }, set.format, 'submission');
  // With its base unknown, the class is an edit of today's file, and the review shows all that differs.
  return base && current ? { ...start, base: editedClass(current).base } : start;
}

export const classOperations: ItemOperations<DraftClass> = {
  toOperations: (item, format) => [
    {
      kind: 'class',
      text: printJson(versioned(item, format), COMPACT),
      base: item.base?.blobId ?? null,
      topic: item.topic,
      family: item.family,
    },
  ],
  fromOperations: (operations, set, texts) =>
    classesIn({ operations }).map((operation) => {
      const whole = wholeOperation(operation, texts);
      if (whole) return toDraftClass(whole, set, texts);
      throw new Error(
        `A patch in this submission does not apply to its base (${operation.base}). Fix it in the issue on GitHub.`,
      );
    }),
  unfinished: unfinishedInputs,
  file(item, set) {
    const previous = item.base ? set.classes.get(nameOf(item)) : undefined;
    return {
      name: `${nameOf(item) || 'class'}.json`,
      text: pendingJson(item) ?? fileText(set, versioned(item, set.format), previous),
      isPartial: pendingIn(item.root).some(([pointer]) => pointer !== ''),
    };
  },
};
