import { expect, it } from 'vitest';
import { printTerms, readTerms } from '../../../core/proposal/term/issue-block.ts';
import type { TermOperation } from '../../../core/proposal/term/operation.ts';
import type { SchemaSet } from '../../../core/set/schema-set.ts';
import { BLANK_TERM, rowValues } from '../../../core/terms/term.ts';
import type { Draft } from '../../../web/editor/draft/draft.ts';
import { changeOfTerm } from '../../../web/editor/draft/term-item.ts';
import { toItems, toOperations } from '../../../web/editor/draft/to-proposal.ts';
import { asNewSubmission, withSet, withSubmission } from '../../../web/editor/merge/flows.ts';
import { checkoutOf } from '../../support/sets.ts';
import { addTerm, filesWithRows } from '../../support/terms.ts';
import { draftOf, openForm } from './form.ts';
import { merged } from './merges.ts';

const SNIFF = {
  ...BLANK_TERM,
  name: 'sniff',
  node: 'NCIT:C1',
  definition: 'One breath in.',
  synonyms: ['whiff', 'snif'],
  equivalent: [],
  obsolete: false as const,
};
const setWith = (values: object = {}) =>
  checkoutOf(filesWithRows((rows) => rows.push({ ...rows[0]!, ...rowValues(SNIFF), ...values })))
    .set;
const set = setWith();
const termsOf = ({ items }: Draft) => toOperations(items, set.format) as TermOperation[];
const change = (values: object) => ({ ...changeOfTerm(SNIFF), term: { ...SNIFF, ...values } });
const formWith = (...operations: TermOperation[]) =>
  openForm(set.format, draftOf(...toItems(operations, set, new Map())));

/** Through the issue's block, which has only the keys that change. */
function sent(on: SchemaSet, ...operations: TermOperation[]): Draft {
  const items = toItems(readTerms(printTerms(operations)) as TermOperation[], on, new Map());
  return { items, rationale: '', revised: { issue: 1, rationale: '', items } };
}

it('shows the whole row of a submitted change, so that a new definition is no conflict', () => {
  const form = openForm(set.format, sent(set, change({ synonyms: ['whiff'] })));
  expect(form.value(['terms', 0])).toMatchObject({ node: 'NCIT:C1', definition: 'One breath in.' });
  form.set(['terms', 0, 'definition'], 'A quick breath in.');
  expect(termsOf(merged(set, (run) => withSet(run, form.draft())).draft)).toEqual([
    change({ synonyms: ['whiff'], definition: 'A quick breath in.' }),
  ]);
});

it('adds the removal of a synonym to a submission', () => {
  const mine = formWith(change({ synonyms: ['whiff'] })).draft();
  const { draft } = merged(set, (run) =>
    withSubmission(run, mine, sent(set, change({ definition: 'Sent.' }))),
  );
  expect(termsOf(draft)).toEqual([change({ definition: 'Sent.', synonyms: ['whiff'] })]);
});

it('follows a term that a maintainer has renamed', () => {
  const term = (name: string) => addTerm(name, { definition: 'A belt to run on.' });
  const form = openForm(set.format, sent(set, term('treadmil')));
  form.set(['terms', 0, 'synonyms'], ['belt']);
  const { draft } = merged(set, (run) =>
    withSubmission(run, form.draft(), sent(set, term('treadmill'))),
  );
  expect(termsOf(draft)).toMatchObject([
    { term: { name: 'treadmill', synonyms: ['belt'] }, usedIn: 'A photometry dataset' },
  ]);
});

it('asks where the registry has changed the same key, and starts from its row', () => {
  const mine = formWith(change({ definition: 'Mine.', synonyms: ['whiff'] })).draft();
  const { draft } = merged(
    setWith({ definition: 'Theirs.' }),
    (run) => withSet(run, mine),
    'current',
  );
  expect(termsOf(draft)).toMatchObject([
    { term: { definition: 'Theirs.', synonyms: ['whiff'] }, base: { definition: 'Theirs.' } },
  ]);
});

it('makes a change of a term that was merged meanwhile, and asks if it was renamed', () => {
  const form = openForm(set.format, sent(set, addTerm('sniff', SNIFF)));
  form.set(['terms', 0, 'definition'], 'Better.');
  const outcome = { merged: [{ kind: 'term', name: 'sniff' }], isComplete: true };
  const detach = (...keys: string[]) =>
    termsOf(merged(set, (run) => asNewSubmission(run, form.draft(), outcome), ...keys).draft);
  expect(detach()).toEqual([change({ definition: 'Better.' })]);
  form.set(['terms', 0, 'name'], 'inhalation');
  expect(detach('edit')).toEqual([change({ definition: 'Better.' })]);
  expect(detach('new')).toMatchObject([{ term: { name: 'inhalation' }, base: null }]);
});

it("gives no term another's dataset", () => {
  const mine = formWith(addTerm('lick'), { ...addTerm('groom'), usedIn: '' }).draft();
  const { draft } = merged(set, (run) => withSet(run, mine));
  expect(termsOf(draft).map(({ usedIn }) => usedIn)).toEqual(['A photometry dataset', '']);
});
