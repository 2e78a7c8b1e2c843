import { expect, it } from 'vitest';
import { isSameName } from '../../../core/terms/same-name.ts';
import { searchTerms } from '../../../core/terms/search.ts';
import { checkoutOf, review } from '../../support/sets.ts';
import { addTerm, filesWithRows, rowOf } from '../../support/terms.ts';

const on = checkoutOf(
  filesWithRows((rows) => {
    const row = { ...rowOf(rows, 'device'), node: '', status: 'staged', definition: 'A thing.' };
    rows.push({ ...row, name: 'CS+' }, { ...row, name: 'US' }, { ...row, name: 'ΔF/F0' });
    rows.push({ ...row, name: 'nanometre', synonyms: ['nm'] });
  }),
);
const rulesOf = (name: string, values = {}) =>
  review([addTerm(name, values)], on).findings.map(({ rule }) => rule);
const found = (query: string) =>
  searchTerms(on.set.registry!.terms, query, on.set.format.prefixes).map(
    ({ term, match }) => `${term.name}: ${match}`,
  );

it.each([
  ['Firing-Rate', 'firing_rate', true],
  ['5-HT', '5 HT', true],
  ['light - dark', 'light dark', true],
  ['PH', 'pH', true],
  ['CS-', 'CS−', true],
  ['CS-', 'CS', false],
  ['CS- trial', 'CS trial', false],
  ['-20 freezer', '20 freezer', false],
  ['nM', 'nm', false],
  ['G', 'g', false],
  ['mS', 'ms', false],
  ['10 mM', '10 mm', false],
  ['nM/s', 'nm/s', false],
  ['10 ml', '10 mL', true],
  ['CS -', 'CS', false],
])('%s and %s are the same: %s', (a, b, isSame) => expect(isSameName(a, b)).toBe(isSame));

it('finds what differs in a sign or in the case of a symbol, but not as that term', () => {
  expect(found('CS-')[0]).toBe('CS+: alike');
  expect(found('nM')[0]).toBe('nanometre: alike');
  expect(found('nm')[0]).toBe('nanometre: synonym');
});

it('takes another sign as a new term, and refuses one that upstream could not tell apart', () => {
  expect(rulesOf('CS-')).toEqual(['term-near']);
  for (const name of ['US-', 'nM'])
    expect(review([addTerm(name)], on).findings[0]).toMatchObject({
      rule: 'term-duplicate',
      message: expect.stringContaining('Spell it out in words'),
    });
});

it.each(['∆F/F0', 'dеvice', 'de\u00ADvice'])('warns of the look-alike %s', (name) =>
  expect(rulesOf(name)).toEqual(['term-near']),
);

it.each(['\u2060', '\u3164', '\u00AD \u200D', '\u2800'])('refuses the invisible name %j', (name) =>
  expect(rulesOf(name)).toContain('term-name'),
);

it('asks about a registered id under an unrelated name', () => {
  expect(
    review([addTerm('whisker angle', { node: 'NCBITaxon:10090' })], on).findings,
  ).toMatchObject([
    { severity: 'error', message: expect.stringContaining('is registered for `Mus musculus`') },
  ]);
  expect(rulesOf('Mus muscullus', { node: 'NCBITaxon:10090' })).toContain('term-registered');
});

it('asks about a registered id under a name that only shares a word', () =>
  expect(rulesOf('head diameter', { node: 'PATO:0001334' })).toContain('term-duplicate'));
