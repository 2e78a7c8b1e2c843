import type { Field, LocatedField } from '../class/model.ts';
import { BOUND_KEYS } from '../format/bounds.ts';
import { flag } from '../format/classifiers.ts';
import { displayBound, displayValue } from '../format/display.ts';
import { constraintsOf, type Format } from '../format/format.ts';
import { KEYS } from '../format/keys.ts';
import { fieldType, isSameType } from '../format/types.ts';
import type { Json } from '../json/value.ts';
import { quote } from '../text/quote.ts';
import { widenedBounds } from './bound-changes.ts';
import { change, keyChanges, removal, renaming, reordering, type Change } from './change.ts';
import { matchFields, type FieldMatch } from './match-entries.ts';

function subjectOf(at: LocatedField): string {
  return `field ${quote(at.dottedName)}`;
}

function typeName(type: string): string {
  return /^\w{1,40}$/.test(type) ? type : quote(type);
}

/** Puts "1 cm" in place of `0.01`, and "30 Hz" in place of a quantity's JSON. */
function withUnits(
  found: Change,
  old: LocatedField,
  now: LocatedField,
  format: Format | undefined,
): Change {
  const [before, after] = [old.field, now.field];
  const key = found.pointer.slice(found.pointer.lastIndexOf('/') + 1);
  const isValue = key === 'default_value' || key === 'blank_value';
  const hasUnits = format && [before, after].some(({ type }) => fieldType(format, type).quantity);
  if (!hasUnits || !found.values || !(isValue || BOUND_KEYS.includes(key))) return found;
  const shown = (field: Field, value: Json | undefined): string | undefined =>
    isValue ? displayValue(format, field, value ?? null) : displayBound(format, field, key);
  const [from, to] = [shown(before, found.values.before), shown(after, found.values.after)];
  // Two values that read the same differ in a detail that only their JSON shows.
  if (from === to || [from, to].some((text) => text?.startsWith('{'))) return found;
  const words = !from
    ? `is set to ${quote(to ?? '')}`
    : to
      ? `changes from ${quote(from)} to ${quote(to)}`
      : `is removed (it was ${quote(from)})`;
  return { ...found, message: `${quote(key)} of ${subjectOf(now)} ${words}`, values: undefined };
}

function compareField(old: LocatedField, now: LocatedField, format: Format | undefined): Change[] {
  const [before, after, path, subject] = [old.field, now.field, now.path, subjectOf(now)];
  const retyping = change(
    isSameType(before.type, after.type) ? 'describes' : 'reshapes',
    [...path, 'type'],
    `${subject} changes from ${typeName(before.type)} to ${typeName(after.type)}`,
  );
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
    { ...constraintsOf(format), ...widenedBounds(before, after) },
  );
  const shown = (found: Change): Change => withUnits(found, old, now, format);
  return [
    ...(before.type === after.type ? [] : [retyping]),
    ...settings.map(shown),
    ...constraints
      .map(shown)
      .map((found) => ({ ...found, message: `constraint ${found.message}` })),
  ];
}

function matchChanges(match: FieldMatch, format: Format | undefined): Change[] {
  if (match.kind === 'reordered') {
    const { parent, before, after } = match;
    const what = `the fields${parent ? ` in ${quote(parent.dottedName)}` : ''}`;
    const names = (list: LocatedField[]): string[] => list.map(({ field }) => field.name);
    return [
      reordering(
        'describes',
        [...(parent?.path ?? []), 'fields'],
        what,
        names(before),
        names(after),
      ),
    ];
  }
  const { kind, old, now } = match;
  const changes = compareField(old, now, format);
  if (kind === 'kept' && old.field.name === now.field.name) return changes;
  const [path, verb] =
    kind === 'moved' ? [now.path, 'moves'] : [[...now.path, 'name'], 'is renamed'];
  const message = `${subjectOf(old)} ${verb} to ${quote(now.dottedName)}`;
  return [renaming(path, message, old.dottedName, now.dottedName), ...changes];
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
  const { matches, added, removed } = matchFields(before, after);
  return [
    ...matches.flatMap((match) => matchChanges(match, format)),
    ...added.map(addition),
    ...removed.map((at) => removal(at.path, subjectOf(at))),
  ];
}
