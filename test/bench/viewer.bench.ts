import type { Page } from '@playwright/test';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { button } from '../browser/support/editor.ts';
import type { StaticSite } from '../browser/support/sites.ts';
import { expect, test } from '../browser/support/test.ts';
import { results, saveData, search, treeRow, visit } from '../browser/support/viewer.ts';
import { hasFixtures, realRepo } from '../support/fixtures.ts';
import { median, medians, percentile, report } from './figure.ts';
import { tenfoldSet } from './larger-sets.ts';
import { addClock, responsesTo, shownAt } from './paint-clock.ts';
import { addBarePages, bareTime, coldLoad } from './slow-line.ts';

test.skip(!hasFixtures, 'Skipped: the real schema set is not here.');

/** It follows the last field, own or inherited. */
const AFTER_FIELDS = '#relations';

const QUERIES = ['spatial frequency', 'sample_rate', 'tunign curve', 'the stimulus', 'element id'];

function heaviestClass({ repo }: StaticSite): string {
  const folder = join(repo.root, '_site/class');
  const weight = (name: string) => gzipSync(readFileSync(join(folder, name, 'index.html'))).length;
  const classes = readdirSync(folder).map((name) => ({ name, bytes: weight(name) }));
  return classes.sort((a, b) => b.bytes - a.bytes)[0]!.name;
}

async function settledTimes(page: Page, act: () => Promise<unknown>): Promise<number[]> {
  return (await responsesTo(page, act)).map(({ settled }) => settled);
}

test('A class page, cold, at 1.6 Mbit/s and 150 ms', async ({ browser, page, realSite }) => {
  const { url } = realSite;
  const name = heaviestClass(realSite);
  addBarePages(realSite);
  const [bare = NaN, direct = NaN, shared = NaN] = await medians(9, [
    () => bareTime(browser, url),
    ...[`class/${name}/`, `#/${name}`].map(
      (path) => async () => (await coldLoad(browser, url, path, AFTER_FIELDS)).time,
    ),
  ]);
  report('A bare HTML page', bare, 'ms');
  report(`Fields of the heaviest page, ${name}`, direct, 'ms');
  report('  against the bare page', direct / bare, '×', 2.5);
  report('The same by an old #/name link', shared, 'ms');
  report('  against the bare page', shared / bare, '×', 2.5);

  // The editor's prefetch is not the page's own.
  await saveData(page);
  const session = await page.context().newCDPSession(page);
  let bytes = 0;
  session.on('Network.loadingFinished', ({ encodedDataLength }) => (bytes += encodedDataLength));
  await session.send('Network.enable');
  await visit(page, realSite, `class/${name}/`);
  await page.waitForLoadState('networkidle');
  report('All that it loads, headers included', bytes / 1000, 'kB', 120);
});

test('Search and the tree at ten times the classes', async ({ page, publish }) => {
  const site = await publish({ from: realRepo, prepare: tenfoldSet });
  await addClock(page, '[role=option][id]');
  await visit(page, site, 'class/base/');
  await expect(page.getByText('1,000 subclasses')).toBeAttached();

  const opened = await page.evaluate(() => performance.timeOrigin + performance.now());
  await search(page, 'zarr');
  report('Search, from opening it to its first results', (await shownAt(page)) - opened, 'ms');
  const keys: number[] = [];
  for (const query of QUERIES) {
    await page.getByRole('combobox', { name: 'Search' }).clear();
    keys.push(...(await settledTimes(page, () => page.keyboard.type(query, { delay: 200 }))));
    await expect(results(page).first()).toBeVisible();
  }
  report('Search, key to results, median', median(keys), 'ms');
  report('Search, key to results, 95th percentile', percentile(keys, 0.95), 'ms', 50);
  await page.keyboard.press('Escape');

  const steps = new Map<string, number[]>();
  const time = async (step: string, act: () => Promise<unknown>) =>
    steps.set(step, [...(steps.get(step) ?? []), ...(await settledTimes(page, act))]);
  const views = await Promise.all(
    ['A-Z', 'Topics', 'Tree'].map(async (view) => ({
      view,
      box: (await button(page, view).boundingBox())!,
    })),
  );
  for (let round = 0; round < 7; round += 1) {
    await treeRow(page, 'base').focus();
    for (const key of ['ArrowLeft', 'ArrowRight', 'ArrowDown', 'End', 'Home'])
      await time(key, () => page.keyboard.press(key));
    for (const { view, box } of views)
      await time(view, () => page.mouse.click(box.x + 9, box.y + 9));
  }
  const [slowest] = [...steps].sort(([, a], [, b]) => median(b) - median(a));
  report(
    'Tree, opening base with its 1,000 subclasses',
    median(steps.get('ArrowRight')!),
    'ms',
    50,
  );
  report(
    `Tree, the slowest of ${steps.size} steps (${slowest![0]})`,
    median(slowest![1]),
    'ms',
    50,
  );
});
