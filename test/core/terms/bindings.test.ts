import { describe, expect, it } from 'vitest';
import { bindingSpec } from '../../../core/proposal/binding/spec.ts';
import { summaryPhrases } from '../../../core/proposal/describe.ts';
import type { Operation } from '../../../core/proposal/proposal.ts';
import { reviewProposal } from '../../../core/proposal/review.ts';
import { changedLines, checkoutOf, review } from '../../support/sets.ts';
import { addTerm, changeTerm, termFiles, TERMS } from '../../support/terms.ts';
import { admit, bind } from '../../support/vocabulary.ts';
import { carried, on, rulesOf } from './carried.ts';

describe('a binding', () => {
  it('gets a value with no other line changed, and is not breaking', () => {
    const result = carried([
      addTerm('hermaphrodite', { node: 'PATO:0001340' }),
      admit('biological sex', 'values', ['hermaphrodite']),
    ]);
    const lines = changedLines(termFiles()[TERMS.bindings], result.next[TERMS.bindings]);
    expect(lines.map((line) => line.replace(/\s/g, '')).sort()).toEqual([
      '+"name":"hermaphrodite"',
      '+"node":"PATO:0001340",',
      '+{',
      '+},',
    ]);
    expect(result.operations.some((operation) => operation.isBreaking)).toBe(false);
  });

  it('loses a value, which the summary calls breaking', () => {
    const operations = [admit('biological sex', 'values', [], ['male'])];
    expect(summaryPhrases(reviewProposal(on.set, { operations }, on.validate))).toContain(
      'breaking',
    );
    expect(bindingSpec.read(carried(operations).set, 'biological sex')?.values.values).toEqual([
      { node: 'PATO:0000383', name: 'female' },
    ]);
  });

  it('takes two additions to one list, one after the other', () => {
    const { next } = carried([admit('recording site', 'values', ['device'])]);
    const { set } = carried([admit('recording site', 'values', ['mouse'])], next);
    expect(bindingSpec.read(set, 'recording site')?.values.values).toMatchObject([
      {},
      {},
      { name: 'device' },
      { name: 'Mus musculus' },
    ]);
  });

  it('follows its staged variable and its staged value to their ids', () => {
    const { next } = carried([addTerm('cage'), admit('recording site', 'values', ['cage'])]);
    const ids = { cage: 'NCIT:C901', 'recording site': 'NCIT:C902' };
    const changes = Object.entries(ids).map(([name, node]) =>
      changeTerm(name, { node }, checkoutOf(next)),
    );
    const result = carried([...changes, admit('recording site', 'values', ['device'])], next);
    expect(JSON.parse(result.next[TERMS.bindings]!).subject_statement_bindings[2]).toMatchObject({
      variable: { node: ids['recording site'] },
      values: [{}, {}, { node: ids.cage }, { name: 'device' }],
    });
    expect(result.subjects.map(({ kind }) => kind)).toEqual(['term', 'binding']);
  });

  it('is breaking for a variable in use, and not for a new one', () => {
    const values = {
      class: 'observation',
      value_kind: 'frequency',
      term_valued: false,
      source_units: [{ node: '', name: 'hertz' }],
    };
    const result = carried([addTerm('lick rate'), bind('lick rate', values)]);
    expect(result.operations.at(-1)).toMatchObject({ action: 'add', isBreaking: false });
    expect(bindingSpec.read(result.set, 'lick rate')?.values).toMatchObject({
      class: 'observation',
      source_units: [{ node: 'om:hertz' }],
    });
    expect(carried([bind('firing rate', values)]).operations).toMatchObject([{ isBreaking: true }]);
  });

  it('conflicts where another change has set the same key', () => {
    const change = (statement: string) =>
      bind('Species', { class: statement }, { class: 'assertion' });
    const { next } = carried([change('observation')]);
    expect(review([change('calculation')], checkoutOf(next)).findings).toMatchObject([
      { rule: 'merge-conflict' },
    ]);
  });
});

it('refuses a value whose id and name are of two terms, and a limit on a kind without terms', () => {
  const values = [{ node: 'NCBITaxon:10090', name: 'device' }];
  expect(rulesOf(bind('recording site', { values }, { values: [] }))).toContain('term-binding');
  expect(rulesOf(bind('Species', { value_kind: 'mass' }, { value_kind: 'term' }))).toContain(
    'binding-change',
  );
});

it.each<[string, Operation[]]>([
  ['is a unit, and this list is for values', [admit('recording site', 'values', ['gram'])]],
  ['names no variable', [bind('', { class: 'assertion' })]],
  [
    'is not of its ontology `CL`',
    [bind('neuron', { class: 'assertion', ontology: 'CL', root_node: 'UBERON:0000955' })],
  ],
  [
    '`voltage` holds none of the units',
    [bind('mass', { class: 'observation', value_kind: 'voltage', term_valued: false }, {})],
  ],
])('says that a binding %s', (words, operations) =>
  expect(review(operations, on).findings.map(({ message }) => message)).toContainEqual(
    expect.stringContaining(words),
  ),
);
