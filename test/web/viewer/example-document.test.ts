import { describe, expect, test } from 'vitest';
import { toPlain, type JsonObject } from '../../../core/json/value.ts';
import { modelOf } from '../../../core/set/schema-set.ts';
import { exampleDocument, printExample } from '../../../web/viewer/example-document.ts';
import { classText, dependency, field, modelFrom, structure } from '../../support/classes.ts';
import { hasFixtures } from '../../support/fixtures.ts';
import { exampleWithClasses, real } from '../../support/sets.ts';

/** Of the last class. */
function documentOf(...texts: string[]): JsonObject {
  return exampleDocument(exampleWithClasses(...texts).set, modelFrom(texts.at(-1)!));
}

const placed = field('method', { placement: 'concrete_class', default_value: 'fit' });

describe('blocks', () => {
  test('each ancestor has one, also when it is reached twice or has no field', () => {
    const document = documentOf(
      classText('left', { fields: [field('name', { default_value: 'l' })] }),
      classText('right', { version: '2.1.0' }),
      classText('both', { superclasses: ['left', 'right'], fields: [field('name')] }),
    );
    expect(Object.keys(document).slice(2)).toEqual(['base', 'right', 'left', 'both']);
    expect(document).toMatchObject({ left: { name: 'l' }, right: {}, both: { name: '' } });
    expect(document.document_class).toMatchObject({
      class_name: 'both',
      schema_version: 'V_delta',
      superclasses: [{ class_name: 'left' }, { class_version: '2.1.0' }, { class_name: 'base' }],
    });
  });

  test('a placed field sits in the concrete block, and its emptied class has none', () => {
    const document = documentOf(
      classText('emptied', { abstract: true, fields: [placed] }),
      classText('between', { abstract: true, superclasses: ['emptied'], fields: [field('kept')] }),
      classText('leaf', { superclasses: ['between'], fields: [field('own')] }),
    );
    expect(document).not.toHaveProperty('emptied');
    expect([document.between, document.leaf]).toEqual([{ kept: '' }, { method: 'fit', own: '' }]);
  });

  test('a cycle ends', () => {
    const document = documentOf(
      classText('hen', { superclasses: ['egg'] }),
      classText('egg', { superclasses: ['hen'] }),
    );
    expect(Object.keys(document).slice(2)).toEqual(['hen', 'egg']);
  });
});

test.each<[string, JsonObject, unknown]>([
  ['an empty default shows the sub-fields', {}, { x: 'a', y: '' }],
  ['its own default wins', { default_value: { y: 'b' } }, { x: 'a', y: 'b' }],
  ['a list shows one record', { mustBeScalar: false, default_value: [] }, [{ x: 'a', y: '' }]],
  ['a filled list stays', { mustBeScalar: false, default_value: [{ x: 'c' }] }, [{ x: 'c' }]],
])('a structure: %s', (_, keys, expected) => {
  const fields = [structure('group', [field('x', { default_value: 'a' }), field('y')], keys)];
  expect(documentOf(classText('sample', { fields })).sample).toEqual({ group: expected });
});

test('dependencies are inherited, named once, and numbered', () => {
  const document = documentOf(
    classText('upper', { depends_on: [dependency('probe_id')] }),
    classText('lower', {
      superclasses: ['upper'],
      depends_on: [dependency('probe_id'), dependency('unit_id_#', { multiple: true })],
    }),
  );
  expect(document.depends_on).toMatchObject([{ name: 'probe_id' }, { name: 'unit_id_1' }]);
});

test.skipIf(!hasFixtures)('every real class prints as JSON of the same content', () => {
  const { set } = real();
  for (const file of set.classes.values()) {
    const document = exampleDocument(set, modelOf(file)!);
    expect(JSON.parse(printExample(document)), file.name).toEqual(toPlain(document));
  }
});
