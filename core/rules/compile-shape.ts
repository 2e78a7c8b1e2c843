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

class AjvOutputError extends Error {}

/**
 * Ajv copies the whole error list for each invalid field, which takes seconds for thousands of
 * them.
 */
export function withLinearErrors(code: string): string {
  const rewritten = code.replace(
    /vErrors\.concat\(([\w.]+\.errors)\)/g,
    '$1.reduce((all, error) => (all.push(error), all), vErrors)',
  );
  // The code reads another validator's errors only to add them to its own, and string literals
  // come from the schema. So any other use means that Ajv's output has changed.
  const withoutStrings = rewritten.replace(/"(?:[^"\\]|\\.)*"/g, '""');
  const reads = withoutStrings.match(/\? *[\w.]+\.errors\b|\.concat\(/g) ?? [];
  const appends = withoutStrings.match(/\.errors\.reduce\(/g) ?? [];
  if (reads.length !== appends.length) {
    throw new AjvOutputError("Ajv's generated code has changed. Update `withLinearErrors`.");
  }
  return rewritten;
}

/** Uses `new Function`, which the site's CSP forbids; the site gets its validators from `build`. */
export function compileShape(schema: Json): ShapeValidator {
  const ajv = new Ajv({ ...SHAPE_OPTIONS, code: { process: withLinearErrors } });
  try {
    return ajv.compile(toPlain(schema) as AnySchema);
  } catch (error) {
    if (error instanceof AjvOutputError) throw error;
    throw new UnreadableInput(`The meta-schema is not a valid JSON Schema: ${errorMessage(error)}`);
  }
}
