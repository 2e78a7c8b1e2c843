import { classJson, classText, field, structure, fieldOfType } from '../../../support/classes.ts';
import { adding, fields, inSet, withField, text, VERSION, type Cases } from './runs.ts';

export const SHAPE_CASES: Cases = {
  'json-syntax': [
    [text('{\n  "a": NaN}'), '', 'Line 2, column 8: JSON has no `NaN`'],
    [inSet({ 'topics.json': '{' }), '', 'ends too early'],
    [inSet({ 'stable/ndi_reserved_keys.json': '' }), '', 'it is empty'],
  ],
  'json-limit': [
    [fields(field('a', { documentation: 'µ'.repeat(500_000) })), '', 'larger than 1 MB'],
    [text('['.repeat(900_000)), '', 'nested over 64 deep'],
    [text(JSON.stringify({ fields: Array(6_001).fill({}) })), '', 'over 6,000 fields'],
    [
      text(
        JSON.stringify(
          classJson('sample', { fields: [field('a', { blank_value: Array(99_000).fill(0) })] }),
        ),
      ),
      '',
      'as the indented file',
    ],
  ],
  'duplicate-key': [
    [
      text(
        classText('sample', { fields: [field('a')] }).replace('"type"', '"type": "char", "type"'),
      ),
      '/fields/0/type',
      '`type` of field `a` is given twice',
    ],
  ],
  'meta-schema': [
    [withField('doubel', {}), '/fields/0/type', 'Did you mean `double`?'],
    [withField('xyz', {}), '/fields/0/type', 'Choose from `did_uid`'],
    [withField('structure', {}), '/fields/0/fields', 'Field `depth` is missing `fields`'],
    [
      withField('double', { queryable: 'yes' }),
      '/fields/0/queryable',
      'has to be `true` or `false`',
    ],
    [withField('double', { ontology: 'iao:1' }), '/fields/0/ontology', 'in `{ }`, or `null`'],
    [
      withField('double', { ontology: { node: 'iao:1' } }),
      '/fields/0/ontology/name',
      'is missing `name`',
    ],
    [withField('double', { ['__proto__']: 1 }), '/fields/0/__proto__', 'unknown key `__proto__`'],
    [withField('double', { 'a/b~': 1 }), '/fields/0/a~1b~0', 'unknown key `a/b~`. Remove it.'],
    [fields(null), '/fields/0', 'Field `(number 1)` is `null`'],
    [
      fields(structure('fit', [fieldOfType('r2', 'dbl')])),
      '/fields/0/fields/0/type',
      'field `fit.r2`',
    ],
    [adding({ version: '1.0' }), VERSION, 'Write three numbers'],
    [adding({ tier: '../..' }), '/document_class/maturity_level', 'Choose from `stable`'],
    [text('[]'), '', 'The class is `[]`'],
    [
      text(classText('sample', { fields: [field('a')] }).replace('queryable', 'queriable')),
      '/fields/0/queriable',
      'Did you mean `queryable`?',
    ],
  ],
};
