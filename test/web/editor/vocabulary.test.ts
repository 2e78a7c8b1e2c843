import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { newValueKind, usualKind } from '../../../core/guide/new-value-kind.ts';
import { listAt, textAt } from '../../../core/json/value.ts';
import type { Operation } from '../../../core/proposal/proposal.ts';
import { proposalDigest } from '../../../core/submission.ts';
import { readDraft, writeDraft } from '../../../web/editor/draft/draft-format.ts';
import { addedClass, type Draft } from '../../../web/editor/draft/draft.ts';
import { draftTerms } from '../../../web/editor/draft/term-item.ts';
import { toItems, toOperations } from '../../../web/editor/draft/to-proposal.ts';
import { withSet, withSubmission } from '../../../web/editor/merge/flows.ts';
import { withAdmission, withKind } from '../../../web/editor/registries/edits.ts';
import { renameTerm, replaceTerm } from '../../../web/editor/terms/edits.ts';
import { projectRoot } from '../../support/fixtures.ts';
import { changed } from '../../support/layouts.ts';
import { checkoutOf } from '../../support/sets.ts';
import { addTerm, changeTerm, termFiles, TERMS, withTermSet } from '../../support/terms.ts';
import { addPrefix, addUnit, admit, bind, filesWithType } from '../../support/vocabulary.ts';
import { draftOf, openForm, reloaded } from './form.ts';
import { merged, submission } from './merges.ts';

const { set } = withTermSet;
const itemsFor = (...operations: Operation[]) => toItems(operations, set, new Map());
const valuesIn = ({ items }: Draft) =>
  items.flatMap((item) =>
    item.kind === 'binding'
      ? listAt(item.root.json, 'values').map((json) => textAt(json, 'name'))
      : [],
  );
const SITES = ['primary visual cortex', 'hippocampal formation'];

it('keeps each kind through a reload, and gives the digest that the issue had', () => {
  const operations = [
    addPrefix(),
    { ...addUnit('picometre', 'metre', 1e-12), parent: 'unit' },
    admit('recording site', 'values', ['device']),
  ];
  const draft = draftOf(...itemsFor(...operations));
  expect(JSON.parse(writeDraft(draft, '')).format).toBe(3);
  expect(valuesIn(draft)).toEqual([...SITES, 'device']);
  expect(proposalDigest({ operations: toOperations(reloaded(draft).items, set.format) })).toBe(
    proposalDigest({ operations }),
  );
});

it('reads the sample of format 3 with each kind whole, and writes it again as it was', () => {
  const path = join(projectRoot, 'test/samples/draft-format-3/vocabulary.json');

  const text = readFileSync(path, 'utf8');
  const { draft } = readDraft(text) as { draft: Draft };
  expect(toOperations(draft.items, set.format)).toMatchObject([
    addPrefix(),
    { ...addUnit('picometre', 'metre', 1e-12), parent: 'unit' },
    addTerm('cag'),
    { kind: 'binding', name: 'recording site' },
  ]);
  expect(valuesIn(draft)).toEqual([...SITES, 'cag']);
  expect(JSON.parse(writeDraft(draft, JSON.parse(text).savedAt))).toEqual(JSON.parse(text));
});

it('has a list follow the term that it admits, while that is renamed and after a reload', () => {
  const first = openForm(
    set.format,
    draftOf(...itemsFor(addTerm('cag'), admit('recording site', 'values', ['cag']))),
  );
  const form = openForm(set.format, reloaded(first.draft()));
  for (const name of ['', 'device', 'cage']) form.set(['terms', 0, 'name'], name);
  expect(valuesIn(form.draft())).toEqual([...SITES, 'cage']);
});

