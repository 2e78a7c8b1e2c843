import { RE2JS } from 're2js';
import type { Json } from '../json/value.ts';
import { errorMessage } from '../text/wording.ts';

const MAX_PATTERN_LENGTH = 256;
/** The pattern of a closed list of ids spells each of them out. */
const MAX_PREFIX_PATTERN_LENGTH = 1_000;
const MAX_TEXT_LENGTH = 256;
const MAX_PROGRAM_SIZE = 2_000;
const TRIALS_PER_CLASS = 100;
const STEPS_PER_CLASS = 20_000;

/** Why the pattern is invalid. Compiling a pattern does not run it, so this cannot hang. */
export function patternError(pattern: Json): string | undefined {
  if (typeof pattern !== 'string') return 'it has to be text';
  try {
    new RegExp(pattern);
    return undefined;
  } catch (error) {
    // The engine's message repeats the pattern first; only the cause at its end is wanted.
    return errorMessage(error).split(': ').at(-1)?.toLowerCase();
  }
}

/** True only when the text is known not to match. */
export type MismatchTest = (pattern: string, text: string) => boolean;

/**
 * Contributors' patterns run on RE2, in linear time and on a budget per class.
 * What is beyond the budget or beyond RE2 (look-around, back-references) is not judged.
 */
export function createMismatchTest(): MismatchTest {
  let trials = 0;
  let steps = 0;
  return (pattern, text) => {
    if (pattern.length > MAX_PATTERN_LENGTH || text.length > MAX_TEXT_LENGTH) return false;
    if ((trials += 1) > TRIALS_PER_CLASS || steps > STEPS_PER_CLASS || patternError(pattern))
      return false;
    try {
      const compiled = RE2JS.compile(RE2JS.translateRegExp(pattern));
      steps += compiled.programSize();
      return compiled.programSize() <= MAX_PROGRAM_SIZE && !compiled.matcher(text).find();
    } catch {
      return false;
    }
  };
}

const linearPatterns = new Map<string, RE2JS | undefined>();

/** Undefined for a pattern that is too large, or that RE2 cannot run in linear time. */
export function linearPattern(pattern: string): RE2JS | undefined {
  if (!linearPatterns.has(pattern)) linearPatterns.set(pattern, compileLinear(pattern));
  return linearPatterns.get(pattern);
}

function compileLinear(pattern: string): RE2JS | undefined {
  try {
    const program = pattern.length > MAX_PREFIX_PATTERN_LENGTH ? undefined : RE2JS.compile(pattern);
    return program && program.programSize() <= MAX_PROGRAM_SIZE ? program : undefined;
  } catch {
    return undefined;
  }
}
