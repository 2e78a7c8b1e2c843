import { newField } from '../../../../core/format/new-entry.ts';
import type { Json, JsonObject } from '../../../../core/json/value.ts';
import { checkSet } from '../../../../core/rules/check-set.ts';
import { toFindings } from '../../../../core/rules/finding.ts';
import { removalFinding } from '../../../../core/rules/versioning.ts';
import {
  classText,
  dependency,
  familyClass,
  field,
  record,
  structure,
  fieldOfType,
  type ClassOptions,
} from '../../../support/classes.ts';
import { changed, FAMILY, familyFiles } from '../../../support/layouts.ts';
import { worded } from '../../../support/messages.ts';
import { addition, editOf, family, familyWith, fileOf, review } from '../../../support/sets.ts';
import { adding, fields, NAME, withField, PARENT, type Cases } from './runs.ts';

const later = (options: ClassOptions, more?: JsonObject, header?: JsonObject) => () =>
  review([addition(familyClass('sample', options, more, header))], family).findings;
const link = (name: string, keys: JsonObject, superclasses = ['base']) =>
  later({ superclasses, depends_on: [dependency(name, keys)] });
const made = (type: string, keys: JsonObject) =>
  later({
    fields: [newField(family.set.format, 'depth', type, { documentation: 'Depth.', ...keys })],
  });
const bound = (binding: Json) => made('ontology_term', { constraints: { binding } });
const meaning = (node: string) => made('char', { ontology: { node, name: 'x' } });
const inFamily = (name: string) => () =>
  review([{ ...addition(familyClass('sample')), family: name }], family).findings;
const dispositions = (change: (rows: Record<string, unknown>) => unknown) => () => {
  const text = changed(familyFiles()[FAMILY.dispositions], ({ classes }) => change(classes));
  return checkSet(familyWith({ [FAMILY.dispositions]: text }).set, family.validate);
};

const REPEATED = { multiple: true, ordered: false };
const BINDING = '/fields/0/constraints/binding';
const limit = (type: string, constraints: JsonObject) => withField(type, { constraints });

/** Rules of the sets after V_delta, and those that came with them for every set. */
const length = adding(
  { fields: [field('length', { type: 'length', fields: [field('meters')] })] },
  'length',
);

