import { hashForSchema, type RJSFSchema } from '@rjsf/utils';
import { _, Ajv } from 'ajv';
import standalone from 'ajv/dist/standalone/index.js';
import { toPointer, type JsonPath } from '../../core/json/path.ts';
import { isObject, toPlain, type Json } from '../../core/json/value.ts';
import { SHAPE_OPTIONS, withLinearErrors } from '../../core/rules/compile-shape.ts';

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

/**
 * The validators as ready code, since the site's CSP forbids compiling them in the browser.
 * RJSF's own compiler never ends on a schema that refers to itself, as a field's does.
 */
export function formModule(metaSchema: Json, uiSchema: object = {}): string {
  const ajv = new Ajv({
    ...SHAPE_OPTIONS,
    code: { source: true, formats: _`require("ajv-formats").fullFormats` },
  }).addSchema(toPlain(metaSchema) as object, 'meta');
  const code = standalone(ajv, {
    [validatorName(metaSchema)]: 'meta',
    ...Object.fromEntries(
      [...conditions(metaSchema, [])].map(([schema, path]) => [
        validatorName(schema),
        `meta#${encodeURI(toPointer(path))}`,
      ]),
    ),
  });
  return [
    `export const uiSchema = JSON.parse(${JSON.stringify(JSON.stringify(uiSchema))});`,
    `export function validators(require) { const exports = {}; ${withLinearErrors(code)}; return exports; }`,
    '',
  ].join('\n');
}
