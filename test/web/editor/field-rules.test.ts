/** @file Which inputs the form shows, where it shows them, and what it stores of them. */
import { describe, expect, it } from 'vitest';
import type { JsonPath } from '../../../core/json/path.ts';
import type { JsonObject } from '../../../core/json/value.ts';
import { applies, storedValue } from '../../../web/editor/form/field-rules.ts';
import { rowColumns } from '../../../web/editor/form/row-columns.ts';
import { uiSchemaWith } from '../../../web/editor/form/ui-schema.ts';
import { classJson, dependency, fieldOfType } from '../../support/classes.ts';
import { example, family } from '../../support/sets.ts';

const { format } = example.set;
const FIELD_KEYS = ['fields', 'discriminator', 'placement', 'mustNotHaveNaN'];

it.each<[string, JsonObject, boolean, string[]]>([
  ['char', {}, false, []],
  ['char', {}, true, ['placement']],
  ['integer', {}, false, ['mustNotHaveNaN']],
  ['duration', {}, false, ['mustNotHaveNaN']],
  ['structure', {}, false, ['fields', 'discriminator', 'mustNotHaveNaN']],
  // A key that is in use shows anyway, so that it can be undone.
  ['char', { mustNotHaveNaN: true, placement: 'concrete_class' }, false, FIELD_KEYS.slice(2)],
])('a %s with %j, in a class that is abstract: %s, shows %j', (type, keys, abstract, shown) => {
  const json = classJson('rig', { abstract, fields: [fieldOfType('a', type, keys)] });
  expect(FIELD_KEYS.filter((key) => applies(format, json, ['fields', 0, key]))).toEqual(shown);
});

it.each<[JsonObject, string[]]>([
  [{}, ['mustBeNonEmpty']],
  [{ multiple: true }, ['min_count']],
  [{ multiple: true, mustBeNonEmpty: true }, ['mustBeNonEmpty', 'min_count']],
  [{ min_count: 1 }, ['mustBeNonEmpty', 'min_count']],
])('a dependency with %j shows %j', (keys, shown) => {
  const json = classJson('rig', { depends_on: [dependency('probe_id', keys)] });
  expect(
    ['mustBeNonEmpty', 'min_count'].filter((key) =>
      applies(family.set.format, json, ['depends_on', 0, key]),
    ),
  ).toEqual(shown);
});

it('offers canonical units to a value class alone', () => {
  const later = family.set.format;
  const offers = (superclass: string) =>
    applies(later, classJson('rig', { superclasses: [superclass] }), ['canonical']);
  expect([offers(later.valueClasses!.root), offers('base')]).toEqual([true, false]);
});

it.each<[JsonPath, string, boolean, string | undefined]>([
  [['fields', 0, 'documentation'], '', true, ''],
  [['fields', 0, 'discriminator'], '', false, undefined],
  [['fields', 0, 'placement'], 'declaring_class', false, undefined],
  [['fields', 0, 'placement'], 'concrete_class', false, 'concrete_class'],
])('stores %j, given %j and required: %s, as %j', (path, value, isRequired, stored) =>
  expect(storedValue(path, value, isRequired)).toBe(stored),
);

describe("a field's row", () => {
  const columnsWith = (items: object) =>
    rowColumns(format, ['fields'], uiSchemaWith(format, { fields: { items } }).fields.items);

  it("takes the config's order, label and help", () => {
    const name = { 'ui:title': 'Called', 'ui:help': 'Ask the lab.' };
    expect(columnsWith({ 'ui:order': ['type', 'name'], name })).toMatchObject([
      { key: 'type', title: 'Type', hasOwnHelp: false },
      { key: 'name', title: 'Called', hasOwnHelp: true, widget: 'snakeCase' },
      { key: 'mustBeScalar' },
      { key: 'mustBeNonEmpty' },
      { key: 'documentation' },
    ]);
  });

  it.each([{ 'ui:advanced': true }, { 'ui:section': 'Words' }, { 'ui:widget': 'hidden' }])(
    'loses a key to which the config gives %j',
    (documentation) =>
      expect(columnsWith({ documentation }).map(({ key }) => key)).not.toContain('documentation'),
  );
});
