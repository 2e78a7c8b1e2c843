import type { Page } from '@playwright/test';
import { link } from '../support/editor.ts';
import { expect, test } from '../support/test.ts';
import { title, treeRow, visit } from '../support/viewer.ts';

test('a link of the form #/name leads to the class', async ({ page, exampleSite }) => {
  await page.goto(`${exampleSite.url}#/spike_sorting`);
  await expect(page).toHaveURL(`${exampleSite.url}class/spike_sorting/`);
  await expect(title(page)).toHaveText('spike_sorting');
  await page.goBack();
  await expect(page).toHaveURL('about:blank');

  await visit(page, exampleSite);
  await page.goto(`${exampleSite.url}#/did_schema_meta`);
  await expect(title(page)).toHaveText('did_schema_meta');
});

test('an unknown class gets near names', async ({ page, exampleSite, expectedErrors }) => {
  expectedErrors.push(/404.*class\/spike_sortinq/);
  for (const path of ['class/spike_sortinq/', '#/Spike_Sorting']) {
    await page.goto(exampleSite.url + path, { waitUntil: 'commit' });
    const notice = page.getByRole('status').filter({ hasText: 'There is no class named' });
    await notice.getByRole('link').first().click();
    await expect(title(page)).toHaveText('spike_sorting');
  }
  await page.goto(`${exampleSite.url}#/100%`);
  await expect(page.getByText('There is no class named 100%')).toBeVisible();
});

const jumpTo = (page: Page, anchor: string) =>
  page.evaluate((id) => void (location.hash = id), anchor);

test('back, forward and reload return to the same place', async ({ page, exampleSite }) => {
  const scrolled = () => page.evaluate(() => Math.round(scrollY));
  await visit(page, exampleSite, 'class/virus_injection/');
  const toSubject = link(page.locator('#dependencies'), 'subject').first();
  await toSubject.scrollIntoViewIfNeeded();
  const place = await scrolled();
  await toSubject.click();
  await expect(page).toHaveTitle('subject · V_delta schemas');
  expect(await scrolled()).toBe(0);
  await jumpTo(page, 'source');
  const placeInSubject = await scrolled();
  await treeRow(page, 'epoch').click();
  await expect(title(page)).toHaveText('epoch');

  await page.goBack();
  await expect(title(page)).toHaveText('subject');
  await expect.poll(scrolled).toBe(placeInSubject);
  await page.goBack();
  await expect.poll(scrolled).toBe(0);
  await page.goBack();
  await expect(title(page)).toHaveText('virus_injection');
  await expect.poll(scrolled).toBe(place);
  await expect(treeRow(page, 'virus_injection')).toHaveAttribute('aria-selected', 'true');

  await page.goForward();
  await expect(title(page)).toHaveText('subject');
  await expect.poll(scrolled).toBe(0);
  await page.reload();
  await expect(page.getByRole('table', { name: 'Own fields' })).toBeVisible();
  await expect(treeRow(page, 'subject').first()).toBeVisible();
  await page.goBack();
  await expect(title(page)).toHaveText('virus_injection');
  await expect.poll(scrolled).toBe(place);
  await page.reload();
  await expect.poll(scrolled).toBe(place);
});

test('a slow page does not replace one that was asked for later', async ({ page, exampleSite }) => {
  await visit(page, exampleSite, 'class/base/');
  await treeRow(page, 'epoch').click();
  await expect(title(page)).toHaveText('epoch');
  await jumpTo(page, 'relations');

  const held = new Promise<() => Promise<void>>((resolve) => {
    void page.route('**/class/subject/', (route) => resolve(() => route.continue()));
  });
  await treeRow(page, 'subject').click();
  const release = await held;
  await page.goBack();
  await Promise.all([page.waitForEvent('requestfinished'), release()]);
  await jumpTo(page, 'example');
  await expect(page).toHaveURL(`${exampleSite.url}class/epoch/#example`);
  await expect(title(page)).toHaveText('epoch');
});
