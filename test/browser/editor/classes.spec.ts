import { dependency } from '../../support/classes.ts';
import { button, downloadedClass, entryRow, input, link, pick } from '../support/editor.ts';
import { expect, test } from '../support/test.ts';
import { openSample } from '../support/sample.ts';

test('the superclass picker offers no cycle and shows what is inherited', async ({
  page,
  exampleSite,
}) => {
  await page.goto(`${exampleSite.url}edit/?class=element`);
  await input(page, 'Superclasses').fill('probe');
  await expect(page.getByRole('listbox').getByRole('option')).toHaveText([/^probe_insertion /]);
  await pick(input(page, 'Superclasses'), 'subject');
  await page.getByText(/^Inherits \d+ entries/).click();
  await expect(page.getByText(/^From subject: local_identifier, species/)).toBeVisible();
  await button(page, 'Remove base').click();
  expect((await downloadedClass(page)).document_class.superclasses).toEqual([
    { class_name: 'subject' },
  ]);
});

test('a name shows similar classes, and one in use is an error', async ({ page, exampleSite }) => {
  await page.goto(`${exampleSite.url}new/`);
  await input(page, 'Class name').fill('subjetc');
  await expect(link(page.getByText('Similar classes:'), 'subject')).toBeVisible();
  await input(page, 'Class name').fill('subject');
  await expect(input(page, 'Class name')).toHaveAccessibleDescription(/already in use/);
  await button(page, 'Review and submit').click();
  await expect(page.getByText('This cannot be submitted')).toBeVisible();
});

test('a child follows its new parent through a renaming', async ({ page, exampleSite }) => {
  await page.goto(`${exampleSite.url}new/?name=camera`);
  await button(page, 'Add another class to this proposal').click();
  await button(page, 'A new subclass of camera').click();
  await page.keyboard.type('child');
  await button(page, 'camera').click();
  await input(page, 'Class name').clear();
  // On the way, this is the name of a class in the set.
  await page.keyboard.type('probe_camera');
  await button(page, 'child').click();
  await expect(page.locator('.chip')).toHaveText(['probe_camera']);
  await button(page, 'Remove this class').click();
  await expect(input(page, 'Class name')).toHaveValue('probe_camera');
});

test('an unknown class and a meta file cannot be edited, and say why', async ({
  page,
  exampleSite,
}) => {
  await page.goto(`${exampleSite.url}edit/?class=subjct`);
  await expect(link(page, 'subject')).toBeVisible();
  await page.goto(`${exampleSite.url}edit/?class=did_schema_meta`);
  await expect(page.getByRole('alert')).toContainText('is a meta file');
});

test('a dependency\'s classes are picked, and its name follows "Several"', async ({
  page,
  exampleSite,
}) => {
  await openSample(page, exampleSite.url, [], { depends_on: [dependency('source_id')] });
  await entryRow(page, 'source_id').click();
  for (const name of ['probe', 'subject']) await pick(input(page, 'Allowed classes'), name);
  await input(page, 'Several').check();
  expect((await downloadedClass(page)).depends_on).toMatchObject([
    { name: 'source_id_#', multiple: true, must_refer_to_document_class: 'probe,subject' },
  ]);
});
