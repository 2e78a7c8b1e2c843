/** @file The way from a class page to the form, on the driver's clock, which also counts all that comes before the new page's own. */
import type { Browser } from '@playwright/test';
import { link } from '../browser/support/editor.ts';
import { test } from '../browser/support/test.ts';
import { hasFixtures } from '../support/fixtures.ts';
import { medians, report } from './figure.ts';
import { shownAt } from './paint-clock.ts';
import { addBarePages, slowPage } from './slow-line.ts';

test.skip(!hasFixtures, 'Skipped: the real schema set is not here.');

const USABLE_INPUT = '#content input:enabled:not([readonly])';
const EDIT = 'Edit this schema';
const LINKS = [EDIT, 'Add new schema'];

/** With `href`, the link is made to lead there. The pointer does not rest on it before the click. */
async function clickTime(browser: Browser, url: string, name: string, href?: string) {
  const page = await slowPage(browser, url, USABLE_INPUT);
  await page.goto(`${url}class/spatial_frequency_tuning/`);
  if (href) await link(page, name).evaluate((own, to) => own.setAttribute('href', to), href);
  await page.waitForTimeout(3000);
  const { x, y } = (await link(page, name).boundingBox())!;
  const arrival = page.waitForEvent('framenavigated');
  const start = performance.now();
  await page.mouse.click(x + 9, y + 9);
  await arrival;
  await shownAt(page);
  const time = performance.now() - start;
  await page.close();
  return time;
}

test('From a class page to the form, at 1.6 Mbit/s and 150 ms', async ({ browser, realSite }) => {
  const { url } = realSite;
  addBarePages(realSite);
  const [bare = NaN, ...times] = await medians(9, [
    () => clickTime(browser, url, EDIT, `${url}bare-input.html`),
    ...LINKS.map((name) => () => clickTime(browser, url, name)),
  ]);
  report('A click to a bare page with an input', bare, 'ms');
  for (const [index, time] of times.entries()) {
    report(`"${LINKS[index]}", until an input is usable`, time, 'ms');
    report('  against the bare page', time / bare, '×', 1.2);
  }
});
