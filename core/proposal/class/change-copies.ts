/** @file Makes the edit of a shared structure, or of a value kind's cell, in each class that has a copy of it. */

import { carriedEdit, partsBetween, withFollowingValues } from '../../changes/carry-edit.ts';
import { matchFields } from '../../changes/match-entries.ts';
import { mergeClasses } from '../../changes/merge-classes.ts';
import { allFields, readClass, type DocumentClass, type Field } from '../../class/model.ts';
import { canonicalParts, cellField } from '../../format/value-classes.ts';
import { jsonEqual } from '../../json/compare.ts';
import type { Json, JsonObject } from '../../json/value.ts';
import { isCopy } from '../../rules/design/copies.ts';
import { groupsOf, MIN_PARTS } from '../../rules/design/structures.ts';
import { isRetired } from '../../set/dispositions.ts';
import { modelOf, withClasses, type ClassFile, type SchemaSet } from '../../set/schema-set.ts';
import { definesType } from '../refactoring/users.ts';

interface SharedEdit {
  before: Field;
  after: Field;
  dottedName: string;
  matches: (field: Field) => boolean;
}

/** A cell is like any other that has the same parts beside its own numbers. A field of its type is one of those. */
function cellTest(model: DocumentClass, cell: Field): SharedEdit['matches'] {
  const numbers = canonicalParts(model, cell);
  const shared = cell.fields.filter(({ name }) => !numbers.includes(name));
  const hasShared = ({ fields }: Field): boolean =>
    shared.length >= MIN_PARTS &&
    shared.every(({ name, type }) =>
      fields.some((part) => part.name === name && part.type === type),
    );
  return (field) => field.type === model.name || hasShared(field);
}

/** Each structure comes before those within it. */
function sharedEdits(set: SchemaSet, before: DocumentClass, after: DocumentClass): SharedEdit[] {
  const cell = definesType(set, before.name)
    ? cellField(set.format.valueClasses, before)
    : undefined;
  const groups = groupsOf(before);
  return matchFields(before.fields, after.fields).matches.flatMap((match): SharedEdit[] => {
    if (
      match.kind !== 'kept' ||
      jsonEqual(match.old.field.json.fields, match.now.field.json.fields)
    )
      return [];
    const [{ field, dottedName }, edited] = [match.old, match.now.field];
    const group = groups.find((own) => own.dottedName === dottedName);
    const matches =
      field === cell
        ? cellTest(before, cell)
        : group && ((other: Field) => other.type === 'structure' && isCopy(group, other));
    return matches ? [{ before: field, after: edited, dottedName, matches }] : [];
  });
}

/** The outermost edit that a field is a copy for takes it whole. */
function withEdits(fields: Field[], edits: readonly SharedEdit[]): JsonObject[] {
  return fields.map((field) => {
    if (field.fields.length === 0) return field.json;
    const edit = edits.find(({ matches }) => matches(field));
    return {
      ...field.json,
      fields: edit
        ? carriedEdit(edit.before.fields, edit.after.fields, field.fields)
        : withEdits(field.fields, edits),
    };
  });
}

export interface ChangedCopies {
  /** The dotted name of the structure that was edited. */
  structure: string;
  /** Each class that changes, by name, from its published state. The edited class is among them if its own defaults or copies change. */
  classes: Map<string, Json>;
}

/** `set` is the published one, and `edited` one of its classes as someone has changed it. Undefined if nothing else would change. */
export function changeCopies(set: SchemaSet, edited: DocumentClass): ChangedCopies | undefined {
  const published = modelOf(set.classes.get(edited.name));
  const edits = published ? sharedEdits(set, published, edited) : [];
  if (!published || edits.length === 0) return undefined;

  const pairs = [...set.classes.values()].flatMap((file) => {
    const before =
      isRetired(set, file.name) && file.name !== edited.name ? undefined : modelOf(file);
    if (!before) return [];
    const carried = { ...before.json, fields: withEdits(before.fields, edits) };
    // The edited class may have further copies itself.
    const json =
      before === published
        ? mergeClasses({ base: before.json, current: carried, proposed: edited.json }).value
        : carried;
    return { file, before, after: readClass(json) };
  });
  const files = pairs.map(({ file, after }): ClassFile => ({
    ...file,
    parsed: { kind: 'parsed', value: after.json, model: after, repeatedKeys: [] },
  }));
  const parts = partsBetween({ before: set, after: withClasses(set, files) });
  const classes = new Map(
    pairs.flatMap(({ before, after }): [string, Json][] => {
      const json = {
        ...after.json,
        fields: withFollowingValues(before.fields, after.fields, parts),
      };
      return jsonEqual(json, (before === published ? edited : before).json)
        ? []
        : [[before.name, json]];
    }),
  );
  const isShared = [...classes.keys()].some((name) => name !== edited.name);
  const others = pairs
    .filter(({ before }) => before !== published)
    .flatMap(({ before }) => allFields(before.fields));
  const [first] = [
    ...edits.filter(({ matches }) => others.some(({ field }) => matches(field))),
    ...edits,
  ];
  return isShared && first ? { structure: first.dottedName, classes } : undefined;
}
