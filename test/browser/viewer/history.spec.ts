import type { Page } from '@playwright/test';
import { routes } from '../../../web/site/routes.ts';
import { button, downloaded, link } from '../support/editor.ts';
import { expect, expectAccessible, expectNoSidewaysScroll, test } from '../support/test.ts';
import { inMenu, title, visit } from '../support/viewer.ts';

function entries(page: Page) {
  return page.locator('.timeline > li:visible');
}

test('`element.reference` went from text to integer on 2026-05-22, and the state before it opens', async ({
  page,
  historySite,
}) => {
  await visit(page, historySite, 'class/element/');
  await expect(page.locator('#field-reference')).toContainText('integer');
  await link(page, '2026-05-22').click();
  await expect(title(page)).toHaveText('History of element');
  const change = entries(page).filter({ hasText: 'Field reference changes from char to integer.' });
  await expect(change).toContainText(
    /2026-05-22.*breaking.*DID-schema authors.*needed a major bump, and the version stayed 1.0.0/,
  );
  await expect(link(change, '7c96f00')).toHaveAttribute(
    'href',
    /lab\/did-schemas\/commit\/7c96f00/,
  );

  await link(change, 'The class before this change').click();
  await expect(page.getByText('This is an old state.')).toBeVisible();
  await expect(page.locator('#field-reference')).toContainText('char text');
  await expect(link(page, /^Edit /)).toHaveCount(0);
  // `base` lost this field later on the same day.
  await expect(page.getByText(/^From base/)).toContainText('schema_version');
  const before = historySite.repo.git('show', '7c96f00^:schemas/V_delta/stable/element.json');
  expect((await downloaded(page, link(page, 'Download this state'))).trim()).toBe(before);
  await link(page, 'See it as it is now.').click();
  await (await inMenu(page, 'History')).click();
  await link(page, 'Changes').click();
  await expect(title(page)).toHaveText('Changes to V_delta');
});

test('the changes are newest first, large ones are folded, and the filters can be shared', async ({
  page,
  historySite,
}) => {
  await visit(page, historySite);
  await expect(page.getByRole('list', { name: 'Recent changes' })).toContainText(
    /2026-05-24.*calculator/,
  );
  await link(page, 'All changes').click();
  await expect(entries(page)).toHaveCount(14);
  await expect(entries(page).first()).toContainText('The meta-schema');
  const dates = await entries(page).locator('time').allInnerTexts();
  expect(dates).toEqual(dates.toSorted().reverse());
  await expect(entries(page).last().locator('summary')).toHaveText([
    /^(\d{3}|9\d) classes: \1 new$/,
    /^11 prefixes/,
  ]);
  await expect(entries(page).last().locator('details a').first()).toBeHidden();

  await page.getByLabel('Since').fill('2026-05-21');
  await expect(entries(page)).toHaveCount(6);
  await page.getByLabel('Only breaking changes').check();
  const breaking = await entries(page).count();
  expect(breaking).toBe(4);
  await expect(entries(page).filter({ hasText: 'breaking' })).toHaveCount(breaking);
  await page.reload();
  await expect(page.getByRole('status')).toHaveText(`${breaking} commits`);
  await page.getByLabel('Since').fill('2030-01-01');
  await expect(page.getByRole('status')).toHaveText('No change matches.');
});

test('a removed class says when it went, and leads to its last state', async ({
  page,
  publish,
}) => {
  const site = await publish({
    prepare(repo) {
      repo.remove('schemas/V_delta/draft/calcium_imaging.json');
      repo.commit('Drop it');
    },
  });
  await page.goto(`${site.url}#/calcium_imaging`);
  await expect(
    page.getByText(`This class was removed on ${site.repo.git('log', '-1', '--format=%cs')}.`),
  ).toBeVisible();
  await expectAccessible(page);
  await link(page, 'Its last state').click();
  await expect(page.getByRole('table', { name: 'Own fields' })).toBeVisible();
  await expect(button(page, 'Copy JSON')).toBeVisible();
});

for (const [width, colorScheme] of [
  [1440, 'light'],
  [1440, 'dark'],
  [390, 'light'],
  [390, 'dark'],
] as const) {
  test(`axe finds nothing in the history's pages, at ${width} px, ${colorScheme}`, async ({
    page,
    historySite,
  }) => {
    await page.setViewportSize({ width, height: 850 });
    await page.emulateMedia({ colorScheme });
    for (const path of [
      'changes/',
      'class/element/history/',
      routes.stateBefore('element', historySite.repo.git('rev-parse', '7c96f00')),
    ]) {
      await page.goto(historySite.url + path);
      await expect(button(page, 'Sign in')).toBeVisible();
      await page.locator('main details').evaluateAll((folds) => folds[0]?.setAttribute('open', ''));
      await expectAccessible(page);
      await expectNoSidewaysScroll(page);
    }
  });
}
