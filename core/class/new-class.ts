import type { JsonPath } from '../json/path.ts';
import { isObject, type Json, type JsonObject } from '../json/value.ts';
import type { SchemaSet } from '../set/schema-set.ts';
import { fieldType } from './field-types.ts';
import { emptyValueAt } from './meta-schema.ts';
import { ROOT_CLASS } from './names.ts';

/** Starts from the meta-schema, so that a key it newly requires is there too. */
function filled(metaSchema: Json, path: JsonPath, values: JsonObject): JsonObject {
  const empty = emptyValueAt(metaSchema, path);
  return { ...(isObject(empty) ? empty : {}), ...values };
}

/** The keys of a field that follow from its type. */
export function typeDefaults(type: string): JsonObject {
  const { kind, blank } = fieldType(type);
  return { type, blank_value: blank, default_value: blank, mustBeScalar: kind !== 'matrix' };
}

/** Valid as it is, given a good name. */
export function newField(metaSchema: Json, name = '', type = 'char'): JsonObject {
  const { kind } = fieldType(type);
  return filled(metaSchema, ['fields', 0], {
    name,
    ...typeDefaults(type),
    queryable: kind !== 'matrix' && kind !== 'structure',
    ...(kind === 'structure' && { fields: [] }),
  });
}

export function newClass(
  set: SchemaSet,
  name = '',
  superclasses: readonly string[] = [ROOT_CLASS],
): JsonObject {
  const { fields = [], ...others } = filled(set.metaSchema, [], {
    document_class: filled(set.metaSchema, ['document_class'], {
      class_name: name,
      class_version: '1.0.0',
      superclasses: superclasses
        .filter((superclass) => set.classes.has(superclass))
        .map((superclass) => ({ class_name: superclass })),
      maturity_level: 'draft',
    }),
  });
  return { ...others, file: [], fields };
}