export const FAMILY_CASES: Cases = {
  'format-loss': [[length, '', 'would lose its units. A class that is named like a type']],
  'format-change': [
    [
      () => worded(length()).filter(({ message }) => message.includes('`length`')),
      '',
      'the type `length` would lose its units',
    ],
  ],
  'dependency-numbered': [
    [link('rig_id_#', REPEATED), '/depends_on/0/name', 'Call it `rig_id`'],
    [
      () =>
        review(
          [editOf(fileOf('movie', family), [['depends_on', 1], dependency('rig_id_#', REPEATED)])],
          family,
        ).findings,
      '/depends_on/1/name',
      'has a plain name',
    ],
  ],
  'dependency-count': [
    [link('rig_id', { max_count: 2 }), '/depends_on/0/max_count', 'cannot be repeated'],
    [
      link('rig_id', { ...REPEATED, min_count: 3, max_count: 2 }),
      '/depends_on/0/min_count',
      'at least 3 and at most 2',
    ],
  ],
  'dependency-inherited': [
    [
      link('animal_id', {}, ['recording']),
      '/depends_on/0/name',
      'inherited from `recording`, so remove it here. To make',
    ],
  ],
  'dependency-ordered': [
    [link('rig_id', { multiple: true }), '/depends_on/0/ordered', 'whether the order matters'],
  ],
  'require-inherited': [
    [
      later({ superclasses: ['recording'] }, { require_inherited: ['regoin'] }),
      '/require_inherited/0',
      'Did you mean `region`?',
    ],
    [
      later({ fields: [field('own')] }, { require_inherited: ['own'] }),
      '/require_inherited/0',
      'inherits no field',
    ],
    [
      later({ superclasses: ['measurement'] }, { require_inherited: ['variable'] }),
      '/require_inherited/0',
      'required already',
    ],
    [
      later({ superclasses: ['pairing'] }, { require_inherited: ['animal_id'] }),
      '/require_inherited/0',
      '`animal_id`, which is required already',
    ],
    [
      later({ superclasses: ['cortex_recording'] }, { require_inherited: ['region'] }),
      '/require_inherited/0',
      '`region`, which is required already',
    ],
  ],
  'value-kind-root': [
    [
      later({}, {}, { value_kind: { root: 'valeu', count: 1 } }),
      '/document_class/value_kind/root',
      'Did you mean `value`?',
    ],
  ],
  'sub-fields': [
    [fields(field('a', { fields: [field('b')] })), '/fields/0/fields', 'type char has none'],
    [
      fields(structure('s', [fieldOfType('a', 'double', { fields: [field('b')] })])),
      '/fields/0/fields/0/fields',
      'Field `s.a`',
    ],
  ],
  'cell-mismatch': [
    [
      made('time', { fields: [fieldOfType('seconds', 'double')] }),
      '/fields/0/fields',
      'the class `time` defines, first at `seconds`',
    ],
    [made('ontology_term', { fields: [field('node')] }), '/fields/0/fields', 'has `node`, `name`'],
    [
      withField('length', { fields: [field('feet')] }),
      '/fields/0/fields',
      'type length has `meters`',
    ],
  ],
  'text-value': [
    [made('char', { default_value: null }), '/fields/0/default_value', 'has to be text'],
    [made('timestamp', { blank_value: [] }), '/fields/0/blank_value', 'The blank `[]`'],
  ],
  'constraint-value': [
    [
      limit('double', { minimum: '10' }),
      '/fields/0/constraints/minimum',
      'is `"10"`, but has to be a number',
    ],
    [limit('char', { enum: 'left' }), '/fields/0/constraints/enum', 'has to be a list'],
    [limit('char', { enum: [] }), '/fields/0/constraints/enum', 'at least one choice'],
    [
      limit('char', { enum: ['a', 2] }),
      '/fields/0/constraints/enum',
      'the choice `2`, which is not text',
    ],
    [limit('integer', { enum: [1.5] }), '/fields/0/constraints/enum', 'not a whole number'],
    [limit('char', { maxLength: -3 }), '/fields/0/constraints/maxLength', '0 or more'],
    [
      limit('length', { allowed_units: 'meter' }),
      '/fields/0/constraints/allowed_units',
      'a list of texts',
    ],
  ],
  'constraint-unused': [
    [limit('char', { minimum: 1 }), '/fields/0/constraints/minimum', 'no effect on type char'],
  ],
  binding: [
    [
      made('char', { constraints: { binding: { strength: 'required' } } }),
      BINDING,
      'only an ontology term',
    ],
    [bound({}), `${BINDING}/strength`, 'has no strength'],
    [bound({ strength: 'suggested' }), `${BINDING}/strength`, 'only suggested'],
  ],
  'curie-spelling': [
    [meaning('uberon:1'), '/fields/0/ontology/node', 'has to be written `UBERON:1`'],
    [meaning('taxon:9'), '/fields/0/ontology/node', 'written `NCBITaxon:9`'],
    [meaning('CVCL:0030'), '/fields/0/ontology/node', 'written `RRID:CVCL_0030`'],
    [meaning('GO:1'), '/fields/0/ontology/node', 'the registry does not list'],
    [meaning('retina'), '/fields/0/ontology/node', 'as in `UBERON:0002436`'],
    [
      bound({ strength: 'required', values: [{ node: 'Om:x', name: 'x' }] }),
      `${BINDING}/values/0/node`,
      'in field `depth` has to be written `om:x`',
    ],
  ],
  'file-entry-path': ['../x.bin', 'a\\..\\x.bin', '/etc/x'].map((name) => [
    adding({ file: [record(name)] }),
    '/file/0/name',
    `\`${name}\` leads out`,
  ]),
  'family-unknown': [
    [inFamily('imagng'), '', 'Did you mean `imaging`?'],
    [inFamily('../registry'), '', 'Choose from `core`, `value`, `imaging`.'],
    [inFamily('retiring'), '', 'Propose to retire the class instead'],
    [
      () => review([{ ...editOf(fileOf('movie', family)), family: 'core' }], family).findings,
      '',
      'bring a retired class back',
    ],
    [
      () => review([{ ...addition(classText('sample')), family: 'stable' }]).findings,
      '',
      '`maturity_level` decides',
    ],
  ],
  disposition: [
    [dispositions((rows) => delete rows.animal), '/classes/animal', 'has no disposition'],
    [dispositions((rows) => (rows.gone = {})), '/classes/gone', 'no such class'],
    [
      dispositions((rows) => (rows.animal = { disposition: 'persits' })),
      '/classes/animal',
      'Did you mean `persist`?',
    ],
    [
      dispositions((rows) => (rows.animal = { disposition: 'retire' })),
      '/classes/animal',
      'is in `core`',
    ],
    [
      dispositions((rows) => (rows.movie = { disposition: 'persist' })),
      '/classes/movie',
      'is in `retiring`',
    ],
    [
      () =>
        review([addition(familyClass('a'))], familyWith({ [FAMILY.dispositions]: '<<<' })).findings,
      '',
      'cannot be read',
    ],
  ],
  'name-long': [
    [adding({}, 'a'.repeat(64)), NAME, 'MATLAB cuts names at 63'],
    [fields(field('b'.repeat(64))), '/fields/0/name', 'a name of 64 characters'],
  ],
  'superclass-retired': [
    [later({ superclasses: ['movie'] }), PARENT, 'replaced by `recording (of an animal)`'],
  ],
  'class-removed': [
    [() => toFindings(fileOf('epoch'), [removalFinding('epoch')]), '', 'breaking change'],
  ],
};
