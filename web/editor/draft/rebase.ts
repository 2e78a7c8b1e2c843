import { mergeClasses, type Conflict } from '../../../core/changes/merge-classes.ts';
import type { Side } from '../../../core/changes/merge-values.ts';
import { modelOf, type SchemaSet } from '../../../core/set/schema-set.ts';
import { quote } from '../../../core/text/quote.ts';
import { baseModel, editedClass, type Draft } from './draft.ts';
import { describeInput } from './unfinished.ts';

/** By class name, then by the id of the conflict. */
export type Choices = ReadonlyMap<string, ReadonlyMap<string, Side>>;

/** A sentence, perhaps with text of the contributor's to show in full below it. */
export type DraftNote = string | { message: string; typed: string };

export interface Rebased {
  draft: Draft;
  conflicts: (Conflict & { className: string })[];
  notes: DraftNote[];
}

/** Brings a draft's edits onto the classes as they are now. */
export function rebase(draft: Draft, set: SchemaSet, choices: Choices = new Map()): Rebased {
  const conflicts: Rebased['conflicts'] = [];
  const notes: DraftNote[] = [];
  const parts = draft.parts.map((one) => {
    if (one.kind !== 'class' || !one.base) return one;
    const { name, json } = baseModel(one.base);
    const file = set.classes.get(name);
    const current = modelOf(file);
    if (!file) {
      notes.push(`${quote(name)} is no longer in the set, so this draft adds it as a new class.`);
      return { ...one, base: null };
    }
    // Unfinished JSON cannot be merged now. It keeps its base, and the review merges it later.
    if (!current || file.blobId === one.base.blobId || '' in one.typed) return one;
    const merge = mergeClasses(
      { base: json, current: current.json, proposed: one.value },
      choices.get(name),
    );
    conflicts.push(...merge.conflicts.map((conflict) => ({ ...conflict, className: name })));
    notes.push(
      `${quote(name)} has changed since this draft began. Those changes are merged with yours.`,
    );
    // Entries may have moved, so unfinished text could land in another's input. It is handed back instead.
    notes.push(
      ...Object.entries(one.typed).map(([pointer, typed]) => ({
        message: `Type this again for ${describeInput(one, pointer)}, as it was unfinished:`,
        typed,
      })),
    );
    return { ...one, ...editedClass(file, merge.value), memos: undefined };
  });
  return { draft: { ...draft, parts }, conflicts, notes };
}
