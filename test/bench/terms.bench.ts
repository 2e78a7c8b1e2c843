import type { Page } from '@playwright/test';
import { allFields } from '../../core/class/model.ts';
import { modelOf } from '../../core/set/schema-set.ts';
import { input } from '../browser/support/editor.ts';
import { expect, test } from '../browser/support/test.ts';
import { saveData, visit } from '../browser/support/viewer.ts';
import type { Files } from '../support/layouts.ts';
import { hasFixtures } from '../support/fixtures.ts';
import { real } from '../support/sets.ts';
import { madeUpTerms, NOVEMBER_SOURCE, novemberFiles, rowsIn, TERMS } from '../support/terms.ts';
import { median, percentile, report } from './figure.ts';
import { addClock, responsesTo } from './paint-clock.ts';
import { addBarePages, coldLoad } from './slow-line.ts';

test.skip(!hasFixtures, 'Skipped: the real schema set is not here.');

const QUERIES = ['spatial frequency', 'millisecnod', 'NCIT:C1000500', 'the stimulus', 'e'];

/** The November set with this many terms. Their words are those of the real classes' documentation. */
function withTerms(size: number): Files {
  const files = novemberFiles();
  const texts = [...real().set.classes.values()].flatMap((file) =>
    allFields(modelOf(file)?.fields ?? []).map(({ field }) => field.documentation),
  );
  const words = texts.join(' ').match(/\b[A-Za-z]+\b/g) ?? [];
  const rows = rowsIn(files[NOVEMBER_SOURCE]);
  const terms = [
    ...rows,
    ...madeUpTerms(size - rows.length, words).map((term) => ({ ...rows[0], ...term })),
  ];
  const text = (path: string, indent: number) =>
    `${JSON.stringify({ ...JSON.parse(files[path]!), terms }, null, indent)}\n`;
  return {
    ...files,
    [NOVEMBER_SOURCE]: text(NOVEMBER_SOURCE, 2),
    [TERMS.copy]: text(TERMS.copy, 4),
  };
}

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
