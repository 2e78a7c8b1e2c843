import type { Browser, Page } from '@playwright/test';
import { entryRow, input, link, openEntry } from '../browser/support/editor.ts';
import { expect, test } from '../browser/support/test.ts';
import { hasFixtures, realRepo } from '../support/fixtures.ts';
import { median, medians, percentile, report } from './figure.ts';
import { tenfoldFields, tenfoldSet } from './larger-sets.ts';
import { addClock, responsesTo, shownAt } from './paint-clock.ts';
import { addBarePages, bareTime, coldLoad, slowPage } from './slow-line.ts';

test.skip(!hasFixtures, 'Skipped: the real schema set is not here.');

const CLASS = 'spatial_frequency_tuning';
const FORM = `edit/?class=${CLASS}`;

const TYPED = {
  Documentation: ' Measured at each of the spatial frequencies that were shown.',
  Name: '_of_all_the_responses_that_were_measured',
};

const FORM_SHOWN = '.entry-toggle';

async function clickTime(browser: Browser, url: string): Promise<number> {
  const page = await slowPage(browser, url, FORM_SHOWN);
  await page.goto(`${url}class/${CLASS}/`);
  await page.waitForTimeout(3000);
  const start = await link(page, 'Edit this schema').evaluate((element: HTMLElement) => {
    setTimeout(() => element.click());
    return performance.timeOrigin + performance.now();
  });
  await page.waitForURL(/edit\//, { waitUntil: 'commit' });
  const end = await shownAt(page);
  await page.close();
  return end - start;
}

test('The editor at 1.6 Mbit/s and 150 ms', async ({ browser, realSite, publish }) => {
  const { url } = realSite;
  const larger = await publish({ from: realRepo, prepare: tenfoldSet });
  [realSite, larger].forEach(addBarePages);
  const sizes = new Map<string, number>();
  const cold = (at: string) => async () => {
    const { time, bytes } = await coldLoad(browser, at, FORM, FORM_SHOWN);
    sizes.set(at, Math.max(bytes, sizes.get(at) ?? 0));
    return time;
  };
  const [bare = NaN, direct = NaN, tenfold = NaN, click = NaN] = await medians(9, [
    () => bareTime(browser, url),
    cold(url),
    cold(larger.url),
    () => clickTime(browser, url),
  ]);
  for (const [name, time, at] of [
    ['A cold link, until the form takes input', direct, url],
    ['The same at ten times the classes', tenfold, larger.url],
  ] as const) {
    report(name, time, 'ms');
    report('  against a bare page', time / bare, '×', 6);
    report('  loaded by then', sizes.get(at)! / 1000, 'kB', 230);
  }
  report('The click, after three seconds on the class page', click, 'ms');
  report('  against a bare page', click / bare, '×', 1.2);
});

/** Types into a sub-field at a brisk pace, with the live preview beside the form. */
async function keyTimes(page: Page, url: string): Promise<number[]> {
  await page.goto(url + FORM);
  await entryRow(page, 'tuning_curve').click();
  await entryRow(openEntry(page), 'mean').click();
  await page.waitForLoadState('networkidle');
  const times: number[] = [];
  for (const [label, text] of Object.entries(TYPED)) {
    const box = input(openEntry(page), label);
    await box.press('Control+End');
    const responses = await responsesTo(page, () => page.keyboard.type(text, { delay: 100 }));
    await expect(box).toHaveValue(new RegExp(`${text}$`));
    await expect(page.getByRole('region', { name: 'Preview' })).toContainText(text);
    times.push(...responses.map(({ first }) => first));
  }
  return times;
}

test(`Typing in ${CLASS}`, async ({ page, realSite, publish }) => {
  const larger = await publish({ from: realRepo, prepare: (repo) => tenfoldFields(repo, CLASS) });
  await addClock(page);
  const keys = await keyTimes(page, realSite.url);
  report('Key to paint at 65 fields, median', median(keys), 'ms', 16);
  report('Key to paint at 65 fields, 95th percentile', percentile(keys, 0.95), 'ms');
  const largerKeys = await keyTimes(page, larger.url);
  report('Key to paint at 650 fields, median', median(largerKeys), 'ms', 16);
  report('  against 65 fields', median(largerKeys) / median(keys), '×', 2);
  report('Key to paint at 650 fields, 95th percentile', percentile(largerKeys, 0.95), 'ms', 50);
});
