/** @file What is known of each constraint. One with no row is kept, and a change to it is major. */
import { compareNumbers, isWhole } from '../json/compare.ts';
import { isNumber, type Json } from '../json/value.ts';
import { BINDING, classifyBinding } from './bindings.ts';
import { allowedValues, bound, minimumCount, restriction } from './classifiers.ts';
import type { Key } from './keys.ts';
import type { TypeKind } from './types.ts';

/** The kinds of value that a constraint can take, with the words for a message. */
export const CONSTRAINT_VALUES = {
  number: ['a number, with no quotes', isNumber],
  count: [
    'a whole number of 0 or more',
    (value) => isNumber(value) && isWhole(value) && compareNumbers(value, 0) >= 0,
  ],
  choices: ['a list of at least one choice', (value) => Array.isArray(value) && value.length > 0],
  names: [
    'a list of texts',
    (value) => Array.isArray(value) && value.every((item) => typeof item === 'string'),
  ],
  // These two are checked by their own rules.
  pattern: ['text', () => true],
  binding: ['a group of keys', () => true],
} satisfies Record<string, [string, (value: Json) => boolean]>;

export interface Constraint extends Key {
  value: keyof typeof CONSTRAINT_VALUES;
  /** The kinds of type on which it can have no effect. */
  uselessOn?: TypeKind[];
  /** The key that validators know, where this one is a common mistake for it. */
  meant?: string;
}

const NO_NUMBERS: TypeKind[] = ['text', 'boolean', 'term'];
const NO_TEXT: TypeKind[] = ['integer', 'double', 'boolean'];

export const CONSTRAINTS: Readonly<Record<string, Constraint>> = {
  enum: { label: 'Choices', value: 'choices', classify: allowedValues },
  allowed_units: { label: 'Allowed units', value: 'names', classify: allowedValues },
  allowed_namespaces: { label: 'Allowed ontologies', value: 'names', classify: allowedValues },
  [BINDING]: { label: 'Allowed terms', value: 'binding', classify: classifyBinding },
  minimum: { label: 'Minimum', value: 'number', classify: bound(1), uselessOn: NO_NUMBERS },
  maximum: { label: 'Maximum', value: 'number', classify: bound(-1), uselessOn: NO_NUMBERS },
  min: { label: 'Minimum', value: 'number', classify: bound(1), meant: 'minimum' },
  max: { label: 'Maximum', value: 'number', classify: bound(-1), meant: 'maximum' },
  exclusiveMinimum: { label: 'Above', value: 'number', classify: bound(1), uselessOn: NO_NUMBERS },
  exclusiveMaximum: { label: 'Below', value: 'number', classify: bound(-1), uselessOn: NO_NUMBERS },
  minLength: {
    label: 'Minimum length',
    value: 'count',
    classify: minimumCount,
    uselessOn: NO_TEXT,
  },
  maxLength: { label: 'Maximum length', value: 'count', classify: bound(-1), uselessOn: NO_TEXT },
  minItems: { label: 'Minimum number of items', value: 'count', classify: minimumCount },
  maxItems: { label: 'Maximum number of items', value: 'count', classify: bound(-1) },
  pattern: { label: 'Pattern', value: 'pattern', classify: restriction(), uselessOn: NO_TEXT },
  rows: { label: 'Rows', value: 'count', classify: restriction() },
  cols: { label: 'Columns', value: 'count', classify: restriction() },
};
