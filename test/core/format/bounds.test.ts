import { expect, it } from 'vitest';
import { readField } from '../../../core/class/model.ts';
import { brokenBound, clashingBounds } from '../../../core/format/bounds.ts';
import { displayConstraints } from '../../../core/format/display.ts';
import type { JsonObject } from '../../../core/json/value.ts';
import { classText, fieldOfType } from '../../support/classes.ts';
import { addition, example, review } from '../../support/sets.ts';

it.each<[JsonObject, boolean, string[] | undefined]>([
  [{ exclusiveMinimum: 10, exclusiveMaximum: 1 }, false, ['exclusiveMinimum', 'exclusiveMaximum']],
  [{ exclusiveMinimum: 1, maximum: 1 }, false, ['exclusiveMinimum', 'maximum']],
  [{ minimum: 0, exclusiveMinimum: 5, maximum: 4 }, false, ['exclusiveMinimum', 'maximum']],
  [{ minimum: 1, maximum: 1 }, false, undefined],
  [{ exclusiveMinimum: 0, exclusiveMaximum: 1 }, false, undefined],
  [{ exclusiveMinimum: 0, exclusiveMaximum: 1 }, true, ['exclusiveMinimum', 'exclusiveMaximum']],
  [{ minimum: 0.2, maximum: 0.8 }, true, ['minimum', 'maximum']],
  [{ exclusiveMinimum: -1.5, exclusiveMaximum: -0.5 }, true, undefined],
  [{ minimum: '9', maximum: 1 }, false, undefined],
])('in %j, for whole numbers only: %s, the bounds that clash are %j', (given, isInteger, keys) => {
  expect(clashingBounds(given, isInteger)).toEqual(keys);
});

it.each<[JsonObject, number, string | undefined]>([
  [{ exclusiveMinimum: 0 }, 0, 'exclusiveMinimum'],
  [{ minimum: 0 }, 0, undefined],
  [{ minimum: 0, exclusiveMaximum: 360 }, 360, 'exclusiveMaximum'],
])('in %j, the number %d breaks %s', (constraints, number, key) => {
  expect(brokenBound(constraints, number)?.key).toBe(key);
});

it.each<[string, JsonObject, string]>([
  ['length', { exclusiveMinimum: 0.01 }, 'above 1 cm'],
  ['double', { exclusiveMinimum: 0, maximum: 1 }, 'above 0 and at most 1'],
  ['length', { minimum: 0.01, maximum: 0.5 }, '1 cm to 50 cm'],
])('a %s with %j reads "%s"', (type, constraints, words) => {
  const field = readField(fieldOfType('a', type, { constraints }));
  expect(displayConstraints(example.set.format, field)).toEqual([words]);
});

it('the rules know open bounds', () => {
  const fields = [
    fieldOfType('a', 'double', { constraints: { exclusiveMinimum: 10, exclusiveMaximum: 1 } }),
    fieldOfType('b', 'double', { default_value: 2, constraints: { exclusiveMaximum: 2 } }),
  ];
  expect(review([addition(classText('ranges', { fields }))]).findings).toMatchObject([
    { rule: 'bounds-order', pointer: '/fields/0/constraints/exclusiveMinimum' },
    { rule: 'default-bounds', pointer: '/fields/1/default_value' },
  ]);
});
