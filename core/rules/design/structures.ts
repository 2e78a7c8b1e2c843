import { allFields, locateFields, type DocumentClass, type Field } from '../../class/model.ts';
import { ownFields } from '../../format/term-sub-fields.ts';
import { isSameType } from '../../format/types.ts';
import type { JsonPath } from '../../json/path.ts';
import { about, say, words } from '../../phrase.ts';
import { isRetired } from '../../set/dispositions.ts';
import { modelOf, type SchemaSet } from '../../set/schema-set.ts';
import type { RawFinding } from '../finding.ts';

/** @file Groups of fields, and those that the set has already. */

/** A class's own fields, or a structure's. */
export interface Group {
  className: string;
  /** Empty for the class. */
  dottedName: string;
  path: JsonPath;
  fields: Field[];
  /** The name and type of each field; for a class, at every depth. */
  signatures: Set<string>;
}

/** Smaller groups are alike by chance. */
export const MIN_GROUP_SIZE = 4;
const MIN_LIKENESS = 0.75;

const groupsByModel = new WeakMap<DocumentClass, Group[]>();

export function groupsOf(model: DocumentClass): Group[] {
  const group = (dottedName: string, path: JsonPath, fields: Field[]): Group => ({
    className: model.name,
    dottedName,
    path,
    fields,
    signatures: new Set(
      (dottedName ? locateFields(fields) : ownFields(fields)).map(
        (at) => `${at.dottedName} ${isSameType(at.field.type, 'char') ? 'char' : at.field.type}`,
      ),
    ),
  });
  const groups = groupsByModel.get(model) ?? [
    // The cells of value classes differ in one sub-field by design.
    group(
      '',
      ['fields'],
      model.fields.filter(({ type }) => type !== model.name),
    ),
    ...allFields(model.fields)
      .filter(({ field }) => field.type === 'structure' && field.fields.length > 1)
      .map(({ dottedName, path, field }) => group(dottedName, path, field.fields)),
  ];
  groupsByModel.set(model, groups);
  return groups;
}

export function groupsBeside(set: SchemaSet, name: string): Group[] {
  return [...set.classes]
    .filter(([other]) => other !== name && !isRetired(set, other))
    .flatMap(([, file]) => modelOf(file) ?? [])
    .flatMap(groupsOf);
}

export function placeOf({ className, dottedName }: Group): string {
  return dottedName ? `${className}.${dottedName}` : className;
}

function likeness(group: Group, other: Group): number {
  const shared = [...other.signatures].filter((signature) =>
    group.signatures.has(signature),
  ).length;
  return shared < MIN_GROUP_SIZE
    ? 0
    : shared / Math.max(group.signatures.size, other.signatures.size);
}

/** `earlier` is the class before an edit. Only what is new is judged. */
export function* nearStructureFindings(
  model: DocumentClass,
  earlier: DocumentClass | undefined,
  set: SchemaSet,
): Generator<RawFinding> {
  const old = earlier ? groupsOf(earlier) : [];
  const fresh = groupsOf(model).filter(
    (group) =>
      group.signatures.size >= MIN_GROUP_SIZE &&
      !old.some(
        (candidate) =>
          candidate.dottedName === group.dottedName || likeness(group, candidate) >= MIN_LIKENESS,
      ),
  );
  const others = fresh.length > 0 ? groupsBeside(set, model.name) : [];
  for (const group of fresh) {
    const isClass = group.dottedName === '';
    const [best] = others
      .filter(({ dottedName }) => isClass === (dottedName === ''))
      .map((other) => ({ other, score: likeness(group, other) }))
      .filter(({ score }) => score >= MIN_LIKENESS)
      .sort((a, b) => b.score - a.score);
    // An exact copy is how the sets share a structure.
    if (!best || (!isClass && best.score === 1)) continue;
    const place = placeOf(best.other);
    yield [
      'structure-near',
      group.path,
      isClass
        ? say`the class has ${words(best.score === 1 ? '' : 'nearly ')}the same fields as ${place}. Use that class, edit it, or make this a subclass of it with only what is new.`
        : say`field ${about(group.dottedName)} has nearly the same sub-fields as ${place}. If it means the same, give it just those, so that one program reads both.`,
    ];
  }
}
