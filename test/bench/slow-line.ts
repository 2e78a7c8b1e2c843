/** @file Page loads at 1.6 Mbit/s and 150 ms, with an empty cache. */
import type { Browser, Page } from '@playwright/test';
import type { StaticSite } from '../browser/support/sites.ts';
import { addClock, shownAt } from './paint-clock.ts';

const SLOW_LINE = {
  offline: false,
  latency: 150,
  downloadThroughput: 1_600_000 / 8,
  uploadThroughput: 750_000 / 8,
};

export function addBarePages({ repo }: StaticSite) {
  const head = '<!doctype html><link rel="icon" href="data:,">';
  repo.write('_site/blank.html', head);
  repo.write('_site/bare.html', `${head}<p id="bare">Bare</p>`);
  repo.write('_site/bare-input.html', `${head}<main id="content"><input></main>`);
}

export async function slowPage(browser: Browser, url: string, selector: string): Promise<Page> {
  const page = await browser.newPage();
  // Starts the site's process, whose start would add the same to both sides and flatter the ratio.
  await page.goto(`${url}blank.html`);
  await addClock(page, selector);
  const session = await page.context().newCDPSession(page);
  await session.send('Network.enable');
  await session.send('Network.emulateNetworkConditions', SLOW_LINE);
  return page;
}

/** The time until `selector` is painted, and the bytes that had arrived by then. */
export async function coldLoad(browser: Browser, url: string, path: string, selector: string) {
  const page = await slowPage(browser, url, selector);
  const start = await page.evaluate((to) => {
    setTimeout(() => location.assign(to));
    return performance.timeOrigin + performance.now();
  }, url + path);
  await page.waitForURL(/bare|class\/|edit\/|terms\//, { waitUntil: 'commit' });
  const end = await shownAt(page);
  const bytes = await page.evaluate(
    (until) =>
      (performance.getEntries() as PerformanceResourceTiming[])
        .filter(({ responseEnd }) => performance.timeOrigin + responseEnd <= until)
        .reduce((sum, { transferSize }) => sum + transferSize, 0),
    end,
  );
  await page.close();
  return { time: end - start, bytes };
}

export async function bareTime(browser: Browser, url: string): Promise<number> {
  return (await coldLoad(browser, url, 'bare.html', '#bare')).time;
}
