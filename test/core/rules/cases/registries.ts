import { expect } from 'vitest';
import { checkSet } from '../../../../core/rules/check-set.ts';
import { familyClass, field, structure, fieldOfType } from '../../../support/classes.ts';
import { changed, type Files } from '../../../support/layouts.ts';
import { addition, checkoutOf, editOf, fileOf, review } from '../../../support/sets.ts';
import { filesWithRows, rowOf, termFiles, TERMS, withTermSet } from '../../../support/terms.ts';
import type { Cases } from './runs.ts';

type Edit = Parameters<typeof changed>[1];

const checked = (files: Files) => checkSet(checkoutOf(files).set, withTermSet.validate);
const editing = (path: string, edit: Edit) => () =>
  checked({ ...termFiles(), [path]: changed(termFiles()[path], edit) });
const withUnit = (name: string, values: object) => () =>
  checked(filesWithRows((rows) => Object.assign(rowOf(rows, name), values)));
const withRow = (edit: Edit) => editing(TERMS.bindings, (json) => edit(json.unit_bindings[0]));
const withTime = (edit: Edit) => editing(fileOf('time', withTermSet).path, edit);
const ROW = '/unit_bindings/0';
const MILLISECOND = { node: 'om:millisecond-Time', name: 'millisecond' };

const pathOf = (name: string) => fileOf('base', withTermSet).path.replace('base', name);
const setWith = (classes: Record<string, string>) =>
  checkoutOf({
    ...termFiles(),
    ...Object.fromEntries(Object.entries(classes).map(([name, text]) => [pathOf(name), text])),
  });

const rule = (name: string) => ({ name: 'either', fields: [name], statement: 'One is given.' });
const parts = ['a', 'b', 'c', 'd'].map((name) => field(name));
const withCopies = () =>
  setWith({
    fit: familyClass('fit', { fields: [structure('shared', parts)] }),
    curve: familyClass('curve', { fields: [structure('own', [...parts, field('extra')])] }),
  });

export const REGISTRY_CASES: Cases = {
  'term-unit': [
    [withUnit('millisecond', { factor: false }), '/terms/1/factor', 'but no factor'],
    [
      withUnit('millisecond', { canonical_unit: false }),
      '/terms/1/canonical_unit',
      'but no canonical unit',
    ],
    [withUnit('millisecond', { factor: 0 }), '/terms/1/factor', 'has to be above 0'],
    [withUnit('second', { factor: 2 }), '/terms/0/factor', 'its factor has to be 1'],
    [
      withUnit('day', { canonical_unit: MILLISECOND }),
      expect.stringContaining('/canonical_unit'),
      'is not canonical itself',
    ],
    [
      withUnit('millisecond', { number_unit: { node: '', name: 'x' } }),
      '/terms/1/number_unit',
      'a term of `om` or `uo`',
    ],
  ],
  'binding-row': [
    [withRow((row) => (row.class = 'asertion')), `${ROW}/class`, 'Did you mean `assertion`?'],
    [
      withRow((row) => (row.class = ['assertion', 'nope'])),
      `${ROW}/class`,
      '`nope`, which is not a class',
    ],
    [withRow((row) => (row.class = 7)), `${ROW}/class`, 'or a list of them'],
    [withRow((row) => (row.value_kind = 'tme')), `${ROW}/value_kind`, 'Did you mean `time`?'],
    [withRow((row) => (row.source_units = [])), `${ROW}/source_units`, 'lists no units'],
    [
      withRow((row) => (row.source_units = [MILLISECOND, MILLISECOND])),
      `${ROW}/source_units/1`,
      'twice',
    ],
    [
      withRow((row) => (row.additional_roots = [{ ontology: 'CL' }])),
      `${ROW}/additional_roots`,
      'a `root_node` in each item',
    ],
    [
      withRow((row) => Object.assign(row, { term_valued: false, root_node: 'CL:1' })),
      `${ROW}/root_node`,
      'its values are not terms',
    ],
    [
      editing(TERMS.bindings, (json) => json.unit_bindings.splice(1, 0, json.unit_bindings[0])),
      '/unit_bindings/1',
      'has two rows',
    ],
  ],
  'value-class': [
    [
      withTime(({ fields }) => (fields[0].mustBeNonEmpty = true)),
      '/fields/0/mustBeNonEmpty',
      'cannot be required',
    ],
    [
      withTime(({ fields }) => (fields[0].fields[1].constraints = {})),
      '/fields/0/fields/1',
      'an ontology term with a binding',
    ],
    [
      withTime(({ canonical }) => (canonical[0].field = 'second')),
      '/canonical/0/field',
      'Did you mean `seconds`?',
    ],
    [withTime(({ fields }) => (fields[0].fields = [])), '/fields/0', 'has no sub-fields'],
    [
      () =>
        review([addition(familyClass('resistance', { superclasses: ['value'] }))], withTermSet)
          .findings,
      '/fields',
      'it has no field `value`, so it cannot hold one',
    ],
  ],
  'rule-field': [
    [
      () => {
        const on = setWith({
          rig: familyClass('rig', {}, { rules: [rule('gain')] }),
          amp: familyClass('amp', { superclasses: ['rig'], fields: [field('gain')] }),
        });
        return review([editOf(fileOf('amp', on), [['fields', 0, 'name'], 'gains'])], on).findings;
      },
      '/rules/0/fields/0',
      'names `gain`, but no document of the class has such a field',
    ],
  ],
  'rule-new': [
    [
      () => {
        const text = familyClass('rig', { fields: [field('a')] }, { rules: [rule('a')] });
        return review([addition(text)], withTermSet).findings;
      },
      '/rules/0',
      'MATLAB refuses every document of this class',
    ],
  ],
  'generated-list': [
    [
      () => {
        const binding = {
          strength: 'required',
          source: 'binding_registry_meta.relation_bindings',
          values: [MILLISECOND],
        };
        const fields = [fieldOfType('relation', 'ontology_term', { constraints: { binding } })];
        const on = setWith({ link: familyClass('link', { fields }) });
        const path = ['fields', 0, 'constraints', 'binding', 'values'];
        return review([editOf(fileOf('link', on), [path, []])], on).findings;
      },
      '/fields/0/constraints/binding/values',
      `generated from \`relation_bindings\` in \`${TERMS.bindings}\``,
    ],
  ],
  'copies-differ': [
    [
      () =>
        review(
          [editOf(fileOf('fit', withCopies()), [['fields', 0, 'fields', 4], field('e')])],
          withCopies(),
        ).findings,
      '/fields/0',
      'leaves behind: `curve.own`',
    ],
    [
      () =>
        review(
          [editOf(fileOf('curve', withCopies()), [['fields', 0, 'fields', 0, 'name'], 'z'])],
          withCopies(),
        ).findings,
      '/fields/0',
      'leaves behind: `fit.shared`',
    ],
  ],
};
