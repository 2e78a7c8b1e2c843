import type { Page } from '@playwright/test';
import { documentation, edited, type Edit } from '../../support/classes.ts';
import {
  addField,
  button,
  downloaded,
  downloadedClass,
  entryRow,
  expectSaved,
  input,
  openEntry,
} from '../support/editor.ts';
import type { StaticSite } from '../support/sites.ts';
import { expect, expectAccessible, test } from '../support/test.ts';

const SUBJECT = 'schemas/V_delta/stable/subject.json';

async function draftThenPublish(page: Page, site: StaticSite, ...upstream: Edit[]) {
  // Also turns the browser's cache off, which would hold the old page for ten minutes.
  await page.route('**/*', (route) => route.continue());
  await page.goto(`${site.url}edit/?class=subject`);
  for (const name of ['strain', 'sex']) {
    await entryRow(page, name).click();
    await input(openEntry(page), 'Documentation').fill(`My ${name}.`);
  }
  site.repo.write(
    SUBJECT,
    edited(site.repo.read(SUBJECT), [['document_class', 'class_version'], '1.3.0'], ...upstream),
  );
  site.deploy();
  await page.reload();
}

const documentationOf = (json: { fields: { documentation: string }[] }) =>
  json.fields.map((one) => one.documentation);

test('a draft is merged with what changed upstream', async ({ page, publish }) => {
  await draftThenPublish(page, await publish(), documentation(0, 'Their id.'));
  await expect(page.getByText('Those changes are merged with yours.')).toBeVisible();
  const merged = await downloadedClass(page);
  expect(documentationOf(merged)).toEqual(
    expect.arrayContaining(['Their id.', 'My strain.', 'My sex.']),
  );
  expect(merged.document_class.class_version).toBe('1.3.1');
});

test('the contributor chooses per conflict', async ({ page, publish }) => {
  await draftThenPublish(
    page,
    await publish(),
    documentation(2, 'Their strain.'),
    documentation(3, 'Their sex.'),
  );
  await expect(button(page, 'Continue')).toBeDisabled();
  await expectAccessible(page);
  await page.getByRole('radio', { name: 'Keep mine "My strain."' }).check();
  await page.getByRole('radio', { name: 'Use the published one "Their sex."' }).check();
  await button(page, 'Continue').click();
  await expect(input(page, 'Class name')).toBeVisible();
  // The choices are work too, and are not asked for again.
  await page.reload();
  expect(documentationOf(await downloadedClass(page)).slice(2, 4)).toEqual([
    'My strain.',
    'Their sex.',
  ]);
});

test('a downloaded draft opens elsewhere, merged with what changed since', async ({
  page,
  publish,
  exampleSite,
}) => {
  await page.goto(`${exampleSite.url}edit/?class=subject`);
  await addField(page, { name: 'litter' });
  await expectSaved(page, 'litter');
  await button(page, /^Drafts/).click();
  const file = await downloaded(page, button(page, 'Download'));

  const prepare = (repo: StaticSite['repo']) =>
    void repo.write(SUBJECT, edited(repo.read(SUBJECT), documentation(0, 'Their id.')));
  await page.goto(`${(await publish({ prepare })).url}new/`);
  await button(page, 'Import or copy').click();
  await input(page, 'Choose a file').setInputFiles({
    name: 'draft.json',
    mimeType: 'application/json',
    buffer: Buffer.from(file),
  });
  await button(page, 'Open this draft').click();
  await expect(entryRow(page, 'litter')).toBeVisible();
  expect(documentationOf(await downloadedClass(page))[0]).toBe('Their id.');
});

test('unfinished text stays in its input through a merge', async ({ page, publish }) => {
  const site = await publish();
  const typed = `${'A long choice that was never confirmed. '.repeat(4)}The end.`;
  await page.route('**/*', (route) => route.continue());
  await page.goto(`${site.url}edit/?class=subject`);
  await entryRow(page, 'strain').click();
  await input(openEntry(page), 'Maximum length').fill(typed);
  site.repo.write(SUBJECT, edited(site.repo.read(SUBJECT), documentation(0, 'Their id.')));
  site.deploy();
  await page.reload();
  await expect(page.getByText('Those changes are merged with yours')).toBeVisible();
  await entryRow(page, 'strain').click();
  await expect(input(openEntry(page), 'Maximum length')).toHaveValue(typed);
});
