import { readTerm, type DocumentClass, type Field } from '../class/model.ts';
import { jsonEqual } from '../json/compare.ts';
import {
  isNumber,
  isObject,
  listAt,
  member,
  spelling,
  textAt,
  type Json,
  type JsonObject,
} from '../json/value.ts';
import { CLOSED_BOUNDS } from './bounds.ts';
import { mostCommon } from './majority.ts';
import { KNOWN_TYPES, type FieldType, type Quantity, type UnitTerm } from './types.ts';
import { KNOWN_DIMENSIONS, unitKey } from './units.ts';

/** For a set in which a class describes a type. Its one field's sub-fields are the type's cell. */
export interface ValueClasses {
  /** The class from which they descend. */
  root: string;
  /** The name of the field that holds the cell. */
  field: string;
}

/** The sub-fields of a cell that say where a value came from, not what it is. */
const PROVENANCE = /^(source_.*|approximate|tolerance)$/;
const SOURCE_AMOUNTS = ['source_numeric', 'source_value'];

/** Recognised by classes that are named like a type and spell that type out in a field. */
export function findValueClasses(
  models: readonly DocumentClass[],
  typeNames: readonly string[],
): ValueClasses | undefined {
  const found = models
    .filter(({ name }) => typeNames.includes(name) && KNOWN_TYPES.get(name)?.kind !== 'structure')
    .flatMap(({ name, fields, superclasses: [root = ''] }) =>
      fields
        .filter((field) => field.type === name && field.fields.length > 0)
        .map((field) => ({ root, field: field.name })),
    );
  return mostCommon(found, (candidate) => JSON.stringify(candidate));
}

export function cellField(
  values: ValueClasses | undefined,
  model: DocumentClass | undefined,
): Field | undefined {
  return model?.fields.find(({ name, fields }) => name === values?.field && fields.length > 0);
}

/** An empty value of the type, as its class writes it. */
function emptyCell({ defaultValue, fields }: Field): JsonObject {
  const [own] = [defaultValue].flat();
  if (isObject(own) && Object.keys(own).length > 0) return own;
  return Object.fromEntries(fields.map((subField) => [subField.name, subField.defaultValue]));
}

/** A registry gives a quantity, such as "time", its canonical unit with the factor 1. It is no unit. */
function isUnscaled(term: Json): boolean {
  return jsonEqual(member(term, 'factor'), 1);
}

function unitTerms(canonical: string, unit: Json | undefined, terms: readonly Json[]): UnitTerm[] {
  const [node, known] = [textAt(unit, 'node'), KNOWN_DIMENSIONS.get(canonical)?.units ?? []];
  const keys = new Set(known.flatMap(({ name, names }) => [name, ...names]).map(unitKey));
  // Not every registry says which canonical unit a term belongs to.
  const isUnit = (term: Json): boolean =>
    keys.has(unitKey(textAt(term, 'name'))) ||
    (node !== '' && textAt(member(term, 'canonical_unit'), 'node') === node && !isUnscaled(term));
  const found = [...(unit ? [unit] : []), ...terms.filter(isUnit)].map((term): UnitTerm => {
    const factor = member(term, 'factor');
    // A unit with an offset cannot be converted by its factor alone.
    const isScaled = isNumber(factor) && Number(spelling(factor)) > 0 && !member(term, 'offset');
    return { ...readTerm(term), ...(isScaled && { factor: spelling(factor) }) };
  });
  return found.filter(
    ({ name }, at) => name && found.findIndex((other) => other.name === name) === at,
  );
}

/** The sub-fields of a cell that hold the value itself. */
export function canonicalSubFields(model: DocumentClass, cell: Field): string[] {
  const declared = listAt(model.json, 'canonical').map((entry) => textAt(entry, 'field'));
  return declared.length > 0
    ? declared
    : cell.fields.map(({ name }) => name).filter((name) => !PROVENANCE.test(name));
}

/** Undefined unless the cell has a source unit and exactly one canonical number. */
function quantityOf(
  model: DocumentClass,
  cell: Field,
  terms: readonly Json[],
): Quantity | undefined {
  const [canonical, second] = canonicalSubFields(model, cell);
  const subField = (name: string): Field | undefined =>
    cell.fields.find((field) => field.name === name);
  const sourceUnit = subField('source_unit');
  if (!canonical || second !== undefined || !sourceUnit || subField(canonical)?.type !== 'double')
    return undefined;

  const unit = member(listAt(model.json, 'canonical')[0], 'unit');
  const amount = SOURCE_AMOUNTS.find((name) => subField(name)?.type === 'double');
  const withAmount = (source_unit: Json): JsonObject => ({
    [canonical]: null,
    ...emptyCell(cell),
    ...Object.fromEntries([canonical, amount ?? canonical].map((key) => [key, null])),
    source_unit,
  });
  if (KNOWN_TYPES.get(sourceUnit.type)?.kind === 'term') {
    const registered = unitTerms(canonical, unit, terms);
    const units = registered.map(({ name }) => name);
    return { canonical, units, template: withAmount(unit ?? {}), terms: registered };
  }
  const known = [...KNOWN_TYPES.values()].find(
    ({ quantity }) => quantity?.canonical === canonical,
  )?.quantity;
  return {
    canonical,
    units: known?.units ?? [],
    template: withAmount(known?.template.source_unit ?? canonical),
  };
}

/** `blank` is what the set's fields of such types have as their blank. */
export function typeOfCell(
  model: DocumentClass,
  cell: Field,
  blank: Json,
  terms: readonly Json[],
): FieldType {
  const quantity = quantityOf(model, cell, terms);
  const words = model.name.replaceAll('_', ' ');
  const hasUnit = cell.fields.some(({ name }) => name === 'source_unit');
  // `allowed_units` lists names, so it cannot restrict a unit that is a term.
  const hasNamedUnits =
    typeof quantity?.template.source_unit === 'string' && quantity.units.length > 0;
  return {
    kind: 'record',
    phrase: `${/^[aeiou]/.test(words) ? 'an' : 'a'} ${words}${hasUnit ? ' with its unit' : ''}`,
    blank,
    initial: emptyCell(cell),
    constraints: quantity ? [...CLOSED_BOUNDS, ...(hasNamedUnits ? ['allowed_units'] : [])] : [],
    hasNumbers: true,
    subFields: cell.fields.map(({ name }) => name),
    quantity,
    definedBy: model.name,
  };
}
