/** @file Later sets spell out `node` and `name` below each term. People do not count those as fields. */
import { locateFields, readField, type Field, type LocatedField } from '../class/model.ts';
import { jsonEqual } from '../json/compare.ts';
import type { Json } from '../json/value.ts';
import { fieldType, FREE_JSON, KNOWN_TYPES, type FieldTypes } from './types.ts';

/** True when a field's sub-fields only spell out those that any term has. */
function hasTermSubFields({ type, fields }: Field): boolean {
  const { kind, subFields } = KNOWN_TYPES.get(type) ?? FREE_JSON;
  return kind === 'term' && fields.map(({ name }) => name).join() === subFields?.join();
}

export function withoutDocumentation({ json, fields }: Field): Json {
  return { ...json, documentation: '', fields: fields.map(withoutDocumentation) };
}

/** True when a term's sub-fields are those that every term of the set has, documentation aside. */
export function isUsualTerm(format: { types: FieldTypes }, field: Field): boolean {
  const usual = fieldType(format, field.type).inlineFields?.map(readField);
  return (
    usual !== undefined &&
    jsonEqual(usual.map(withoutDocumentation), field.fields.map(withoutDocumentation))
  );
}

/** Fields at every depth, without the sub-fields of those for which `isWhole` holds. */
export function ownFields(
  fields: Field[],
  isWhole = hasTermSubFields,
  parent?: LocatedField,
): LocatedField[] {
  return locateFields(fields, parent).flatMap((at) => [
    at,
    ...(isWhole(at.field) ? [] : ownFields(at.field.fields, isWhole, at)),
  ]);
}
