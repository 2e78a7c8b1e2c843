/**
 * @file The one rule for whether two names are one term's. It is upstream's, which ignores letter case,
 * spaces, `_` and `-`, except that `CS-` is not `CS`, and `nM` is not `nm`. What is only near is in `search.ts`.
 */

import { KNOWN_DIMENSIONS, unitsInOtherCase } from '../format/units.ts';
import { nameKey } from './term.ts';

/** A `-` that joins no two words, and stands between no two spaces. */
const MINUS_SIGN = /(?<![\p{L}\p{N}\s])-|(?<=\S)-(?![\p{L}\p{N}])|(?<=^|\s)-(?=\S)/gu;

/** No unit's symbol is longer, so most names need no look at the table. */
const MAX_SYMBOL_LENGTH = 8;

/** A symbol that is also its unit's name, such as `pH`, is a word like any other. */
const UNITS = [...KNOWN_DIMENSIONS.values()]
  .flatMap(({ units }) => units)
  .filter(({ name, symbol }) => name !== symbol);

const symbols = new Map<string, boolean>();

/** In any letter case. */
function isUnitSymbol(text: string): boolean {
  if (text.length > MAX_SYMBOL_LENGTH) return false;
  const isSymbol =
    symbols.get(text) ??
    unitsInOtherCase(text, UNITS).some(({ name }) => nameKey(name) !== nameKey(text));
  symbols.set(text, isSymbol);
  return isSymbol;
}

/** Equal for two names exactly if they are one term's. */
export function sameNameKey(name: string): string {
  const text = name.trim();
  return isUnitSymbol(text) ? text.normalize('NFKC') : nameKey(text.replace(MINUS_SIGN, '−'));
}

export function isSameName(a: string, b: string): boolean {
  return a === b || sameNameKey(a) === sameNameKey(b);
}

/** Spaces, and characters that take no room or draw nothing. */
export function isInvisible(text: string): boolean {
  return /^[\s\p{Default_Ignorable_Code_Point}\p{M}\u2800]*$/u.test(text);
}
