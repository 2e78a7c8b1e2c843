import { expect, it } from 'vitest';
import { newField } from '../../../core/format/new-entry.ts';
import type { JsonObject } from '../../../core/json/value.ts';
import { changeType } from '../../../web/editor/form/change-type.ts';
import { field, structure, fieldOfType } from '../../support/classes.ts';
import { example, family } from '../../support/sets.ts';

const { format } = example.set;

it.each([
  ['tiers', format],
  ['families', family.set.format],
])(
  'with %s, an untouched field goes from any type to any other with nothing dropped',
  (_, format) => {
    for (const from of Object.keys(format.types)) {
      for (const to of Object.keys(format.types)) {
        const start = newField(format, 'a', from);
        const wanted = { ...newField(format, 'a', to), queryable: start.queryable };
        expect(changeType(format, start, to), `${from} to ${to}`).toEqual({
          field: wanted,
          dropped: [],
        });
      }
    }
  },
);

it.each<[JsonObject, string, string[]]>([
  [field('a', { default_value: 'x', constraints: { maxLength: 3 } }), 'string', []],
  [
    fieldOfType('a', 'integer', { default_value: 2, constraints: { minimum: 1, enum: [1, 2] } }),
    'double',
    [],
  ],
  [
    fieldOfType('a', 'double', { default_value: 2.5, constraints: { minimum: 1, enum: [2.5] } }),
    'integer',
    ['the default `2.5`', 'the constraint `enum`, `[2.5]`'],
  ],
  [
    fieldOfType('a', 'mass', { constraints: { maximum: 5, x_lab: 1 } }),
    'length',
    ['the constraint `maximum`, `5`'],
  ],
  [
    fieldOfType('a', 'length', { constraints: { exclusiveMinimum: 0.01 } }),
    'voltage',
    ['the constraint `exclusiveMinimum`, `0.01`'],
  ],
  [
    fieldOfType('a', 'integer', { default_value: 2, constraints: { exclusiveMaximum: 4 } }),
    'double',
    [],
  ],
  [fieldOfType('a', 'double', { mustNotHaveNaN: true }), 'char', ['the "No NaN" setting']],
  [
    structure('a', [field('b')], { discriminator: 'b' }),
    'matrix',
    ['its 1 sub-field', 'the discriminator'],
  ],
])('says what is dropped, case %#', (before, type, dropped) => {
  const change = changeType(format, before, type);
  expect(change.dropped).toEqual(dropped);
  if (dropped.length === 0)
    expect(change.field).toMatchObject({
      default_value: before.default_value,
      constraints: before.constraints,
    });
});
