/** @file What keeps a class page quick to scan, and what is one click away. */
import { classText, documentation } from '../../support/classes.ts';
import { addition, editOf, fileOf, issueBody } from '../../support/sets.ts';
import { input, link, openEntry } from '../support/editor.ts';
import { expect, expectNoSidewaysScroll, test } from '../support/test.ts';
import { inMenu, results, search, visit } from '../support/viewer.ts';

test.describe('without scripts', () => {
  test.use({ javaScriptEnabled: false });

  test('usual values, long structures and inherited fields are one click away', async ({
    page,
    realSite,
  }) => {
    await page.goto(`${realSite.url}class/spatial_frequency_tuning/`);
    await expect(page.getByRole('heading', { level: 2 })).toContainText([
      'Fields',
      'Dependencies',
      'Inherited fields',
    ]);
    // Every class of this set is stable, so that says nothing.
    await expect(page.locator('.class-facts')).not.toContainText('stable');
    const row = page.locator('[id="field-properties.response_type"]');
    await expect(row.getByText('"mean"')).toBeVisible();
    for (const [summary, inside] of [
      [row.getByText('Details'), row.getByText('single value')],
      [
        page.getByText(/^7 sub-fields spatial_frequency/),
        page.locator('[id="field-tuning_curve.mean"]'),
      ],
      [page.getByText(/^From base/), page.locator('#field-base-id')],
    ] as const) {
      await expect(inside).toBeHidden();
      await summary.click();
      await expect(inside).toBeVisible();
    }
  });
});

test("a link to a field opens its fold, and the field's Edit opens it in the editor", async ({
  page,
  realSite,
}) => {
  await visit(page, realSite, 'class/spatial_frequency_tuning/#field-tuning_curve.mean');
  await expect(page.locator('[id="field-tuning_curve.mean"]')).toBeInViewport();
  await expect(page.locator('#field-base-id .edit-field')).toHaveAttribute(
    'href',
    /edit\/\?class=base&field=id$/,
  );
  await link(page, 'Edit tuning_curve.mean').click();
  await expect(input(openEntry(page), 'Name')).toHaveValue('mean');
});

test('classes that refer to this one only by name are listed as such', async ({
  page,
  realSite,
}) => {
  await visit(page, realSite, 'class/element/');
  const lists = ['Referred to by', 'Matched by name'].map((name) =>
    page.getByRole('list', { name }).getByRole('listitem'),
  );
  const [declared = 0, guessed = 0] = await Promise.all(
    lists.map((list) => list.filter({ hasText: / as element_id$/ }).count()),
  );
  expect([declared + guessed, guessed > declared]).toEqual([43, true]);
});

test('open submissions are asked for only on request, from a class page or an empty search', async ({
  page,
  demo,
}) => {
  const { url, loop } = await demo();
  await loop.submit(
    issueBody([editOf(fileOf('probe'), documentation(0, 'Reworded.'))]),
    'Update schema: probe',
  );
  await loop.submit(issueBody([addition(classText('whisker_map'))]), 'Add schema: whisker_map');
  const asked = loop.sandbox.requests.length;
  await visit(page, { url }, 'class/probe/');
  await page.waitForLoadState('networkidle');
  expect(loop.sandbox.requests).toHaveLength(asked);
  await (await inMenu(page, 'Open submissions')).click();
  await expect(page.locator('#class-submissions p')).toHaveText([
    /^Submission #1 by @demo-contributor/,
  ]);
  await link(page.getByRole('main'), 'element').first().click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('element');
  await (await inMenu(page, 'Open submissions')).click();
  await expect(page.getByText('No open submission touches this class.')).toBeVisible();

  await search(page, 'Whisker Map');
  await expect(link(page, 'Create the class whisker_map')).toHaveAttribute(
    'href',
    /new\/\?name=whisker_map$/,
  );
  await link(page, 'Look in open submissions').click();
  await expect(link(page, /schema: /)).toHaveText([/whisker_map/]);
});

test('classes whose name holds the word come before nested fields', async ({ page, realSite }) => {
  await visit(page, realSite, 'class/base/');
  await search(page, 'epoch');
  await expect(results(page).first()).toBeVisible();
  const lines = await results(page).locator('.result-name').allInnerTexts();
  const lastClass = lines.findLastIndex((line) => /^\w*epoch\w* (abstract )?class/.test(line));
  expect(lastClass).toBeGreaterThan(4);
  expect(lines.slice(0, lastClass).filter((line) => /^\w+\./.test(line))).toEqual([]);
});

test("a lab's title and logo replace ours", async ({ page, publish }) => {
  const name = 'The <Vision> Lab of a University with a Long Name';
  const site = await publish({
    config: { title: name, logo: 'art/logo.svg' },
    prepare: (repo) =>
      repo.write(
        'art/logo.svg',
        '<svg xmlns="http://www.w3.org/2000/svg" width="40" height="20"/>',
      ),
  });
  await visit(page, site, 'class/probe/');
  await expect(page).toHaveTitle(`probe · ${name}`);
  await expect(page.locator('.brand')).toHaveText(`${name} V_delta`);
  await expect(page.locator('.brand img')).toHaveJSProperty('naturalWidth', 40);
  await page.setViewportSize({ width: 390, height: 800 });
  await expectNoSidewaysScroll(page);
});
