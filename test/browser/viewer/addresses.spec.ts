import { link } from '../support/editor.ts';
import { expect, test } from '../support/test.ts';
import { fieldRow, section, title, treeRow, visit } from '../support/viewer.ts';

test('a link of the form #/name leads to the class', async ({ page, realSite }) => {
  await page.goto(`${realSite.url}#/tuningcurve_calc`);
  await expect(page).toHaveURL(`${realSite.url}class/tuningcurve_calc/`);
  await expect(title(page)).toHaveText('tuningcurve_calc');
  await page.goBack();
  await expect(page).toHaveURL('about:blank');

  await visit(page, realSite);
  await page.goto(`${realSite.url}#/did_schema_meta`);
  await expect(title(page)).toHaveText('did_schema_meta');
});

test('an unknown class gets near names', async ({ page, realSite, expectedErrors }) => {
  expectedErrors.push(/404.*class\/tuningcurve_calk/);
  for (const path of ['class/tuningcurve_calk/', '#/TuningCurve_calc']) {
    await page.goto(realSite.url + path, { waitUntil: 'commit' });
    const notice = page.getByRole('status').filter({ hasText: 'There is no class named' });
    await notice.getByRole('link').first().click();
    await expect(title(page)).toHaveText('tuningcurve_calc');
  }
  await page.goto(`${realSite.url}#/100%`);
  await expect(page.getByText('There is no class named 100%')).toBeVisible();
});

test('back, forward and reload return to the same place', async ({ page, realSite }) => {
  const scrolled = () => page.evaluate(() => Math.round(scrollY));
  await visit(page, realSite, 'class/zarr/');
  const toBase = link(section(page, 'Relations'), 'base');
  await toBase.scrollIntoViewIfNeeded();
  const place = await scrolled();
  await toBase.click();
  await expect(page).toHaveTitle('base · V_delta schemas');
  expect(await scrolled()).toBe(0);
  await link(page, 'Relations').click();
  const placeInBase = await scrolled();
  await treeRow(page, 'app').click();
  await expect(title(page)).toHaveText('app');

  await page.goBack();
  await expect(title(page)).toHaveText('base');
  await expect.poll(scrolled).toBe(placeInBase);
  await page.goBack();
  await expect.poll(scrolled).toBe(0);
  await page.goBack();
  await expect(title(page)).toHaveText('zarr');
  await expect.poll(scrolled).toBe(place);
  await expect(treeRow(page, 'zarr')).toHaveAttribute('aria-selected', 'true');

  await page.goForward();
  await expect(title(page)).toHaveText('base');
  await expect.poll(scrolled).toBe(0);
  await page.reload();
  await expect(fieldRow(page, 'datestamp')).toBeVisible();
  await expect(treeRow(page, 'base')).toBeVisible();
  await page.goBack();
  await expect(title(page)).toHaveText('zarr');
  await expect.poll(scrolled).toBe(place);
  await page.reload();
  await expect.poll(scrolled).toBe(place);
});

test('a slow page does not replace one that was asked for later', async ({ page, exampleSite }) => {
  await visit(page, exampleSite, 'class/base/');
  await treeRow(page, 'epoch').click();
  await expect(title(page)).toHaveText('epoch');
  await link(page, 'Relations').click();

  const held = new Promise<() => Promise<void>>((resolve) => {
    void page.route('**/class/subject/', (route) => resolve(() => route.continue()));
  });
  await treeRow(page, 'subject').click();
  const release = await held;
  await page.goBack();
  await Promise.all([page.waitForEvent('requestfinished'), release()]);
  await link(page, 'Example').click();
  await expect(page).toHaveURL(`${exampleSite.url}class/epoch/#example`);
  await expect(title(page)).toHaveText('epoch');
});
