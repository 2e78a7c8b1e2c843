import type { Route } from '@playwright/test';
import { addBody } from '../../actions/bodies.ts';
import { field } from '../../support/classes.ts';
import { button, input, link, downloadedClass, reviewNewClass } from '../support/editor.ts';
import { signInWithToken } from '../support/sign-in.ts';
import { expect, test } from '../support/test.ts';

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

test('Esc in the token dialog cancels, though GitHub answers later', async ({ page, demo }) => {
  const { url, loop } = await demo();
  await loop.submit(addBody('pupil'));
  await page.goto(`${url}new/?issue=1`);
  await input(page, 'Abstract').check();
  for (const name of ['Review and submit', 'Update the submission'])
    await button(page, name).click();
  await page.route('**/user', async (route) => {
    await page.keyboard.press('Escape');
    await expect(page.getByRole('dialog')).toHaveCount(0);
    await route.continue();
  });
  await page.getByText('Use a token instead').click();
  await input(page, 'Token').fill('demo-contributor');
  await Promise.all([
    page.waitForResponse('**/user').then((response) => response.finished()),
    button(page, 'Use this token').click(),
  ]);
  await button(page, 'Back to the form').click();
  await expect(button(page, 'Sign in')).toBeVisible();
  expect(loop.sandbox.requests.filter(({ method, runId }) => method === 'PATCH' && !runId)).toEqual(
    [],
  );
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

test('what is edited while a submission is on its way stays, as a revision of it', async ({
  page,
  demo,
}) => {
  const { url } = await demo();
  await reviewNewClass(page, url, 'pupil');
  await signInWithToken(page);
  const held = new Promise<Route>((resolve) => {
    void page.route('**/issues', (route) =>
      route.request().method() === 'POST' ? resolve(route) : route.continue(),
    );
  });
  for (const name of ['Submit for review', 'Back to the form']) await button(page, name).click();
  await input(page, 'Abstract').check();
  await (await held).continue();
  await expect(page.getByText('Submission #1 was sent before your latest changes')).toBeVisible();
  for (const name of ['Review and submit', 'Update the submission'])
    await button(page, name).click();
  await expect(page.getByRole('heading', { name: 'Submission updated' })).toBeVisible();
});
