import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { lossesOf } from '../../../core/compare/losses.ts';
import { findKinds } from '../../../core/guide/find-kind.ts';
import { guideOf } from '../../../core/guide/guide.ts';
import {
  kindNameError,
  kindUnitError,
  newValueKind,
  usualKind,
} from '../../../core/guide/new-value-kind.ts';
import { readIssue } from '../../../core/issue/read-issue.ts';
import { printJson } from '../../../core/json/print.ts';
import { reviewSections } from '../../../core/proposal/describe.ts';
import { isBreaking, reviewProposal } from '../../../core/proposal/review.ts';
import { readBatchText } from '../../../core/proposal/term/batch-source.ts';
import { readBatch } from '../../../core/proposal/term/batch.ts';
import { termColumns, termGrid } from '../../../core/proposal/term/term-columns.ts';
import { splitText } from '../../../core/table/read-grid.ts';
import { termTable } from '../../../core/terms/term-table.ts';
import { BLANK_TERM, rowValues, type TermValues } from '../../../core/terms/term.ts';
import { conversionOf, conversionText } from '../../../core/terms/unit-terms.ts';
import { projectRoot } from '../../support/fixtures.ts';
import { addition, checkoutOf, review } from '../../support/sets.ts';
import { addTerm, changeTerm, termBody, TERMS } from '../../support/terms.ts';
import { addPrefix, addUnit, admit, bind, filesWithType } from '../../support/vocabulary.ts';
import { carried, on, rulesOf } from './carried.ts';

describe('a unit', () => {
  it.each(['metre', 'meter', 'm', 'om:metre'])(
    'converts to the registered unit that %s names',
    (given) => {
      const { row, next } = carried([
        addUnit('ångström', given, 1e-10, 'om:angstrom'),
        addUnit('decamicron', given, 1e-5),
      ]);
      expect(row('ångström').canonical_unit).toEqual({ node: 'om:metre', name: 'metre' });
      expect(next[TERMS.source]).toContain('"factor": 1e-05');
    },
  );

  it('converts to one of the same proposal, and both follow that one to its id', () => {
    const first = carried([addUnit('megaohm', 'ohm', 1e6), addUnit('ohm', 'ohm', 1)]);
    const { row } = carried(
      [changeTerm('ohm', { node: 'om:ohm' }, checkoutOf(first.next))],
      first.next,
    );
    for (const name of ['ohm', 'megaohm'])
      expect(row(name).canonical_unit).toEqual({ node: 'om:ohm', name: 'ohm' });
  });

  it('gets its conversion later, from a row that gives it as new', () => {
    const { next } = carried([addTerm('week', { node: 'om:week' })]);
    const { row, operations } = carried([addUnit('week', 'second', 604_800)], next);
    expect(operations).toMatchObject([{ action: 'update', isBreaking: false }]);
    expect(row('week')).toMatchObject({ node: 'om:week', factor: 604_800 });
  });

  it('breaks stored documents with another factor', () =>
    expect(
      isBreaking(
        reviewProposal(
          on.set,
          { operations: [changeTerm('day', { factor: '86164' })] },
          on.validate,
        ),
      ),
    ).toBe(true));

  it('is warned of where the unit table knows better', () => {
    expect(rulesOf(addUnit('centimetre', 'metre', 100))).toContain('term-slip');
    expect(rulesOf(addUnit('centimetre', 'second', 0.01))).toContain('term-slip');
    expect(rulesOf(addTerm('degree Fahrenheit', { node: 'om:degreeFahrenheit' }))).toEqual([]);
  });

  it('stays canonical while others convert to it', () =>
    expect(
      rulesOf(changeTerm('second', { canonical_unit: { node: '', name: 'gram' }, factor: '2' })),
    ).toContain('term-unit'));

  it.each([
    ['centimetre', '1 cm = 0.01 m'],
    ['weeks', '1 wk = 604800 s'],
    ['ohm', 'A canonical unit'],
    ['megaohm', ''],
    ['bar', ''],
    ['proportion', ''],
    ['month', ''],
    ['cm', ''],
  ])('named %s is filled in as "%s"', (name, text) =>
    expect(conversionText({ ...BLANK_TERM, name, ...conversionOf(name, on.set.registry!) })).toBe(
      text,
    ),
  );
});

