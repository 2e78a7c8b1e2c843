import type { Page } from '@playwright/test';
import { input } from '../browser/support/editor.ts';
import { expect, test } from '../browser/support/test.ts';
import { saveData, visit } from '../browser/support/viewer.ts';
import { hasFixtures } from '../support/fixtures.ts';
import { NOVEMBER_SOURCE } from '../support/terms.ts';
import { median, percentile, report } from './figure.ts';
import { withTerms } from './many-terms.ts';
import { addClock, responsesTo } from './paint-clock.ts';
import { addBarePages, coldLoad } from './slow-line.ts';

test.skip(!hasFixtures, 'Skipped: the real schema set is not here.');

const QUERIES = ['spatial frequency', 'millisecnod', 'NCIT:C1000500', 'the stimulus', 'e'];

async function keyTimes(page: Page, label: string): Promise<number[]> {
  const times: number[] = [];
  for (const query of QUERIES) {
    await input(page, label).clear();
    await page.waitForTimeout(1000);
    const responses = await responsesTo(page, () => page.keyboard.type(query, { delay: 200 }));
    times.push(
      ...responses.map((response) => (label === 'Name' ? response.first : response.settled)),
    );
  }
  return times;
}

for (const size of [1000, 10_000]) {
  test(`${size.toLocaleString('en')} terms`, async ({ browser, page, publish }) => {
    const files = withTerms(size);
    const site = await publish({ files });
    addBarePages(site);
    report('The hand-written file', files[NOVEMBER_SOURCE]!.length / 1000, 'kB');
    const list = await coldLoad(browser, site.url, 'terms/?q=minute', '.term-list li');
    report(
      "terms/, until a search's result shows",
      list.bytes / 1000,
      'kB',
      size === 1000 ? 250 : undefined,
    );
    report('  at 1.6 Mbit/s and 150 ms', list.time, 'ms');
    const editor = await coldLoad(browser, site.url, 'edit/?class=entity', '.entry-toggle');
    report('The class editor, until its form shows', editor.bytes / 1000, 'kB');

    await addClock(page);
    await page.goto(`${site.url}terms/`);
    await expect(page.locator('.term-list li').first()).toBeVisible();
    const keys = await keyTimes(page, 'Search the terms');
    report('terms/, key to results, median', median(keys), 'ms');
    report('terms/, key to results, 95th percentile', percentile(keys, 0.95), 'ms', 50);
    await page.goto(`${site.url}terms/new/`);
    report(
      "The form, key to paint in a term's name, 95th percentile",
      percentile(await keyTimes(page, 'Name'), 0.95),
      'ms',
      50,
    );

    const reader = await browser.newPage();
    await saveData(reader);
    const session = await reader.context().newCDPSession(reader);
    let bytes = 0;
    session.on('Network.loadingFinished', ({ encodedDataLength }) => (bytes += encodedDataLength));
    await session.send('Network.enable');
    await visit(reader, site, 'class/entity/');
    await reader.waitForLoadState('networkidle');
    report('All that a class page loads', bytes / 1000, 'kB', 120);
    await reader.close();
  });
}
