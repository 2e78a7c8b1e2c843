/** @file Terms that are units, and what the unit table knows about them. */

import { findUnit, KNOWN_DIMENSIONS, NO_UNIT, unitKey, type Unit } from '../format/units.ts';
import type { TermRegistry } from './registry.ts';
import { isSameName } from './same-name.ts';
import type { TermValues } from './term.ts';

export type Conversion = Pick<TermValues, 'canonical_unit' | 'factor'>;

export const NO_CONVERSION: Conversion = { canonical_unit: false, factor: '' };

/** That of a unit whose conversion is still to be given. */
export const OPEN_CONVERSION: Conversion = { canonical_unit: { node: '', name: '' }, factor: '' };

export function isCanonical({ name, canonical_unit: unit }: TermValues): boolean {
  return unit !== false && unit.name === name;
}

/** A registry gives a quantity, such as "time", its canonical unit with the factor 1. That is no unit. */
export function isUnit(term: TermValues): boolean {
  if (term.canonical_unit === false) return false;
  return term.factor !== '1' || isCanonical(term) || tableUnit(term.name) !== undefined;
}

interface TableUnit {
  unit: Unit;
  /** All units of its dimension, the canonical one first. */
  siblings: readonly Unit[];
  /** The sub-field that holds a number of its dimension. */
  dimension: string;
}

/** Undefined for a text that the table does not know, or knows as two units. */
export function tableUnit(text: string): TableUnit | undefined {
  const found = [...KNOWN_DIMENSIONS].flatMap(([dimension, { units: siblings }]) => {
    const unit = findUnit(text, siblings);
    return unit ? { unit, siblings, dimension } : [];
  });
  return found.length === 1 ? found[0] : undefined;
}

/** The term for a unit of the table, in whichever spelling. */
export function termOfUnit<T extends TermValues>(
  unit: Unit | undefined,
  terms: readonly T[],
): T | undefined {
  return unit && terms.find((term) => term.canonical_unit && findUnit(term.name, [unit]));
}

/** Whether the name is a unit's own, and not just a symbol or an everyday word that can stand for one. */
export function isUnitName(name: string): boolean {
  const { unit } = tableUnit(name) ?? {};
  return (
    unit !== undefined &&
    ![unit.name, NO_UNIT].includes(unit.symbol) &&
    unitKey(unit.name) === unitKey(name)
  );
}

/** How many of `to` one of `from` is. Undefined where an offset, or a length that varies, rules a factor out. */
export function factorBetween(from: Unit, to: Unit): string | undefined {
  if (from === to) return '1';
  if ([from, to].some(({ offset, isApproximate }) => offset ?? isApproximate)) return undefined;
  const size = ({ times, over = '1' }: Unit): number => Number(times) / Number(over);
  // Fifteen digits leave out the error of floating point.
  return String(Number((size(from) / size(to)).toPrecision(15)));
}

/**
 * The conversion that the table gives a unit. It leads to the canonical one of `terms` that measures
 * the same. Where they have none, it leads to the table's own, which then has to be proposed too.
 */
export function tableConversion(
  name: string,
  terms: readonly TermValues[],
): Conversion | undefined {
  const { unit, siblings = [] } = tableUnit(name) ?? {};
  const [usual] = siblings;
  if (!unit || !usual) return undefined;

  const canonicals = terms.filter(isCanonical).flatMap((term) => {
    const own = findUnit(term.name, siblings);
    return own ? { name: term.name, unit: own } : [];
  });
  const target = canonicals.find((canonical) => canonical.unit === usual) ??
    canonicals[0] ?? {
      name: unit === usual && isUnitName(name) ? name.trim() : usual.name,
      unit: usual,
    };
  const factor = factorBetween(unit, target.unit);
  return factor === undefined
    ? undefined
    : { canonical_unit: { node: '', name: target.name }, factor };
}

/** The conversion to fill in unasked: the name is clearly a unit's, and what it converts to is there. */
export function sureConversion(name: string, terms: readonly TermValues[]): Conversion | undefined {
  const conversion = isUnitName(name) ? tableConversion(name, terms) : undefined;
  const target = conversion?.canonical_unit && conversion.canonical_unit.name;
  const isThere = target === name.trim() || terms.some((term) => term.name === target);
  return isThere ? conversion : undefined;
}

/** Such as "1 mm = 0.001 m". Empty for a term that has not both halves of a conversion. */
export function conversionText({ name, canonical_unit: unit, factor }: TermValues): string {
  if (unit === false || factor === '') return '';
  if (isSameName(unit.name, name)) return 'A canonical unit';
  const symbols = [name, unit.name].map((text) => tableUnit(text)?.unit.symbol);
  const [from, to] = symbols.every(Boolean) ? symbols : [name, unit.name];
  return `1 ${from} = ${factor} ${to}`;
}

/** What a new term of this name gets in this registry. */
export function conversionOf(name: string, { terms, keys }: TermRegistry): Conversion {
  return (keys.includes('factor') && sureConversion(name, terms)) || NO_CONVERSION;
}
