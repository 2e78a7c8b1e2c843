/** @file What two tabs show of one draft. The rules are tested in `web/editor/autosave.test.ts`. */
import { addField, button, expectSaved, input, storedDrafts } from '../support/editor.ts';
import { JOURNEY, expect, expectAccessible, test } from '../support/test.ts';

test(
  'the tab that writes a draft holds it, a click hands it over, and two drafts stay apart',
  JOURNEY,
  async ({ page, context, exampleSite }) => {
    await page.goto(`${exampleSite.url}new/`);
    await input(page, 'Class name').fill('shared');
    await expect(page).toHaveURL(/draft=/);
    const [second, other] = [await context.newPage(), await context.newPage()];
    await second.goto(page.url());
    await other.goto(`${exampleSite.url}new/`);
    await input(other, 'Class name').fill('apart');
    await button(page, 'Import or copy').click();
    await input(page, 'A table of fields, or a class file').fill('name,type\nfrom_table,char');
    await button(second, 'Continue here').click();
    await addField(second, { name: 'from_twin' });
    await expect(
      page.getByRole('heading', { name: 'This draft is open in another tab' }),
    ).toBeVisible();
    await expect(page.getByRole('dialog')).toHaveCount(0);
    await expectAccessible(page);
    await expectSaved(page, 'from_twin');
    for (const name of ['Continue here', 'Go on with it', 'Add 1 field'])
      await button(page, name).click();
    await expect(page.locator('.entry-toggle')).toHaveText([/^from_twin/, /^from_table/]);
    await expect(button(second, 'Continue here')).toBeVisible();
    await expect(input(other, 'Class name')).toHaveValue('apart');
    expect(await storedDrafts(page)).toHaveLength(2);
  },
);

test('when another tab wrote unseen, both versions are kept', async ({ page, exampleSite }) => {
  await page.goto(`${exampleSite.url}new/`);
  await input(page, 'Class name').fill('original');
  await expectSaved(page, 'original');
  // A page gets no event for its own writes, just as when two tabs write in the same moment.
  await page.evaluate(() => {
    const key = Object.keys(localStorage).find((name) => name.includes(':draft:'))!;
    localStorage[key] = localStorage[key].replace('original', 'theirs');
  });
  await input(page, 'Class name').fill('mine');
  await expect(page.getByText('Another tab changed this draft')).toBeVisible();
  expect((await storedDrafts(page)).map((text) => /mine|theirs/.exec(text)?.[0]).sort()).toEqual([
    'mine',
    'theirs',
  ]);
});

test('a tab is told when another discards its draft', async ({ page, context, exampleSite }) => {
  await page.goto(`${exampleSite.url}new/`);
  await input(page, 'Class name').fill('doomed');
  await expect(page).toHaveURL(/draft=/);
  const other = await context.newPage();
  await other.goto(`${exampleSite.url}new/`);
  for (const name of [/^Drafts/, 'Discard']) await button(other, name).click();
  await expect(page.getByText('submitted or discarded in another tab')).toBeVisible();
  await input(page, 'Class name').fill('revived');
  await expectSaved(page, 'revived');
});

test('two tabs that begin an edit of one class are told of each other', async ({
  page,
  context,
  familySite,
}) => {
  const tabs = [page, await context.newPage()];
  for (const tab of tabs) await tab.goto(`${familySite.url}edit/?class=animal`);
  for (const [at, tab] of tabs.entries()) await addField(tab, { name: `in_tab_${at}` });
  for (const tab of tabs)
    await expect(tab.getByText('Another draft in this browser has this class too')).toHaveCount(1);
});
