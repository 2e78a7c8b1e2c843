import type { JsonPath } from '../json/path.ts';
import { withValue } from '../json/path.ts';
import { VERSION_PATH } from '../class/version.ts';
import { CLASS_NAME_PATH } from '../class/names.ts';
import { isObject, type Json, type JsonObject } from '../json/value.ts';
import type { Format } from './format.ts';
import { emptyValueAt, hasKey } from './meta-schema.ts';
import { fieldType, initialValue } from './types.ts';

const FIRST_VERSION = '1.0.0';

/** Adds the keys that the meta-schema requires, and drops those that it does not know. */
function filled({ metaSchema }: Format, path: JsonPath, values: JsonObject): JsonObject {
  const empty = emptyValueAt(metaSchema, path);
  const allowed = Object.entries(values).filter(([key]) => hasKey(metaSchema, [...path, key]));
  return { ...(isObject(empty) ? empty : {}), ...Object.fromEntries(allowed) };
}

/** The blank and default that a field of this type starts with. */
export function startingValues(
  format: Format,
  name: string,
  isScalar: boolean,
): { blank_value: Json; default_value: Json } {
  const type = fieldType(format, name);
  const isEmptyList =
    !isScalar && (type.kind === 'structure' || (format.listsStartEmpty && !type.inlineFields));
  return isEmptyList
    ? { blank_value: [], default_value: [] }
    : { blank_value: type.blank, default_value: initialValue(type) };
}

/** Valid as it is, given a good name. `more` replaces what a new field would have. */
export function newField(
  format: Format,
  name = '',
  type = 'char',
  more: JsonObject = {},
): JsonObject {
  const { kind, inlineFields } = fieldType(format, type);
  const fields = kind === 'structure' ? [] : inlineFields;
  return filled(format, ['fields', 0], {
    name,
    type,
    ...startingValues(format, type, true),
    mustBeScalar: kind !== 'matrix',
    queryable: kind !== 'matrix' && kind !== 'structure',
    ...(fields && { fields }),
    ...more,
  });
}

export function newClass(
  format: Format,
  name = '',
  superclasses: readonly string[] = format.rootClass ? [format.rootClass] : [],
): JsonObject {
  const { maturity } = format;
  const { fields = [], ...others } = filled(format, [], {
    document_class: filled(format, ['document_class'], {
      class_name: name,
      class_version: FIRST_VERSION,
      superclasses: superclasses.map((superclass) => ({ class_name: superclass })),
      ...(maturity && { [maturity.key]: maturity.initial }),
    }),
    file: [],
  });
  return { ...others, fields };
}

/** A new class with the content of another. */
export function copyOfClass({ maturity }: Format, original: Json, name: string): Json {
  const fresh = withValue(withValue(original, CLASS_NAME_PATH, name), VERSION_PATH, FIRST_VERSION);
  return maturity ? withValue(fresh, ['document_class', maturity.key], maturity.initial) : fresh;
}
