import type { JsonNumber, JsonObject } from '../json/value.ts';
import type { Quantity } from './field-types.ts';

/** The quantity's own spelling of a unit, whatever the letter case, and also for its plural. */
export function unitNamed(text: string, { units }: Quantity): string {
  const typed = text.toLowerCase();
  return (
    units.find((unit) => [typed, typed.replace(/s$/, '')].includes(unit.toLowerCase())) ?? text
  );
}

/** The value for an amount in the canonical unit, which is then its source too. */
export function canonicalValue(amount: JsonNumber, quantity: Quantity): JsonObject {
  return {
    [quantity.canonical]: amount,
    approximate: false,
    source_unit: unitNamed(quantity.canonical, quantity),
    source_value: amount,
  };
}
