import {
  addField,
  button,
  downloadedClass,
  entryRow,
  input,
  openEntry,
} from '../support/editor.ts';
import { expect, test } from '../support/test.ts';

test('findings stand beside their input and in a summary that jumps; an untouched input is not scolded', async ({
  page,
  exampleSite,
}) => {
  await page.goto(`${exampleSite.url}new/`);
  const summary = page.getByRole('region', { name: 'Findings' });
  const outer = await addField(page, { name: 'fit', type: 'structure' });
  const inner = await addField(page, { name: 'r2', type: 'double', within: 'fit' });
  await input(inner, 'Minimum').fill('2');
  await input(inner, 'Maximum').fill('1');
  await expect(input(inner, 'Minimum')).toHaveAccessibleDescription(/lies between its minimum/);
  await expect(input(inner, 'Minimum')).toHaveAttribute('aria-invalid', 'true');
  await expect(summary.getByRole('listitem')).toHaveText([/^error.*lies between its minimum/]);

  await entryRow(page, 'fit').click();
  await expect(outer).toHaveCount(0);
  await expect(page.getByRole('group', { name: 'field fit' })).toContainText('error inside');
  await button(summary, 'Go there').first().click();
  await expect(input(openEntry(page), 'Minimum')).toBeFocused();

  await button(page, 'Review and submit').click();
  await button(
    page
      .getByRole('listitem')
      .filter({ hasText: /class.*name/i })
      .first(),
    'Go there',
  ).click();
  await expect(input(page, 'Class name')).toBeFocused();
  await expect(input(page, 'Class name')).toHaveAttribute('aria-invalid', 'true');
});

test('the form, the JSON view and the preview show one draft', async ({ page, exampleSite }) => {
  await page.goto(`${exampleSite.url}new/?name=one_draft`);
  await addField(page, { name: 'depth', documentation: 'From the form.' });
  const preview = page.getByRole('region', { name: 'Preview' });
  await expect(preview.getByRole('row', { name: /^depth/ })).toContainText('From the form.');
  await button(page, 'JSON').click();
  const json = input(page, 'The class as JSON');
  const text = (await json.inputValue()).replace('From the form', 'From JSON');
  await json.fill(text.slice(0, -1));
  await expect(page.getByText(/^Line \d+, column \d+/)).toBeVisible();
  await page.reload();
  await expect(json).toHaveValue(text.slice(0, -1));
  await json.fill(text);
  await expect(preview.getByRole('row', { name: /^depth/ })).toContainText('From JSON.');
  await button(page, 'Form').click();
  await entryRow(page, 'depth').click();
  await expect(input(page, 'Documentation')).toHaveValue('From JSON.');
});

test('the needed bump is preselected and explained, and another can be chosen', async ({
  page,
  exampleSite,
}) => {
  await page.goto(`${exampleSite.url}edit/?class=element`);
  await button(page, 'Remove is_derived').click();
  await button(page, 'Review and submit').click();
  await expect(page.getByText('Stored documents that hold it become invalid.')).toBeVisible();
  await expect(page.getByRole('group').filter({ hasText: 'Inherited by' })).toContainText('probe');
  await expect(page.getByRole('radio', { name: /MAJOR 2\.0\.0 needed/ })).toBeChecked();
  await page.getByRole('radio', { name: /MINOR/ }).check();
  await expect(page.getByRole('region', { name: 'Findings' })).toContainText('1 warning');
  expect((await downloadedClass(page)).document_class.class_version).toBe('1.1.0');
});

test("the browser's Back leads from the review to the form, with the draft in the address", async ({
  page,
  exampleSite,
}) => {
  await page.goto(`${exampleSite.url}new/?name=there_and_back`);
  await button(page, 'Review and submit').click();
  await page.getByLabel('Rationale').fill('Only this was typed.');
  await expect(page).toHaveURL(/draft=/);
  await page.goBack();
  await expect(input(page, 'Class name')).toHaveValue('there_and_back');
  await page.reload();
  await button(page, 'Review and submit').click();
  await expect(page.getByLabel('Rationale')).toHaveValue('Only this was typed.');
});
