/** @file A field's type, values and constraints as people read them. */
import type { Dependency } from '../class/model.ts';
import { readTerm, type Field, type OntologyTerm } from '../class/model.ts';
import { ONE_LINE, printJson } from '../json/print.ts';
import {
  isNumber,
  isObject,
  listAt,
  member,
  spelling,
  type Json,
  type JsonObject,
} from '../json/value.ts';
import { displayAmount, readableAmount, unitsNamed } from './amount.ts';
import { BOUND_KEYS, boundsOf, CLOSED_BOUNDS, LOWER, UPPER } from './bounds.ts';
import { constraintsOf, type Format } from './format.ts';
import { keyIn } from './keys.ts';
import { displayQuantity } from './quantity.ts';
import { fieldType } from './types.ts';

export function displayType(format: Format, { type, mustBeScalar }: Field): string {
  // A matrix is not called a list, since it holds many numbers anyway.
  return mustBeScalar || fieldType(format, type).kind === 'matrix' ? type : `list of ${type}`;
}

/** Quotes are left off only where every item is plainly text, so that `"2"` is not taken for `2`. */
export function plainWords(items: readonly Json[]): readonly string[] | undefined {
  const isWord = (item: Json): item is string =>
    typeof item === 'string' && /^(?!(true|false|null)$)\p{L}(.*\S)?$/u.test(item);
  return items.every(isWord) ? items : undefined;
}

function displayList(items: readonly Json[]): string {
  const words = plainWords(items);
  const isClear = words?.every((word) => !word.includes(','));
  return (words && isClear ? words : items.map((item) => printJson(item, ONE_LINE))).join(', ');
}

export function displayTerm({ node, name }: OntologyTerm): string {
  return node && name ? `${name} (${node})` : node || name;
}

/** For a field's default or blank. */
export function displayValue(format: Format, field: Field, value: Json): string {
  const { kind, quantity } = fieldType(format, field.type);
  const isTerm = kind === 'term' && isObject(value);
  return (
    (quantity && displayQuantity(value, quantity)) ||
    (isTerm && displayTerm(readTerm(value))) ||
    printJson(value, ONE_LINE)
  );
}

/** One of a field's bounds, with its unit if it has one. Undefined if it is not a number. */
export function displayBound(format: Format, field: Field, key: string): string | undefined {
  const [bound, { quantity }] = [member(field.constraints, key), fieldType(format, field.type)];
  if (!isNumber(bound)) return undefined;
  if (!quantity || !BOUND_KEYS.includes(key)) return spelling(bound);
  const allowed = unitsNamed(member(field.constraints, 'allowed_units'), quantity);
  return displayAmount(readableAmount(bound, quantity, allowed));
}

const BOUND_WORDS: Record<string, string> = {
  [LOWER.closed]: 'at least',
  [LOWER.open]: 'above',
  [UPPER.closed]: 'at most',
  [UPPER.open]: 'below',
};

/** Such as "1 cm to 50 cm", "at least 1" or "above 0 and at most 1". Undefined without bounds. */
export function displayRange(format: Format, field: Field): string | undefined {
  const keys = boundsOf(field.constraints).map(({ key }) => key);
  const amounts = keys.map((key) => displayBound(format, field, key));
  if (keys.join() === CLOSED_BOUNDS.join()) return amounts.join(' to ');
  return keys.map((key, at) => `${BOUND_WORDS[key]} ${amounts[at]}`).join(' and ') || undefined;
}

/** The constraints that `displayRange` does not cover. */
export function otherConstraints({ constraints }: Field): [string, Json][] {
  return Object.entries(constraints).filter(
    ([key, value]) => !BOUND_KEYS.includes(key) || !isNumber(value),
  );
}

function displayBinding(binding: JsonObject): string {
  const terms = listAt(binding, 'values').map((term) =>
    typeof term === 'string' ? term : displayTerm(readTerm(term)),
  );
  const others = Object.entries(binding)
    .filter(([key]) => key !== 'values' || terms.length === 0)
    .map(([key, value]) => `${key} ${displayList([value])}`);
  return [terms.join(', '), ...others].filter(Boolean).join('; ');
}

/** One phrase for each constraint, and one for a lower and an upper bound together. */
export function displayConstraints(format: Format, field: Field): string[] {
  const range = displayRange(format, field);
  const others = otherConstraints(field).map(([key, value]) => {
    const known = keyIn(constraintsOf(format), key);
    // A misspelled key keeps its spelling, since it does not have the effect that its label names.
    const label = known && !known.meant ? known.label.toLowerCase() : key;
    if (known?.value === 'binding' && isObject(value)) return `${label}: ${displayBinding(value)}`;
    const isList = known && Array.isArray(value) && value.length > 0;
    return `${label}: ${isList ? displayList(value) : printJson(value, ONE_LINE)}`;
  });
  return range ? [range, ...others] : others;
}

/** How many documents a repeated dependency names, such as "exactly 2". */
export function countWords({ minCount = 0, maxCount }: Dependency): string {
  if (maxCount === undefined) return minCount > 0 ? `at least ${minCount}` : 'several';
  if (minCount === maxCount) return `exactly ${maxCount}`;
  return minCount > 0 ? `${minCount} to ${maxCount}` : `at most ${maxCount}`;
}
