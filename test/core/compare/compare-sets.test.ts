import { describe, expect, it } from 'vitest';
import { compareSets, isEmptyDiff } from '../../../core/compare/compare-sets.ts';
import { diffJson } from '../../../core/compare/diff-json.ts';
import { hasFixtures } from '../../support/fixtures.ts';
import { changed, type Files } from '../../support/layouts.ts';
import { checkoutOf } from '../../support/sets.ts';
import { filesWithRows, novemberFiles, rowOf, termFiles, TERMS } from '../../support/terms.ts';

type Edit = Parameters<typeof changed>[1];

const diffOf = (before: Files, after: Files) =>
  compareSets(checkoutOf(before).set, checkoutOf(after).set);

function withEdit(files: Files, stem: string, edit: Edit): Files {
  const path = Object.keys(files).find((other) => other.endsWith(`/${stem}.json`))!;
  return { ...files, [path]: changed(files[path], edit) };
}

const afterEdit = (files: Files, stem: string, edit: Edit) =>
  diffOf(files, withEdit(files, stem, edit));

it('finds nothing between a set and itself, or when only the layout of a registry differs', () => {
  expect(isEmptyDiff(diffOf(termFiles(), termFiles()))).toBe(true);
  const packed = JSON.stringify(JSON.parse(termFiles()[TERMS.bindings]!));
  expect(isEmptyDiff(diffOf(termFiles(), { ...termFiles(), [TERMS.bindings]: packed }))).toBe(true);
});

it.each([TERMS.bindings, TERMS.prefixes, TERMS.source])(
  'does not take the records of an unreadable %s for removed',
  (path) => {
    const broken = { ...termFiles(), [path]: `<<<<<<<\n${termFiles()[path]}` };
    expect(isEmptyDiff(diffOf(termFiles(), broken))).toBe(true);
  },
);

it('lists a change to the meta-schema as that', () => {
  const diff = afterEdit(termFiles(), 'did_schema_meta', (json) => (json.title = 'Another'));
  expect(diffJson(diff)).toEqual({
    classes: [],
    terms: [],
    bindings: [],
    prefixes: [],
    metaSchema: true,
  });
});

describe('a row of the binding registry', () => {
  const [a, b] = [
    { node: 'NCIT:C1', name: 'a' },
    { node: 'NCIT:C2', name: 'b' },
  ];
  const variable = { node: 'NCIT:C3', name: 'colour' };
  const row = (keys: object) => ({ variable, class: 'assertion', ...keys });
  const withRows = (section: string, rows: object[], files = termFiles()) =>
    withEdit(files, 'binding_registry_meta', (json) => (json[section] = rows));
  const bindingsBetween = (before: object[], after: object[], section = 'unit_bindings') =>
    (
      diffJson(diffOf(withRows(section, before), withRows(section, after))) as {
        bindings: object[];
      }
    ).bindings;

  it.each<[string, object, object, boolean]>([
    ['loses a value', { values: [a, b] }, { values: [a] }, true],
    ['gains a value', { values: [a] }, { values: [a, b] }, false],
    ['gets a closed list', {}, { values: [a] }, true],
    ['has its values reordered', { values: [a, b] }, { values: [b, a] }, false],
    ['has a staged value minted', { values: [{ ...a, node: '' }] }, { values: [a] }, false],
    ['loses a unit', { source_units: [a, b] }, { source_units: [b] }, true],
    ['gains a class', {}, { class: ['assertion', 'observation'] }, false],
    ['loses a class', { class: ['assertion', 'observation'] }, {}, true],
    ['gets a root', {}, { root_node: 'NCIT:C1' }, true],
    ['gains a further root', {}, { additional_roots: [{ root_node: 'NCIT:C1' }] }, false],
    ['loses a further root', { additional_roots: [{ root_node: 'NCIT:C1' }] }, {}, true],
    ['is limited to an entity type', {}, { entity_type: 'Data Set' }, true],
    ['gets another value kind', { value_kind: 'term' }, { value_kind: 'count' }, true],
    ['has its variable relabelled', { variable: { ...variable, name: 'hue' } }, {}, false],
    ['loses its list', { values: [a] }, {}, false],
    ['has a default spelled out', {}, { term_valued: true, notes: 'Terms.' }, false],
    ['gets a wider choice', { requires_one_of: [['a']] }, { requires_one_of: [['a', 'b']] }, false],
    [
      'gets a narrower choice',
      { requires_one_of: [['a', 'b']] },
      { requires_one_of: [['a']] },
      true,
    ],
    ['gets a key that we do not know', {}, { novel: 1 }, true],
  ])('that %s', (_, before, after, breaking) => {
    expect(bindingsBetween([row(before)], [row(after)])).toEqual([
      { name: 'colour', action: 'update', breaking },
    ]);
  });

  it('narrows an open variable when it comes, and frees it when it goes', () => {
    const rows = [row({ values: [a] })];
    expect(bindingsBetween([], rows)).toEqual([{ name: 'colour', action: 'add', breaking: true }]);
    expect(bindingsBetween(rows, [])).toEqual([
      { name: 'colour', action: 'remove', breaking: false },
    ]);
  });

  it('breaks nothing when it comes with its variable', () => {
    const registered = filesWithRows((rows) => rows.push({ ...rows[0]!, ...variable }));
    const diff = diffOf(
      withRows('unit_bindings', []),
      withRows('unit_bindings', [row({})], registered),
    );
    expect(diffJson(diff)).toMatchObject({ bindings: [{ action: 'add', breaking: false }] });
  });

  it.each([
    ['relation_bindings', { relation: variable }, 'colour'],
    ['entity_type_bindings', { type: 'organism', node: 'COB:1', requires: [] }, 'organism'],
  ])('in %s is itself admitted, so its removal breaks', (section, admitted, name) => {
    expect(bindingsBetween([], [admitted], section)).toEqual([
      { name, action: 'add', breaking: false },
    ]);
    expect(bindingsBetween([admitted], [], section)).toEqual([
      { name, action: 'remove', breaking: true },
    ]);
  });
});

