import AxeBuilder from '@axe-core/playwright';
import { test as base, expect, type Page } from '@playwright/test';
import { hasFixtures, realRepo } from '../../support/fixtures.ts';
import { startDemoSite, startStaticSite, type Running, type StaticSite } from './sites.ts';

export { expect };

interface TestFixtures {
  /** Console errors, CSP violations among them, and uncaught errors fail the test, unless they match one of these. */
  expectedErrors: RegExp[];
  /** Starts a static site of the test's own. */
  publish: typeof startStaticSite;
  /** Starts a demo of the test's own. */
  demo: typeof startDemoSite;
  /** The real set as a static site, shared between tests. Skips the test without it. */
  realSite: StaticSite;
}

interface WorkerFixtures {
  exampleSite: StaticSite;
  sharedRealSite: StaticSite | undefined;
}

async function withClosing<Options, Site extends Running>(
  start: (options?: Options) => Promise<Site>,
  use: (start: (options?: Options) => Promise<Site>) => Promise<void>,
) {
  const started: Site[] = [];
  await use(async (options) => started[started.push(await start(options)) - 1]!);
  await Promise.all(started.map((site) => site.close()));
}

export const test = base.extend<TestFixtures, WorkerFixtures>({
  expectedErrors: [
    async ({ context }, use) => {
      const [expected, seen]: [RegExp[], string[]] = [[], []];
      context.on('console', (message) => {
        if (message.type() === 'error') seen.push(`${message.text()} at ${message.location().url}`);
      });
      context.on('weberror', (error) => seen.push(String(error.error().stack)));
      await use(expected);
      expect(seen.filter((text) => !expected.some((pattern) => pattern.test(text)))).toEqual([]);
    },
    { auto: true },
  ],
  publish: ({ page }, use) =>
    withClosing(startStaticSite, (start) => use(start).then(() => closeTabs(page))),
  demo: ({ page }, use) =>
    withClosing(startDemoSite, (start) => use(start).then(() => closeTabs(page))),
  realSite: async ({ sharedRealSite }, use) => {
    base.skip(!sharedRealSite, 'The real schema set is not here.');
    await use(sharedRealSite!);
  },
  exampleSite: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    ({}, use) => withClosing(startStaticSite, async (start) => use(await start())),
    { scope: 'worker' },
  ],
  sharedRealSite: [
    // eslint-disable-next-line no-empty-pattern -- As above.
    ({}, use) =>
      withClosing(startStaticSite, async (start) =>
        use(hasFixtures ? await start({ from: realRepo }) : undefined),
      ),
    { scope: 'worker' },
  ],
});

/** Before their servers go, which a page would report as an error. */
async function closeTabs(page: Page) {
  await Promise.all(
    page
      .context()
      .pages()
      .map((tab) => tab.close()),
  );
}

export async function expectAccessible(page: Page) {
  const { violations } = await new AxeBuilder({ page }).analyze();
  expect(
    violations.map(
      ({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html.slice(0, 160)).join(' | ')}`,
    ),
  ).toEqual([]);
}

export async function expectNoSidewaysScroll(page: Page) {
  const overflow = await page.evaluate(
    () => document.documentElement.scrollWidth - document.documentElement.clientWidth,
  );
  expect(overflow).toBe(0);
}
