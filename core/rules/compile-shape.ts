import { fullFormats } from 'ajv-formats/dist/formats.js';
import { Ajv, type AnySchema } from 'ajv';
import { toPlain, type Json } from '../json/value.ts';
import { errorMessage } from '../text/wording.ts';
import { UnreadableInput } from '../unreadable-input.ts';
import type { ShapeValidator } from './shape.ts';

export const SHAPE_OPTIONS = {
  allErrors: true,
  verbose: true,
  strict: false,
  // Checking the schema against JSON Schema's own would take longer than checking a whole set.
  validateSchema: false,
  logger: false,
  formats: fullFormats,
} as const;

/** Ajv copies all errors so far for each broken field: seconds, for a few thousand of them. */
export function withLinearErrors(code: string): string {
  return code.replace(
    /vErrors\.concat\(([\w.]+\.errors)\)/g,
    '$1.reduce((all, error) => (all.push(error), all), vErrors)',
  );
}

/** Uses `new Function`, which the site's CSP forbids; the site gets its validators from `build`. */
export function compileShape(schema: Json): ShapeValidator {
  const ajv = new Ajv({ ...SHAPE_OPTIONS, code: { process: withLinearErrors } });
  try {
    return ajv.compile(toPlain(schema) as AnySchema);
  } catch (error) {
    throw new UnreadableInput(`The meta-schema is no valid JSON Schema: ${errorMessage(error)}`);
  }
}
