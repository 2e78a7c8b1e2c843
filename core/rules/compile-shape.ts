import { Ajv, type AnySchema } from 'ajv';
import { toPlain, type Json } from '../json/value.ts';
import { UnreadableInput } from '../set/schema-set.ts';
import { errorMessage } from '../text/wording.ts';
import type { ShapeValidator } from './shape.ts';

/** Uses `new Function`, which the site's CSP forbids; the site gets its validators from `build`. */
export function compileShape(schema: Json): ShapeValidator {
  // Checking the schema against JSON Schema's own would take longer than checking a whole set.
  const ajv = new Ajv({
    allErrors: true,
    verbose: true,
    strict: false,
    validateSchema: false,
    logger: false,
  });
  try {
    return ajv.compile(toPlain(schema) as AnySchema);
  } catch (error) {
    throw new UnreadableInput(`The meta-schema is no valid JSON Schema: ${errorMessage(error)}`);
  }
}
