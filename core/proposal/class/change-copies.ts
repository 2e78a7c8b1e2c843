/** @file Makes the edit of a shared structure, or of a value kind's cell, in each class that has a copy of it. */

import {
  carriedEdit,
  keysWithin,
  sourcesOf,
  subFieldsBetween,
  VALUES,
  withFollowingValues,
} from '../../changes/carry-edit.ts';
import { matchFields } from '../../changes/match-entries.ts';
import {
  allFields,
  readClass,
  readField,
  type DocumentClass,
  type Field,
} from '../../class/model.ts';
import { canonicalSubFields, cellField } from '../../format/value-classes.ts';
import { jsonEqual } from '../../json/compare.ts';
import type { Json, JsonObject } from '../../json/value.ts';
import { isCopy } from '../../rules/design/copies.ts';
import { groupsOf, MIN_GROUP_SIZE } from '../../rules/design/structures.ts';
import { isRetired } from '../../set/dispositions.ts';
import { modelOf, withClasses, type ClassFile, type SchemaSet } from '../../set/schema-set.ts';
import { definesType } from '../refactoring/users.ts';

interface SharedEdit {
  before: Field;
  after: Field;
  dottedName: string;
  matches: (field: Field) => boolean;
}

/** A cell is like any other that has the same sub-fields beside its own numbers. A field of its type is one of those. */
function cellTest(model: DocumentClass, cell: Field): SharedEdit['matches'] {
  const numbers = canonicalSubFields(model, cell);
  const shared = cell.fields.filter(({ name }) => !numbers.includes(name));
  const hasShared = ({ fields }: Field): boolean =>
    shared.length >= MIN_GROUP_SIZE &&
    shared.every(({ name, type }) =>
      fields.some((subField) => subField.name === name && subField.type === type),
    );
  return (field) => field.type === model.name || hasShared(field);
}

/** An edit that was carried to the copies and then typed back still shows in the keys of the default. */
function isEdited({ json: before }: Field, { json: after }: Field): boolean {
  return (
    !jsonEqual(before.fields, after.fields) ||
    VALUES.some((key) => !jsonEqual(keysWithin(before[key]), keysWithin(after[key])))
  );
}

/** Each structure comes before those within it. */
function sharedEdits(set: SchemaSet, before: DocumentClass, after: DocumentClass): SharedEdit[] {
  const cell = definesType(set, before.name)
    ? cellField(set.format.valueClasses, before)
    : undefined;
  const groups = groupsOf(before);
  return matchFields(before.fields, after.fields).matches.flatMap((match): SharedEdit[] => {
    if (match.kind !== 'kept' || !isEdited(match.old.field, match.now.field)) return [];
    const [{ field, dottedName }, edited] = [match.old, match.now.field];
    const group = groups.find((own) => own.dottedName === dottedName);
    const matches =
      field === cell
        ? cellTest(before, cell)
        : group && ((other: Field) => other.type === 'structure' && isCopy(group, other));
    return matches ? [{ before: field, after: edited, dottedName, matches }] : [];
  });
}

/**
 * A copy's sub-fields as the edit makes them, so that a corrected edit replaces its earlier form. One
 * that the edit leaves alone keeps what the draft has changed in it.
 */
function withOwnChanges(carried: Field[], published: Field[], drafted: Field[]): JsonObject[] {
  return carried.map((field) => {
    const [old, own] = [published, drafted].map((list) =>
      list.find(({ name }) => name === field.name),
    );
    if (!old || !own || !jsonEqual(old.json, field.json)) return field.json;
    return old.fields.length > 0
      ? { ...own.json, fields: withOwnChanges(field.fields, old.fields, own.fields) }
      : own.json;
  });
}

/** The draft's fields with the edits. The outermost edit that a field is a copy for takes it whole. */
function withEdits(
  published: Field[],
  drafted: Field[],
  edits: readonly SharedEdit[],
): JsonObject[] {
  const sources = sourcesOf(published, drafted);
  return drafted.map((field, at) => {
    const old = sources.get(at);
    if (!old?.fields.length || edits.some(({ after }) => after === field)) return field.json;
    const edit = edits.find(({ matches }) => matches(old));
    if (!edit) return { ...field.json, fields: withEdits(old.fields, field.fields, edits) };
    const carried = carriedEdit(edit.before.fields, edit.after.fields, old.fields).map(readField);
    return { ...field.json, fields: withOwnChanges(carried, old.fields, field.fields) };
  });
}

export interface ChangedCopies {
  /** The dotted name of the structure that was edited. */
  structure: string;
  /** Each class that changes, by name. The edited class is among them if its own defaults or copies change. */
  classes: Map<string, Json>;
}

/**
 * `set` is the published one, `edited` one of its classes as someone has changed it, and `others` the
 * draft's other edits. Undefined if no other class would change.
 */
export function changeCopies(
  set: SchemaSet,
  edited: DocumentClass,
  others: readonly DocumentClass[] = [],
): ChangedCopies | undefined {
  const published = modelOf(set.classes.get(edited.name));
  const edits = published ? sharedEdits(set, published, edited) : [];
  if (!published || edits.length === 0) return undefined;

  const pairs = [...set.classes.values()].flatMap((file) => {
    const before =
      isRetired(set, file.name) && file.name !== edited.name ? undefined : modelOf(file);
    if (!before) return [];
    const drafted = [edited, ...others].find(({ name }) => name === file.name) ?? before;
    const json = { ...drafted.json, fields: withEdits(before.fields, drafted.fields, edits) };
    return { file, before, drafted, after: readClass(json) };
  });
  const files = pairs.map(({ file, after }): ClassFile => ({
    ...file,
    parsed: { kind: 'parsed', value: after.json, model: after, repeatedKeys: [] },
  }));
  const subFields = subFieldsBetween({ before: set, after: withClasses(set, files) });
  const classes = new Map(
    pairs.flatMap(({ before, drafted, after }): [string, Json][] => {
      const json = {
        ...after.json,
        fields: withFollowingValues(before.fields, after.fields, subFields),
      };
      return jsonEqual(json, drafted.json) ? [] : [[before.name, json]];
    }),
  );
  const isShared = [...classes.keys()].some((name) => name !== edited.name);
  const otherFields = pairs
    .filter(({ before }) => before !== published)
    .flatMap(({ before }) => allFields(before.fields));
  const [first] = [
    ...edits.filter(({ matches }) => otherFields.some(({ field }) => matches(field))),
    ...edits,
  ];
  return isShared && first ? { structure: first.dottedName, classes } : undefined;
}
