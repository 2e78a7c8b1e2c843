import { diffClasses } from '../changes/diff-classes.ts';
import type { DocumentClass } from '../class/model.ts';
import { isRetired } from '../set/dispositions.ts';
import { modelOf, type ClassFile } from '../set/schema-set.ts';
import { withFieldMoves } from './field-moves.ts';
import { findClassRenames } from './find-renames.ts';
import { classReach, type Sets } from './reach.ts';
import type { RecordChange } from './record-change.ts';

export interface ClassChange extends RecordChange<ClassFile> {
  /** The class before, or its last state that could be read. */
  compared: DocumentClass | undefined;
  isRetirement: boolean;
  /** A rename is the removal of one name and the addition of another, which name each other here. */
  renamedFrom?: string;
  renamedTo?: string;
}

function classChange(sets: Sets, name: string): ClassChange[] {
  const [before, after] = [sets.before.classes.get(name), sets.after.classes.get(name)];
  const isRetirement =
    before !== undefined &&
    after !== undefined &&
    isRetired(sets.after, name) &&
    !isRetired(sets.before, name);
  const isSame = !isEdited({ before, after });
  if (isSame && before?.path === after?.path && !isRetirement) return [];

  const [compared, model] = [modelOf(before) ?? before?.lastReadable, modelOf(after)];
  const diff =
    compared && model && !isSame ? diffClasses(compared, model, sets.before.format) : undefined;
  // What is gone, or cannot be read, breaks whatever relied on it.
  const isLost = before !== undefined && !model && !isSame;
  const changes = diff?.changes ?? [];
  const bump = diff?.bump ?? (isLost ? 'major' : 'none');
  const reach = classReach(sets, name, changes, isLost);
  return [{ name, before, after, compared, changes, bump, reach, isRetirement }];
}

/** In order of name. */
export function compareClasses(sets: Sets): ClassChange[] {
  const names = new Set([...sets.before.classes.keys(), ...sets.after.classes.keys()]);
  const renames = findClassRenames(sets);
  const formerNames = new Map([...renames].map(([from, to]) => [to, from]));
  const changes = [...names].sort().flatMap((name) => classChange(sets, name));
  return withFieldMoves(changes).map((change) => {
    const [renamedFrom, renamedTo] = [formerNames.get(change.name), renames.get(change.name)];
    return { ...change, ...(renamedFrom && { renamedFrom }), ...(renamedTo && { renamedTo }) };
  });
}

/** Whether the file's content differs. It does not when the file only moved. */
export function isEdited({ before, after }: Pick<ClassChange, 'before' | 'after'>): boolean {
  if (before?.text === after?.text) return false;
  // A checkout may have other line ends than the blob that it stands for.
  const [old, now] = [before, after].map((file) => file?.text.replaceAll('\r\n', '\n'));
  return before?.blobId !== after?.blobId || old !== now;
}
