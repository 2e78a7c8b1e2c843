/** @file How each merge is offered. What it gives is tested in `web/editor/merging-drafts.test.ts`. */
import type { Page } from '@playwright/test';
import { newClass, addBody } from '../../actions/bodies.ts';
import { proposalIn } from '../../core/review/through-issue.ts';
import { documentation, edited, type Edit, version, field } from '../../support/classes.ts';
import { addition, editOf, fileOf, issueBody } from '../../support/sets.ts';
import {
  addField,
  button,
  downloaded,
  downloadedClass,
  entryRow,
  expectSaved,
  input,
  openEntry,
  link,
} from '../support/editor.ts';
import { signInWithToken } from '../support/sign-in.ts';
import { type StaticSite, REPO, type DemoSite } from '../support/sites.ts';
import { JOURNEY, expect, expectAccessible, test } from '../support/test.ts';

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
  json.fields.map((entry) => entry.documentation);

test('the contributor chooses per conflict', JOURNEY, async ({ page, publish }) => {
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
  const merged = await downloadedClass(page);
  expect(documentationOf(merged).slice(2, 4)).toEqual(['My strain.', 'Their sex.']);
  expect(merged.document_class.class_version).toBe('1.3.1');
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
  const entered = `${'A long choice that was never confirmed. '.repeat(4)}The end.`;
  await page.route('**/*', (route) => route.continue());
  await page.goto(`${site.url}edit/?class=subject`);
  await entryRow(page, 'strain').click();
  await input(openEntry(page), 'Maximum length').fill(entered);
  site.repo.write(SUBJECT, edited(site.repo.read(SUBJECT), documentation(0, 'Their id.')));
  site.deploy();
  await page.reload();
  await expect(page.getByText('Those changes are merged with yours')).toBeVisible();
  await entryRow(page, 'strain').click();
  await expect(input(openEntry(page), 'Maximum length')).toHaveValue(entered);
});

const EARLIER = issueBody(
  [
    editOf(fileOf('subject'), documentation(2, 'The line.'), version('1.2.1')),
    addition(newClass('litter')),
  ],
  'It was unclear.',
);

async function click(page: Page, ...names: string[]) {
  for (const name of names) await button(page, name).click();
}

/** A new draft for `subject`, while submission #1 also edits it. */
async function draftBeside(page: Page, { url, loop }: DemoSite, name: string, login?: string) {
  loop.sandbox.settings.runWorkflows = false;
  await loop.submit(EARLIER);
  await page.goto(`${url}edit/?class=subject`);
  await signInWithToken(page, login);
  await entryRow(page, name).click();
  await input(openEntry(page), 'Documentation').fill('Reworded.');
  await click(page, 'Review and submit');
}

async function update(page: Page, { loop }: DemoSite) {
  await click(page, 'Update the submission');
  await expect(page.getByRole('heading', { name: 'Submission updated' })).toBeVisible();
  const { data } = await loop.as('maintainer').issues.get({ ...REPO, issue_number: 1 });
  const { operations: classes, rationale } = proposalIn(data.body!);
  return { rationale, classes: classes.map(({ text }) => JSON.parse(text)) };
}

test("adding to one's own submission keeps its other classes and edits", async ({ page, demo }) => {
  const site = await demo();
  await draftBeside(page, site, 'sex');
  await click(page, 'Add this to your submission', 'Add this draft to it');

  expect(await update(page, site)).toMatchObject({
    rationale: 'It was unclear.',
    classes: [
      { fields: [{}, {}, { documentation: 'The line.' }, { documentation: 'Reworded.' }, {}, {}] },
      { document_class: { class_name: 'litter' } },
    ],
  });
});

test('replacing first lists what would go', async ({ page, demo }) => {
  const site = await demo();
  await draftBeside(page, site, 'sex');
  await click(page, 'Add this to your submission', 'Replace it instead…');
  const dialog = page.getByRole('dialog');
  await expect(dialog).toContainText('All of litter would go.');
  await expect(
    dialog.getByRole('listitem').filter({ hasText: 'strain' }).locator('del').last(),
  ).toContainText('line.');
  await expectAccessible(page);
  await click(page, 'Replace it');

  expect((await update(page, site)).classes).toHaveLength(1);
});

test('a maintainer overwrites no submission unasked', async ({ page, demo }) => {
  const site = await demo();
  await draftBeside(page, site, 'sex', 'demo-maintainer');
  await expect(page.getByText(/also touches/)).toBeVisible();
  await expect(button(page, 'Add this to your submission')).toHaveCount(0);

  await page.goto(`${site.url}new/?issue=1`);
  await click(page, 'Review and submit', 'Update the submission');
  await expect(
    page.getByText("Nothing was sent yet. Submission #1 is @demo-contributor's"),
  ).toBeVisible();
  expect(site.loop.sandbox.requests.filter(({ method }) => method === 'PATCH')).toEqual([]);
});

test('a rationale that was edited on GitHub is shown before it is overwritten', async ({
  page,
  demo,
}) => {
  const site = await demo();
  site.loop.sandbox.settings.runWorkflows = false;
  await site.loop.submit(EARLIER);
  await page.goto(`${site.url}new/?issue=1`);
  await signInWithToken(page);
  await click(page, 'Review and submit');
  await page.getByLabel('Rationale').fill('Typed here.');
  await site.loop.edit(1, { body: EARLIER.replace('It was unclear.', 'Typed on GitHub.') });

  await click(page, 'Update the submission', 'Merge the two…', 'Add this draft to it');
  await expect(page.getByRole('dialog')).toContainText('Typed on GitHub.');
  await page.getByRole('radio', { name: 'Keep both' }).check();
  await click(page, 'Continue');
  expect((await update(page, site)).rationale).toBe('Typed on GitHub.\n\nTyped here.');
});

