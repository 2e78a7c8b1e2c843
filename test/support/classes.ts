import { parseClass } from '../../core/class/parse-class.ts';
import type { DocumentClass } from '../../core/class/model.ts';
import { withValue, type JsonPath } from '../../core/json/path.ts';
import { printFile } from '../../core/json/print.ts';
import type { Json, JsonObject } from '../../core/json/value.ts';

/** An optional char field that breaks no rule. */
export function field(name: string, keys: JsonObject = {}): JsonObject {
  return {
    name,
    type: 'char',
    blank_value: '',
    default_value: '',
    mustBeNonEmpty: false,
    mustBeScalar: true,
    mustNotHaveNaN: false,
    queryable: true,
    ontology: null,
    documentation: `About ${name}.`,
    constraints: {},
    ...keys,
  };
}

/** A field of any type, with `null` for its blank and default. */
export function fieldOfType(name: string, type: string, keys: JsonObject = {}): JsonObject {
  return field(name, { type, blank_value: null, default_value: null, ...keys });
}

export function structure(name: string, fields: Json[], keys: JsonObject = {}): JsonObject {
  return field(name, { type: 'structure', blank_value: {}, default_value: {}, fields, ...keys });
}

export function dependency(name: string, keys: JsonObject = {}): JsonObject {
  return {
    name,
    mustBeNonEmpty: false,
    documentation: `About ${name}.`,
    must_refer_to_document_class: '',
    ...keys,
  };
}

/** A file or directory record. */
export function record(name: string, keys: JsonObject = {}): JsonObject {
  return { name, documentation: `About ${name}.`, ...keys };
}

export interface ClassOptions {
  version?: string;
  tier?: string;
  superclasses?: string[];
  abstract?: boolean;
  depends_on?: Json[];
  fields?: Json[];
  file?: Json[];
  directory?: Json[];
}

/** A draft subclass of `base` at version 1.0.0 that breaks no rule. */
export function classJson(name: string, options: ClassOptions = {}): JsonObject {
  const {
    version = '1.0.0',
    tier = 'draft',
    superclasses = ['base'],
    abstract,
    ...lists
  } = options;
  return {
    document_class: {
      class_name: name,
      class_version: version,
      superclasses: superclasses.map((superclass) => ({ class_name: superclass })),
      maturity_level: tier,
      ...(abstract === undefined ? {} : { abstract }),
    },
    depends_on: [],
    fields: [],
    ...lists,
  };
}

export function classText(name: string, options: ClassOptions = {}): string {
  return printFile(classJson(name, options));
}

export function modelFrom(text: string): DocumentClass {
  const parsed = parseClass(text);
  if (parsed.kind === 'unreadable') throw new Error(parsed.message);
  return parsed.model;
}

/** A path and its new value; `undefined` removes it. */
export type Edit = [JsonPath, Json | undefined];

export const version = (to: string): Edit => [['document_class', 'class_version'], to];
export const tier = (to: string): Edit => [['document_class', 'maturity_level'], to];

export function documentation(fieldIndex: number, to: string): Edit {
  return [['fields', fieldIndex, 'documentation'], to];
}

/** The class with these edits, printed afresh. */
export function edited(text: string, ...edits: Edit[]): string {
  const start: Json = modelFrom(text).json;
  return printFile(edits.reduce<Json>((json, [path, to]) => withValue(json, path, to), start));
}

/** A class with no maturity, as the family example has them. `header` and `more` add other keys. */
export function familyClass(
  name: string,
  options: ClassOptions = {},
  more: JsonObject = {},
  header: JsonObject = {},
): string {
  const json = withValue(
    classJson(name, options),
    ['document_class', 'maturity_level'],
    undefined,
  ) as JsonObject;
  return printFile({
    ...json,
    document_class: { ...(json.document_class as JsonObject), ...header },
    ...more,
  });
}
