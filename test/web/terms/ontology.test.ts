import { afterAll, expect, it } from 'vitest';
import { messageOf } from '../../../core/rules/finding.ts';
import { searchOntologies } from '../../../web/editor/inputs/ontology-search.ts';
import { ontologyChecks, takeHit } from '../../../web/editor/terms/ontology-checks.ts';
import { serveOls } from '../../support/ols.ts';
import { review } from '../../support/sets.ts';
import { addTerm, withTermSet } from '../../support/terms.ts';

const uberon = (id: string, label: string, more = {}) => ({
  iri: `http://purl.obolibrary.org/obo/UBERON_${id}`,
  obo_id: `UBERON:${id}`,
  label,
  ...more,
});
const ols = await serveOls([
  uberon('0000955', 'old brain', { ontology_name: 'cl' }),
  uberon('0000955', 'brain', { ontology_name: 'uberon', description: ['The organ in the head.'] }),
  uberon('0000001', 'obsolete organ', { obsolete: true }),
  { iri: 'http://www.ontology-of-units-of-measure.org/resource/om-2/week', label: ['week'] },
  { iri: 'http://purl.obolibrary.org/obo/XAO_0000001', obo_id: 'XAO:0000001', label: 'frog' },
]);
afterAll(() => ols.close());

const { format, registry } = withTermSet.set;
const BRAIN = { node: 'UBERON:0000955', name: 'brain', definition: 'The organ in the head.' };
const WEEK = { node: 'om:week', name: 'week', definition: '' };
const search = (text: string) =>
  searchOntologies(ols.url, text, format.prefixes, new AbortController().signal);

it.each([
  ['words', [BRAIN, WEEK]],
  ['uberon:0000955', [BRAIN]],
  ['RRID:SCR_001622', []],
])("finds live terms of the set's ontologies for %s, by their own labels", async (text, hits) =>
  expect(await search(text)).toEqual(hits),
);

it('fails with the status of a service that is down', async () => {
  ols.status = 503;
  await expect(search('words').finally(() => (ols.status = 200))).rejects.toThrow('answered 503');
});

it.each([
  ['brain', 'UBERON:0000955', 'Mine.', []],
  ['encephalon', 'UBERON:0000955', 'Mine.', ['`UBERON:0000955` is `brain`']],
  ['organ', 'UBERON:0000001', 'Mine.', ['`UBERON:0000001` is obsolete']],
  ['organ', 'UBERON:0000002', BRAIN.definition, ['does not know', 'definition is that of `brain`']],
])('compares the term %s with what %s stands for', async (name, node, definition, said) => {
  const checks = ontologyChecks(ols.url);
  takeHit(BRAIN, '', registry!);
  const reviewed = review([addTerm(name, { node, definition })], withTermSet);
  checks.ask(reviewed, () => {});
  await expect
    .poll(() => checks.findings(reviewed).map(messageOf))
    .toEqual(said.map((words) => expect.stringContaining(words)));
});

it("keeps a definition that someone wrote, and replaces another hit's", () => {
  const taken = (present: string) => takeHit(WEEK, present, registry!).definition;
  takeHit(BRAIN, '', registry!);
  expect([taken('Mine.'), taken(BRAIN.definition)]).toEqual([undefined, '']);
});