test('a revision merges with an edit made meanwhile, and an unchanged one says so', async ({
  page,
  demo,
}) => {
  const { url, loop } = await demo();
  await loop.submit(addBody('pupil', { fields: [field('size'), field('eye')] }));
  await page.goto(`${url}new/?issue=1`);
  await signInWithToken(page);
  for (const name of ['Review and submit', 'Update the submission'])
    await button(page, name).click();
  await expect(page.getByRole('heading', { name: 'Nothing to update' })).toBeVisible();

  await page.goto(`${url}new/?issue=1`);
  await input(page, 'Abstract').check();
  await loop.edit(1, { body: addBody('pupil', { fields: [field('size')] }) });
  for (const name of [
    'Review and submit',
    'Update the submission',
    'Merge the two…',
    'Add this draft to it',
    'Update the submission',
  ])
    await button(page, name).click();
  await expect(page.getByRole('heading', { name: 'Submission updated' })).toBeVisible();
  await loop.approve(1);
  expect(
    JSON.parse(loop.read('schema-submission/1', 'schemas/V_delta/draft/pupil.json')),
  ).toMatchObject({
    document_class: { abstract: true },
    fields: [{ name: 'size' }],
  });
});

test('a new class whose name was taken becomes an edit of that class', async ({ page, demo }) => {
  const { url, loop } = await demo();
  await loop.submitApproved(addBody('pupil', { fields: [field('size')] }));
  await loop.submit(addBody('pupil', { fields: [field('colour')] }));
  await loop.merge(1);
  await page.goto(`${url}new/?issue=3`);
  await signInWithToken(page);
  for (const name of ['Review and submit', 'Make this an edit of pupil', 'Update the submission'])
    await button(page, name).click();
  await expect(page.getByRole('heading', { name: 'Submission updated' })).toBeVisible();
  await loop.approve(3);
  await loop.merge(3);
  expect(JSON.parse(loop.read('main', 'schemas/V_delta/draft/pupil.json'))).toMatchObject({
    document_class: { class_version: '1.1.0' },
    fields: [{ name: 'size' }, { name: 'colour' }],
  });
});

test('a second revision by paste needs no merge', async ({ page, demo }) => {
  const { url, loop } = await demo();
  await loop.submit(addBody('pupil'));
  await page.goto(`${url}new/?issue=1`);
  await input(page, 'Abstract').check();
  await button(page, 'Review and submit').click();
  await page.getByText('Submit without signing in here').click();
  await button(page, 'Copy the text').click();
  await loop.edit(1, { body: (await page.locator('#issue-body').textContent())! });

  await button(page, 'Back to the form').click();
  await input(page, 'Abstract').uncheck();
  await signInWithToken(page);
  for (const name of ['Review and submit', 'Update the submission'])
    await button(page, name).click();
  await expect(page.getByRole('heading', { name: 'Submission updated' })).toBeVisible();
});

test('revising by paste first merges an amendment, and follows its rename', async ({
  page,
  demo,
}) => {
  const { url, loop } = await demo();
  const body = (name: string) => addBody(name, { fields: [field('speed')] });
  await loop.submit(body('treadmil'));
  await page.goto(`${url}new/?issue=1`);
  await input(page, 'Abstract').check();
  await loop.edit(1, { body: body('treadmill') });
  await button(page, 'Review and submit').click();
  await expect(page.getByText('has changes on GitHub that this draft lacks')).toBeVisible();
  await expect(page.locator('#issue-body')).toHaveCount(0);
  for (const name of ['Merge the two…', 'Add this draft to it']) await button(page, name).click();
  await expect(page.locator('#issue-body')).toContainText(/"treadmill"[^]*"abstract": true/);
  await expect(page.locator('#issue-body')).not.toContainText('"treadmil"');
});

test('a field that is renamed while its submission is merged stays one field', async ({
  page,
  demo,
}) => {
  const { url, loop } = await demo();
  await loop.submitApproved(addBody('pupil', { fields: [field('colr')] }));
  await page.goto(`${url}new/?issue=1`);
  await input(page, 'Name').fill('colour');
  // By then the page has loaded the set as it is before the merge.
  await expect(page.getByRole('region', { name: 'Preview' })).toContainText('colour');
  await loop.merge(1);
  for (const name of ['Review and submit', 'Make it a new submission'])
    await button(page, name).click();
  await expect(page.getByRole('dialog')).toContainText(
    'has been merged, but this site does not have it',
  );
  await page.reload();
  await button(page, 'Make it a new submission').click();
  await expect(page.locator('.review-summary')).toContainText('Updates pupil with 1 change');
  expect((await downloadedClass(page)).fields).toMatchObject([{ name: 'colour' }]);
});

test('a class that is merged while its author revises it becomes an edit', async ({
  page,
  demo,
}) => {
  const { url, loop } = await demo();
  await loop.submitApproved(addBody('pupil', { fields: [field('size'), field('eye')] }));
  await page.goto(`${url}new/?issue=1`);
  await signInWithToken(page);
  await button(page, 'Remove eye').click();
  await expect(page.getByText('Draft saved')).toBeVisible();
  await loop.merge(1);
  await page.reload();
  for (const name of ['Make this an edit of pupil', 'Review and submit', 'Update the submission'])
    await button(page, name).click();
  await expect(page.getByRole('alert')).toContainText('has been closed');
  for (const name of ['Make it a new submission', 'Submit for review'])
    await button(page, name).click();
  await link(page, 'Follow it here').click();
  await expect(page.locator('.review-summary')).toContainText(
    'Updates pupil with 1 change · major bump',
  );
  await expect(page.getByText('Field eye is removed')).toBeVisible();
});
