import { jsonEqual } from '../json/compare.ts';
import { isNumber, member, type Json, type JsonNumber, type JsonObject } from '../json/value.ts';
import type { Quantity } from './types.ts';

/** The quantity's own spelling of a unit, whatever the letter case, and also for its plural. */
export function unitNamed(text: string, { units }: Quantity): string {
  const typed = text.toLowerCase();
  return (
    units.find((unit) => [typed, typed.replace(/s$/, '')].includes(unit.toLowerCase())) ?? text
  );
}

/** The value for an amount in the canonical unit, which is then its source too. */
export function canonicalValue(amount: JsonNumber, { template }: Quantity): JsonObject {
  return Object.fromEntries(Object.entries(template).map(([key, value]) => [key, value ?? amount]));
}

/** The amount, if the value is just what `canonicalValue` would give for it. */
export function plainAmount(value: Json | undefined, quantity: Quantity): JsonNumber | undefined {
  const amount = member(value, quantity.canonical);
  return isNumber(amount) && jsonEqual(value, canonicalValue(amount, quantity))
    ? amount
    : undefined;
}
