import { fromPointer, valueAt, type JsonPath } from '../json/path.ts';
import { listAt, member, objectAt, textAt, type Json } from '../json/value.ts';

export function resolved(metaSchema: Json, schema: Json | undefined): Json | undefined {
  const ref = textAt(schema, '$ref');
  return ref.startsWith('#') ? valueAt(metaSchema, fromPointer(ref.slice(1))) : schema;
}

/** The part of the meta-schema that describes a place in a class file. */
export function schemaAt(metaSchema: Json, path: JsonPath): Json | undefined {
  return path.reduce<Json | undefined>(
    (schema, step) =>
      resolved(
        metaSchema,
        typeof step === 'number'
          ? member(schema, 'items')
          : member(objectAt(schema, 'properties'), step),
      ),
    metaSchema,
  );
}

export function hasKey(metaSchema: Json, path: JsonPath): boolean {
  return schemaAt(metaSchema, path) !== undefined;
}

export function choicesAt(metaSchema: Json, path: JsonPath): string[] {
  return listAt(schemaAt(metaSchema, path), 'enum').filter((name) => typeof name === 'string');
}

export function typeNames(metaSchema: Json): string[] {
  return choicesAt(metaSchema, ['fields', 0, 'type']);
}

export function describesBinding(metaSchema: Json): boolean {
  return hasKey(metaSchema, ['fields', 0, 'constraints', 'binding']);
}

/** A key's own description wins over that of the definition to which it refers. */
export function descriptionAt(metaSchema: Json, path: JsonPath): string {
  const properties = objectAt(schemaAt(metaSchema, path.slice(0, -1)), 'properties');
  return (
    textAt(member(properties, String(path.at(-1))), 'description') ||
    textAt(schemaAt(metaSchema, path), 'description')
  );
}

const EMPTY_BY_TYPE: Record<string, Json> = {
  string: '',
  boolean: false,
  array: [],
  integer: 0,
  number: 0,
};

/** The smallest valid value at this path: only the required keys, each empty. */
export function emptyValueAt(metaSchema: Json, path: JsonPath): Json {
  const schema = schemaAt(metaSchema, path);
  const given = member(schema, 'default') ?? listAt(schema, 'enum')[0];
  if (given !== undefined) return given;
  const type = textAt(schema, 'type');
  if (type !== 'object') return member(EMPTY_BY_TYPE, type) ?? null;
  const required = listAt(schema, 'required').filter((key) => typeof key === 'string');
  return Object.fromEntries(required.map((key) => [key, emptyValueAt(metaSchema, [...path, key])]));
}
