import { button, link } from '../support/editor.ts';
import { expect, test } from '../support/test.ts';
import { section, spelled, title, visit } from '../support/viewer.ts';

test('home says what this is, lists the topics and names its commit', async ({
  page,
  realSite,
}) => {
  await visit(page, realSite);
  await expect(title(page)).toHaveText('V_delta document classes');
  await expect(page.getByRole('heading', { name: 'How to contribute' })).toBeVisible();
  await page.getByRole('main').getByText('probe 4').click();
  await expect(page.locator('.topics').getByRole('link')).toHaveCount(4);
  const commit = realSite.repo.git('rev-parse', 'HEAD');
  await expect(link(page, commit.slice(0, 7))).toHaveAttribute(
    'href',
    `https://github.com/lab/did-schemas/commit/${commit}`,
  );
});

test('the table of classes sorts and filters', async ({ page, exampleSite }) => {
  await visit(page, exampleSite);
  const table = page.getByRole('table', { name: 'All classes' });
  const names = table.getByRole('link');
  await expect(names).toHaveCount(16);
  await button(table, 'Its own').click();
  await expect(table.getByRole('row').nth(1).getByRole('cell').last()).toHaveText('2');
  await button(table, 'Its own').click();
  await expect(table.getByRole('row').nth(1).getByRole('cell').last()).toHaveText('12');
  await expect(table.getByRole('columnheader').last()).toHaveAttribute('aria-sort', 'descending');

  // The count of all fields has those of `base` too.
  const [all, own] = (await table.getByRole('row').nth(1).getByRole('cell').allInnerTexts()).slice(
    -2,
  );
  expect(Number(all)).toBeGreaterThan(Number(own));

  await button(table, 'Class').click();
  await page.getByLabel('Filter by name').fill('Y');
  await expect(names).toHaveText(['analysis']);
  await page.getByLabel('Filter by name').fill('Probe');
  await expect(names).toHaveText(['probe', 'probe_insertion']);
  await page.getByLabel('Filter by name').clear();
  await page.getByLabel('Abstract or concrete').selectOption('abstract');
  await expect(names).toHaveText(['analysis']);
  await page.getByLabel('Tier').selectOption('draft');
  await expect(page.getByRole('status')).toHaveText('0 classes');
});

test('the meta files can be read, and not edited', async ({ page, exampleSite }) => {
  for (const [name, heading, text] of [
    ['did_schema_meta', 'Top level', 'The values that each document holds'],
    ['CURIE_lookups_meta', 'Prefixes', 'uberon'],
    ['ndi_reserved_keys', 'Keys of a class file', 'class_version'],
  ] as const) {
    await visit(page, exampleSite);
    await page.getByRole('link', { name: spelled(name) }).click();
    await expect(section(page, heading)).toContainText(text);
    await expect(link(page, 'Download')).toBeVisible();
    await expect(link(page, /Edit this|subclass|Copy as/)).toHaveCount(0);
  }
});
