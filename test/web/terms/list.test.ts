import { expect, it } from 'vitest';
import { searchEntries } from '../../../web/search/search-entries.ts';
import { createSearch } from '../../../web/search/search-index.ts';
import { withTerms } from '../../../web/search/with-terms.ts';
import { termData } from '../../../web/terms/term-data.ts';
import { filterNamed, termTest } from '../../../web/terms/term-filter.ts';
import { ANY_CLASS } from '../../../web/ui/class-filter.tsx';
import { familyClass, field } from '../../support/classes.ts';
import { profileOf } from '../../support/plans.ts';
import { checkoutOf } from '../../support/sets.ts';
import { termFiles, TERMS, withTermSet } from '../../support/terms.ts';

const { set } = withTermSet;
const registry = set.registry!;

it.each([
  ['staged', 'recording site', 'Mus musculus'],
  ['units', 'millimetre', 'mass'],
  ['variables', 'biological sex', 'female'],
  ['variables', 'mass', 'gram'],
])('the filter %s has %s, and not %s', (only, listed, other) => {
  const names = registry.terms
    .filter(termTest(filterNamed(only), registry))
    .map(({ name }) => name);
  expect([names.includes(listed), names.includes(other)]).toEqual([true, false]);
});

it('an unknown filter shows all terms', () => expect(filterNamed('constructor')).toBe('all'));

it('knows the fields that name a term, by its id or, while it is staged, by its name', () => {
  const fields = [
    field('cell', { ontology: { node: 'uberon:0002421', name: 'old label' } }),
    field('site', { ontology: { node: '', name: 'recording site' } }),
  ];
  const files = { ...termFiles(), [`${TERMS.dir}/patch.json`]: familyClass('patch', { fields }) };
  const uses = new Map(termData(checkoutOf(files).set, registry).uses);
  expect([uses.get('hippocampal formation'), uses.get('recording site')]).toEqual([
    [{ className: 'patch', fields: ['cell'] }],
    [{ className: 'patch', fields: ['site'] }],
  ]);
});

it("the site's search puts a class of that name before terms, and a filter lets no term through", async () => {
  const classes = await createSearch(searchEntries(set, [], profileOf(set)));
  const search = withTerms(classes, termData(set, registry));
  const kinds = (query: string, filter = ANY_CLASS) =>
    search(query, filter).map((hit) => ('term' in hit ? 'term' : hit.entry.kind));
  expect(kinds('mass').slice(0, 2)).toEqual(['class', 'term']);
  expect(kinds('isoflurane')).toEqual(['term']);
  expect(kinds('isoflurane', { ...ANY_CLASS, folder: 'value' })).toEqual([]);
});
