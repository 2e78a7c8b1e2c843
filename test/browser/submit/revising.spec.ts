import type { Route, Page } from '@playwright/test';
import { addBody, editBody } from '../../actions/bodies.ts';
import { documentation, edited, version } from '../../support/classes.ts';
import { button, input, reviewNewClass, entryRow, link, openEntry } from '../support/editor.ts';
import { signInWithToken, inNewTab } from '../support/sign-in.ts';
import { REPO } from '../support/sites.ts';
import { expect, test } from '../support/test.ts';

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

const SUBJECT = 'schemas/V_delta/stable/subject.json';
const rows = (page: Page, list: string) =>
  page.getByRole('region', { name: list }).getByRole('listitem');

test('a revision: changes are requested, the same issue is updated, and so is its pull request', async ({
  page,
  demo,
}) => {
  const { url, loop } = await demo();
  const issue = await loop.submitApproved(
    editBody('subject', documentation(2, 'The line.'), version('1.2.1')),
  );
  const pull = await loop.pull(issue);
  await page.goto(url);
  const github = await inNewTab(page, () =>
    page.evaluate((address) => void open(address), pull.html_url),
  );
  await github.getByLabel('Acting as').selectOption('demo-maintainer');
  await button(github, 'Switch').click();
  await button(github, 'Approve workflows to run').click();
  await loop.sandbox.idle();
  await github.reload();
  await github.getByLabel('Review').fill('Say **which** line.');
  await button(github, 'Request changes').click();
  await expect(github.getByText('Say which line.')).toBeVisible();
  await github.close();
  // Main moves on, so the revision starts from a base that only git still has.
  await loop.push('main', {
    [SUBJECT]: edited(
      `${loop.read('main', SUBJECT)}\n`,
      documentation(0, 'Their id.'),
      version('1.2.1'),
    ),
  });

  await page.goto(`${url}submissions/?issue=${issue}`);
  await signInWithToken(page);
  await expect(page.getByText('changes requested', { exact: true })).toBeVisible();
  await expect(rows(page, 'Comments').last()).toContainText('Say which line.');
  const body = editBody('subject', documentation(1, 'Theirs.'), version('1.2.1'));
  await loop.as('triager').issues.create({ ...REPO, title: 'Another edit', body });
  await link(page, 'Revise in the editor').click();
  await entryRow(page, 'strain').click();
  await expect(input(openEntry(page), 'Documentation')).toHaveValue('The line.');
  await input(openEntry(page), 'Documentation').fill('The transgenic line.');
  await button(page, 'Review and submit').click();
  await expect(page.getByLabel('Rationale')).toHaveValue('It was unclear.');
  // The notice has loaded, and names only the other submission.
  await expect(page.getByText(/also touches/)).toHaveText([/^Submission #3 by @demo-triager/]);
  await button(page, 'Update the submission').click();
  await link(page, 'Follow it here').click();
  await loop.sandbox.idle();
  await page.reload();
  await expect(page.getByText('It is waiting for a maintainer')).toBeVisible();

  await loop.approve(issue);
  expect((await loop.pulls()).map(({ number }) => number)).toEqual([pull.number]);
  const written = JSON.parse(loop.read(pull.head.ref, SUBJECT));
  expect([
    written.document_class.class_version,
    written.fields[0].documentation,
    written.fields[2].documentation,
  ]).toEqual(['1.2.2', 'Their id.', 'The transgenic line.']);
});

test("a revision overwrites neither a newer edit nor someone else's issue", async ({
  page,
  demo,
}) => {
  const { url, loop } = await demo();
  loop.sandbox.settings.runWorkflows = false;
  await loop.submit(addBody('pupil'));
  await loop.as('triager').issues.create({ ...REPO, title: 'Theirs', body: addBody('theirs') });
  await page.goto(`${url}new/?issue=1`);
  await signInWithToken(page);
  await input(page, 'Abstract').check();
  await loop.edit(1, { body: addBody('pupil', { tier: 'stable' }) });
  for (const name of ['Review and submit', 'Update the submission'])
    await button(page, name).click();
  await expect(page.getByRole('alert')).toContainText(
    'Not sent. Submission #1 has changes on GitHub that this draft lacks',
  );

  await page.goto(`${url}new/?issue=2`);
  for (const name of ['Review and submit', 'Update the submission'])
    await button(page, name).click();
  await expect(page.getByRole('alert')).toContainText("Submission #2 is @demo-triager's");
  for (const name of ['Make it a new submission', 'Submit for review'])
    await button(page, name).click();
  await expect(page.getByText('Your proposal is issue #3')).toBeVisible();
});
