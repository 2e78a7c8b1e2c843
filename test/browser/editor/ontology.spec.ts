import type { Page } from '@playwright/test';
import { addField, button, downloadedClass, input } from '../support/editor.ts';
import { withOls } from '../support/ols.ts';
import { expect, expectAccessible } from '../support/test.ts';

const DOCS = [
  {
    iri: 'http://purl.obolibrary.org/obo/PATO_0000070',
    label: 'count of things',
    obo_id: 'PATO:0000070',
  },
  { iri: 'http://purl.obolibrary.org/obo/STATO_0000047', label: ['count <b>data</b>'] },
  {
    iri: 'http://purl.obolibrary.org/obo/GO_0000001',
    label: 'imported count',
    obo_id: 'GO:0000001',
  },
];

const test = withOls(DOCS);

async function searchTerm(page: Page, siteUrl: string) {
  await page.goto(`${siteUrl}new/`);
  await input(await addField(page, { name: 'cells' }), 'Ontology term').fill('count');
  return page.getByRole('listbox').getByRole('option');
}

test("terms of the set come first, then the service's, limited to the registry", async ({
  page,
  publish,
  ols,
}) => {
  const options = await searchTerm(page, (await publish({ config: { ontologyUrl: ols.url } })).url);
  await expect(options).toHaveText([
    'Count ncit:C25463, used in this set',
    'count of things pato:0000070',
    'count <b>data</b> stato:0000047',
  ]);
  await expectAccessible(page);
  expect(
    ols.asked.map(({ pathname, searchParams }) => [pathname, Object.fromEntries(searchParams)]),
  ).toEqual([
    [
      '/ols4/api/select',
      { q: 'count', ontology: 'iao,uberon,pato,emapa,ncit,stato,obi', rows: '10', local: 'true' },
    ],
  ]);
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Enter');
  expect((await downloadedClass(page)).fields[0].ontology).toEqual({
    node: 'pato:0000070',
    name: 'count of things',
  });
});

test('with the service down, terms of the set and typing by hand still work', async ({
  page,
  publish,
  ols,
  expectedErrors,
}) => {
  expectedErrors.push(/503/);
  ols.status = 503;
  const options = await searchTerm(page, (await publish({ config: { ontologyUrl: ols.url } })).url);
  await expect(page.getByText('The ontology service does not answer.')).toBeVisible();
  await expect(options).toHaveCount(1);
  await button(page, 'Type a term by hand').click();
  await input(page, 'Term id').fill('allen_ccf_v3:385');
  await input(page, 'Term label').fill('VISp');
  expect((await downloadedClass(page)).fields[0].ontology).toEqual({
    node: 'allen_ccf_v3:385',
    name: 'VISp',
  });
});

test('with the service switched off, only terms of the set are offered', async ({
  page,
  exampleSite,
}) => {
  const options = await searchTerm(page, exampleSite.url);
  await options.click();
  expect((await downloadedClass(page)).fields[0].ontology).toEqual({
    node: 'ncit:C25463',
    name: 'Count',
  });
});
