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
import { writeIssue } from '../../../core/issue/write-issue.ts';
import { printJson } from '../../../core/json/print.ts';
import { bindingSpec } from '../../../core/proposal/binding/spec.ts';
import { reviewSections, summaryPhrases } from '../../../core/proposal/describe.ts';
import { splitAddress } from '../../../core/proposal/prefix/new-prefix.ts';
import type { Operation } from '../../../core/proposal/proposal.ts';
import { isBreaking, reviewProposal } from '../../../core/proposal/review.ts';
import { readBatchText } from '../../../core/proposal/term/batch-source.ts';
import { readBatch } from '../../../core/proposal/term/batch.ts';
import { termColumns, termGrid } from '../../../core/proposal/term/term-columns.ts';
import { checkSet } from '../../../core/rules/check-set.ts';
import { proposalDigest } from '../../../core/submission.ts';
import { splitText } from '../../../core/table/read-grid.ts';
import { termTable } from '../../../core/terms/term-table.ts';
import { BLANK_TERM, rowValues, type TermValues } from '../../../core/terms/term.ts';
import { conversionOf, conversionText } from '../../../core/terms/unit-terms.ts';
import { projectRoot } from '../../support/fixtures.ts';
import { worded } from '../../support/messages.ts';
import { addition, changedLines, checkoutOf, example, review } from '../../support/sets.ts';
import {
  addTerm,
  changeTerm,
  rowOf,
  rowsIn,
  termBody,
  termFiles,
  TERMS,
  withTermSet,
} from '../../support/terms.ts';
import {
  addPrefix,
  addUnit,
  admit,
  bind,
  filesWithType,
  MP_BASE,
} from '../../support/vocabulary.ts';

const on = withTermSet;

/** Through an issue, and on to the set that its pull request would make. */
function carried(operations: Operation[], files = termFiles()) {
  const before = checkoutOf(files);
  const first = review(operations, before);
  expect(first.findings.filter(({ severity }) => severity === 'error')).toEqual([]);
  const read = readIssue(writeIssue({ operations, rationale: '' }, first).body);
  if (read.kind !== 'proposal') throw new Error(JSON.stringify(read));
  expect(proposalDigest(read.proposal)).toBe(proposalDigest({ operations }));

  const result = review(read.proposal.operations, before);
  expect(result.findings).toEqual(first.findings);
  const next = {
    ...files,
    ...Object.fromEntries(result.files.map(({ path, text }) => [path, text!])),
  };
  const after = checkoutOf(next);
  expect(
    worded(checkSet(after.set, after.validate)).filter(({ severity }) => severity === 'error'),
  ).toEqual([]);
  return {
    ...result,
    next,
    set: after.set,
    row: (name: string) => rowOf(rowsIn(next[TERMS.source]), name),
  };
}

const rulesOf = (...operations: Operation[]) =>
  review(operations, on).findings.map(({ rule }) => rule);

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

describe('a prefix', () => {
  it('goes in with a term under it, in the spelling and by the pattern that it gives', () => {
    const prefix = addPrefix('MP', { pattern: '^\\d{7}$' });
    const { row, next } = carried([prefix, addTerm('sleep', { node: `${MP_BASE}0011396` })]);
    expect(row('sleep').node).toBe('MP:0011396');
    expect(
      changedLines(termFiles()[TERMS.prefixes], next[TERMS.prefixes]).filter((line) =>
        line.startsWith('-'),
      ),
    ).toEqual([]);
    expect(rulesOf(prefix, addTerm('sleep', { node: 'MP:30431' }))).toEqual(['term-id']);
  });

  it('has its pattern run in linear time', () =>
    expect(
      rulesOf(
        addPrefix('MP', { pattern: '(a+)+b' }),
        addTerm('x', { node: `MP:${'a'.repeat(100)}1` }),
      ),
    ).toEqual(['term-id']));

  it('goes into a set that has no terms', () => {
    const { files } = review([addPrefix('MP', {}, example)]);
    expect(files.map(({ text }) => JSON.parse(text!).prefixes.mp)).toMatchObject([
      { uri_base: MP_BASE },
    ]);
    expect(files[0]?.text).not.toContain('"spelling"');
  });

  it.each([
    [
      'https://www.addgene.org/20298/',
      { base: 'https://www.addgene.org/', local: '20298', prefix: '' },
    ],
    [`${MP_BASE}0011396`, { base: MP_BASE, local: '0011396', prefix: 'MP' }],
    ['https://example.org/strain/664?source=x1', undefined],
    ['https://example.org/about', undefined],
  ])('is read from %s', (address, parts) => expect(splitAddress(address)).toEqual(parts));

  it.each([
    ['664?source=x1', 'https://example.org/strain/'],
    ['664/#details', 'https://example.org/strain/'],
    ['1664', undefined],
    ['664/v2', undefined],
  ])('finds a known id only whole, in %s', (end, base) =>
    expect(splitAddress(`https://example.org/strain/${end}`, '664')?.base).toBe(base),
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

it('refuses a value whose id and name are of two terms, and a limit on a kind without terms', () => {
  const values = [{ node: 'NCBITaxon:10090', name: 'device' }];
  expect(rulesOf(bind('recording site', { values }, { values: [] }))).toContain('term-binding');
  expect(rulesOf(bind('Species', { value_kind: 'mass' }, { value_kind: 'term' }))).toContain(
    'binding-change',
  );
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