it('has a value kind follow its unit to its id', () => {
  const json = newValueKind(set, usualKind(set)!, 'current', { node: '', name: 'ampere' });
  const form = openForm(
    set.format,
    draftOf(...itemsFor(addUnit('ampere', 'ampere', 1)), addedClass(json)),
  );
  form.set(['terms', 0, 'node'], 'om:ampere');
  form.show(1);
  expect(form.value(['canonical', 0, 'unit'])).toEqual({ node: 'om:ampere', name: 'ampere' });
});

it('drops a binding once its last change is taken back', () => {
  const admission = { variable: 'recording site', key: 'values', name: 'hippocampal formation' };
  const without = withAdmission([], set, { ...admission, isAdmitted: false });
  expect(valuesIn(draftOf(...without))).toEqual([SITES[0]]);
  expect(withAdmission(without, set, { ...admission, isAdmitted: true })).toEqual([]);
});

it('fills a conversion in from the name, and leaves one that was typed', () => {
  const form = openForm(set.format, draftOf(draftTerms()));
  const rename = (name: string) => {
    renameTerm(form.store, form.entry(['terms', 0]).id, { name }, set.registry!);
    return form.value(['terms', 0, 'factor']);
  };
  expect(['centimetre', 'centimetre of rain', 'week'].map(rename)).toEqual([0.01, false, 604_800]);
  form.set(['terms', 0, 'factor'], 432_000);
  expect(rename('working week')).toBe(432_000);
});

it('merges additions to one list with a submission, and asks about one key', () => {
  const change = (statement: string, value: string) => {
    const { values, base } = admit('recording site', 'values', [value]);
    return itemsFor(
      bind('recording site', { ...values, class: statement }, { ...base, class: 'assertion' }),
    );
  };
  const theirs = submission(set, change('observation', 'device'));
  const { draft, asked } = merged(
    set,
    (run) => withSubmission(run, draftOf(...change('calculation', 'gram')), theirs),
    'current',
  );
  expect(asked).toEqual(['recording site: Statement']);
  expect(valuesIn(draft)).toEqual([...SITES, 'device', 'gram']);
  expect(draft.items[0]?.root.json).toMatchObject({ class: 'observation' });
});

it("puts a draft's change onto a list that has moved", () => {
  const files = {
    ...termFiles(),
    [TERMS.bindings]: changed(termFiles()[TERMS.bindings], (json) =>
      json.subject_statement_bindings[2].values.pop(),
    ),
  };
  const draft = draftOf(...itemsFor(admit('recording site', 'values', ['device'])));
  const result = merged(checkoutOf(files).set, (run) => withSet(run, draft));
  expect([valuesIn(result.draft), result.notes.length]).toEqual([[SITES[0], 'device'], 1]);
});

it('has a conversion that the tick filled in follow a symbol', () => {
  const form = openForm(set.format, draftOf(...itemsFor(addUnit('cm', 'metre', 0.01))));
  form.set(['terms', 0, 'canonical_unit', 'node'], '');
  const factors = ['k', 'km'].map((name) => {
    renameTerm(form.store, form.entry(['terms', 0]).id, { name }, set.registry!);
    return form.value(['terms', 0, 'factor']);
  });
  expect(factors).toEqual([false, 1000]);
});

it('leaves a list as it is when another term takes the place of one that it names', () => {
  const form = openForm(
    set.format,
    draftOf(...itemsFor(addTerm('devices'), admit('recording site', 'values', ['devices']))),
  );
  replaceTerm(form.store, form.entry(['terms', 0]).id, changeTerm('device', {}));
  expect(valuesIn(form.draft())).toEqual([...SITES, 'devices']);
});

it.each([
  ['ohm', [{ term: { name: 'ohm', factor: '1' }, base: null }, { kind: 'class' }]],
  ['volt', [{ kind: 'class' }]],
])(
  'adds a value kind in %s with the term that this unit needs, in place of a blank form',
  (unit, added) => {
    const later = checkoutOf(filesWithType('resistance')).set;
    const { items = [] } = withKind([draftTerms([])], later, 'resistance', unit);
    expect(toOperations(items, later.format)).toMatchObject(added);
  },
);
