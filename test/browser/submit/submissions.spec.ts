import type { Page } from '@playwright/test';
import { addBody, editBody, templateBody } from '../../actions/bodies.ts';

import { documentation, edited, field, version } from '../../support/classes.ts';
import { button, entryRow, input, link, openEntry } from '../support/editor.ts';
import { inNewTab, signInWithToken } from '../support/sign-in.ts';
import { REPO } from '../support/sites.ts';
import { expect, expectAccessible, expectNoSidewaysScroll, test } from '../support/test.ts';

const SUBJECT = 'schemas/V_delta/stable/subject.json';
const rows = (page: Page, list: string) =>
  page.getByRole('region', { name: list }).getByRole('listitem');

test('each submission is listed once, with its state', async ({ page, demo }) => {
  const { url, loop } = await demo();
  await loop.submit(templateBody('{"a": NaN}'), 'Broken');
  await loop.submit(addBody('waits'), 'Waits');
  const merged = await loop.submit(addBody('lands'), 'Lands');
  await loop.approve(merged);
  await loop.merge(merged);
  const reviewed = await loop.submit(addBody('in_review'), 'In review');
  await loop.approve(reviewed);
  const declined = await loop.submit(addBody('refused'), 'Refused');
  await loop.as('maintainer').issues.update({ ...REPO, issue_number: declined, state: 'closed' });
  await loop
    .as('contributor')
    .issues.create({ ...REPO, title: 'A question', body: 'No submission.' });
  await loop.as('triager').issues.create({ ...REPO, title: 'Of another', body: addBody('theirs') });
  const queued = await loop.submit(addBody('queued'), 'Queued');
  await loop.hold(() => loop.approve(queued));

  await page.goto(`${url}submissions/`);
  const open = [
    /^Queuedapproved/,
    /^Of anotherwaiting/,
    /^In reviewpull request openchecks not started/,
    /^Waitswaiting/,
    /^Brokenhas errors/,
  ];
  await expect(rows(page, 'Open')).toHaveText(open);
  await signInWithToken(page);
  await expect(rows(page, 'Waiting for you')).toHaveText([open[4]!]);
  await expect(rows(page, 'Waiting for others')).toHaveText(open.slice(0, 4));
  await expect(rows(page, 'Closed')).toHaveText([/^Refuseddeclined/, /^Landsmerged/]);
  await page.getByLabel('Show', { exact: true }).selectOption('Mine');
  await expect(rows(page, 'Waiting for others')).toHaveText([open[0]!, open[2]!, open[3]!]);
  await expectAccessible(page);

  await link(page, 'Lands').click();
  await expect(page.getByText('Adds lands, a subclass of base')).toBeVisible();
  await expect(page.getByRole('heading', { name: 'Findings' })).toHaveCount(0);
  await page.goto(`${url}submissions/?issue=1`);
  await expect(page.getByText(/Line 1, column 7/).first()).toBeVisible();
});

test('a list of more than one page is read whole', async ({ page, demo }) => {
  const { url, loop } = await demo();
  loop.sandbox.settings.runWorkflows = false;
  loop.sandbox.settings.writeLimits.minute = Infinity;
  const body = addBody('many');
  for (let number = 1; number <= 103; number += 1)
    await loop.as('contributor').issues.create({ ...REPO, title: `Number ${number}`, body });
  await page.goto(`${url}submissions/`);
  await expect(rows(page, 'Open')).toHaveCount(103);
});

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
  await button(github, 'Approve and run workflows').click();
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

test("a pull request's checks are shown, and withdrawing closes it", async ({ page, demo }) => {
  const { url, loop } = await demo();
  loop.sandbox.settings.vars.DID_STUDIO_APP_CLIENT_ID = 'an-app';
  const issue = await loop.submitApproved(addBody('regret'));
  await page.goto(`${url}submissions/?issue=${issue}`);
  await expect(page.getByText('checks passed')).toBeVisible();
  await signInWithToken(page);
  await button(page, 'Withdraw').click();
  await button(page, 'Withdraw it').click();
  await expect(page.getByText('Its author withdrew it.')).toBeVisible();
  await loop.sandbox.idle();
  expect((await loop.pull(issue)).state).toBe('closed');
});

test("the issue's link previews the class with its changes marked, and all text stays text", async ({
  page,
  demo,
}) => {
  const { loop } = await demo();
  const markup =
    '<img src=x onerror=alert(1)> [a](javascript:alert(1)) ![b](http://127.0.0.1:1/b.png)';
  const issue = await loop.submit(
    editBody(
      'subject',
      [['fields', 6], field('litter', { documentation: markup })],
      version('1.3.0'),
    ),
    markup,
  );
  await loop.comment(issue, markup);
  await page.goto(`${loop.sandbox.url}/demo/schemas/issues/${issue}`);
  await page.getByRole('link', { name: /preview/i }).click();

  const fields = page.getByRole('table', { name: 'Own fields' });
  await expect(fields.getByRole('row').filter({ hasText: 'changed' })).toHaveText([
    /^litter.*<img src=x onerror=alert\(1\)>.*is added/,
  ]);
  await expect(rows(page, 'Comments')).toHaveText([/<img src=x onerror=alert\(1\)>/]);
  await expect(page.locator('main img, main a[href^="javascript"]')).toHaveCount(0);
  await expectAccessible(page);
  await page.setViewportSize({ width: 390, height: 800 });
  await page.emulateMedia({ colorScheme: 'dark' });
  await expectAccessible(page);
  await expectNoSidewaysScroll(page);
});

test('the editor warns of another open submission for the same class', async ({ page, demo }) => {
  const { url, loop } = await demo();
  await loop.submit(editBody('subject', documentation(2, 'The line.'), version('1.2.1')));
  await loop.submit(addBody('pupil'));
  await page.goto(`${url}edit/?class=subject`);
  await expect(page.getByText(/also touches/)).toHaveText([/^Submission #1 by @demo-contributor/]);
  await page.goto(`${url}new/`);
  await input(page, 'Class name').fill('pupil');
  await expect(page.getByText(/also touches/)).toHaveText([/^Submission #2/]);
});

test('a rate limit and an unknown issue are named', async ({ page, demo, expectedErrors }) => {
  expectedErrors.push(/403|404/);
  const { url, loop } = await demo();
  await page.goto(`${url}submissions/?issue=9`);
  await expect(page.getByRole('alert')).toContainText('GitHub has no issue #9');
  loop.sandbox.settings.hourlyLimits.anonymous = 0;
  await page.goto(`${url}submissions/`);
  await expect(page.getByRole('alert')).toContainText(/rate limit has been reached.*or sign in/);
  await signInWithToken(page);
  await expect(page.getByRole('region', { name: 'Waiting for others' })).toContainText('None.');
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
