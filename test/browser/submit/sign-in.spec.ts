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

test('slow_down holds for all later polls, and a missed poll does not end the sign-in', async ({
  page,
  demo,
  expectedErrors,
}) => {
  expectedErrors.push(/ERR_FAILED/);
  const { url } = await demo();
  let polls = 0;
  let stopClock = () => {};
  const clockStopped = new Promise<void>((resolve) => (stopClock = resolve));
  const replies = [
    { error: 'slow_down', interval: 600 },
    undefined,
    { error: 'authorization_pending' },
    { access_token: 'demo-contributor' },
  ];
  await page.route('**/login/device/code', async (route) => {
    const response = await route.fetch();
    await route.fulfill({ response, json: { ...(await response.json()), expires_in: 90_000 } });
  });
  await page.route(POLL, async (route) => {
    const json = replies[polls++];
    // A jump of the clock during the request that follows would time that request out.
    if (polls === replies.length) await clockStopped;
    await (json ? route.fulfill({ json }) : route.abort());
  });
  await page.clock.install();
  await page.addInitScript(() => {
    const send = fetch;
    window.polledAt = [];
    window.fetch = (address, init) => {
      if (String(address).endsWith('/access_token')) window.polledAt.push(Date.now());
      return send(address, init);
    };
  });
  await askForCode(page, url);
  await expect(async () => {
    await page.clock.fastForward(100_000);
    expect(polls).toBe(replies.length);
  }).toPass({ intervals: [50] });
  stopClock();
  await expect(page.getByText('Signed in as @demo-contributor')).toBeVisible();
  // By the page's own clock, which the test moves.
  const polledAt: number[] = await page.evaluate(() => window.polledAt);
  expect(polledAt).toHaveLength(replies.length);
  for (const [index, at] of polledAt.slice(1).entries())
    expect(at - polledAt[index]!).toBeGreaterThanOrEqual(599_000);
});

test('each failure of the device flow has its own message', async ({
  page,
  demo,
  expectedErrors,
}) => {
  expectedErrors.push(/ERR_FAILED|403/);
  const { url, loop } = await demo();
  const { settings } = loop.sandbox;
  const alert = page.getByRole('alert');
  await page.goto(url);
  await button(page, 'Sign in').click();
  await enterDeviceCode(page, 'Deny');
  await expect(alert).toContainText('denied on GitHub');

  settings.deviceCodeSeconds = 1;
  await button(page, 'Get a code').click();
  await expect(alert).toContainText('The code has expired.');

  settings.deviceFlowEnabled = false;
  await button(page, 'Get a code').click();
  await expect(alert).toContainText('device flow switched off');

  await page.route('**/relay/**', (route) => route.abort());
  await button(page, 'Get a code').click();
  await expect(alert).toContainText('relay cannot be reached');
});

for (const cause of ['it is about to expire', 'GitHub refuses it']) {
  test(`a token is renewed when ${cause}`, async ({ page, demo, expectedErrors }) => {
    expectedErrors.push(/401/);
    const { url, loop } = await demo();
    loop.sandbox.settings.userTokenSeconds = cause.includes('expire') ? 50 : 28_800;
    await reviewNewClass(page, url, 'pupil');
    await button(page, 'Sign in').click();
    await enterDeviceCode(page);
    await expect(page.getByText('Signed in as')).toBeVisible();
    const token = () => page.evaluate(() => /ghu_\w+/.exec(JSON.stringify(sessionStorage))?.[0]);
    const first = await token();
    loop.sandbox.settings.userTokenSeconds = 28_800;
    if (cause.includes('refuses'))
      loop.sandbox.faults.add({
        match: ({ method }) => method === 'POST',
        when: 'before',
        status: 401,
      });
    await button(page, 'Submit for review').click();
    await expect(page.getByRole('heading', { name: 'Submitted for review' })).toBeVisible();
    expect(await token()).toMatch(/^ghu_/);
    expect(await token()).not.toBe(first);
  });
}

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

test('a renewal that the relay does not answer is named, and keeps the sign-in', async ({
  page,
  demo,
  expectedErrors,
}) => {
  expectedErrors.push(/ERR_FAILED/);
  const { url, loop } = await demo();
  loop.sandbox.settings.userTokenSeconds = 50;
  await page.goto(url);
  await button(page, 'Sign in').click();
  await enterDeviceCode(page);
  await expect(page.getByText('Signed in as')).toBeVisible();
  await page.route(POLL, (route) => route.abort());
  await page.goto(`${url}submissions/`);
  await expect(page.getByRole('alert')).toContainText('the relay that renews it does not answer');
  await page.unroute(POLL);
  await page.reload();
  await expect(page.getByRole('region', { name: 'Waiting for you' })).toContainText('None.');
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
