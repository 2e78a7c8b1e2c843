import { fullFormats } from 'ajv-formats/dist/formats.js';
import { _, Ajv, type AnySchema, type CodeKeywordDefinition, type Options } from 'ajv';
import { toPlain, type Json } from '../json/value.ts';
import { errorMessage } from '../text/wording.ts';
import { UnreadableInput } from '../unreadable-input.ts';
import type { ShapeValidator } from './shape.ts';

const SHAPE_OPTIONS = {
  allErrors: true,
  verbose: true,
  strict: false,
  // Checking the schema against JSON Schema's own would take longer than checking a whole set.
  validateSchema: false,
  logger: false,
  formats: fullFormats,
} as const;

export const MAX_SHAPE_ERRORS = 1_000;

/**
 * Ajv copies its whole list of errors after each `$ref` that fails, which takes seconds for a class
 * with thousands of invalid fields. So a `$ref` is no longer followed once the list is that long.
 */
export function shapeCompiler(options: Options = {}): Ajv {
  const ajv = new Ajv({ ...SHAPE_OPTIONS, ...options });
  const reference = ajv.getKeyword('$ref') as CodeKeywordDefinition;
  return ajv.removeKeyword('$ref').addKeyword({
    ...reference,
    before: 'type',
    trackErrors: true,
    code(context, ruleType) {
      const follow = (): void => reference.code(context, ruleType);
      // In a branch of a choice, a reference that was skipped would count as a match.
      if (context.it.compositeRule) follow();
      else context.gen.if(_`${context.errsCount} < ${MAX_SHAPE_ERRORS}`, follow);
    },
  });
}

/** Uses `new Function`, which the site's CSP forbids; the site gets its validators from `build`. */
export function compileShape(schema: Json): ShapeValidator {
  try {
    return shapeCompiler().compile(toPlain(schema) as AnySchema);
  } catch (error) {
    throw new UnreadableInput(`The meta-schema is not a valid JSON Schema: ${errorMessage(error)}`);
  }
}