it.each<[string, Edit, string, boolean]>([
  ['added', ({ prefixes }) => (prefixes.zz = { spelling: 'ZZ' }), 'add', false],
  ['removed', ({ prefixes }) => delete prefixes.ncit, 'remove', true],
  ['relabelled', ({ prefixes }) => (prefixes.ncit.label = 'Other'), 'update', false],
  ['given another pattern', ({ prefixes }) => (prefixes.ncit.pattern = 'X'), 'update', true],
])('a prefix that is %s', (_, edit, action, breaking) => {
  expect(diffJson(afterEdit(termFiles(), 'CURIE_lookups_meta', edit))).toMatchObject({
    prefixes: [{ name: action === 'add' ? 'ZZ' : 'NCIT', action, breaking }],
  });
});

it('follows a term that is renamed by its id', () => {
  const renamed = filesWithRows((rows) => (rowOf(rows, 'day').name = 'solar day'));
  expect(diffJson(diffOf(termFiles(), renamed))).toMatchObject({
    terms: [{ name: 'solar day', action: 'update', breaking: true }],
  });
});

describe.skipIf(!hasFixtures)('in the November set', () => {
  it('a value that a variable loses breaks the class of its statements', () => {
    const { bindings } = afterEdit(novemberFiles(), 'binding_registry_meta', (json) =>
      json.subject_statement_bindings[2].values.pop(),
    );
    expect(bindings).toMatchObject([
      {
        name: 'material type',
        changes: [{ message: expect.stringContaining('no longer lists `Petri Dish`') }],
        reach: [{ route: 'binding', classes: ['assertion'], bump: 'major' }],
      },
    ]);
  });

  it('a renamed part of a value class breaks the classes with a field or a value of that kind', () => {
    const { classes } = afterEdit(
      novemberFiles(),
      'time',
      ({ fields }) => (fields[0].fields[0].name = 'amount'),
    );
    expect(classes[0]!.reach).toMatchObject([
      { route: 'type', classes: expect.arrayContaining(['time_reference']), bump: 'major' },
      { route: 'value kind', classes: expect.arrayContaining(['observation']), bump: 'major' },
    ]);
  });

  it("a value class's other fields are nothing to a field of its type", () => {
    const { classes } = afterEdit(novemberFiles(), 'time', ({ fields }) =>
      fields.push({ ...fields[0].fields[0], name: 'extra', mustBeNonEmpty: true }),
    );
    expect(classes[0]!.reach.map(({ route }) => route)).toEqual(['value kind']);
  });
});
