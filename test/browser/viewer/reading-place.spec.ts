import type { Page } from '@playwright/test';
import { classText } from '../../support/classes.ts';
import { button } from '../support/editor.ts';
import { expect, expectAccessible, test } from '../support/test.ts';
import { picture, results, SET, title, treeRow, visit } from '../support/viewer.ts';

const place = (page: Page) =>
  page.evaluate(() => ({
    top: Math.round(scrollY),
    folds: [...document.querySelectorAll('main details')].map((fold) => fold.hasAttribute('open')),
  }));

test('Back and a reload restore the folds and the position', async ({ page, exampleSite }) => {
  await page.setViewportSize({ width: 1200, height: 500 });
  await visit(page, exampleSite, 'class/stimulus_sequence/');
  await button(page, 'Expand all').click();
  await expect(button(page, 'Collapse all')).toBeVisible();
  await page.getByText('Show an example').click();
  const left = await place(page);
  expect(left.top).toBeGreaterThan(500);
  // A real click would scroll the row into view first.
  await treeRow(page, 'subject').dispatchEvent('click');
  await expect(title(page)).toHaveText('subject');
  await page.goBack();
  await expect.poll(() => place(page)).toEqual(left);
  await page.reload();
  await expect.poll(() => place(page)).toEqual(left);
  await page.goto(`${exampleSite.url}changes/`);
  await page.goBack();
  await expect.poll(() => place(page)).toEqual(left);
});

test('a class with two superclasses stays under the one that it was opened from', async ({
  page,
  publish,
}) => {
  const site = await publish({
    prepare: (repo) =>
      repo.write(
        `${SET}/stable/both.json`,
        classText('both', { superclasses: ['epoch', 'subject'] }),
      ),
  });
  await visit(page, site);
  await treeRow(page, 'subject').focus();
  for (const key of ['ArrowRight', 'ArrowDown', 'Enter']) await page.keyboard.press(key);
  await expect(title(page)).toHaveText('both');
  await expect(treeRow(page, 'both')).toBeFocused();
  await page.keyboard.press('Enter');
  await treeRow(page, 'epoch').click();
  await page.keyboard.press('ArrowRight');
  await expect(title(page)).toHaveText('epoch');
  await page.goBack();
  await expect(treeRow(page, 'both').last()).toBeFocused();
  await page.keyboard.press('ArrowUp');
  await expect(treeRow(page, 'subject')).toBeFocused();
});

test("home's filter and order are there after Back", async ({ page, exampleSite }) => {
  await visit(page, exampleSite);
  await page.getByLabel('Filter by name').fill('probe');
  await button(page, 'Class').click();
  const names = page.getByRole('table', { name: 'All classes' }).getByRole('rowheader');
  await names.getByRole('link').first().click();
  await expect(title(page)).toHaveText('probe_insertion');
  await page.goBack();
  await expect(names).toHaveText([/probe_insertion/, /probe/]);
});

test('a slow click shows that it is loading', async ({ page, exampleSite }) => {
  await visit(page, exampleSite, 'class/epoch/');
  const held = { resolve: () => {} };
  const released = new Promise<void>((resolve) => (held.resolve = resolve));
  await page.route('**/class/subject/', (route) => released.then(() => route.continue()));
  await treeRow(page, 'subject').click();
  await expect(page.getByRole('main')).toHaveCSS('opacity', '0.5');
  held.resolve();
  await expect(title(page)).toHaveText('subject');
  await expect(page.getByRole('main')).toHaveCSS('opacity', '1');
});

test('on a phone, choosing a result closes the tree', async ({ page, exampleSite }) => {
  await page.setViewportSize({ width: 390, height: 700 });
  await visit(page, exampleSite, 'class/epoch/');
  for (const name of ['epoch', 'subject']) {
    await button(page, 'Browse classes').click();
    await button(page, 'Search').click();
    await page.keyboard.type(name);
    await results(page).first().click();
    await expect(title(page)).toHaveText(name);
    await expect(title(page)).toBeVisible();
  }
});

test('a statement says what it holds, and keeps the chosen value kind', async ({
  page,
  familySite,
}) => {
  await visit(page, familySite, 'class/weighing/');
  await expect(picture(page)).toContainText('Holds one value');
  await expect(page.getByRole('heading', { name: /^Fields|^Files/ })).toHaveCount(0);
  await page.getByText('Show an example').click();
  await page.getByLabel('Value kind').selectOption('count');
  await expect(page.locator('#example pre')).toContainText('"count": {');
  await page.reload();
  await expect(page.locator('#example pre')).toContainText('"count": {');
  await expectAccessible(page);
});

test('Changes takes a class, History a day, and both have a feed', async ({
  page,
  historySite,
}) => {
  const shown = page.locator('.timeline > li:visible');
  await page.goto(`${historySite.url}changes/?class=pyraview&breaking=1`);
  await expect(shown.first()).toContainText('Field schema_version is removed');
  const breaking = await shown.count();
  await page.goto(`${historySite.url}class/pyraview/history/?breaking=1`);
  await expect(shown).toHaveCount(breaking);
  await expect(page.getByText(`${breaking} of them breaking`)).toBeVisible();
  await page.getByLabel('Since').fill('2026-05-22');
  await expect(shown.locator('> time').last()).toHaveText('2026-05-22');
  const titles = await page.evaluate(async () => {
    const text = await (
      await fetch(document.querySelector<HTMLLinkElement>('link[rel=alternate]')!.href)
    ).text();
    const feed = new DOMParser().parseFromString(text, 'application/xml');
    return [...feed.querySelectorAll('entry > title, parsererror')].map((node) => node.textContent);
  });
  expect(titles.filter((title) => title.startsWith('Breaking'))).toHaveLength(breaking);
});
