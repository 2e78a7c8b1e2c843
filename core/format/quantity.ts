import { jsonEqual } from '../json/compare.ts';
import { isNumber, isObject, member, textAt, type Json, type JsonObject } from '../json/value.ts';
import {
  canonicalUnit,
  dimensionOf,
  displayAmount,
  isInRange,
  readableAmount,
  toCanonical,
  type Amount,
} from './amount.ts';
import type { Quantity } from './types.ts';
import { findUnit, type Unit } from './units.ts';

/** @file A quantity's value, which holds a number in the canonical unit and as it was given. */

/** What the set calls a unit in `allowed_units`. Undefined if it has no name for it. */
export function unitName(unit: Unit, quantity: Quantity): string | undefined {
  const { units } = dimensionOf(quantity);
  const names = quantity.units.filter((name) => findUnit(name, units) === unit);
  return names.find((name) => name === unit.name) ?? names[0];
}

function sourceUnit(unit: Unit, quantity: Quantity): Json | undefined {
  const { terms, template } = quantity;
  if (!terms)
    return unit === canonicalUnit(quantity) ? template.source_unit : unitName(unit, quantity);
  const { units } = dimensionOf(quantity);
  // As upstream does, a term that has no id yet is known by its label.
  const { node = '', name = unit.name } =
    terms.find((term) => findUnit(term.name, units) === unit) ?? {};
  return { node, name };
}

/** Where the set has no name for the amount's unit, the canonical unit is its source. */
export function quantityValue(amount: Amount, quantity: Quantity): JsonObject {
  const { template, canonical } = quantity;
  const [converted, source] = [toCanonical(amount), sourceUnit(amount.unit, quantity)];
  const given = source === undefined ? converted : amount.number;
  return {
    ...Object.fromEntries(Object.entries(template).map(([key, value]) => [key, value ?? given])),
    [canonical]: converted,
    ...(source !== undefined && { source_unit: source }),
    ...(amount.unit.isApproximate && 'approximate' in template && { approximate: true }),
  };
}

/** The amount that a value says it was given as, whether or not its other sub-fields agree. */
function sourceAmount(value: Json | undefined, quantity: Quantity): Amount | undefined {
  const { template, canonical } = quantity;
  const key = Object.keys(template).find((name) => name !== canonical && template[name] === null);
  const name = textAt(value, 'source_unit') || textAt(member(value, 'source_unit'), 'name');
  const [number, unit] = [
    member(value, key ?? canonical),
    findUnit(name, dimensionOf(quantity).units),
  ];
  return isNumber(number) && isInRange(number) && unit ? { number, unit } : undefined;
}

/** The amount, if the value is just what `quantityValue` would give for it. */
export function plainAmount(value: Json | undefined, quantity: Quantity): Amount | undefined {
  const amount = sourceAmount(value, quantity);
  if (!amount || !jsonEqual(value, quantityValue(amount, quantity))) return undefined;
  const readable = readableAmount(toCanonical(amount), quantity);
  // Such as 5 pA, in a set that has to store it as 5e-12 ampere.
  return jsonEqual(value, quantityValue(readable, quantity)) ? readable : amount;
}

/** Such as "30 Hz". Undefined where that would hide a sub-field of the value. */
export function displayQuantity(value: Json | undefined, quantity: Quantity): string | undefined {
  const amount = sourceAmount(value, quantity);
  if (!amount || !isObject(value)) return undefined;
  const expected = quantityValue(amount, quantity);
  const { source_unit = null, approximate } = expected;
  const plain = plainAmount(
    { ...value, source_unit, ...(approximate !== undefined && { approximate }) },
    quantity,
  );
  const isRough = value.approximate === true && !amount.unit.isApproximate;
  return plain && `${isRough ? 'about ' : ''}${displayAmount(plain)}`;
}
