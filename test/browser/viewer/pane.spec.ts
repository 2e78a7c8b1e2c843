import type { Page } from '@playwright/test';
import { classText } from '../../support/classes.ts';
import { button, link } from '../support/editor.ts';
import { expect, test } from '../support/test.ts';
import { realClasses, SET, title, treeRow, visit } from '../support/viewer.ts';

function rowNames(page: Page): Promise<(string | null)[]> {
  return page.getByRole('treeitem').evaluateAll((rows) => rows.map((row) => row.ariaLabel));
}

test('the pane has three views of the real set, and reveals the current class in each', async ({
  page,
  realSite,
}) => {
  await visit(page, realSite, 'class/image_zarr/');
  const current = page.getByRole('treeitem', { selected: true });
  await expect(button(page, 'Tree')).toHaveAttribute('aria-pressed', 'true');
  await expect(treeRow(page, 'image_zarr', 3).and(current)).toBeInViewport({ ratio: 1 });

  await button(page, 'Topics').click();
  await expect(treeRow(page, 'image_zarr').and(current)).toBeInViewport();
  await treeRow(page, 'Not in a topic').click();
  await expect
    .poll(async () => (await rowNames(page)).slice(-2))
    .toEqual(['Not in a topic', 'treatment_transfer']);

  await button(page, 'A-Z').click();
  await expect(current).toBeInViewport();
  expect(await rowNames(page)).toEqual(
    realClasses()
      .map(({ name }) => name)
      .sort(),
  );
  await link(page, 'Add new schema').click();
  await expect(page).toHaveURL(`${realSite.url}new/`);
});

test('a caret opens a class without leaving the page', async ({ page, exampleSite }) => {
  await visit(page, exampleSite, 'class/base/');
  await treeRow(page, 'software_run').locator('.caret').click();
  await expect(treeRow(page, 'analysis', 3)).toBeVisible();
  await treeRow(page, 'software_run').locator('.caret').click();
  await expect(treeRow(page, 'analysis', 3)).toBeHidden();
  await expect(page).toHaveURL(`${exampleSite.url}class/base/`);
});

test('the pane keeps its view, its open rows and its place', async ({ page, exampleSite }) => {
  // Low enough for the pane to scroll.
  await page.setViewportSize({ width: 1440, height: 420 });
  await visit(page, exampleSite);
  await treeRow(page, 'software_run').press('ArrowRight');
  const row = treeRow(page, 'analysis', 3);
  await row.scrollIntoViewIfNeeded();
  const place = await row.boundingBox();
  await row.click();
  await expect(row).toHaveAttribute('aria-selected', 'true');
  expect(await row.boundingBox()).toEqual(place);

  await page.reload();
  await expect.poll(() => row.boundingBox()).toEqual(place);
  await link(page, 'Classes').click();
  await expect(title(page)).toContainText('document classes');
  await expect.poll(() => row.boundingBox()).toEqual(place);

  await button(page, 'Topics').click();
  await page.reload();
  await expect(page.getByRole('tree', { name: 'Classes: Topics' })).toBeVisible();
});

test('the tree follows the ARIA pattern from the keyboard', async ({ page, exampleSite }) => {
  await page.setViewportSize({ width: 1440, height: 420 });
  await visit(page, exampleSite, 'class/base/');
  await button(page, 'A-Z').focus();
  const steps: [key: string, name: string, level: number, expanded?: boolean][] = [
    ['Tab', 'base', 1, true],
    ['ArrowDown', 'analysis', 2, false],
    ['ArrowRight', 'analysis', 2, true],
    ['ArrowRight', 'direction_tuning', 3],
    ['ArrowLeft', 'analysis', 2, true],
    ['ArrowLeft', 'analysis', 2, false],
    ['ArrowDown', 'calcium_imaging', 2],
    ['ArrowRight', 'calcium_imaging', 2],
    ['ArrowUp', 'analysis', 2],
    ['End', 'voltage_recording', 2],
    ['ArrowUp', 'virus_injection', 2],
    ['*', 'virus_injection', 2],
    ['Home', 'base', 1],
    ['e', 'electrode_note', 2],
    ['ArrowDown', 'element', 2, true],
  ];
  for (const [key, name, level, expanded] of steps) {
    await page.keyboard.press(key);
    const row = treeRow(page, name, level).and(page.getByRole('treeitem', { expanded }));
    await expect(row, key).toBeFocused();
    await expect(row, key).toBeInViewport();
  }
  expect(await page.evaluate(() => scrollY)).toBe(0);
  await page.keyboard.press('Enter');
  await expect(title(page)).toHaveText('element');
  await expect(treeRow(page, 'element')).toBeFocused();
  await page.keyboard.press('Tab');
  await expect(page.getByRole('main').getByRole('link').first()).toBeFocused();
});

test('on a phone the pane opens over the page, and a choice closes it', async ({
  page,
  exampleSite,
}) => {
  await page.setViewportSize({ width: 390, height: 800 });
  await visit(page, exampleSite, 'class/element/');
  await expect(page.getByRole('tree')).toBeHidden();
  await button(page, 'Browse classes').click();
  await expect(treeRow(page, 'element')).toBeInViewport();
  await treeRow(page, 'element').locator('.caret').click();
  await treeRow(page, 'probe').click();
  await expect(title(page)).toHaveText('probe');
  await expect(page.getByRole('tree')).toBeHidden();
  await expect(page.getByRole('main')).toBeFocused();
});

test('without topics.json every class is gathered', async ({ page, publish }) => {
  await visit(page, await publish({ prepare: (repo) => repo.remove(`${SET}/topics.json`) }));
  await button(page, 'Topics').click();
  await treeRow(page, 'Not in a topic').click();
  await expect(treeRow(page, 'subject')).toBeVisible();
});

test('a long tree draws what is in sight, and keeps the focus', async ({ page, publish }) => {
  const names = Array.from({ length: 250 }, (_, index) => `z_${100 + index}`);
  const site = await publish({
    prepare: (repo) =>
      names.forEach((name) => repo.write(`${SET}/draft/${name}.json`, classText(name))),
  });
  await visit(page, site, 'class/z_250/');
  await expect(treeRow(page, 'z_250')).toBeInViewport();
  await expect(treeRow(page, 'z_349')).toHaveCount(0);
  await treeRow(page, 'z_250').press('End');
  await expect(treeRow(page, 'z_349')).toBeFocused();
  await expect(treeRow(page, 'z_330')).toBeInViewport();
  await page.mouse.move(100, 400);
  await page.mouse.wheel(0, -20_000);
  await expect(treeRow(page, 'base')).toBeInViewport();
  await page.keyboard.press('ArrowUp');
  await expect(treeRow(page, 'z_348').and(page.locator(':focus'))).toBeInViewport();
});

test('the pane works with storage blocked or spoilt', async ({ page, exampleSite }) => {
  await visit(page, exampleSite, 'class/probe/');
  await page.addInitScript(() => {
    for (const key of Object.keys(sessionStorage)) sessionStorage[key] = '{"expanded":7}';
  });
  await page.reload();
  await expect(treeRow(page, 'probe')).toBeVisible();

  await page.addInitScript(() => {
    for (const area of ['localStorage', 'sessionStorage'])
      Object.defineProperty(window, area, {
        get: () => {
          throw new DOMException('Blocked', 'SecurityError');
        },
      });
  });
  await page.reload();
  await treeRow(page, 'subject').click();
  await expect(title(page)).toHaveText('subject');
});
