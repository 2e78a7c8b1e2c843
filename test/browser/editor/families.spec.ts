import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { projectRoot } from '../../support/fixtures.ts';
import {
  addField,
  button,
  downloaded,
  downloadedClass,
  entryRow,
  expectSaved,
  input,
  openEntry,
  pick,
  storedDrafts,
} from '../support/editor.ts';
import { expect, expectAccessible, test } from '../support/test.ts';
import { sampleClasses } from '../support/viewer.ts';

test('every class of the did_v2 sample opens, downloads as the same bytes and leaves no draft', async ({
  page,
  sampleSite,
}) => {
  const classes = sampleClasses();
  expect(classes).toHaveLength(30);
  for (const { name, text } of classes) {
    await page.goto(`${sampleSite.url}edit/?class=${name}`);
    await expect(input(page, 'Class name')).toHaveValue(name);
    const rows = page.locator('.entry-toggle');
    // Showing an entry's inputs must not change it either.
    if ((await rows.count()) > 0) for (const row of [rows.first(), rows.last()]) await row.click();
    expect(await downloaded(page), name).toBe(text);
  }
  await page.goto(sampleSite.url);
  expect(await storedDrafts(page)).toEqual([]);
});

test('the family follows the superclass until one is chosen, which the draft keeps', async ({
  page,
  familySite,
}) => {
  await page.goto(`${familySite.url}new/?name=widefield&superclass=recording`);
  const family = input(page, 'Family');
  await expect(family).toHaveValue('imaging');
  await expect(family.getByRole('option')).toHaveText(['core', 'value', 'imaging']);
  await expect(input(page, 'Maturity')).toHaveCount(0);
  await family.selectOption('core');
  await expectSaved(page, '"family":"core"');
  await page.reload();
  await expect(family).toHaveValue('core');
});

test('a retired class is not offered as a superclass', async ({ page, familySite }) => {
  await page.goto(`${familySite.url}new/`);
  await input(page, 'Superclasses').fill('m');
  const options = page.getByRole('listbox').getByRole('option');
  await expect(options.filter({ hasText: /^measurement/ })).toBeVisible();
  await expect(options.filter({ hasText: /^movie/ })).toHaveCount(0);
});

test("a binding takes terms from the set's registry, and any prefix in the registry's spelling", async ({
  page,
  familySite,
}) => {
  await page.goto(`${familySite.url}new/?name=dissection`);
  const entry = await addField(page, { name: 'tissue', type: 'ontology_term' });
  await input(entry, 'Allowed terms').selectOption('preferred');
  await pick(input(entry, 'These terms'), 'retina');
  await input(entry, 'These terms').fill('ncbitaxon:7955 zebrafish');
  await page.getByRole('option', { name: /as typed/ }).click();
  await expectAccessible(page);
  expect((await downloadedClass(page)).fields[0].constraints.binding).toMatchObject({
    strength: 'preferred',
    values: [
      { node: 'UBERON:0000966', name: 'retina' },
      { node: 'NCBITaxon:7955', name: 'zebrafish' },
    ],
  });

  await input(entry, 'Type').selectOption('char');
  await expect(entry).toContainText('the constraint binding');
  await button(entry, /^Change/).click();
  const [field] = (await downloadedClass(page)).fields;
  expect([field.constraints, field.fields, field.blank_value]).toEqual([{}, undefined, '']);
});

test('counts that cannot be met are an error, and go when Several is unticked', async ({
  page,
  familySite,
}) => {
  await page.goto(`${familySite.url}edit/?class=pairing`);
  await entryRow(page, 'animal_id').click();
  const entry = openEntry(page);
  await input(entry, 'At least').fill('3');
  await expect(entry).toContainText('asks for at least 3 and at most 2');
  await input(entry, 'Several').uncheck();
  const [dependency] = (await downloadedClass(page)).depends_on;
  expect(Object.keys(dependency).filter((key) => /count|ordered/.test(key))).toEqual([]);
  expect(dependency).toMatchObject({ name: 'animal_id', mustBeNonEmpty: true });
});

test('only what is inherited and optional can be required', async ({ page, familySite }) => {
  await page.goto(`${familySite.url}new/?name=widefield&superclass=cortex_recording`);
  await input(page, 'Also required here').fill('i');
  await expect(page.getByRole('listbox').getByRole('option')).toHaveText([
    /^id /,
    /^rig_id /,
    /^pixel_size /,
  ]);
  await pick(input(page, 'Also required here'), 'pixel_size');
  expect((await downloadedClass(page)).require_inherited).toEqual(['pixel_size']);
});

test('a draft from a set with tiers opens whole, and the key that this set lacks can be removed', async ({
  page,
  familySite,
}) => {
  const draft = readFileSync(join(projectRoot, 'test/samples/draft-format-1/draft.json'), 'utf8');
  const { document_class: header, fields } = JSON.parse(JSON.parse(draft).classes[0].text);
  await page.goto(`${familySite.url}new/`);
  await button(page, 'Import or copy').click();
  await input(page, 'A table of fields, or a class file').fill(draft);
  await page.getByRole('button', { name: /^Open/ }).click();
  await expect(input(page, 'Class name')).toHaveValue(header.class_name);
  await button(page, 'Remove maturity_level').click();
  const json = await downloadedClass(page);
  expect(json.document_class).not.toHaveProperty('maturity_level');
  expect(json.fields).toEqual(fields);
});
