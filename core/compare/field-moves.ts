/** @file A field that leaves one class, and comes into another with all its keys. */

import type { Change } from '../changes/change.ts';
import type { Field } from '../class/model.ts';
import { jsonEqual } from '../json/compare.ts';
import { modelOf, type ClassFile } from '../set/schema-set.ts';
import { quote, quoteAll } from '../text/quote.ts';

interface Edit {
  name: string;
  before: ClassFile | undefined;
  after: ClassFile | undefined;
  changes: Change[];
}

const OWN_FIELD = /^\/fields\/(\d+)$/;

function fieldOf(file: ClassFile | undefined, { pointer }: Change): Field | undefined {
  return modelOf(file)?.fields[Number(OWN_FIELD.exec(pointer)?.[1])];
}

function gains({ before, after }: Edit, field: Field): boolean {
  const isNew = !modelOf(before)?.fields.some(({ name }) => name === field.name);
  return isNew && (modelOf(after)?.fields.some(({ json }) => jsonEqual(json, field.json)) ?? false);
}

/** Each keeps its bump: the documents of the class that it leaves hold it in the wrong block from then on. */
export function withFieldMoves<T extends Edit>(edits: readonly T[]): T[] {
  const moves = edits.flatMap((from) =>
    from.changes.flatMap((change) => {
      const field = change.removed ? fieldOf(from.before, change) : undefined;
      const to = field ? edits.filter((other) => gains(other, field)).map(({ name }) => name) : [];
      return field && to.length > 0 ? { change, field: field.name, from: from.name, to } : [];
    }),
  );
  const asMove = (edit: T, change: Change): Change => {
    const away = moves.find((move) => move.change === change);
    if (away)
      return {
        ...change,
        message: `field ${quote(away.field)} is moved to ${quoteAll(away.to)}`,
        movesTo: away.to,
      };
    const name = change.removed || change.renames ? undefined : fieldOf(edit.after, change)?.name;
    const from = moves.flatMap((move) =>
      move.field === name && move.to.includes(edit.name) ? move.from : [],
    );
    return name && from.length > 0
      ? { ...change, message: `field ${quote(name)} is moved here from ${quoteAll(from)}` }
      : change;
  };
  return moves.length === 0
    ? [...edits]
    : edits.map((edit) => ({
        ...edit,
        changes: edit.changes.map((change) => asMove(edit, change)),
      }));
}
