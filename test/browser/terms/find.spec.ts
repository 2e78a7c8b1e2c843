import type { Page } from '@playwright/test';
import { filesWithRows, rowOf } from '../../support/terms.ts';
import { addField, input, link } from '../support/editor.ts';
import { expect, expectAccessible, expectNoSidewaysScroll, test } from '../support/test.ts';
import { results, search, title, visit } from '../support/viewer.ts';

const rows = (page: Page) => page.getByRole('list', { name: 'Terms' }).getByRole('listitem');
const box = (page: Page) => page.getByRole('searchbox', { name: 'Search the terms' });
const fact = (page: Page, name: string) =>
  page
    .locator('dl > div')
    .filter({ has: page.getByText(name, { exact: true }) })
    .locator('dd');

test('the list is searched as one types, and Back returns to the search', async ({
  page,
  termSite,
}) => {
  await page.goto(`${termSite.url}terms/?q=micron`);
  await expect(rows(page)).toHaveText([
    /^micrometre synonym\s*om:micrometre.*Converts to metre: 1 µm = 0.000001 m/,
  ]);
  for (const [query, first] of [
    ['PATO:0000125', /^mass/],
    ['scales', /^body weight.*obsolete Use mass instead/],
    ['pupil diam', /^pupil diameter\s*staged/],
  ] as const) {
    await box(page).fill(query);
    await expect(rows(page)).toHaveText([first]);
  }
  await expectAccessible(page);
  await link(page, 'pupil diameter').click();
  await expect(page).toHaveTitle(/^pupil diameter · /);
  await page.goBack();
  await expect(box(page)).toHaveValue('pupil diam');
});

test("a term's page shows what it admits and where it is used", async ({ page, termSite }) => {
  await page.goto(`${termSite.url}terms/?term=pato:0000047`);
  await expect(title(page)).toHaveText('biological sex');
  await expect(link(page, 'PATO:0000047')).toHaveAttribute('href', /obo\/PATO_0000047$/);
  await expectAccessible(page);
  await link(fact(page, 'Values'), 'female').click();
  await expect(fact(page, 'Admitted for')).toHaveText('biological sex');

  await page.goto(`${termSite.url}terms/?term=neuron`);
  await link(page, 'entity.type').click();
  await expect(page).toHaveURL(/class\/entity\/#field-type$/);
  await page.goto(`${termSite.url}terms/?term=lick`);
  await expect(page.getByText('This site has no term “lick”')).toBeVisible();
  await expect(link(page, 'Propose the term “lick”')).toBeVisible();
});

test("the site's search finds a term, and the registry's own page leads to the list", async ({
  page,
  termSite,
}) => {
  await visit(page, termSite, 'class/term_registry_meta/');
  await expect(link(page.getByRole('main'), 'Terms')).toHaveAttribute('href', '../../terms/');
  await search(page, 'mouse');
  await expect(results(page).first()).toContainText('Mus musculus term');
  await page.keyboard.press('Enter');
  await expect(title(page)).toHaveText('Mus musculus');
});

test('a class page and the class editor do not load the terms, until a term field is used', async ({
  page,
  termSite,
}) => {
  const asked: string[] = [];
  page.on('request', (request) => asked.push(request.url()));
  await visit(page, termSite, 'class/entity/');
  await link(page, 'Edit this schema').click();
  await expect(page.getByRole('region', { name: 'Findings' })).toBeVisible();
  const entry = await addField(page, { name: 'part' });
  expect(asked.filter((url) => /terms\.json|term_registry/.test(url))).toEqual([]);
  await input(entry, 'Ontology term').fill('neuron');
  await expect(page.getByRole('listbox').getByRole('option').first()).toHaveText(
    "neuron CL:0000540, in this set's registry",
  );
});

test('a set with no registry shows nothing of terms', async ({ page, exampleSite }) => {
  await visit(page, exampleSite);
  await search(page, 'lick');
  await expect(link(page, 'Create the class lick')).toBeVisible();
  await expect(page.getByRole('link', { name: /term/i, includeHidden: true })).toHaveCount(0);
  expect((await page.request.get(`${exampleSite.url}terms/`)).status()).toBe(404);
});

test("a row's texts stay text, and the pages fit a phone", async ({ page, publish }) => {
  const markup = '<img src=x onerror=alert(1)>';
  const files = filesWithRows((all) =>
    Object.assign(rowOf(all, 'day'), {
      name: markup,
      definition: markup,
      synonyms: [`${markup}s`],
      note: markup,
    }),
  );
  const { url } = await publish({ files });
  await page.setViewportSize({ width: 360, height: 700 });
  for (const path of [
    `terms/?q=${markup}`,
    `terms/?term=${markup}`,
    `terms/new/?name=${markup}`,
    `terms/new/?change=${markup}`,
  ]) {
    await page.goto(url + path);
    await expect(page.getByRole('main').getByText(markup).first()).toBeVisible();
    await expect(page.locator('img')).toHaveCount(0);
    await expectNoSidewaysScroll(page);
  }
});
