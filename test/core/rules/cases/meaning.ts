import {
  classText,
  dependency,
  field,
  record,
  structure,
  tier,
  fieldOfType,
} from '../../../support/classes.ts';
import { addition, editOf, exampleWith, fileOf, review } from '../../../support/sets.ts';
import { adding, fields, inSet, withField, subject, NAME, PARENT, type Cases } from './runs.ts';

export const MEANING_CASES: Cases = {
  'name-format': [
    [adding({}, 'SpikeRate'), NAME, 'Try `spike_rate`.'],
    [adding({}, '../../escape'), NAME, 'not a valid class name'],
    [adding({}, ''), NAME, 'needs a name'],
    [adding({}, 'a'.repeat(201)), NAME, 'at most 200 characters'],
    [fields(structure('fit', [field('R2')])), '/fields/0/fields/0/name', '`fit.R2` is not a valid'],
    [fields(field('a___b')), '/fields/0/name', 'three underscores in a row'],
    [fields(field('a\n')), '/fields/0/name', 'not a valid field name'],
    [adding({ directory: [record('Raw Data')] }), '/directory/0/name', 'Try `raw_data`.'],
    [
      adding({ depends_on: [dependency('a_#_b', { multiple: true })] }),
      '/depends_on/0/name',
      'not a valid dependency name',
    ],
  ],
  'name-reserved': [
    [adding({}, 'draft'), NAME, 'name of a tier or a meta file'],
    [adding({ tier: 'stable' }, 'did_schema_meta'), NAME, '`did_schema_meta` is the name'],
    [adding({}, 'curie_lookups_meta'), NAME, 'Choose another'],
  ],
  'name-in-use': [
    [adding({}, 'electrode_note'), NAME, 'by `deprecated/electrode_note.json`'],
    [() => review([addition(classText('a')), addition(classText('a'))]).findings, NAME, 'twice'],
    [inSet({ 'draft/subject.json': classText('subject') }), NAME, 'used by `stable/subject.json`'],
    [
      () =>
        review(
          [editOf(subject, tier('draft'))],
          exampleWith({ 'draft/subject.json': classText('subject') }),
        ).findings,
      NAME,
      'by `draft/subject.json`',
    ],
  ],
  'duplicate-name': [
    [fields(field('a'), field('a')), '/fields/1/name', 'name of another field'],
    [fields(structure('s', [field('a'), field('a')])), '/fields/0/fields/1/name', '`s.a`'],
    [
      adding({ depends_on: [dependency('a'), dependency('a')] }),
      '/depends_on/1/name',
      'another dependency',
    ],
    [
      adding({ file: [record('a')], directory: [record('a')] }),
      '/directory/0/name',
      'another file',
    ],
  ],
  'superclass-unknown': [
    [adding({ superclasses: ['elemnt'] }), PARENT, 'Did you mean `element`?'],
    [
      adding({ superclasses: ['constructor'] }),
      PARENT,
      '`constructor` is not a class of this set.',
    ],
  ],
  'superclass-meta': [[adding({ superclasses: ['ndi_reserved_keys'] }), PARENT, 'is a meta file']],
  'superclass-repeated': [
    [
      adding({ superclasses: ['base', 'base'] }),
      '/document_class/superclasses/1/class_name',
      'listed twice',
    ],
  ],
  'superclass-cycle': [
    [adding({ superclasses: ['sample'] }), PARENT, 'its own superclass'],
    [
      () =>
        review([
          editOf(fileOf('element'), [
            ['document_class', 'superclasses', 0],
            { class_name: 'probe' },
          ]),
        ]).findings.filter(({ className }) => className === 'element'),
      PARENT,
      '`probe` itself inherits from `element`',
    ],
  ],
  'dependency-multiple': [
    [adding({ depends_on: [dependency('a_#')] }), '/depends_on/0/name', 'turn `multiple` on'],
    [adding({ depends_on: [dependency('a', { multiple: true })] }), '/depends_on/0/name', '`a_#`'],
  ],
  'dependency-class-unknown': [
    [
      adding({ depends_on: [dependency('a', { must_refer_to_document_class: 'probe,subjet' })] }),
      '/depends_on/0/must_refer_to_document_class',
      'Did you mean `subject`?',
    ],
  ],
  'placement-not-abstract': [
    [
      withField('double', { placement: 'concrete_class' }),
      '/fields/0/placement',
      'only an abstract class',
    ],
  ],
  'placement-clash': [
    [
      adding({ superclasses: ['analysis'], fields: [field('settings')] }),
      '/fields/0/name',
      '`analysis` places its field `settings` in the concrete class, and `sample` declares',
    ],
    [
      adding({ abstract: true, fields: [field('label', { placement: 'concrete_class' })] }),
      '/fields/0/name',
      'and `base` declares',
    ],
  ],
  discriminator: [
    [
      withField('double', { discriminator: 'kind' }),
      '/fields/0/discriminator',
      'is not a structure',
    ],
    [
      fields(structure('s', [field('kind')], { discriminator: 'kin' })),
      '/fields/0/discriminator',
      'Did you mean `kind`?',
    ],
    [
      fields(structure('s', [fieldOfType('kind', 'double')], { discriminator: 'kind' })),
      '/fields/0/discriminator',
      'char sub-fields',
    ],
  ],
  'bounds-order': [
    [
      withField('double', { constraints: { minimum: 2, maximum: 1 } }),
      '/fields/0/constraints/minimum',
      'value of field `depth` lies between its minimum `2` and its maximum `1`',
    ],
  ],
  'pattern-invalid': [
    [
      withField('char', { constraints: { pattern: '(' } }),
      '/fields/0/constraints/pattern',
      'unterminated group',
    ],
    [
      withField('char', { constraints: { pattern: 5 } }),
      '/fields/0/constraints/pattern',
      'has to be text',
    ],
  ],
};
