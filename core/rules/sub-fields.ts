import type { DocumentClass, Field, LocatedField } from '../class/model.ts';
import { withoutDocumentation } from '../format/term-sub-fields.ts';
import { fieldType, isRecord } from '../format/types.ts';
import { cellField } from '../format/value-classes.ts';
import { jsonEqual } from '../json/compare.ts';
import { about, listed, say, words } from '../phrase.ts';
import { modelOf, type SchemaSet } from '../set/schema-set.ts';
import type { RawFinding } from './finding.ts';

/** True for the field in which a value class spells out its own type. It is a list by design. */
export function holdsCell(
  model: DocumentClass,
  { field, path }: LocatedField,
  set: SchemaSet,
): boolean {
  const values = set.format.valueClasses;
  if (path.length > 2 || field.type !== model.name) return false;
  return values ? field.name === values.field : field.name === 'value' && !field.mustBeScalar;
}

/** The first sub-field in which the two differ, documentation aside. */
function firstDifference(own: Field[], cell: Field[]): string | undefined {
  const differs = (field: Field, index: number): boolean =>
    !own[index] || !jsonEqual(withoutDocumentation(field), withoutDocumentation(own[index]));
  return (cell.find(differs) ?? own[cell.length])?.name;
}

export function* subFieldFindings(
  { field, path, dottedName }: LocatedField,
  set: SchemaSet,
): Generator<RawFinding> {
  const type = fieldType(set.format, field.type);
  if (field.fields.length === 0 || type.kind === 'structure') return;
  const [subject, at] = [say`field ${about(dottedName)}`, [...path, 'fields']];
  // The sub-fields come from the defining class and not the format, since a proposal may change that class.
  const cell = cellField(set.format.valueClasses, modelOf(set.classes.get(field.type)));
  const names = field.fields.map(({ name }) => name);

  if (cell) {
    const different = firstDifference(field.fields, cell.fields);
    if (different === undefined) return;
    const message = say`the sub-fields of ${subject} differ from those that the class ${field.type} defines, first at ${different}. Remove them: the type supplies them.`;
    yield ['cell-mismatch', at, message];
  } else if (isRecord(type)) {
    const expected = type.subFields ?? [];
    const isWhole = !type.inlineFields || names.length === expected.length;
    if (isWhole && names.every((name) => expected.includes(name))) return;
    const message = say`${subject} has the sub-fields ${listed(names)}, but type ${words(field.type)} has ${listed(expected)}. Match those, or make it a structure.`;
    yield ['cell-mismatch', at, message];
  } else if (type.kind !== 'unknown') {
    const message = say`${subject} has the sub-fields ${listed(names)}, but type ${words(field.type)} has none. Make it a structure, or remove them.`;
    yield ['sub-fields', at, message];
  }
}
