import type { Page } from '@playwright/test';
import { button } from '../support/editor.ts';
import {
  expect,
  expectAccessible,
  expectNoSidewaysScroll,
  sweepUnless,
  test,
} from '../support/test.ts';
import { results, search, visit } from '../support/viewer.ts';

function isDark(page: Page): Promise<boolean> {
  return page.evaluate(
    () => Number(/\d+/.exec(getComputedStyle(document.body).backgroundColor)) < 128,
  );
}

test('the theme follows the system until one is chosen', async ({ page, exampleSite }) => {
  await visit(page, exampleSite);
  expect(await isDark(page)).toBe(false);
  await page.emulateMedia({ colorScheme: 'dark' });
  expect(await isDark(page)).toBe(true);
  await button(page, 'Switch to the light theme').click();
  expect(await isDark(page)).toBe(false);

  // Without the scripts' files, so that the choice is known to hold from the first paint.
  await page.route('**/assets/*', (route) => route.fulfill({ contentType: 'text/javascript' }));
  await page.goto(`${exampleSite.url}class/base/`);
  expect(await isDark(page)).toBe(false);
});

test('the longest real documentation is readable without scrolling sideways', async ({
  page,
  realSite,
}) => {
  const names = ['base', 'zarr', 'tuningcurve_calc', 'spatial_frequency_tuning', 'did_schema_meta'];
  const longest = 'stimulus_response_scalar_parameters_basic';
  for (const path of ['', ...[...names, longest].map((name) => `class/${name}/`)]) {
    await visit(page, realSite, path);
    await page.evaluate(() =>
      document.querySelectorAll('details').forEach((at) => (at.open = true)),
    );
    for (const width of [390, 1024, 1440]) {
      await page.setViewportSize({ width, height: 900 });
      await test.step(`${path} at ${width} px`, () => expectNoSidewaysScroll(page));
      const cramped = await page.evaluate(() =>
        [...document.querySelectorAll('.documentation, tbody :is(th, td), pre')]
          .filter(
            (box) =>
              box.scrollWidth > box.clientWidth + 1 ||
              (box.matches('.documentation') && box.clientWidth < 300),
          )
          .map((box) => box.textContent.slice(0, 40)),
      );
      expect(cramped, `${path} at ${width} px`).toEqual([]);
    }
  }
});

test('on a phone, each comma stays with the class before it', async ({ page, sampleSite }) => {
  await page.setViewportSize({ width: 390, height: 900 });
  await visit(page, sampleSite, 'class/directed_relation/');
  const target = page.getByRole('row', { name: /^child_id/ }).getByRole('link', { name: 'entity' });
  const gap = await target.evaluate((link) => {
    const comma = document.createRange();
    comma.selectNode(link.parentElement!.nextSibling!);
    return comma.getBoundingClientRect().left - link.getBoundingClientRect().right;
  });
  expect(gap).toBeCloseTo(0, 0);
});

for (const colorScheme of ['light', 'dark'] as const) {
  test.describe(`in the ${colorScheme} theme`, () => {
    test.use({ colorScheme });

    test(
      'axe finds nothing on any kind of page',
      sweepUnless(colorScheme === 'dark'),
      async ({ page, exampleSite }) => {
        await visit(page, exampleSite, 'class/virus_injection/#field-titer');
        await expectAccessible(page);
        await visit(page, exampleSite, 'class/CURIE_lookups_meta/');
        await button(page, 'Topics').click();
        await expectAccessible(page);

        // The example set has every tier, and so every colour.
        await visit(page, exampleSite, '#/prob');
        await button(page, 'A-Z').click();
        await expectAccessible(page);
        await search(page, 'probe');
        await expect(results(page).first()).toBeVisible();
        await expectAccessible(page);
        await page.goto(`${exampleSite.url}404.html`);
        await expectAccessible(page);

        await page.setViewportSize({ width: 390, height: 800 });
        await visit(page, exampleSite, 'class/element/');
        await expectAccessible(page);
        await button(page, 'Browse classes').click();
        await expectAccessible(page);
      },
    );
  });
}
