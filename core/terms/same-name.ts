/**
 * @file The one rule for whether two names are one term's. It is upstream's, which ignores letter case,
 * spaces, `_` and `-`, except that `CS-` is not `CS`, and `nM` is not `nm`. What is only near is in `search.ts`.
 */

import { findUnit, KNOWN_DIMENSIONS, unitsInOtherCase } from '../format/units.ts';
import { nameKey } from './term.ts';

/** A `-` that joins no two words, and stands between no two spaces. */
const MINUS_SIGN = /(?<![\p{L}\p{N}\s])-|(?<=\S)-(?![\p{L}\p{N}])|(?<=^|\s)-(?=\S|$)/gu;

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

/** Letters after a number or at a slash, where a unit's symbol may stand. */
const MAY_BE_SYMBOL = /(?<=\d ?|\/)\p{L}{1,4}(?!\p{L})|(?<!\p{L})\p{L}{1,4}(?=\/)/gu;

/** The units within a name that another letter case would turn into other units, as in `10 mM`. */
function casedUnitsIn(text: string): string[] {
  return (text.match(MAY_BE_SYMBOL) ?? []).flatMap((symbol) =>
    unitsInOtherCase(symbol, UNITS).length > 1 ? (findUnit(symbol, UNITS)?.name ?? []) : [],
  );
}

/** Equal for two names exactly if they are one term's. */
export function sameNameKey(name: string): string {
  const text = name.trim();
  if (isUnitSymbol(text)) return text.normalize('NFKC');
  return [nameKey(text.replace(MINUS_SIGN, '−')), ...casedUnitsIn(text)].join(' ');
}

export function isSameName(a: string, b: string): boolean {
  return a === b || sameNameKey(a) === sameNameKey(b);
}

/** Spaces, and characters that take no room or draw nothing. */
export function isInvisible(text: string): boolean {
  return /^[\s\p{Default_Ignorable_Code_Point}\p{M}\u2800]*$/u.test(text);
}
