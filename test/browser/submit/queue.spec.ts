import type { Page } from '@playwright/test';
import { addBody, editBody } from '../../actions/bodies.ts';
import { documentation, field, version } from '../../support/classes.ts';
import { button, input, link } from '../support/editor.ts';
import { signInWithToken } from '../support/sign-in.ts';
import { REPO } from '../support/sites.ts';
import { expect, expectAccessible, expectNoSidewaysScroll, test } from '../support/test.ts';

const rows = (page: Page) => page.locator('.submission-list > li');
const badges = (page: Page) => page.locator('.status-badges');
const reworded = (text: string) => editBody('subject', documentation(2, text), version('1.2.1'));

test('rows say what they do, link their neighbours, filter, and lead on by Next', async ({
  page,
  demo,
}) => {
  const { url, loop } = await demo();
  await loop.submit(
    editBody('base', [['fields', 4], field('lab', { mustBeNonEmpty: true })], version('2.0.0')),
    'Fix a typo',
  );
  await loop.submit(addBody('pupil_size'), 'Size');
  await loop.submit(addBody('pupil_sizes'), 'Sizes');
  await page.goto(`${url}submissions/`);
  await signInWithToken(page, 'demo-maintainer');
  await expect(rows(page)).toHaveText([
    /waitingbreaking.*major bump.*Required field lab is added\. Inherited by \d+ classes.*less than a day old/,
    /See also #3, on pupil_sizes/,
    /See also #2, on pupil_size\./,
  ]);
  await expectAccessible(page);
  await page.setViewportSize({ width: 320, height: 700 });
  await expectNoSidewaysScroll(page);

  await page.getByLabel('Filter the submissions').fill('pupil');
  await link(page, 'Size').click();
  await link(page, 'Next: #3').click();
  await expect(page.getByText('See also #2')).toBeVisible();
  await expect(page.getByText('Next:')).toHaveCount(0);
  await page.goBack();
  await page.goBack();
  await expect(rows(page)).toHaveCount(2);
});

test("one that now conflicts is the contributor's turn, even before the Action has seen it", async ({
  page,
  demo,
}) => {
  const { url, loop } = await demo();
  await loop.submitApproved(reworded('The first line.'));
  await loop.submit(reworded('The second line.'));
  await loop.merge(1);
  await loop
    .as('maintainer')
    .issues.removeLabel({ ...REPO, issue_number: 3, name: 'invalid-schema' });
  await page.goto(`${url}submissions/?issue=3`);
  await signInWithToken(page, 'demo-maintainer');
  await expect(page.getByText("It is @demo-contributor's turn")).toBeVisible();
  await expect(button(page, 'Decline')).toBeVisible();
  await expect(button(page, 'Approve')).toHaveCount(0);
  await page.goto(`${url}new/?issue=3`);
  await expect(page.locator('mark')).toHaveText(['second', 'first']);
});

test('a merged one shows what went in, with its real versions', async ({ page, demo }) => {
  const { url, loop } = await demo();
  await loop.submitApproved(editBody('subject', documentation(0, 'Theirs.'), version('1.2.1')));
  await loop.submitApproved(reworded('The line.'));
  for (const issue of [1, 3]) await loop.merge(issue);
  await loop.edit(3, { body: reworded('Never approved.') });
  await page.goto(`${url}submissions/?issue=3`);
  await expect(page.getByText('The version goes from 1.2.1 to 1.2.2')).toBeVisible();
  await expect(badges(page)).toHaveText('merged');
  await expect(page.locator('main')).not.toContainText('Never approved');
});

test('a maintainer is asked about a breaking change at the same version, and amends it', async ({
  page,
  demo,
}) => {
  const { url, loop } = await demo();
  await loop.submit(
    editBody('subject', [['fields', 6], field('litter', { mustBeNonEmpty: true })]),
  );
  await page.goto(`${url}submissions/?issue=1`);
  await signInWithToken(page, 'demo-maintainer');
  await button(page, 'Approve').click();
  await expect(page.getByRole('dialog')).toContainText('the version stays the same');
  await button(page, 'Not yet').click();

  await link(page, 'Amend in the editor').click();
  for (const name of ['Review and submit', 'Update the submission'])
    await button(page, name).click();
  await expect(page.getByText('In subject: The version goes from 1.2.0 to 2.0.0')).toBeVisible();
  await button(page, 'Amend it').click();
  await expect(page.getByRole('heading', { name: 'Submission updated' })).toBeVisible();
  await loop.sandbox.idle();
  expect((await loop.issue(1)).notices).toEqual([expect.stringContaining('Amended by')]);
  expect(await loop.pulls()).toEqual([]);
});

