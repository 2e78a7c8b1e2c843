/** @file Edits of several classes that a reviewer reads as one: the same edit in each, or a field that moves. */

import { withFollowingValues, type SubFieldsOf } from '../../changes/carry-edit.ts';
import type { Change } from '../../changes/change.ts';
import { factKey } from '../../changes/facts.ts';
import { matchClasses } from '../../changes/match-entries.ts';
import { allFields, readClass, readField, type Field } from '../../class/model.ts';
import { entryPointer } from '../../class/place.ts';
import { jsonEqual } from '../../json/compare.ts';
import { fromPointer, toPointer, valueAt, withValue } from '../../json/path.ts';
import { textAt, type Json } from '../../json/value.ts';
import { modelOf, type ClassFile } from '../../set/schema-set.ts';
import type { ClassReview } from './review-classes.ts';

export interface Sweep {
  kind: 'sweep';
  classes: ClassReview[];
  /** The changes of the first class, each once, without those to defaults that only follow. */
  changes: Change[];
  /** For each class, the fields within which it changes. */
  places: string[][];
}

export type EditGroup = Sweep | { kind: 'move' | 'single'; classes: ClassReview[] };

/** Fewer are as quick to read one by one. */
const MIN_SWEEP = 3;

/** A default that differs in any other way than its sub-fields do is a change of its own, so that no group hides it. */
function leadingChanges(
  { previous, model, changes }: ClassReview,
  subFields: SubFieldsOf,
): Change[] {
  const before = modelOf(previous);
  if (!before || !model) return [];
  const sources = matchClasses(before, model);
  const unfollowed = changes.reduce<Json>((json, { pointer }) => {
    const path = fromPointer(pointer);
    const source = sources.get(toPointer(path.slice(0, -1)));
    const isGroupValue =
      /^(default|blank)_value$/.test(path.at(-1) ?? '') &&
      source !== undefined &&
      subFields.after(readField(valueAt(model.json, path.slice(0, -1)) ?? {})).length > 0;
    return isGroupValue
      ? withValue(json, path, valueAt(before.json, [...fromPointer(source), ...path.slice(-1)]))
      : json;
  }, model.json);
  const followed = {
    fields: withFollowingValues(before.fields, readClass(unfollowed).fields, subFields),
  };
  return changes.filter(({ pointer, removed }) => {
    const [path, now] = [fromPointer(pointer), valueAt(model.json, fromPointer(pointer))];
    return (
      removed ||
      jsonEqual(valueAt(unfollowed, path), now) ||
      !/_value$/.test(pointer) ||
      !jsonEqual(valueAt(followed, path), now)
    );
  });
}

/** What a change does, and to which sub-field, wherever that lies. */
function keyOf({ previous, model }: ClassReview, change: Change): string {
  const before = modelOf(previous)?.json;
  const entry = valueAt(
    change.removed ? before : model?.json,
    fromPointer(entryPointer(change.pointer) ?? ''),
  );
  return `${textAt(entry, 'name')} ${factKey(change, before, model?.json)}`;
}

function placeOf({ previous, model }: ClassReview, { pointer, removed }: Change): string {
  const fields = allFields((removed ? modelOf(previous) : model)?.fields ?? []);
  return (
    fields.find(({ path }) => toPointer(path) === entryPointer(pointer))?.dottedName ?? 'the class'
  );
}

function isPlainEdit({ previous, model, changes, topic, folder }: ClassReview): boolean {
  return (
    modelOf(previous) !== undefined &&
    model !== undefined &&
    changes.length > 0 &&
    !topic &&
    folder.from === undefined
  );
}

function sweepsIn(reviewed: readonly ClassReview[]): Sweep[] {
  const edits = reviewed.filter(isPlainEdit);
  if (edits.length < MIN_SWEEP) return [];
  const cellsIn =
    (fileOf: (edit: ClassReview) => ClassFile | undefined) =>
    (field: Field): Field[] => {
      const definer = edits.find(({ name }) => name === field.type);
      return field.fields.length > 0
        ? field.fields
        : (modelOf(definer && fileOf(definer))?.fields.find(({ type }) => type === field.type)
            ?.fields ?? []);
    };
  const subFields = {
    before: cellsIn(({ previous }) => previous),
    after: cellsIn(({ file }) => file),
  };
  const byEdit = new Map<string, Sweep>();
  const followers: ClassReview[] = [];
  for (const edit of edits) {
    const leading = leadingChanges(edit, subFields);
    const distinct = new Map(leading.toReversed().map((change) => [keyOf(edit, change), change]));
    const key = JSON.stringify([...distinct.keys()].sort());
    const sweep = byEdit.get(key) ?? {
      kind: 'sweep',
      classes: [],
      places: [],
      changes: leading.filter((change) => [...distinct.values()].includes(change)),
    };
    if (leading.length === 0) followers.push(edit);
    else
      byEdit.set(key, {
        ...sweep,
        classes: [...sweep.classes, edit],
        places: [...sweep.places, [...new Set(leading.map((change) => placeOf(edit, change)))]],
      });
  }
  const sweeps = [...byEdit.values()].filter(({ classes }) => classes.length >= MIN_SWEEP);
  // A class that only has a field of an edited type changes in nothing but that field's defaults.
  const [first, ...others] = sweeps;
  return first
    ? [
        {
          ...first,
          classes: [...first.classes, ...followers],
          places: [...first.places, ...followers.map(() => [])],
        },
        ...others,
      ]
    : [];
}

/** In the order of their first classes. */
export function groupEdits(reviewed: readonly ClassReview[]): EditGroup[] {
  const groups: EditGroup[] = [];
  const isFree = (edit: ClassReview): boolean =>
    !groups.some(({ classes }) => classes.includes(edit));
  for (const edit of reviewed) {
    const targets = edit.changes.flatMap(({ movesTo = [] }) => movesTo);
    const classes = [edit, ...reviewed.filter(({ name }) => targets.includes(name))];
    if (targets.length > 0 && classes.every(isFree)) groups.push({ kind: 'move', classes });
  }
  groups.push(...sweepsIn(reviewed.filter(isFree)));
  groups.push(
    ...reviewed.filter(isFree).map((edit) => ({ kind: 'single' as const, classes: [edit] })),
  );
  const position = ({ classes }: EditGroup): number =>
    Math.min(...classes.map((edit) => reviewed.indexOf(edit)));
  return groups.sort((a, b) => position(a) - position(b));
}
