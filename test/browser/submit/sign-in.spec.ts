import { getRequestListener } from '@hono/node-server';
import type { Page } from '@playwright/test';
import { createWorker } from '../../../relay/create-worker.ts';
import { button, input, link, reviewNewClass } from '../support/editor.ts';
import { enterDeviceCode, enterToken, signInWithToken } from '../support/sign-in.ts';
import { serve } from '../../support/static-host.ts';
import { JOURNEY, expect, expectAccessible, test } from '../support/test.ts';

const POLL = '**/login/oauth/access_token';
const CODE = /^\w{4}-\w{4}$/;

async function askForCode(page: Page, siteUrl: string) {
  await page.goto(siteUrl);
  await button(page, 'Sign in').click();
  await button(page, 'Get a code').click();
}

test(
  'the token lives in sessionStorage alone, goes to the API alone, and is gone after signing out',
  JOURNEY,
  async ({ page, demo }) => {
    const { url, loop } = await demo();
    const requests: { url: string; authorization?: string }[] = [];
    page.on('request', (request) =>
      requests.push({ url: request.url(), authorization: request.headers().authorization }),
    );
    await reviewNewClass(page, url, 'pupil');
    await button(page, 'Sign in').click();
    await enterDeviceCode(page);
    await expect(page.getByText('Signed in as @demo-contributor')).toBeVisible();
    await page.reload();
    await expect(page.getByText('Signed in as @demo-contributor')).toBeVisible();
    await expect(page.getByText(/^Adds pupil with 1 field/)).toBeVisible();

    const storage = () =>
      page.evaluate(() => [
        JSON.stringify(sessionStorage),
        JSON.stringify(localStorage) + document.cookie,
      ]);
    expect((await storage()).map((text) => /gh[ur]_/.test(text))).toEqual([true, false]);
    expect(requests.filter((request) => /gh[ur]_/.test(request.url))).toEqual([]);
    const signed = requests.filter(({ authorization }) => authorization);
    expect(
      new Set(signed.map((request) => request.url.startsWith(`${loop.sandbox.apiUrl}/`))),
    ).toEqual(new Set([true]));
    await button(page, 'Sign out').click();
    await expect(button(page, 'Sign in')).toBeVisible();
    expect((await storage()).join()).not.toMatch(/gh[ur]_/);
  },
);

test('the code can be copied, and cancelling stops the polling', async ({
  page,
  context,
  demo,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.clock.install();
  await askForCode(page, (await demo()).url);
  await button(page, 'Copy code').click();
  await expect(page.getByText(CODE)).toHaveText(
    await page.evaluate(() => navigator.clipboard.readText()),
  );
  await expectAccessible(page);
  await page.waitForResponse(POLL);
  await button(page, 'Cancel').click();
  let polls = 0;
  page.on('request', () => (polls += 1));
  await page.clock.runFor(60_000);
  await expect(button(page, 'Get a code')).toBeVisible();
  await expect(page.getByRole('alert')).toHaveCount(0);
  expect(polls).toBe(0);
});

test('a failed sign-in says why, and can be tried again', async ({
  page,
  demo,
  expectedErrors,
}) => {
  expectedErrors.push(/ERR_FAILED/);
  const alert = page.getByRole('alert');
  await page.goto((await demo()).url);
  await button(page, 'Sign in').click();
  await enterDeviceCode(page, 'Deny');
  await expect(alert).toContainText('denied on GitHub');
  await page.route('**/relay/**', (route) => route.abort());
  await button(page, 'Get a code').click();
  await expect(alert).toContainText('relay cannot be reached');
});

test('a pasted token is checked, with guidance for outsiders', async ({
  page,
  demo,
  expectedErrors,
}) => {
  expectedErrors.push(/401/);
  await page.goto((await demo()).url);
  await button(page, 'Sign in').click();
  await enterToken(page, 'wrong');
  await expect(page.getByRole('alert')).toContainText('GitHub does not know this token.');
  await expect(page.getByRole('dialog')).toContainText('with the scope public_repo');
  await expectAccessible(page);
  await page.keyboard.press('Escape');
  await signInWithToken(page);
});

test("without an App and a relay, only a token and GitHub's own page are offered", async ({
  page,
  exampleSite,
}) => {
  await reviewNewClass(page, exampleSite.url, 'pupil');
  await expect(page.getByRole('link', { name: 'Open the filled-in issue' })).toBeVisible();
  await button(page, 'Submit for review').click();
  await expect(input(page, 'Token')).toBeVisible();
  await expect(button(page, 'Get a code')).toHaveCount(0);
});

for (const [variables, cause] of [
  [
    { CLIENT_ID: 'app', ALLOWED_ORIGINS: 'https://other.example' },
    "does not list this site's address",
  ],
  [{}, 'has not been set up'],
] as const) {
  test(`the browser can read a relay's refusal: ${cause}`, async ({
    page,
    publish,
    expectedErrors,
  }) => {
    expectedErrors.push(/403|500/);
    const listener = getRequestListener((request) => createWorker(variables).fetch(request), {
      overrideGlobalObjects: false,
    });
    const relay = await serve(listener);
    try {
      const site = await publish({ config: { clientId: 'app', relayUrl: relay.origin } });
      await page.goto(site.url);
      await button(page, 'Sign in').click();
      await button(page, 'Get a code').click();
      await expect(page.getByRole('alert')).toContainText(cause);
    } finally {
      await relay.close();
    }
  });
}

test("in a private repository, the App's sign-in shows what it can read and names the token", async ({
  page,
  demo,
  expectedErrors,
}) => {
  expectedErrors.push(/40[34]/);
  const { url, loop } = await demo();
  await reviewNewClass(page, url, 'pupil');
  loop.sandbox.settings.isPrivate = true;
  await button(page, 'Submit for review').click();
  await enterDeviceCode(page, 'Authorize');
  await expect(page).toHaveURL(/issue=1/);
  await loop.approve(1);
  await page.goto(`${url}submissions/index.html?issue=1`);
  await expect(page.getByText('may not read the pull requests')).toContainText('the scope repo');
  await expect(page.getByText('Below the surface.').first()).toBeVisible();
  await loop.merge(1);
  await link(page, 'Submissions').first().click();
  await expect(page.locator('.status-badges').first()).toHaveText('closed');
});
