import { hashForSchema, type RJSFSchema } from '@rjsf/utils';
import { _ } from 'ajv';
import standalone from 'ajv/dist/standalone/index.js';
import { packFormat, type Format } from '../../core/format/format.ts';
import { toPointer, type JsonPath } from '../../core/json/path.ts';
import { isObject, toPlain, type Json } from '../../core/json/value.ts';
import { shapeCompiler } from '../../core/rules/compile-shape.ts';

/** Each `if` of the meta-schema, which RJSF tests to lay the form out, and where it stands. */
function* conditions(schema: Json, path: JsonPath): Generator<[Json, JsonPath]> {
  if (!isObject(schema) && !Array.isArray(schema)) return;
  for (const [key, inner] of Object.entries(schema)) {
    if (key === 'if' && isObject(inner) && path.at(-1) !== 'properties')
      yield [inner, [...path, key]];
    yield* conditions(inner, [...path, key]);
  }
}

function validatorName(schema: Json): string {
  const plain = toPlain(schema) as RJSFSchema;
  return plain.$id ?? hashForSchema(plain);
}

/** Validators as ready code, since the site's CSP forbids compiling them in the browser. */
function validatorsExport(
  metaSchema: Json,
  references: Record<string, string>,
  validateFormats: boolean,
): string {
  const ajv = shapeCompiler({
    validateFormats,
    code: { source: true, formats: _`require("ajv-formats").fullFormats` },
  }).addSchema(toPlain(metaSchema) as object, 'meta');
  const code = standalone(ajv, references);
  return `export function validators(require) { const exports = {}; ${code}; return exports; }\n`;
}

/** What lays the form out. RJSF's own compiler never ends on a schema that refers to itself, as a field's does. */
export function formModule(format: Format, uiSchema: object = {}): string {
  const references = [...conditions(format.metaSchema, [])].map(
    ([schema, path]) => [validatorName(schema), `meta#${encodeURI(toPointer(path))}`] as const,
  );
  return [
    `export const format = ${JSON.stringify(packFormat(format))};`,
    `export const uiSchema = JSON.parse(${JSON.stringify(JSON.stringify(uiSchema))});`,
    validatorsExport(format.metaSchema, Object.fromEntries(references), false),
  ].join('\n');
}

/** What checks a class against the meta-schema. The form can start without it. */
export function shapeModule({ metaSchema }: Format): string {
  return validatorsExport(metaSchema, { shape: 'meta' }, true);
}
