import { Ajv, type SchemaObject } from 'ajv';
import { Refusal } from '../hub/refusal.ts';
import type { ApiContext } from './context.ts';

const ajv = new Ajv({ allowUnionTypes: true, validateSchema: false, meta: false });

export const STRING = { type: 'string' };

export function objectOf(
  required: Record<string, SchemaObject>,
  optional: Record<string, SchemaObject> = {},
): SchemaObject {
  return {
    type: 'object',
    required: Object.keys(required),
    properties: { ...required, ...optional },
  };
}

export function listOf(items: SchemaObject): SchemaObject {
  return { type: 'array', items };
}

/** Makes a function that gives a request's body, or refuses one that does not match the schema. */
export function bodyReader<T>(schema: SchemaObject): (c: ApiContext) => T {
  return (c) => {
    // Ajv keeps what it compiled, and compiling on first use keeps start-up short.
    const validate = ajv.compile<T>(schema);
    const body = c.var.body ?? {};
    if (validate(body)) return body;
    throw new Refusal(
      422,
      `Invalid request.\n\n${ajv.errorsText(validate.errors, { dataVar: 'body' })}.`,
    );
  };
}
