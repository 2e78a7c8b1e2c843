/** @file The pages say whose turn it is, and what has become of each step. */
import type { Page } from '@playwright/test';
import { addBody, editBody } from '../../actions/bodies.ts';
import { documentation, version } from '../../support/classes.ts';
import { fileOf } from '../../support/sets.ts';
import { button, link } from '../support/editor.ts';
import { enterDeviceCode, signInWithToken } from '../support/sign-in.ts';
import { REPO } from '../support/sites.ts';
import { expect, expectAccessible, test } from '../support/test.ts';

const badges = (page: Page) => page.locator('.status-badges');
const CORS = { 'access-control-allow-origin': '*' };

test('a review on the pull request is to be dismissed, and is not approved away', async ({
  page,
  demo,
}) => {
  const { url, loop } = await demo();
  const { html_url } = await loop.pull(await loop.submitApproved(addBody('pupil')));
  await page.request.post(`${html_url}/reviews`, {
    headers: { Cookie: 'sandbox_account=demo-maintainer' },
    form: { state: 'CHANGES_REQUESTED', body: 'No.' },
  });
  await page.goto(`${url}submissions/?issue=1`);
  await signInWithToken(page, 'demo-maintainer');
  await expect(button(page, 'Decline')).toBeVisible();
  await expect(page.getByText('it has to be dismissed on GitHub')).toBeVisible();
  await expect(button(page, 'Approve')).toHaveCount(0);
});

test('an approval links its run while that waits, and when it has failed', async ({
  page,
  demo,
}) => {
  const { url, loop } = await demo();
  await loop.submit(addBody('pupil'));
  const run = await loop.hold(() => loop.comment(1, '/approve'));
  await page.goto(`${url}submissions/?issue=1`);
  await signInWithToken(page, 'demo-maintainer');
  await expect(button(page, 'Decline')).toBeVisible();
  await expect(badges(page)).toHaveText('approved');
  await expect(link(page, "The approval's run")).toHaveAttribute(
    'href',
    new RegExp(`/runs/${run.id}$`),
  );

  // The run cannot even leave a comment.
  loop.sandbox.settings.hourlyLimits.workflow = 0;
  await loop.sandbox.rerun(run.id);
  await expect(badges(page)).toHaveText('approval failed');
  await expect(page.getByText('Your turn.')).toBeVisible();
  loop.sandbox.settings.hourlyLimits.workflow = 1000;
  await button(page, 'Approve again').click();
  await expect(badges(page)).toContainText('pull request open');
});

test('a step says how far it got, and none is taken on a submission that has been merged', async ({
  page,
  demo,
  expectedErrors,
}) => {
  expectedErrors.push(/403/);
  const { url, loop } = await demo();
  await loop.submit(addBody('pupil'));
  await page.goto(`${url}submissions/?issue=1`);
  await signInWithToken(page, 'demo-maintainer');
  await page.getByLabel('Your comment').fill('Say more.');
  loop.sandbox.faults.add({
    when: 'before',
    status: 403,
    match: ({ method, path, runId }) => !runId && method === 'POST' && path.endsWith('/comments'),
  });
  await button(page, 'Ask for changes').click();
  await expect(page.getByRole('alert')).toContainText(
    'marked as needing changes, but the rest failed',
  );
  await expect(badges(page)).toHaveText('changes requested');

  await loop.approve(1);
  await loop.merge(1);
  await button(page, 'Decline').click();
  await expect(page.getByRole('alert')).toContainText('Not sent. #1 has been merged.');
  await expect(badges(page)).toHaveText('merged');
  await expect(page.locator('.conversation > li')).toHaveCount(0);
});

test('Withdraw says so when the sign-in has expired', async ({ page, demo, expectedErrors }) => {
  expectedErrors.push(/401/);
  const { url, loop } = await demo();
  await loop.submit(addBody('pupil'));
  await page.goto(`${url}submissions/?issue=1`);
  await signInWithToken(page);
  await button(page, 'Withdraw').click();
  await page.route('**/issues/1', (route) =>
    route.request().method() === 'PATCH'
      ? route.fulfill({ status: 401, json: {}, headers: CORS })
      : route.continue(),
  );
  await button(page, 'Withdraw it').click();
  await expect(button(page, 'Sign in to comment')).toBeAttached();
  await expect(page.getByRole('dialog').getByRole('alert')).toContainText(
    /Not sent.*Sign in again/,
  );
  expect((await loop.issue(1)).state).toBe('open');
});

