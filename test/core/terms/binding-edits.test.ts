/** @file The choices of a binding's form, and the keys that follow from each. */
import { expect, it } from 'vitest';
import { guideOf } from '../../../core/guide/guide.ts';
import {
  limitOf,
  withLimit,
  withRoot,
  withStatements,
  withValueKind,
} from '../../../core/proposal/binding/binding-edits.ts';
import { withTermSet } from '../../support/terms.ts';

const { set } = withTermSet;
const kind = (name: string) => guideOf(set)!.kinds.find((known) => known.name === name);
const LISTED = { class: 'assertion', values: [{ node: '', name: 'nest' }] };

it('has one limit at a time, and the earlier one comes back whole', () => {
  const rooted = withRoot(withLimit(set, LISTED, LISTED, 'root'), 'UBERON:0000955');
  expect([limitOf(rooted), rooted]).toEqual([
    'root',
    { class: 'assertion', ontology: 'UBERON', root_node: 'UBERON:0000955' },
  ]);
  expect(withLimit(set, rooted, LISTED, 'none')).toEqual({ class: 'assertion' });
  expect(withLimit(set, rooted, LISTED, 'list')).toEqual(LISTED);
  expect(withLimit(set, rooted, {}, 'list')).toEqual({ class: 'assertion', values: [] });
});

it('forgets the ontology with a root that is no id', () => {
  expect(withRoot({ ontology: 'UBERON' }, 'brain')).toEqual({ root_node: 'brain' });
});

it.each([
  [[], {}],
  [['observation'], { class: 'observation' }],
  [['observation', 'assertion'], { class: ['observation', 'assertion'] }],
])('writes the statements %j as %j', (names, values) =>
  expect(withStatements({ class: 'assertion' }, names)).toEqual(values),
);

it('drops the list with a value kind that holds no term, and says so in the row', () => {
  expect(withValueKind(LISTED, kind('term'))).toEqual({ ...LISTED, value_kind: 'term' });
  const measured = withValueKind(LISTED, kind('mass'));
  expect(measured).toEqual({ class: 'assertion', value_kind: 'mass', term_valued: false });
  expect(withValueKind(measured, undefined)).toEqual({ class: 'assertion' });
});
