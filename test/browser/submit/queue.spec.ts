import type { Page } from '@playwright/test';
import { addBody, editBody } from '../../actions/bodies.ts';
import { documentation, field, version } from '../../support/classes.ts';
import { button, link } from '../support/editor.ts';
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