test('a relay that hangs ends a step with an error', async ({ page, demo }) => {
  const { url, loop } = await demo();
  await loop.submit(addBody('pupil'));
  await page.clock.install();
  await page.goto(`${url}submissions/?issue=1`);
  await button(page, 'Sign in').click();
  await enterDeviceCode(page, 'Authorize');
  await expect(button(page, 'Withdraw')).toBeVisible();

  await page.route('**/login/oauth/access_token', () => undefined);
  await page.clock.fastForward('09:00:00');
  await page.getByLabel('Your comment').fill('Any news?');
  const renewal = page.waitForRequest('**/login/oauth/access_token');
  await button(page, 'Comment').click();
  await renewal;
  await page.clock.fastForward(31_000);
  await expect(page.getByRole('alert')).toContainText(
    /Not sent.*relay that renews it does not answer/,
  );
  await expect(page.getByLabel('Your comment')).toHaveValue('Any news?');
});

test("a site that is older than the set says so, and shows the Action's review", async ({
  page,
  demo,
}) => {
  const { url, loop } = await demo();
  await loop.submit(editBody('subject', documentation(2, 'Mine.'), version('1.2.1')));
  await page.goto(`${url}submissions/?issue=1`);
  await signInWithToken(page);
  await expect(button(page, 'Withdraw')).toBeVisible();
  await expect(page.getByText('no errors')).toBeVisible();

  const { path, text } = fileOf('subject');
  const theirs = JSON.parse(text);
  theirs.fields[2].documentation = 'Theirs.';
  await loop.push('main', { [path]: JSON.stringify(theirs) });
  // A reply reads the submission anew, while the page keeps the set that it was built with.
  await page.getByLabel('Your comment').fill('Any news?');
  await button(page, 'Comment').click();
  await expect(page.getByText('The set has moved since this site was built')).toBeVisible();
  await expect(page.locator('.action-review')).toContainText('merge-conflict');
  await expect(badges(page)).toHaveText('has errors');
  await expect(page.locator('main')).not.toContainText('no errors');
  await expectAccessible(page);
});

test('signed out, 150 submissions take at most 15 calls, and the filter reads no keys', async ({
  page,
  demo,
  expectedErrors,
}) => {
  expectedErrors.push(/403/);
  const { url, loop } = await demo();
  const { settings, requests } = loop.sandbox;
  settings.writeLimits = { minute: Infinity, hour: Infinity };
  for (let at = 0; at < 6; at++) await loop.submitApproved(addBody(`lens_${at}`));
  settings.runWorkflows = false;
  for (let at = 6; at < 150; at++) {
    // Each starts from a version of its own, which the site does not have.
    const body = editBody('subject', documentation(2, `Line ${at}.`)).replace(
      fileOf('subject').blobId,
      String(at).padStart(40, '0'),
    );
    await loop
      .as('contributor')
      .issues.create({ ...REPO, title: `Edit ${at}`, body: at % 2 ? body : addBody(`lens_${at}`) });
  }
  expectedErrors.push(/404/);
  const known = new Set(requests);
  await page.goto(`${url}submissions/`);
  const rows = page.locator('.submission-list > li');
  await expect(rows).toHaveCount(150);
  await expect(page.getByText('checks not started').first()).toBeVisible();
  await expect(page.getByText('so some rows say less')).toBeVisible();
  expect(
    requests.filter((request) => !known.has(request) && request.method === 'GET').length,
  ).toBeLessThanOrEqual(15);

  await page.getByLabel('Filter the submissions').fill('queryable');
  await expect(rows).toHaveCount(0);
  await page.getByLabel('Filter the submissions').fill('line 149');
  await expect(rows).toHaveCount(1);

  settings.hourlyLimits.anonymous = 0;
  await page.reload();
  await expect(page.getByText(/rate limit has been reached.*or sign in/)).toBeVisible();
});

test('a submission whose merge was reverted can be approved again', async ({ page, demo }) => {
  const { url, loop } = await demo();
  await loop.submitApproved(editBody('subject', documentation(2, 'Mine.'), version('1.2.1')));
  const paths = loop.changes(1).map((line) => line.slice('M '.length));
  const before = Object.fromEntries(paths.map((path) => [path, loop.read('main', path)]));
  await loop.merge(1);
  await loop.push('main', before);
  await loop.as('maintainer').issues.update({ ...REPO, issue_number: 1, state: 'open' });
  await loop.sandbox.idle();
  await page.goto(`${url}submissions/?issue=1`);
  await signInWithToken(page, 'demo-maintainer');
  await expect(badges(page)).toHaveText('waiting');
  await button(page, 'Approve').click();
  await expect(badges(page)).toContainText('pull request open');
});
