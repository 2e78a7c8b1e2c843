import { findBrowser, BROWSER_FLAGS } from '../../../scripts/find-browser.js';
import { addBody } from '../../actions/bodies.ts';
import { button, link } from '../support/editor.ts';
import { signInWithToken } from '../support/sign-in.ts';
import { expect, test } from '../support/test.ts';

// Playwright switches off the cache from which Back restores a page.
test.use({
  launchOptions: {
    executablePath: findBrowser(),
    args: BROWSER_FLAGS,
    ignoreDefaultArgs: ['--disable-back-forward-cache'],
  },
});

test('after Back, the queue, Next and See also leave out what has been declined', async ({
  page,
  demo,
}) => {
  const { url, loop } = await demo();
  await loop.submit(addBody('pupil_size'), 'Size');
  await loop.submit(addBody('pupil_sizes'), 'Sizes');
  await page.goto(`${url}submissions/`);
  await signInWithToken(page, 'demo-maintainer');
  await expect(
    page.getByRole('region', { name: 'Waiting for you' }).getByRole('listitem'),
  ).toHaveCount(2);
  await page.evaluate(() => (document.body.dataset.kept = 'yes'));
  await link(page, 'Size').click();
  await link(page, 'Next: #2').click();
  await page.getByLabel('Your comment').fill('We have it.');
  await button(page, 'Decline').click();
  await expect(page.locator('.status-badges')).toHaveText('declined');

  // Playwright's locators do not follow a page out of that cache, so its text is read directly.
  const session = await page.context().newCDPSession(page);
  const read = async (expression: string) =>
    (await session.send('Runtime.evaluate', { expression }).catch(() => undefined))?.result.value;
  const text = () => read('document.querySelector("main").innerText');
  await read('history.back()');
  await expect.poll(text).toMatch(/#1 by @(?![^]*(Next:|See also))/);
  await read('history.back()');
  await expect.poll(text).toMatch(/Waiting for you\s+Size\b(?![^]*Sizes)/);
  expect(await read('document.body.dataset.kept')).toBe('yes');
});
