import type { Field, LocatedField } from '../class/model.ts';
import { brokenBound } from '../format/bounds.ts';
import { displayBound } from '../format/display.ts';
import { isOfType, scalarsOf } from '../format/field-values.ts';
import type { Format } from '../format/format.ts';
import { displayQuantity } from '../format/quantity.ts';
import { fieldType, type FieldType } from '../format/types.ts';
import { compareNumbers, contentKey, jsonEqual } from '../json/compare.ts';
import { fromPointer, valueAt } from '../json/path.ts';
import { isNumber, isObject, listAt, member, textAt, type Json } from '../json/value.ts';
import { about, say, shown, words } from '../phrase.ts';
import { isoPrecision, NOT_AN_INSTANT } from '../text/iso-date.ts';
import type { Finding, RawFinding } from './finding.ts';
import type { MismatchTest } from './pattern.ts';

function isEmpty(value: Json): boolean {
  if (Array.isArray(value)) return value.length === 0;
  return value === null || value === '' || (isObject(value) && Object.keys(value).length === 0);
}

/** What to write instead, for a value that is of the right kind of JSON but cannot be meant. */
export function misspelling(type: FieldType, value: Json): string | undefined {
  if (typeof value !== 'string' || value === '') return undefined;
  if (type.lacksClass)
    return 'is text, but this set lacks the class that gives the type its units and sub-fields. Leave it empty, or choose another type.';
  if (type.isInstant && isoPrecision(value) !== 'instant') return NOT_AN_INSTANT;
  if (type.isDate && !isoPrecision(value))
    return 'is not a date in ISO 8601. Write it as in `2024-03-15`.';
  return undefined;
}

/** The key of the bound or the length that a value is outside of. */
function brokenLimit(
  field: Field,
  { quantity, initial }: FieldType,
  value: Json,
): string | undefined {
  // An empty cell has a zero in it, but stands for no value.
  if (jsonEqual(value, initial)) return undefined;
  const canonical = quantity?.canonical;
  const amount = canonical ? member(value, canonical) : value;
  if (isNumber(amount)) return brokenBound(field.constraints, amount)?.key;
  const most = member(field.constraints, 'maxLength');
  const isTooLong =
    typeof value === 'string' && isNumber(most) && compareNumbers([...value].length, most) > 0;
  return isTooLong ? 'maxLength' : undefined;
}

function* textValueFindings({ field, path, dottedName }: LocatedField): Generator<RawFinding> {
  for (const [key, noun] of [
    ['blank_value', 'blank'],
    ['default_value', 'default'],
  ] as const) {
    const value = member(field.json, key);
    if (value === undefined || typeof value === 'string') continue;
    const message = say`the ${words(noun)} ${shown(value)} of field ${about(dottedName)} has to be text. Write \`""\` for none.`;
    yield ['text-value', [...path, key], message];
  }
}

export function* defaultFindings(
  at: LocatedField,
  format: Format,
  mismatches: MismatchTest,
): Generator<RawFinding> {
  const { field } = at;
  const type = fieldType(format, field.type);
  const mustBeText =
    format.conventions.textValuesOnly && type.kind === 'text' && field.mustBeScalar;
  if (mustBeText) yield* textValueFindings(at);
  const value = member(field.json, 'default_value');
  if (value === undefined || (mustBeText && typeof value !== 'string')) return;
  const path = [...at.path, 'default_value'];
  const amount = type.quantity && displayQuantity(value, type.quantity);
  const subject = say`the default ${amount || shown(value)} of field ${about(at.dottedName)}`;

  if (field.mustBeNonEmpty && isEmpty(value)) {
    yield [
      'default-empty',
      path,
      say`${subject} is empty, but the field is required, so each document has to give a value.`,
    ];
  }
  if (!isOfType(format, field, value)) {
    yield [
      'default-type',
      path,
      say`${subject} is not ${words(type.phrase)}, which type ${words(field.type)} requires.`,
    ];
    return;
  }

  const [wrong] = scalarsOf(value).flatMap((item) => misspelling(type, item) ?? []);
  if (wrong) yield ['default-type', path, say`${subject} ${words(wrong)}`];
  // Where a text cannot be `null`, an optional field has no other way to have no default.
  if (mustBeText && value === '' && !field.mustBeNonEmpty) return;

  const items = scalarsOf(value).filter((item) => item !== null);
  const choices = new Set(listAt(field.constraints, 'enum').map(contentKey));
  if (choices.size > 0 && items.some((item) => !choices.has(contentKey(item)))) {
    yield ['default-enum', path, say`${subject} is not one of its choices. Pick one of them.`];
  }
  const bound = items.map((item) => brokenLimit(field, type, item)).find(Boolean);
  if (bound) {
    const limit = displayBound(format, field, bound) ?? '';
    yield ['default-bounds', path, say`${subject} is outside its ${bound} of ${limit}.`];
  }
  const pattern = textAt(field.constraints, 'pattern');
  if (pattern && items.some((item) => typeof item === 'string' && mismatches(pattern, item))) {
    yield ['default-pattern', path, say`${subject} does not match its pattern ${pattern}.`];
  }
}

/**
 * Whether a finding only says that a field has no default. `check` lists those, but a submission
 * does not: many fields, such as which eye was filmed, have no sensible one.
 */
export function asksForDefault({ rule, pointer }: Finding, json: Json | undefined): boolean {
  if (!['default-empty', 'default-enum', 'default-pattern'].includes(rule)) return false;
  return isEmpty(valueAt(json ?? null, fromPointer(pointer)) ?? null);
}
