/** @file Numbers with a unit: reading them, converting them exactly, and showing them. */
import Big from 'big.js';
import { jsonEqual } from '../json/compare.ts';
import { numberFrom, spelling, textsIn, type Json, type JsonNumber } from '../json/value.ts';
import { quote } from '../text/quote.ts';
import type { FieldTypes, Quantity } from './types.ts';
import {
  findUnit,
  KNOWN_DIMENSIONS,
  NO_UNIT,
  unit,
  unitsInOtherCase,
  type Dimension,
  type Unit,
} from './units.ts';

export interface Amount {
  number: JsonNumber;
  unit: Unit;
}

const Decimal = Big();
Decimal.DP = 400;

/** For results that do not end, such as 100 °F in °C. A double holds no more. */
const MAX_DIGITS = 15;

function divided(dividend: Big, divisor: string): Big {
  const quotient = dividend.div(divisor);
  return quotient.times(divisor).eq(dividend) ? quotient : quotient.prec(MAX_DIGITS);
}

function isCanonical({ times, over, offset }: Unit): boolean {
  return times === '1' && !over && !offset;
}

/** Beyond a double's range, exact arithmetic could take any time. */
export function isInRange(number: JsonNumber): boolean {
  return Math.abs(Decimal(spelling(number)).e) < 300;
}

export function toCanonical({ number, unit }: Amount): JsonNumber {
  if (isCanonical(unit)) return number;
  const scaled = Decimal(spelling(number))
    .plus(unit.offset ?? 0)
    .times(unit.times);
  return numberFrom(divided(scaled, unit.over ?? '1').toString());
}

/** A canonical number in another unit, if converting it back gives the same number. */
export function inUnit(canonical: JsonNumber, unit: Unit): Amount | undefined {
  if (isCanonical(unit)) return { number: canonical, unit };
  if (!isInRange(canonical)) return undefined;
  const scaled = Decimal(spelling(canonical))
    .times(unit.over ?? 1)
    .div(unit.times);
  const number = numberFrom(
    scaled
      .minus(unit.offset ?? 0)
      .prec(MAX_DIGITS - 3)
      .toString(),
  );
  return jsonEqual(toCanonical({ number, unit }), canonical) ? { number, unit } : undefined;
}

const dimensions = new WeakMap<Quantity, Dimension>();

/** The units that we know, and any others for which the set's registry has a factor. */
export function dimensionOf(quantity: Quantity): Dimension {
  const cached = dimensions.get(quantity);
  if (cached) return cached;
  const { canonical, terms = [] } = quantity;
  const words = terms[0]?.name ?? canonical.replaceAll('_', ' ');
  const { noun, units } = KNOWN_DIMENSIONS.get(canonical) ?? {
    noun: `an amount in ${words}`,
    units: [unit(words, words)],
  };
  const registered = terms.flatMap(({ name, factor }) =>
    factor && !findUnit(name, units) ? unit(name, name, factor, { isRare: true }) : [],
  );
  const dimension = { noun, units: [...units, ...registered] };
  dimensions.set(quantity, dimension);
  return dimension;
}

export function canonicalUnit(quantity: Quantity): Unit {
  return dimensionOf(quantity).units[0] ?? unit(quantity.canonical, quantity.canonical);
}

/** The units that a field's `allowed_units` names. */
export function unitsNamed(names: Json | undefined, quantity: Quantity): Unit[] {
  return textsIn(names).flatMap((name) => findUnit(name, dimensionOf(quantity).units) ?? []);
}

/** In the unit that gives the shortest number of 1 or more. `preferred` units are tried first. */
export function readableAmount(
  canonical: JsonNumber,
  quantity: Quantity,
  preferred: readonly Unit[] = [],
): Amount {
  const size = ({ number }: Amount): number => Math.abs(Number(spelling(number)));
  const length = (amount: Amount): number =>
    String(size(amount)).length + (size(amount) < 1 ? 3 : 0);
  const best = (units: readonly Unit[]): Amount | undefined =>
    units
      .flatMap((candidate) => inUnit(canonical, candidate) ?? [])
      .sort((a, b) => length(a) - length(b) || size(a) - size(b))[0];
  const usual = dimensionOf(quantity).units.filter(({ isRare }) => !isRare);
  return best(preferred) ?? best(usual) ?? { number: canonical, unit: canonicalUnit(quantity) };
}

export function displayAmount({ number, unit }: Amount): string {
  return unit.symbol === NO_UNIT ? spelling(number) : `${spelling(number)} ${unit.symbol}`;
}

/** A unit of this quantity, or a sentence on why the text is none. */
export function readUnit(text: string, quantity: Quantity): Unit | string {
  const { noun, units } = dimensionOf(quantity);
  const exact = findUnit(text, units);
  if (exact) return exact;
  const foreign = [...KNOWN_DIMENSIONS.values()].find((other) => findUnit(text, other.units));
  const near = unitsInOtherCase(text, units);
  const [only] = near;
  // Milli and mega, and pico and peta, differ only in letter case.
  if (only && near.length === 1 && !foreign && !/^(milli|mega|pico)/.test(only.name)) return only;
  const symbols = (list: readonly Unit[]): string[] => list.map(({ symbol }) => quote(symbol));
  const advice =
    near.length > 0
      ? `Letter case matters: write ${symbols(near).join(' or ')}.`
      : `Use ${symbols(units)
          .join(', ')
          .replace(`${quote(NO_UNIT)}, `, 'a plain number, or ')}.`;
  const cause = foreign
    ? `measures ${foreign.noun}, and this is ${noun}`
    : `is not a unit for ${noun}`;
  return `${quote(text)} ${cause}. ${advice}`;
}

/** Splits `-70 mV` into its number and its unit. The unit is empty for a bare number. */
export function splitAmount(text: string): [number: string, unit: string] {
  const [, number = text, unit = ''] =
    /^([-+−–]?[\d.,\s'’]*\d\.?(?:[eE][-+]?\d+)?)\s*([\p{L}°˚%‰℃℉][^]*)$/u.exec(text.trim()) ?? [];
  // In `1e-3`, the `e-3` is no unit.
  return /^e[-+]?\d*$/i.test(unit) ? [text.trim(), ''] : [number.trim(), unit];
}

/** The types whose values have this unit. */
export function typesForUnit(text: string, types: FieldTypes): string[] {
  return Object.entries(types).flatMap(([name, { quantity }]) =>
    quantity && findUnit(text, dimensionOf(quantity).units) ? name : [],
  );
}
