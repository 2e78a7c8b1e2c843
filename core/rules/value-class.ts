/** @file A class that can be a document's value. The set's other such classes show what it needs. */
import { locateFields, type DocumentClass, type Field } from '../class/model.ts';
import { BINDING } from '../format/bindings.ts';
import { holdsForMost } from '../format/majority.ts';
import { fieldType, isRecord } from '../format/types.ts';
import { listAt, textAt } from '../json/value.ts';
import { about, hint, say } from '../phrase.ts';
import { ancestorModels, lineageOf } from '../set/inheritance.ts';
import type { SchemaSet } from '../set/schema-set.ts';
import { kindsUnder } from '../set/value-kinds.ts';
import { didYouMean } from '../text/near-names.ts';
import { quote } from '../text/quote.ts';
import type { RawFinding } from './finding.ts';

const SOURCE_UNIT = 'source_unit';

const kindsBySet = new WeakMap<SchemaSet, DocumentClass[]>();

function valueClassesOf(set: SchemaSet, root: string): DocumentClass[] {
  const kinds = kindsBySet.get(set) ?? kindsUnder(set, root);
  kindsBySet.set(set, kinds);
  return kinds;
}

function subFieldNames({ format }: SchemaSet, { type, fields }: Field): readonly string[] {
  const known = fieldType(format, type);
  const supplied = isRecord(known) && fields.length === 0 ? known.subFields : undefined;
  return supplied ?? fields.map(({ name }) => name);
}

function* canonicalFindings(
  model: DocumentClass,
  subFields: readonly string[],
): Generator<RawFinding> {
  for (const [index, entry] of listAt(model.json, 'canonical').entries()) {
    const name = textAt(entry, 'field');
    if (name === '' || subFields.includes(name.split('.')[0] ?? '')) continue;
    const advice = didYouMean(name, subFields) || ' Name the one that holds the number.';
    const message = say`\`canonical\` names ${name}, which is no sub-field of the class's value.${hint(advice)}`;
    yield ['value-class', ['canonical', index, 'field'], message];
  }
}

export function* valueClassFindings(model: DocumentClass, set: SchemaSet): Generator<RawFinding> {
  const { root, field: name } = set.format.valueClasses ?? {};
  if (!root || !name || !lineageOf(set, model.superclasses).includes(root)) return;
  const kinds = valueClassesOf(set, root);
  if (!kinds.some((kind) => kind.name === model.name)) return;
  const siblings = kinds.filter((kind) => kind.name !== model.name);
  const cellOf = ({ fields }: DocumentClass): Field | undefined =>
    fields.find((field) => field.name === name);
  const cells = siblings.flatMap((sibling) => cellOf(sibling) ?? []);
  const own = locateFields(model.fields).find(({ field }) => field.name === name);
  const cell = own?.field ?? ancestorModels(set, model).map(cellOf).find(Boolean);

  const needsSubFields = cell?.type === 'structure' || cell?.type === model.name;
  if (!cell || (needsSubFields && cell.fields.length === 0)) {
    const example = siblings.find((sibling) => listAt(sibling.json, 'canonical').length > 0);
    const advice = example ? ` Copy that of ${quote(example.name)}, with your own number.` : '';
    const lack = cell ? say`its field ${name} has no sub-fields` : say`it has no field ${name}`;
    const message = say`the class is a ${root}, but ${lack}, so it cannot hold one.${hint(advice)}`;
    yield ['value-class', own?.path ?? ['fields'], message];
    return;
  }
  const subFields = subFieldNames(set, cell);
  yield* canonicalFindings(model, subFields);

  const required = model.requiresInherited.indexOf(name);
  const isRequired = own?.field.mustBeNonEmpty === true || required >= 0;
  if (isRequired && holdsForMost(cells, ({ mustBeNonEmpty }) => !mustBeNonEmpty))
    yield [
      'value-class',
      own ? [...own.path, 'mustBeNonEmpty'] : ['require_inherited', required],
      say`field ${about(name)} of a value class cannot be required, since a document may keep its value elsewhere. Make it optional, as the other value classes do.`,
    ];

  const isBoundTerm = ({ type, constraints }: Field): boolean =>
    fieldType(set.format, type).kind === 'term' && Object.hasOwn(constraints, BINDING);
  const units = cells.flatMap(({ fields }) =>
    fields.filter((subField) => subField.name === SOURCE_UNIT),
  );
  const unit =
    own && locateFields(own.field.fields, own).find(({ field }) => field.name === SOURCE_UNIT);
  if (unit && !isBoundTerm(unit.field) && holdsForMost(units, isBoundTerm))
    yield [
      'value-class',
      unit.path,
      say`field ${about(unit.dottedName)} has to be an ontology term with a binding, as in the other value classes.`,
    ];
}
