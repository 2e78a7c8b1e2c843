import { classText, field, record, structure, version } from '../../../support/classes.ts';
import { addition, review } from '../../../support/sets.ts';
import {
  adding,
  editing,
  fields,
  withField,
  VERSION,
  PARENT,
  type Cases,
  type Case,
} from './runs.ts';

const DEFAULT = '/fields/0/default_value';
const NODE = '/fields/0/ontology/node';
const term = (node: string) => withField('double', { ontology: { node, name: 'a term' } });

export const WARNING_CASES: Cases = {
  'field-name-reserved': [[fields(field('name')), '/fields/0/name', 'a name that NDI reserves']],
  'default-empty': ['', null, []].map((empty): Case => [
    withField('char', { mustBeNonEmpty: true, mustBeScalar: false, default_value: empty }),
    DEFAULT,
    'is empty, but the field is required',
  ]),
  'default-type': [
    [withField('integer', { default_value: 1.5 }), DEFAULT, 'is not a whole number'],
    [withField('double', { default_value: [1] }), DEFAULT, 'is not a decimal number'],
    [withField('duration', { default_value: 5 }), DEFAULT, 'a time span with its unit'],
  ],
  'default-enum': [
    [
      withField('char', { default_value: 'c', constraints: { enum: ['a'] } }),
      DEFAULT,
      'not one of its choices',
    ],
  ],
  'default-bounds': [
    [
      withField('double', { default_value: -1, constraints: { minimum: 0 } }),
      DEFAULT,
      '`minimum` of `0`',
    ],
    [
      withField('mass', { default_value: { grams: 9 }, constraints: { maximum: 5 } }),
      DEFAULT,
      '`maximum`',
    ],
    [
      withField('char', { default_value: 'abc', constraints: { maxLength: 2 } }),
      DEFAULT,
      '`maxLength`',
    ],
  ],
  'default-pattern': [
    [
      withField('char', { default_value: 'x', constraints: { pattern: '^\\d+$' } }),
      DEFAULT,
      'does not match',
    ],
  ],
  'nan-flag': [
    [
      withField('boolean', { mustNotHaveNaN: true }),
      '/fields/0/mustNotHaveNaN',
      'boolean holds no numbers',
    ],
    [
      fields(structure('s', [structure('t', [field('a')])], { mustNotHaveNaN: true })),
      '/fields/0/mustNotHaveNaN',
      'structure holds no numbers',
    ],
  ],
  'scalar-flag': [
    [withField('matrix', {}), '/fields/0/mustBeScalar', 'Turn `mustBeScalar` off'],
    [
      withField('mass', { mustBeScalar: false }),
      '/fields/0/mustBeScalar',
      'Turn `mustBeScalar` on',
    ],
  ],
  'constraint-key': [
    [
      withField('double', { constraints: { max: 1 } }),
      '/fields/0/constraints/max',
      'Write `maximum`',
    ],
  ],
  'curie-malformed': [[term('https://example.org/1'), NODE, 'should read `prefix:id`']],
  'curie-unknown-prefix': [
    [term('ubernon:1'), NODE, 'Did you mean `uberon`?'],
    [
      withField('ontology_term', {
        constraints: { allowed_namespaces: ['UBERON', 'constructor'] },
      }),
      '/fields/0/constraints/allowed_namespaces/1',
      'does not list',
    ],
  ],
  'curie-approximate': [[term('Placeholder:1'), NODE, 'which is a placeholder']],
  'unit-unknown': [
    [
      withField('duration', { constraints: { allowed_units: ['seconds'] } }),
      '/fields/0/constraints/allowed_units/0',
      'Did you mean `second`?',
    ],
  ],
  'documentation-empty': [
    [
      withField('double', { documentation: ' ' }),
      '/fields/0/documentation',
      'Field `depth` has no',
    ],
    [adding({ file: [record('a', { documentation: '' })] }), '/file/0/documentation', 'File `a`'],
  ],
  'file-entry-name': [[adding({ file: [record('Raw.bin')] }), '/file/0/name', 'in snake_case']],
  'not-from-base': [[adding({ superclasses: [] }), '/document_class/superclasses', 'from `base`']],
  'superclass-maturity': [
    [
      adding({ tier: 'stable', superclasses: ['virus_injection'] }),
      PARENT,
      'is draft, which is less',
    ],
  ],
  'version-bump': [
    [
      editing([['fields', 1], undefined], version('1.3.0')),
      VERSION,
      'major bump to `2.0.0`, because field `species` is removed',
    ],
  ],
  'topic-unknown': [
    [
      () => review([{ ...addition(classText('a')), topic: ['x', 'y'] }]).findings,
      '',
      'no topic `x / y`',
    ],
  ],
};
