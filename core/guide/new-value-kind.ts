/** @file A new value kind for a quantity: the cell that its siblings have, with a number of its own. */

import type { DocumentClass, Field, OntologyTerm } from '../class/model.ts';
import { toSnakeCase } from '../class/names.ts';
import { mostCommon } from '../format/majority.ts';
import { newClass } from '../format/new-entry.ts';
import { withoutDocumentation } from '../format/term-sub-fields.ts';
import { fieldType, KNOWN_TYPES } from '../format/types.ts';
import { findUnit, KNOWN_DIMENSIONS } from '../format/units.ts';
import { cellField } from '../format/value-classes.ts';
import { findTerm } from '../set/find-term.ts';
import { kindNameFor } from './find-kind.ts';
import { contentKey } from '../json/compare.ts';
import { isObject, listAt, type Json, type JsonObject } from '../json/value.ts';
import { isCanonical, tableUnit } from '../terms/unit-terms.ts';
import { didYouMean } from '../text/near-names.ts';
import { quote } from '../text/quote.ts';
import type { SchemaSet } from '../set/schema-set.ts';
import { kindsUnder } from '../set/value-kinds.ts';

const CANONICAL = 'canonical';

interface Sibling {
  model: DocumentClass;
  cell: Field;
  /** The sub-field that holds its number. */
  number: Field;
}

/** The kinds that hold one number with its unit. */
function quantityKinds(set: SchemaSet): Sibling[] {
  const { valueClasses } = set.format;
  return kindsUnder(set, valueClasses?.root ?? '').flatMap((model) => {
    const cell = cellField(valueClasses, model);
    const canonical = fieldType(set.format, model.name).quantity?.canonical;
    const number = cell?.fields.find(({ name }) => name === canonical);
    return cell && number && model.fields.length === 1 ? { model, cell, number } : [];
  });
}

/** One of those whose other sub-fields are the most usual. */
export function usualKind(set: SchemaSet): Sibling | undefined {
  return mostCommon(quantityKinds(set), ({ cell, number }) =>
    contentKey(cell.fields.filter((subField) => subField !== number).map(withoutDocumentation)),
  );
}

/** The name of the sub-field that holds a number in this unit, such as `ohms`. */
function numberName(unit: string): string {
  const known = tableUnit(unit);
  return known && known.unit === known.siblings[0] ? known.dimension : toSnakeCase(unit);
}

/** The usual canonical unit of a type that is known by this name. Empty for any other. */
export function usualUnit(set: SchemaSet, name: string): string {
  const dimension =
    KNOWN_DIMENSIONS.get(KNOWN_TYPES.get(name)?.quantity?.canonical ?? '') ??
    [...KNOWN_DIMENSIONS.values()].find(({ noun }) => kindNameFor(noun) === name);
  const [unit] = dimension?.units ?? [];
  const registered =
    unit && set.registry?.terms.find((term) => isCanonical(term) && findUnit(term.name, [unit]));
  return registered?.name ?? unit?.name ?? '';
}

/** Why the set cannot get a value kind of this name. */
export function kindNameError(set: SchemaSet, name: string): string | undefined {
  if (set.classes.has(name)) return `The set has a class ${quote(name)} already.`;
  if (!usualKind(set))
    return 'No value kind of this set holds a number with its unit, so there is none to build on. Add a class instead.';
  if (Object.hasOwn(set.format.types, name)) {
    const { kind } = fieldType(set.format, name);
    return kind === 'record' || kind === 'unknown'
      ? undefined
      : `${quote(name)} is a plain type, and no quantity.`;
  }
  const free = Object.keys(set.format.types).filter((type) => !set.classes.has(type));
  return `The meta-schema has no type ${quote(name)}, and a value kind needs one of its own name. A maintainer has to add it to ${quote(set.format.paths.metaSchema)} first.${didYouMean(name, free)}`;
}

/** Why the unit cannot be the canonical one of a new kind. */
export function kindUnitError(set: SchemaSet, name: string, unit: string): string | undefined {
  const term = findTerm(set, { node: '', name: unit });
  if (term?.canonical_unit && !isCanonical(term))
    return `${quote(term.name)} is not a canonical unit. It converts to ${quote(term.canonical_unit.name)}.`;
  const [known, usual] = [tableUnit(unit), usualUnit(set, name)];
  if (usual && known?.unit !== tableUnit(usual)?.unit)
    return `The canonical unit of ${quote(name)} is ${quote(usual)}. Other units convert to it.`;
  const [first] = known?.siblings ?? [];
  if (first && known?.unit !== first)
    return `${quote(unit)} converts to ${quote(first.name)}. Give that one.`;
  return /^[a-z]/.test(numberName(unit))
    ? undefined
    : 'Give the name of the unit in words, such as `ohm`.';
}

function withRenamedKey(value: Json, from: string, to: string): Json {
  if (Array.isArray(value)) return value.map((item) => withRenamedKey(item, from, to));
  if (!isObject(value)) return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => [key === from ? to : key, item]),
  );
}

export function newValueKind(
  set: SchemaSet,
  { model, cell, number }: Sibling,
  name: string,
  unit: OntologyTerm,
): JsonObject {
  const [words, own] = [name.replaceAll('_', ' '), numberName(unit.name)];
  const plain = { ontology: null, constraints: {} };
  const subFields = cell.fields.map((subField) =>
    subField === number
      ? {
          ...subField.json,
          ...plain,
          name: own,
          documentation: `The ${words}, in the canonical unit: ${unit.name}.`,
        }
      : subField.json,
  );
  const field = {
    ...cell.json,
    ...plain,
    type: name,
    blank_value: withRenamedKey(cell.json.blank_value ?? null, number.name, own),
    default_value: withRenamedKey(cell.defaultValue, number.name, own),
    documentation: `The ${words}, in its canonical unit and as it was given.`,
    fields: subFields,
  };
  const hasCanonical = listAt(model.json, CANONICAL).length > 0;
  return {
    ...newClass(set.format, name, model.superclasses),
    fields: [field],
    ...(hasCanonical && {
      [CANONICAL]: [{ field: own, unit: { node: unit.node, name: unit.name } }],
    }),
  };
}
