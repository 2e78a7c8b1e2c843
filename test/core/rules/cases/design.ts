import { newField } from '../../../../core/format/new-entry.ts';
import type { JsonObject } from '../../../../core/json/value.ts';
import {
  classText,
  dependency,
  familyClass,
  field,
  structure,
  version,
  type ClassOptions,
} from '../../../support/classes.ts';
import {
  addition,
  editOf,
  exampleWithClasses,
  family,
  familyWith,
  fileOf,
  review,
} from '../../../support/sets.ts';
import { NAME, type Cases } from './runs.ts';

const { format } = family.set;
const made = (name: string, type: string, keys = {}) =>
  newField(format, name, type, { documentation: 'Some.', ...keys });
const proposing =
  (name: string, options: ClassOptions, on = family) =>
  () =>
    review([addition(familyClass(name, options))], on).findings;
const binding = (keys: JsonObject) =>
  proposing('sample', {
    fields: [made('kind', 'ontology_term', { constraints: { binding: keys } })],
  });

const PARTS = ['gain', 'offset', 'filter', 'channel'].map((name) => made(name, 'char'));
const rigText = (name: string, options = PARTS) =>
  familyClass(name, { fields: [made('amplifier', 'structure', { fields: options })] });
export const withRigs = () =>
  familyWith({
    'schemas/lab_v2/rig.json': rigText('rig'),
    'schemas/lab_v2/headstage.json': rigText('headstage'),
  });
export const editOfRig = (name: string, on = withRigs()) =>
  editOf(fileOf(name, on), [['fields', 0, 'fields', 4], made('notch', 'char')], version('1.1.0'));

const BINDING = '/fields/0/constraints/binding';

export const DESIGN_CASES: Cases = {
  'measurement-class': ['double', 'length', 'matrix', 'timestamp'].map((type) => [
    proposing('lick', { fields: [made('note', 'char'), made('onset', type)] }),
    '/document_class/superclasses',
    'Field `onset` looks like a measurement',
  ]),
  'unlike-siblings': [
    [
      proposing('hue', { superclasses: ['value'], fields: [made('hue', 'char')] }),
      '/fields',
      'All 3 subclasses of `value` have a field `value`',
    ],
  ],
  'name-near': ['recordings', 'recording_cortex', 'cortexrecording'].map((name) => [
    proposing(name, {}),
    NAME,
    'recording`. If you mean the same, use or edit that class',
  ]),
  'structure-near': [
    [
      () => review([addition(rigText('probe'))], withRigs()).findings,
      '/fields',
      'has the same fields as `headstage`',
    ],
    [
      () =>
        proposing(
          'probe',
          { fields: [made('amp', 'structure', { fields: [...PARTS, made('notch', 'char')] })] },
          withRigs(),
        )(),
      '/fields/0',
      'Field `amp` has nearly the same sub-fields as `headstage.amplifier`',
    ],
  ],
  'structure-copies': [
    [
      () => {
        const fields = [
          structure(
            'amplifier',
            ['gain', 'offset'].map((name) => field(name)),
          ),
        ];
        const on = exampleWithClasses(
          classText('rig', { fields }),
          classText('headstage', { fields }),
        );
        return review([editOf(fileOf('rig', on), [['fields', 0, 'fields', 2], field('notch')])], on)
          .findings;
      },
      '/fields/0',
      'has 1 copy that this change leaves behind: `headstage.amplifier`',
    ],
  ],
  'dependency-retired': [
    [
      proposing('sample', {
        depends_on: [
          dependency('movie_id', { mustBeNonEmpty: true, must_refer_to_document_class: 'movie' }),
        ],
      }),
      '/depends_on/0/must_refer_to_document_class',
      'is required, but `movie` is retired',
    ],
  ],
  'binding-empty': [
    [binding({ strength: 'required' }), BINDING, 'names no terms'],
    [binding({ strength: 'preferred', values: [] }), BINDING, 'names no terms'],
    [binding({ strength: 'preferred', root_node: '' }), BINDING, 'names no terms'],
    [
      binding({ strength: 'required', values: [{ node: '', name: 'left' }] }),
      `${BINDING}/values/0`,
      'lists `left` with no id',
    ],
  ],
};