describe('an issue of format 4', () => {
  const sample = readFileSync(join(projectRoot, 'test/samples/issue-format-4/written.md'), 'utf8');
  const operations = [
    addPrefix(),
    addUnit('week', 'second', 604_800, 'om:week'),
    { ...addTerm('cage'), parent: 'device', searched: 'OBI has only a holder.' },
    admit('recording site', 'values', ['cage'], ['hippocampal formation']),
    bind('Species', { class: 'observation' }, { class: 'assertion' }),
  ];

  it('is written and read as its sample has it', () => {
    expect(termBody(...operations)).toBe(sample);
    expect(readIssue(sample)).toMatchObject({ proposal: { operations } });
  });

  it('shows what minting takes, and writes it nowhere', () => {
    const result = carried(operations);
    const reviewed = reviewProposal(on.set, { operations }, on.validate);
    expect(JSON.stringify(reviewSections(reviewed).map(({ report }) => report))).toContain(
      'OBI has only a holder.',
    );
    expect(Object.values(result.next).join()).not.toContain('only a holder');
  });

  it.each([
    ['"set": {"class"', '"set": {"relation"', 'cannot be proposed'],
    ['"class": "observation"', '"class": 3', 'not the kind of value'],
    ['"add": {"values"', '"add": {"class"', 'not the kind of value'],
    ['"remove":', '"drop":', 'Beside its name'],
    ['format 4', 'format 3', 'is damaged'],
  ])('is refused with %s as %s', (from, to, cause) =>
    expect(readIssue(sample.replace(from, to))).toMatchObject({
      message: expect.stringContaining(cause),
    }),
  );
});

it("builds a value kind from its siblings' cell, which the guide then finds", () => {
  const json = newValueKind(on.set, usualKind(on.set)!, 'current', {
    node: 'om:ampere',
    name: 'ampere',
  });
  const { set, findings } = carried(
    [addUnit('ampere', 'ampere', 1, 'om:ampere'), addition(printJson(json))],
    filesWithType('current'),
  );
  expect(findings).toEqual([]);
  expect(findKinds('pA', guideOf(set)!.kinds).kinds).toMatchObject([
    { name: 'current', units: ['ampere'] },
  ]);
  expect(kindNameError(on.set, 'illuminance')).toContain('A maintainer has to add it');
  expect(kindUnitError(on.set, 'current', 'pA')).toContain('`ampere`');
});

it('names what a generator has undone in a binding or a prefix', () => {
  const { set } = carried([addPrefix(), admit('recording site', 'values', ['device'])]);
  expect(lossesOf({ base: on.set, approved: set, actual: set })).toEqual([]);
  expect(lossesOf({ base: on.set, approved: set, actual: on.set }).map(({ name }) => name)).toEqual(
    ['recording site', 'MP'],
  );
});

it('writes a table of the terms that reads back as them', () => {
  const { registry, format } = carried([
    addTerm('=sum', { synonyms: ['a; b', 'NA'], definition: 'Two\n"lines".' }),
  ]).set;
  const columns = termColumns(format.prefixes);
  const batch = readBatchText(termTable(registry!.terms, registry!), columns);
  const { rows, errors } = readBatch(
    termGrid(batch.kind === 'table' ? batch.sheets[0]! : { rows: [] }, columns),
    registry!,
    format.prefixes,
  );
  const live = registry!.terms.filter(({ obsolete }) => obsolete === false);
  const plain = (term: TermValues) => ({
    ...rowValues(term),
    canonical_unit: term.canonical_unit && term.canonical_unit.name,
  });
  expect(errors).toEqual([]);
  expect(rows.map(({ operation }) => plain(operation.term))).toEqual(live.map(plain));
});

function batchOf(text: string) {
  const { registry, format } = on.set;
  const columns = termColumns(format.prefixes);
  return readBatch(termGrid(splitText(text, columns), columns), registry!, format.prefixes);
}

it.each(['is_a id', 'species id'])(
  "does not take the column `%s` for the term's own id",
  (heading) => {
    const { rows, notes } = batchOf(`name\tdefinition\t${heading}\nB6\tA strain.\tNCBITaxon:10090`);
    expect(rows[0]?.operation.term.node).toBe('');
    expect(notes.map(({ message }) => message).join()).toContain('holds ids');
  },
);

it('says that a second column has the id which a row lacks', () => {
  const { notes } = batchOf('name\tid\tontology id\nmouse\tNCBITaxon:1\t\nrat\t\tNCBITaxon:2');
  expect(notes.map(({ message }) => message).join()).toContain('`id` holds ids');
});

it('refuses a repeated row with another parent', () => {
  const { errors } = batchOf('name\tdefinition\tparent\nplate\tA.\tdish\nplate\tA.\ttray');
  expect(errors).toMatchObject([{ message: expect.stringContaining('another `parent`') }]);
});

it("warns of a value kind whose unit is not its number's", () => {
  const withType = checkoutOf(filesWithType('current'));
  const json = newValueKind(withType.set, usualKind(withType.set)!, 'current', {
    node: '',
    name: 'ampere',
  });
  const volts = {
    ...json,
    canonical: [{ field: 'amperes', unit: { node: 'om:volt', name: 'volt' } }],
  };
  expect(review([addition(printJson(volts))], withType).findings).toMatchObject([
    { rule: 'value-unit', message: expect.stringContaining('not that of the number `amperes`') },
  ]);
});
