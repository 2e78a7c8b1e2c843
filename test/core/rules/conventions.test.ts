import { describe, expect, it } from 'vitest';
import { newField } from '../../../core/format/new-entry.ts';
import { valueAt } from '../../../core/json/path.ts';
import type { Json } from '../../../core/json/value.ts';
import { checkSet } from '../../../core/rules/check-set.ts';
import {
  classText,
  dependency,
  edited,
  familyClass,
  field,
  modelFrom,
  structure,
  fieldOfType,
} from '../../support/classes.ts';
import { hasFixtures } from '../../support/fixtures.ts';
import { inventedFiles, laterTierFiles } from '../../support/layouts.ts';
import { worded } from '../../support/messages.ts';
import {
  addition,
  checkoutOf,
  editOf,
  example,
  exampleWith,
  family,
  fileOf,
  review,
  sample,
} from '../../support/sets.ts';

const rulesFor = (text: string, on = family) =>
  review([addition(text)], on).findings.map(({ rule }) => rule);
const made = (type: string, keys = {}) =>
  newField(family.set.format, 'a', type, { documentation: 'A.', ...keys });

it.each([
  ['families', family],
  ['tiers with the later conventions', checkoutOf(laterTierFiles())],
  ['an invented layout', checkoutOf(inventedFiles())],
])('finds nothing in a sound set with %s', (_, { set, validate }) => {
  expect(checkSet(set, validate)).toEqual([]);
});

it.skipIf(!hasFixtures)(
  'finds only reserved names, empty required defaults and what was cut, in the did_v2 sample',
  () => {
    const findings = worded(checkSet(sample().set, sample().validate));
    expect(
      findings
        .map(
          ({ rule, className, message }) =>
            `${rule} ${className}.${/(?:[Ff]ield |^|variable |names |`value_kind` )`(.*?)`/.exec(message)?.[1]}`,
        )
        .sort(),
    ).toEqual([
      'binding-row .term',
      'binding-row .term',
      'default-empty acquisition_system.name',
      'default-empty base.id',
      'default-empty data.covariates.along',
      'default-empty date.value.instant',
      'field-name-reserved acquisition_system.name',
      'field-name-reserved base.name',
      'field-name-reserved entity.name',
      'field-name-reserved method.name',
      'term-binding .bacterial patch',
      'term-binding .culture type',
    ]);
  },
);

describe('a set with the later conventions has no finding for', () => {
  const cell = valueAt(modelFrom(fileOf('time', family).text).json, [
    'fields',
    0,
    'fields',
  ]) as Json[];
  it.each([
    [
      'a new field of any type',
      familyClass('a', {
        fields: Object.keys(family.set.format.types).map((type) =>
          made(type, { name: `a_${type}` }),
        ),
      }),
    ],
    [
      'a required term that is empty',
      familyClass('a', { fields: [made('ontology_term', { mustBeNonEmpty: true })] }),
    ],
    [
      'a bound that the empty cell is below',
      familyClass('a', { fields: [made('time', { constraints: { minimum: 1 } })] }),
    ],
    [
      'optional choices with no default',
      familyClass('a', { fields: [made('char', { constraints: { enum: ['x'] } })] }),
    ],
    [
      'the cell spelled out in other words',
      familyClass('a', {
        fields: [
          made('time', {
            fields: cell.map((part) => ({ ...(part as object), documentation: 'Mine.' })),
          }),
        ],
      }),
    ],
    ['a class named like a family', familyClass('imaging')],
    ['a new value class', fileOf('time', family).text.replaceAll('"time"', '"mass"')],
  ])('%s', (name, text) =>
    // These put a quantity directly under `base`, which is all that is said of them.
    expect(rulesFor(text)).toEqual(
      /any type|empty cell|spelled out in other/.test(name) ? ['measurement-class'] : [],
    ),
  );
});

it.each([
  [
    'an inherited dependency again',
    { superclasses: ['element'], depends_on: [dependency('subject_id')] },
  ],
  ['a text with no default', { fields: [fieldOfType('a', 'char')] }],
  [
    'a prefix in other letters',
    { fields: [field('a', { ontology: { node: 'UbErOn:1', name: 'x' } })] },
  ],
  ['a constraint called binding', { fields: [field('a', { constraints: { binding: {} } })] }],
  [
    'constraints that only look like known ones',
    { fields: [field('a', { constraints: { roles: 1, cost: 2, unit: 3 } })] },
  ],
])('V_delta still allows %s', (_, parts) => {
  expect(rulesFor(classText('sample', parts), example)).toEqual([]);
});

it.each([
  ['maximun', 'maximum'],
  ['max_length', 'maxLength'],
  ['enmu', 'enum'],
  ['Pattern', 'pattern'],
])('takes the constraint %s for a slip', (key, meant) => {
  const { findings } = review([
    addition(classText('sample', { fields: [field('a', { constraints: { [key]: 5 } })] })),
  ]);
  expect(findings).toMatchObject([
    { rule: 'constraint-key', message: expect.stringContaining(`Write \`${meant}\``) },
  ]);
});

it.each([
  ['document_class', example, classText],
  ['depends_on', family, familyClass],
  ['index', family, familyClass],
  ['topics', family, familyClass],
  ['lab_v2_class_dispositions', family, familyClass],
  ['term_registry_meta', family, familyClass],
])('refuses a class named %s', (name, on, text) => {
  expect(rulesFor(text(name), on)).toEqual(['name-reserved']);
});

it('refuses a merge that leaves sub-fields on a type that has none', () => {
  const path = 'draft/sample.json';
  const base = fileOf(
    'sample',
    exampleWith({ [path]: classText('sample', { fields: [structure('a', [])] }) }),
  );
  const now = exampleWith({ [path]: edited(base.text, [['fields', 0, 'type'], 'double']) });
  const proposed = editOf(base, [['fields', 0, 'fields'], [field('b')]]);
  const { findings, files, classes } = review([proposed], now, new Map([[base.blobId, base.text]]));
  expect(classes[0]?.merged).toBe(true);
  expect(findings).toContainEqual(
    expect.objectContaining({
      rule: 'merge-conflict',
      message: expect.stringMatching(/^`type` of field `a`.*double/),
    }),
  );
  expect(files).toEqual([]);
});

it("checks the meta-schema's format keywords", () => {
  const invented = checkoutOf(inventedFiles());
  const withSteward = (steward: string) =>
    addition(familyClass('a', {}, {}, { status: 'trial', steward }));
  expect(review([withSteward('lab@example.org')], invented).findings).toEqual([]);
  expect(review([withSteward('the lab')], invented).findings).toMatchObject([
    {
      rule: 'meta-schema',
      message: '`steward` is `"the lab"`, which is not a valid `email`. Whom to ask about it.',
    },
  ]);
});
