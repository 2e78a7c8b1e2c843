import type { Page } from '@playwright/test';
import { checkSet } from '../../../core/rules/check-set.ts';
import { isError } from '../../../core/rules/finding.ts';
import type { Loop } from '../../actions/harness.ts';
import { hasFixtures } from '../../support/fixtures.ts';
import { checkoutOf } from '../../support/sets.ts';
import { novemberFiles } from '../../support/terms.ts';
import { button, entryRow, expectSaved, input, openEntry, pick } from '../support/editor.ts';
import { signInWithToken } from '../support/sign-in.ts';
import { REPO } from '../support/sites.ts';
import { expect, expectAccessible, test } from '../support/test.ts';
import { inMenu, title, visit } from '../support/viewer.ts';

test.skip(!hasFixtures, 'The November set is not here.');

type Site = { url: string; loop: Loop };

async function submitAndMerge(page: Page, site: Site, issue: number, review: string | RegExp) {
  await button(page, 'Review and submit').click();
  await expect(page.locator('.review-step')).toContainText(review);
  await page.getByLabel('Rationale').fill('Simpler so.');
  await button(page, 'Submit for review').click();
  await expect(page.getByRole('heading', { name: /^Submitted for review/ })).toBeVisible();
  await site.loop.approve(issue);
  await site.loop.merge(issue);
  const paths = site.loop.git('ls-tree', '-r', '--name-only', 'main').split('\n');
  const { set, validate } = checkoutOf(
    Object.fromEntries(paths.map((path) => [path, site.loop.read('main', path)])),
  );
  expect(checkSet(set, validate).filter(isError)).toEqual([]);
  await page.goto(`${site.url}submissions/?issue=${issue}`);
  await expect(page.getByRole('region', { name: 'Changes' })).toContainText(review);
}

async function choose(page: Page, site: Site, name: string, entry: string) {
  await visit(page, site, `class/${name}/`);
  await (await inMenu(page, entry)).click();
}

test('a class is renamed, one is retired and one is removed', async ({ page, demo }) => {
  const site = await demo({ files: novemberFiles() });
  await page.goto(`${site.url}edit/?class=method`);
  await signInWithToken(page);
  await entryRow(page, 'name').click();
  await input(openEntry(page), 'Documentation').fill('What the lab calls it.');
  await expectSaved(page, 'What the lab calls it.');

  await choose(page, site, 'method', 'Rename…');
  await input(page, 'New name').fill('Lab protocol');
  await page.keyboard.press('Tab');
  await expect(page.getByRole('region', { name: 'What follows' })).toContainText('interaction');
  await expectAccessible(page);
  await submitAndMerge(page, site, 1, /renames method to lab_protocol/);
  await expect(page.getByText('In the set:')).toContainText('lab_protocol');
  await expect(page.getByText('In the set:')).not.toContainText('method');
  await page.goto(`${site.url}class/method/#fields`);
  await expect(page).toHaveURL(`${site.url}class/lab_protocol/#fields`);
  await (await inMenu(page, 'History')).click();
  await expect(page.locator('.timeline')).toContainText(
    /renamed from method[^]*The class is added/,
  );
  await page.goto(`${site.url}edit/?class=method`);
  await expect(
    page.getByText('has been renamed to lab_protocol, and this draft follows it'),
  ).toBeVisible();
  await expect(title(page)).toHaveText('Edit lab_protocol');
  await expect(page.locator('main')).toContainText('What the lab calls it.');

  await choose(page, site, 'demo', 'Retire…');
  await pick(input(page, 'Successors'), 'entity');
  await submitAndMerge(page, site, 3, /retires demo, in favour of entity/i);
  await page.goto(`${site.url}class/demo/`);
  await expect(page.locator('main')).toContainText(/This class is retired.*replaced by entity/);

  await choose(page, site, 'contrast_sensitivity', 'Remove…');
  await expect(page.locator('main')).toContainText('is still needed');
  await button(page, 'Remove contrast_sensitivity_calculation too').click();
  await submitAndMerge(page, site, 5, /removes contrast_sensitivity,/);
  await page.goto(`${site.url}class/contrast_sensitivity/`);
  await expect(page.locator('main')).toContainText('This class was removed');
});

test('a field is moved, and an edit of a cell reaches all its copies', async ({ page, demo }) => {
  const site = await demo({ files: novemberFiles() });
  await choose(page, site, 'calculation', 'Move or copy a field…');
  await input(page, 'To the class').selectOption('interaction');
  await expectAccessible(page);
  await button(page, 'Move the field').click();
  await expect(title(page)).toHaveText('Edit interaction');
  await signInWithToken(page);
  await submitAndMerge(page, site, 1, /field redundant is moved to interaction. Stored documents/);
  await page.goto(`${site.url}class/calculation/history/`);
  await expect(page.locator('.timeline')).toContainText('Field redundant is moved to interaction');

  await page.goto(`${site.url}edit/?class=length&field=value.source_numeric`);
  await input(openEntry(page), 'Name').fill('source_numbr');
  const items = page.getByText(/^\d+ items in this proposal/);
  await button(page, 'Change all copies').click();
  await expect(items).toBeVisible();
  await button(page, 'Undo').click();
  await expect(items).toHaveCount(0);
  await button(page, 'Change all copies').click();
  await expect(button(page, 'Change all copies')).toHaveCount(0);
  await input(openEntry(page), 'Name').fill('source_number');
  await button(page, 'Change all copies').click();
  await expect(button(page, 'Change all copies')).toHaveCount(0);
  await submitAndMerge(page, site, 3, /the same edit in \d+ classes/);
  const { data } = await site.loop.as('maintainer').issues.get({ ...REPO, issue_number: 3 });
  expect(data.body).toContain('as a patch');
  for (const name of ['dose', 'length'])
    expect(site.loop.read('main', `schemas/did_v2/value/${name}.json`)).not.toMatch(
      /"source_num(eric|br)"/,
    );
});
