import type { Page } from '@playwright/test';
import { addBody, editBody, templateBody } from '../../actions/bodies.ts';
import { documentation, field, version } from '../../support/classes.ts';
import { button, input, link } from '../support/editor.ts';
import { signInWithToken } from '../support/sign-in.ts';
import { REPO } from '../support/sites.ts';
import { expect, expectAccessible, expectNoSidewaysScroll, test } from '../support/test.ts';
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
