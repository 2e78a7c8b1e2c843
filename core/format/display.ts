/** @file A field's type, values and constraints as people read them. */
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
import { constraintsOf, type Format } from './format.ts';
import { keyIn } from './keys.ts';
import { BOUNDS, fieldType } from './types.ts';

export function displayType(format: Format, { type, mustBeScalar }: Field): string {
  // A matrix holds many numbers in any case.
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
  const isTerm = fieldType(format, field.type).kind === 'term' && isObject(value);
  return (isTerm && displayTerm(readTerm(value))) || printJson(value, ONE_LINE);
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
export function displayConstraints(format: Format, { constraints }: Field): string[] {
  const [minimum, maximum] = BOUNDS.map((key) => member(constraints, key)).map((bound) =>
    isNumber(bound) ? spelling(bound) : undefined,
  );
  const range = minimum && maximum ? [`${minimum} to ${maximum}`] : [];
  const others = Object.entries(constraints)
    .filter(([key]) => range.length === 0 || !BOUNDS.includes(key))
    .map(([key, value]) => {
      const known = keyIn(constraintsOf(format), key);
      // A misspelled key keeps its spelling, since it does not have the effect that its label names.
      const label = known && !known.meant ? known.label.toLowerCase() : key;
      if (known?.value === 'binding' && isObject(value))
        return `${label}: ${displayBinding(value)}`;
      const isList = known && Array.isArray(value) && value.length > 0;
      return `${label}: ${isList ? displayList(value) : printJson(value, ONE_LINE)}`;
    });
  return [...range, ...others];
}
