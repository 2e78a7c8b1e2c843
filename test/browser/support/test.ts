import AxeBuilder from '@axe-core/playwright';
import { test as base, expect, type Page } from '@playwright/test';
import {
  exampleRepo,
  familyRepo,
  hasFixtures,
  historyBundle,
  novemberRepo,
  projectRoot,
  realRepo,
  sampleRepo,
} from '../../support/fixtures.ts';
import {
  startDemoSite,
  startSharedSite,
  startStaticSite,
  type Running,
  type StaticSite,
} from './sites.ts';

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
  /** The same for the did_v2 sample. */
  sampleSite: StaticSite;
  /** The same for did_v2 as it was in November. */
  novemberSite: StaticSite;
  /** The real set with its git history. */
  historySite: StaticSite;
  exampleSite: StaticSite;
  familySite: StaticSite;
  /** The example that has a term registry in two files. */
  termSite: StaticSite;
}

interface WorkerFixtures {
  /** Builds a repository's site when a test first asks for it. */
  sharedSite: (repo: string) => Promise<StaticSite>;
}

async function withClosing<Options, Site extends Running>(
  start: (options?: Options) => Promise<Site>,
  use: (start: (options?: Options) => Promise<Site>) => Promise<void>,
) {
  const started: Site[] = [];
  await use(async (options) => started[started.push(await start(options)) - 1]!);
  await Promise.all(started.map((site) => site.close()));
}

function sharedSiteOf(repo: string, isHere = true) {
  return async ({ sharedSite }: WorkerFixtures, use: (site: StaticSite) => Promise<void>) => {
    base.skip(!isHere, 'The real schema sets are not here.');
    await use(await sharedSite(repo));
  };
}

export const test = base.extend<TestFixtures, WorkerFixtures>({
  expectedErrors: [
    async ({ context }, use) => {
      // That a class is not there, and that someone is no maintainer, is learnt by asking.
      const expected = [/404.*\/data\/classes\//, /403.*\/collaborators\/[\w-]+\/permission$/];
      const seen: string[] = [];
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
  exampleSite: sharedSiteOf(projectRoot),
  termSite: sharedSiteOf(exampleRepo),
  familySite: sharedSiteOf(familyRepo),
  realSite: sharedSiteOf(realRepo, hasFixtures),
  sampleSite: sharedSiteOf(sampleRepo, hasFixtures),
  novemberSite: sharedSiteOf(novemberRepo, hasFixtures),
  historySite: sharedSiteOf(historyBundle, hasFixtures),
  sharedSite: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    ({}, use) =>
      withClosing(startSharedSite, (start) => {
        const sites = new Map<string, Promise<StaticSite>>();
        return use((from) => sites.set(from, sites.get(from) ?? start({ from })).get(from)!);
      }),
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

/** Marks a test that `npm test` runs. All others are part of the sweeps. */
export const JOURNEY = { tag: '@journey' };

/** A test that is repeated for each set, theme or width runs once in `npm test`, and otherwise in the sweeps. */
export function sweepUnless(isChosenVariant: boolean): { tag: string[] } {
  return { tag: isChosenVariant ? [JOURNEY.tag] : [] };
}

export async function expectAccessible(page: Page) {
  const { violations } = await new AxeBuilder({ page })
    // These two skip work that only frames and the list of passed checks need.
    .options({ resultTypes: ['violations'] })
    .setLegacyMode()
    .analyze();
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
