import { fieldType, type FieldType } from '../class/field-types.ts';
import type { Field, LocatedField } from '../class/model.ts';
import { describeValue } from '../class/place.ts';
import { compareNumbers, contentKey, isWhole } from '../json/compare.ts';
import { isNumber, isObject, listAt, member, textAt, type Json } from '../json/value.ts';
import { quote } from '../text/quote.ts';
import type { Fault } from './finding.ts';
import type { MismatchTest } from './pattern.ts';

function isEmpty(value: Json): boolean {
  if (Array.isArray(value)) return value.length === 0;
  return value === null || value === '' || (isObject(value) && Object.keys(value).length === 0);
}

function leavesOf(value: Json): Json[] {
  return Array.isArray(value) ? value.flatMap(leavesOf) : [value];
}

const FITS: Record<FieldType['kind'], (value: Json) => boolean> = {
  text: (value) => typeof value === 'string',
  integer: (value) => isNumber(value) && isWhole(value),
  double: isNumber,
  // NaN has no spelling in JSON, and is written as null.
  matrix: (value) => value === null || isNumber(value),
  boolean: (value) => typeof value === 'boolean',
  structure: isObject,
  record: isObject,
  unknown: () => true,
};

export function fitsType(field: Field, value: Json): boolean {
  const { kind } = fieldType(field.type);
  const mayBeList = !field.mustBeScalar || kind === 'matrix';
  return value === null || (mayBeList ? leavesOf(value) : [value]).every(FITS[kind]);
}

function brokenBound(field: Field, value: Json): string | undefined {
  const canonical = fieldType(field.type).quantity?.canonical;
  const amount = canonical ? member(value, canonical) : value;
  const breaks = (key: string, measure: Json | undefined, sign: number): boolean => {
    const bound = member(field.constraints, key);
    return isNumber(bound) && isNumber(measure) && compareNumbers(measure, bound) * sign > 0;
  };
  if (breaks('minimum', amount, -1)) return 'minimum';
  if (breaks('maximum', amount, 1)) return 'maximum';
  const length = typeof value === 'string' ? [...value].length : undefined;
  return breaks('maxLength', length, 1) ? 'maxLength' : undefined;
}

export function* defaultFaults(at: LocatedField, mismatches: MismatchTest): Generator<Fault> {
  const { field } = at;
  const value = member(field.json, 'default_value');
  if (value === undefined) return;
  const path = [...at.path, 'default_value'];
  const subject = `the default ${describeValue(value)} of field ${quote(at.dottedName)}`;

  if (field.mustBeNonEmpty && isEmpty(value)) {
    yield [
      'default-empty',
      path,
      `${subject} is empty, but the field is required. Give it a usable default.`,
    ];
  }
  if (!fitsType(field, value)) {
    yield [
      'default-type',
      path,
      `${subject} is not ${fieldType(field.type).phrase}, as type ${field.type} asks.`,
    ];
    return;
  }

  const items = leavesOf(value).filter((item) => item !== null);
  const choices = new Set(listAt(field.constraints, 'enum').map(contentKey));
  if (choices.size > 0 && items.some((item) => !choices.has(contentKey(item)))) {
    yield ['default-enum', path, `${subject} is not one of its choices. Pick one of them.`];
  }
  const bound = items.map((item) => brokenBound(field, item)).find(Boolean);
  if (bound) {
    const limit = describeValue(member(field.constraints, bound));
    yield ['default-bounds', path, `${subject} lies outside its \`${bound}\` of ${limit}.`];
  }
  const pattern = textAt(field.constraints, 'pattern');
  if (pattern && items.some((item) => typeof item === 'string' && mismatches(pattern, item))) {
    yield ['default-pattern', path, `${subject} does not match its pattern ${quote(pattern)}.`];
  }
}
