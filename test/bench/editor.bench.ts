import type { Browser, Page } from '@playwright/test';
import { entryRow, input, openEntry } from '../browser/support/editor.ts';
import { expect, test } from '../browser/support/test.ts';
import { hasFixtures, realRepo } from '../support/fixtures.ts';
import { median, medians, percentile, report } from './figure.ts';
import { tenfoldFields } from './larger-sets.ts';
import { addClock, responsesTo, shownAt } from './paint-clock.ts';

test.skip(!hasFixtures, 'Skipped: the real schema set is not here.');

const CLASS = 'spatial_frequency_tuning';
const FORM = `edit/?class=${CLASS}`;

const TYPED = {
  Documentation: ' Measured at each of the spatial frequencies that were shown.',
  Name: '_of_all_the_responses_that_were_measured',
};

/** Running the code, and fetching and reading the set, are all part of it. */
async function openingTime(browser: Browser, url: string): Promise<number> {
  const page = await browser.newPage();
  await addClock(page, '.entry-toggle');
  await page.goto(url + FORM);
  const shown = await shownAt(page);
  const loaded = await page.evaluate(() => {
    const files = performance.getEntriesByType('resource') as PerformanceResourceTiming[];
    const code = files.find(({ name }) => /editor-page.*\.js$/.test(name))!;
    return performance.timeOrigin + code.responseEnd;
  });
  await page.close();
  return shown - loaded;
}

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

test(`The editor on ${CLASS}`, async ({ browser, page, realSite, publish }) => {
  const larger = await publish({ from: realRepo, prepare: (repo) => tenfoldFields(repo, CLASS) });
  const [opening = NaN] = await medians(7, [() => openingTime(browser, realSite.url)]);
  report('The form opens, once its code has arrived', opening, 'ms', 250);

  await addClock(page);
  const keys = await keyTimes(page, realSite.url);
  report('Key to paint at 65 fields, median', median(keys), 'ms', 16);
  report('Key to paint at 65 fields, 95th percentile', percentile(keys, 0.95), 'ms');
  const largerKeys = await keyTimes(page, larger.url);
  report('Key to paint at 650 fields, median', median(largerKeys), 'ms', 32);
  report('  against 65 fields', median(largerKeys) / median(keys), '×', 2);
  report('Key to paint at 650 fields, 95th percentile', percentile(largerKeys, 0.95), 'ms');
});
