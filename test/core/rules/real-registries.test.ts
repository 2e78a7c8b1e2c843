import { describe, expect, it } from 'vitest';
import { checkChanges } from '../../../core/rules/check-changes.ts';
import { checkSet } from '../../../core/rules/check-set.ts';
import { isError } from '../../../core/rules/finding.ts';
import { operationsBetween } from '../../../core/proposal/proposal.ts';
import { field } from '../../support/classes.ts';
import { hasFixtures } from '../../support/fixtures.ts';
import { changed, type Files } from '../../support/layouts.ts';
import { worded } from '../../support/messages.ts';
import { checkoutOf, review } from '../../support/sets.ts';
import {
  changeTerm,
  filesWithRows,
  novemberFiles,
  rowOf,
  withTermSet,
} from '../../support/terms.ts';

type Edits = Record<string, Parameters<typeof changed>[1]>;

function edited(edits: Edits): Files {
  const files = novemberFiles();
  for (const [stem, edit] of Object.entries(edits)) {
    const path = Object.keys(files).find((other) => other.endsWith(`/${stem}.json`))!;
    files[path] = changed(files[path], edit);
  }
  return files;
}

const named = (json, name: string) => json.fields.find((entry) => entry.name === name);
const TELLING = ['rule-new', 'generated-list', 'copies-differ', 'value-class', 'rule-field'];
const telling = (findings: { rule: string }[]) =>
  [...new Set(findings.map(({ rule }) => rule))].filter((rule) => TELLING.includes(rule));

describe.skipIf(!hasFixtures)('the November set', () => {
  const addToFit = (json) =>
    named(named(json, 'value'), 'model_fit').fields.splice(10, 0, field('note'));

  it.each<[string, Edits, string[]]>([
    [
      'a new rule',
      { dose: ({ rules }) => rules.push({ ...rules[0], name: 'another' }) },
      ['rule-new'],
    ],
    [
      'a generated list',
      { directed_relation: (json) => named(json, 'relation').constraints.binding.values.pop() },
      ['generated-list'],
    ],
    [
      'a list that is not generated',
      { directed_relation: (json) => named(json, 'roles').constraints.binding.values.pop() },
      [],
    ],
    [
      'one copy of `conditions`',
      { statement: (json) => named(json, 'conditions').fields.push(field('note')) },
      ['copies-differ'],
    ],
    [
      '`model_fit.value` alone',
      { model_fit: (json) => named(json, 'value').fields.push(field('note')) },
      ['copies-differ'],
    ],
    [
      '`model_fit.value` with its copies',
      {
        model_fit: (json) => named(json, 'value').fields.push(field('note')),
        tuning_curve: addToFit,
        contrast_sensitivity: addToFit,
      },
      [],
    ],
    [
      "a copy's own sub-fields",
      {
        tuning_curve: (json) => named(named(json, 'value'), 'model_fit').fields.push(field('note')),
      },
      [],
    ],
  ])('judges a change to %s alike in a proposal and since a base', (_, edits, rules) => {
    const [before, after] = [checkoutOf(novemberFiles()), checkoutOf(edited(edits))];
    expect(telling(review(operationsBetween(before.set, after.set), before).findings)).toEqual(
      rules,
    );
    expect(telling(checkChanges(before.set, after.set))).toEqual(rules);
  });

  const errorsWith = (row: object) => {
    const { set, validate } = checkoutOf(
      edited({ binding_registry_meta: (json) => json.subject_statement_bindings.push(row) }),
    );
    return worded(checkSet(set, validate).filter(isError)).map(({ message }) => message);
  };

  it('refuses a binding with a misspelt class and an unregistered variable', () => {
    expect(errorsWith({ variable: { node: 'NCIT:C1', name: 'hue' }, class: 'asertion' })).toEqual([
      expect.stringContaining('The variable `hue` (`NCIT:C1`) is not a registered term'),
      expect.stringContaining('Did you mean `assertion`?'),
    ]);
  });

  it('takes every form of a row, and so has no error', () => {
    const row = {
      variable: { node: 'om:Time', name: 'time' },
      class: ['observation', 'calculation'],
      value_kind: 'count',
      term_valued: false,
      entity_type: 'Data Set',
    };
    const roots = { root_node: 'CL:1', additional_roots: [{ ontology: 'CL', root_node: 'CL:2' }] };
    expect([errorsWith(row), errorsWith({ ...row, term_valued: true, ...roots })]).toEqual([
      [],
      [],
    ]);
  });
});

it('refuses obsolete terms that replace each other, in the set and in a proposal', () => {
  const nodeOf = (name: string) =>
    withTermSet.set.registry!.terms.find((term) => term.name === name)!.node;
  const retire = (name: string, successor: string) => (rows) =>
    (rowOf(rows, name).obsolete = { consider: nodeOf(successor) });
  const chain = filesWithRows(retire('day', 'second'));
  const cycle = checkoutOf(filesWithRows(retire('second', 'day'), chain));
  const on = checkoutOf(chain);
  expect(checkSet(on.set, on.validate)).toEqual([]);
  expect(checkSet(cycle.set, cycle.validate)).toMatchObject([
    { rule: 'term-reference' },
    { rule: 'term-reference' },
  ]);
  expect(
    review([changeTerm('second', { obsolete: nodeOf('day') }, on)], on).findings,
  ).toMatchObject([
    { rule: 'term-reference', message: expect.stringContaining('leads back to it') },
  ]);
});