test('a reply survives a slow API, a 502 and an expired sign-in, and is posted once', async ({
  page,
  demo,
  expectedErrors,
}) => {
  expectedErrors.push(/502|500|401/);
  const { url, loop } = await demo();
  const { faults } = loop.sandbox;
  const box = page.getByLabel('Your comment');
  const said = async () =>
    (await loop.as('maintainer').issues.listComments({ ...REPO, issue_number: 1 })).data
      .slice(1)
      .map(({ body }) => body);
  await loop.submit(addBody('pupil'));
  await page.goto(`${url}submissions/?issue=1`);
  await signInWithToken(page, 'demo-maintainer');

  const onPost = (handle: Parameters<Page['route']>[1]) =>
    page.route('**/issues/1/comments', handle, { times: 1 });
  await onPost(async (route) => {
    await box.fill('One. And more');
    await route.continue();
  });
  await box.fill('One.');
  await button(page, 'Comment').click();
  await expect(box).toHaveValue('And more');

  faults.add({ when: 'after', status: 502, match: ({ method }) => method === 'POST' });
  await button(page, 'Comment').click();
  await expect(page.getByRole('alert')).toContainText('may not have been sent');
  await page.reload();
  await button(page, 'Comment').click();
  await expect(box).toHaveValue('');

  await onPost((route) =>
    route.fulfill({ status: 401, json: {}, headers: { 'access-control-allow-origin': '*' } }),
  );
  await box.fill('We have it.');
  await button(page, 'Decline').click();
  await expect(button(page, 'Sign in to comment')).toBeVisible();
  await expect(page.getByRole('alert')).toContainText('Not sent');
  await signInWithToken(page, 'demo-maintainer');

  faults.add({ when: 'before', status: 500, match: ({ method }) => method === 'PATCH' });
  await button(page, 'Decline').click();
  await expect(page.getByRole('alert')).toContainText(
    'Your comment is posted, but the rest failed',
  );
  await button(page, 'Decline').click();
  await expect(badges(page)).toHaveText('declined');
  expect(await said()).toEqual(['One.', 'And more', '**Declined.**\n\nWe have it.']);
});

test('comments render common Markdown, link to GitHub, and leave out hidden ones', async ({
  page,
  demo,
}) => {
  const { url, loop } = await demo();
  await loop.submit(addBody('pupil'));
  await loop.comment(
    1,
    '## To do\n- [x] units\n\n![plot](https://example.org/a.png) <!-- secret --> <b onclick="a()">x</b>',
  );
  await loop.comment(1, 'Spam');
  await page.route('**/issues/1/comments*', async (route) => {
    const response = await route.fetch();
    await route.fulfill({
      response,
      json: (await response.json()).map((one) => ({
        ...one,
        minimized: one.body === 'Spam' ? { reason: 'spam' } : null,
      })),
    });
  });
  await page.goto(`${url}submissions/?issue=1`);
  const comments = page.locator('.conversation > li');
  await expect(comments).toHaveText([/To do\s*☑ units\s*Picture: plot\s*<b onclick="a\(\)">x/]);
  await expect(comments.getByTitle('View on GitHub')).toHaveAttribute('href', /#issuecomment-/);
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

test("neither another check nor a bystander's review changes what the page says", async ({
  page,
  demo,
}) => {
  const { url, loop } = await demo();
  const { html_url } = await loop.pull(await loop.submitApproved(addBody('pupil')));
  await page.request.post(`${html_url}/reviews`, {
    headers: { Cookie: 'sandbox_account=demo-triager' },
    form: { state: 'CHANGES_REQUESTED', body: 'No.' },
  });
  await page.route('**/check-runs*', (route) =>
    route.fulfill({
      json: { total_count: 1, check_runs: [{ name: 'spelling', conclusion: 'success' }] },
      headers: { 'access-control-allow-origin': '*' },
    }),
  );
  await page.goto(`${url}submissions/?issue=1`);
  await signInWithToken(page, 'demo-maintainer');
  await expect(button(page, 'Decline')).toBeVisible();
  await expect(page.locator('.conversation')).toContainText('requested changes');
  await expect(badges(page)).toHaveText('pull request openschema check not run');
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
  await expect(page.locator('.verdict')).toContainText('Updates pupil with 1 change · major bump');
  await expect(page.getByText('Field eye is removed')).toBeVisible();
});
