import { allFields, locateFields, type Field, type LocatedField } from '../class/model.ts';
import { flag } from '../format/classifiers.ts';
import { displayBound, displayValue } from '../format/display.ts';
import { constraintsOf, type Format } from '../format/format.ts';
import { KEYS } from '../format/keys.ts';
import { BOUNDS, fieldType } from '../format/types.ts';
import { isSameType } from '../format/types.ts';
import type { Json } from '../json/value.ts';
import { quote } from '../text/quote.ts';
import { change, type Change, keyChanges, removal, renaming, reordering } from './change.ts';
import { matchEntries } from './match-entries.ts';

/** Added and removed fields are collected first, because some of them turn out to be moves. */
interface DiffState {
  format: Format | undefined;
  changes: Change[];
  added: LocatedField[];
  removed: LocatedField[];
}

function subjectOf(at: LocatedField): string {
  return `field ${quote(at.dottedName)}`;
}

function typeName(type: string): string {
  return /^\w{1,40}$/.test(type) ? type : quote(type);
}

/** Puts "1 cm" in place of `0.01`, and "30 Hz" in place of a quantity's JSON. */
function withUnits(found: Change, before: Field, after: Field, format: Format | undefined): Change {
  const key = found.pointer.slice(found.pointer.lastIndexOf('/') + 1);
  const isValue = key === 'default_value' || key === 'blank_value';
  const hasUnits = format && [before, after].some(({ type }) => fieldType(format, type).quantity);
  if (!hasUnits || !found.values || !(isValue || BOUNDS.includes(key))) return found;
  const shown = (field: Field, value: Json | undefined): string | undefined =>
    isValue ? displayValue(format, field, value ?? null) : displayBound(format, field, key);
  const [from, to] = [shown(before, found.values.before), shown(after, found.values.after)];
  // Two values that read the same differ in a part that only their JSON shows.
  if (from === to || [from, to].some((text) => text?.startsWith('{'))) return found;
  const words = !from
    ? `is set to ${quote(to ?? '')}`
    : to
      ? `changes from ${quote(from)} to ${quote(to)}`
      : `is removed (it was ${quote(from)})`;
  const subject = /^.*? of field `[^`]*`/.exec(found.message)?.[0];
  return { ...found, message: `${subject} ${words}`, values: undefined };
}

function compareField(old: LocatedField, now: LocatedField, state: DiffState): void {
  const [before, after, path, subject] = [old.field, now.field, now.path, subjectOf(now)];
  const keepsType = isSameType(before.type, after.type);
  if (before.type !== after.type) {
    const message = `${subject} changes from ${typeName(before.type)} to ${typeName(after.type)}`;
    state.changes.push(change(keepsType ? 'describes' : 'reshapes', [...path, 'type'], message));
  }
  // A list of structures and a single one have different shapes, unlike a list of numbers and one.
  const classifiers =
    after.type === 'structure'
      ? { ...KEYS.field, mustBeScalar: { classify: flag('reshapes', 'reshapes') } }
      : KEYS.field;
  const settings = keyChanges(
    { before: before.json, after: after.json, path, subject },
    classifiers,
  );
  const constraints = keyChanges(
    {
      before: before.constraints,
      after: after.constraints,
      path: [...path, 'constraints'],
      subject,
    },
    constraintsOf(state.format),
  ).map((found) => ({ ...found, message: `constraint ${found.message}` }));
  for (const found of [...settings, ...constraints])
    state.changes.push(withUnits(found, before, after, state.format));
  compareSiblings(locateFields(before.fields, old), locateFields(after.fields, now), state, now);
}

function compareSiblings(
  before: LocatedField[],
  after: LocatedField[],
  state: DiffState,
  parent?: LocatedField,
): void {
  const matches = matchEntries(
    before.map((at) => at.field),
    after.map((at) => at.field),
  );
  for (const at of matches.added.flatMap((index) => after[index] ?? [])) state.added.push(at);
  for (const at of matches.removed.flatMap((index) => before[index] ?? [])) state.removed.push(at);
  if (matches.reordered) {
    const what = `the fields${parent ? ` in ${quote(parent.dottedName)}` : ''}`;
    const names = (list: LocatedField[]): string[] => list.map(({ field }) => field.name);
    const path = [...(parent?.path ?? []), 'fields'];
    state.changes.push(reordering('describes', path, what, names(before), names(after)));
  }
  for (const [oldIndex, newIndex] of matches.pairs) {
    const [old, now] = [before[oldIndex], after[newIndex]];
    if (!old || !now) continue;
    if (old.field.name !== now.field.name) {
      const message = `${subjectOf(old)} is renamed to ${quote(now.dottedName)}`;
      state.changes.push(renaming([...now.path, 'name'], message, old.dottedName, now.dottedName));
    }
    compareField(old, now, state);
  }
}

/** Fields that left one structure and appear, with their name and type, in another. */
function findMoves({ added, removed }: DiffState): [LocatedField, LocatedField][] {
  const withInner = (at: LocatedField): LocatedField[] => [at, ...allFields(at.field.fields, at)];
  const key = ({ field }: LocatedField): string => `${field.name} ${field.type}`;
  const arrivals = new Map(
    added
      .flatMap(withInner)
      .reverse()
      .map((at) => [key(at), at]),
  );
  const movesOf = (old: LocatedField): [LocatedField, LocatedField][] => {
    const now = arrivals.get(key(old));
    if (!now) return locateFields(old.field.fields, old).flatMap(movesOf);
    for (const inner of withInner(now)) arrivals.delete(key(inner));
    return [[old, now]];
  };
  return removed.flatMap(movesOf);
}

function addition(at: LocatedField): Change {
  const [effect, kind] = at.field.mustBeNonEmpty
    ? (['demands', 'required'] as const)
    : (['offers', 'optional'] as const);
  return change(effect, at.path, `${kind} ${subjectOf(at)} is added`);
}

export function fieldChanges(
  before: Field[],
  after: Field[],
  format: Format | undefined,
): Change[] {
  const state: DiffState = { format, changes: [], added: [], removed: [] };
  compareSiblings(locateFields(before), locateFields(after), state);
  const moves = findMoves(state);
  for (const [old, now] of moves) {
    const message = `${subjectOf(old)} moves to ${quote(now.dottedName)}`;
    state.changes.push(renaming(now.path, message, old.dottedName, now.dottedName));
    compareField(old, now, state);
  }
  const moved = new Set(moves.flat());
  return [
    ...state.changes,
    ...state.added.filter((at) => !moved.has(at)).map(addition),
    ...state.removed.filter((at) => !moved.has(at)).map((at) => removal(at.path, subjectOf(at))),
  ];
}
