import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { checkSet } from '../../core/rules/check-set.ts';
import { isError } from '../../core/rules/finding.ts';
import { Loop } from '../actions/harness.ts';
import { casesFolder, hasFixtures } from '../support/fixtures.ts';
import { checkoutOf } from '../support/sets.ts';
import { novemberFiles, termFiles } from '../support/terms.ts';
import { button, downloaded, input, link } from './support/editor.ts';
import { signInWithToken } from './support/sign-in.ts';
import { expect, expectAccessible, expectNoSidewaysScroll, JOURNEY, test } from './support/test.ts';
import { search, title, visit } from './support/viewer.ts';

const plan = (page: Page) => page.getByRole('table', { name: 'Your plan' });
const names = (page: Page) => plan(page).getByRole('textbox', { name: /^Name of/ });
const missing = (page: Page, title: string) =>
  page.getByRole('list', { name: title, exact: true }).getByRole('listitem');

async function record(page: Page, ...rows: [name: string, unit: string][]) {
  await input(page, 'Something that you record').click();
  for (const [name, unit] of rows) {
    await page.keyboard.type(name);
    await page.keyboard.press('Tab');
    await page.keyboard.type(unit);
    await page.keyboard.press('Enter');
  }
}

async function submitAndMerge(page: Page, site: { loop: Loop }) {
  await input(page, 'Dataset or paper').fill('Our dataset');
  await button(page, 'Review and submit').click();
  await page.getByLabel('Rationale').fill('From the guide.');
  await button(page, 'Submit for review').click();
  await expect(page.getByRole('heading', { name: /^Submitted for review/ })).toBeVisible();
  await site.loop.approve(1);
  await site.loop.merge(1);
  const { set, validate } = checkoutOf(
    Object.fromEntries(
      site.loop
        .git('ls-tree', '-r', '--name-only', 'main')
        .split('\n')
        .map((path) => [path, site.loop.read('main', path)!]),
    ),
  );
  expect(checkSet(set, validate).filter(isError)).toEqual([]);
}

async function expectNothingMissing(page: Page, address: string) {
  await expect(async () => {
    await page.goto('about:blank');
    await page.goto(address);
    await expect(page.getByText('Nothing is missing')).toBeVisible({ timeout: 3_000 });
  }).toPass();
}

test.describe('on the November set', () => {
  test.skip(!hasFixtures, 'The November set is not here.');

  test(
    "the photometry lab's columns end in one merged proposal",
    JOURNEY,
    async ({ page, demo }) => {
      const site = await demo({ files: novemberFiles() });
      await visit(page, site);
      await signInWithToken(page);
      await link(page, 'How do I store my data?').click();
      await page.getByText('Paste your columns').click();
      await input(page, 'Your columns').fill(
        readFileSync(join(casesFolder, 'photometry.tsv'), 'utf8'),
      );
      await button(page, 'Add 18 rows').click();
      await expect(link(page, 'Propose what is missing')).toHaveCount(0);
      await expectAccessible(page);
      await button(page, 'Accept all 19 suggestions').click();
      await expect(missing(page, 'Units')).toHaveCount(5);
      const address = page.url();

      await link(page, 'Propose what is missing').click();
      await input(page, 'Definition of meloxicam').fill('An anti-inflammatory drug.');
      await submitAndMerge(page, site);
      await expectNothingMissing(page, address);
    },
  );

  test('a recipe brings a value kind, its units and an admitted unit into one proposal', async ({
    page,
    demo,
  }) => {
    const site = await demo({ files: novemberFiles() });
    await page.goto(`${site.url}guide/`);
    await signInWithToken(page);
    await button(page, 'A cell').click();
    await record(page, ['time', 'h']);
    await button(page, 'Accept the suggestion').click();
    await expect(missing(page, 'Value kinds')).toHaveText(['resistance']);
    await expect(missing(page, 'To be admitted')).toHaveText(['hour for time']);
    const address = page.url();

    await link(page, 'Propose what is missing').click();
    await submitAndMerge(page, site);
    expect(site.loop.read('main', 'schemas/did_v2/value/resistance.json')).toContain('"ohms"');
    await expectNothingMissing(page, address);
    await page.goto(`${site.url}submissions/?issue=1`);
    await expect(page.getByRole('region', { name: 'For reviewers' })).toContainText(
      'pin each closed list',
    );
  });
});

test('without a profile, every row is a statement that the user chooses', async ({
  page,
  publish,
}) => {
  const site = await publish({ files: termFiles(), config: { profile: false } });
  await page.goto(`${site.url}guide/`);
  await record(page, ['subject id', 'text'], ['lick times', 's'], ['dF/F', '%']);
  await input(page, 'Role of lick times').selectOption('observation');
  await button(page, 'Use observation for the other 2 rows').click();
  await expect(missing(page, 'Terms')).toHaveText(['subject id', 'lick times']);
  await expect(link(page, 'Propose what is missing')).toBeVisible();
});

test('a failed search leads to the plan, which survives Back, a link and a typo', async ({
  page,
  context,
  termSite,
}) => {
  await page.setViewportSize({ width: 320, height: 700 });
  await visit(page, termSite);
  await search(page, 'whisking');
  await link(page, 'How do I store “whisking”?').click();
  await input(page, 'Unit of whisking').fill('Hz');
  await page.getByText('Paste your columns').click();
  await input(page, 'Your columns').fill('name,unit,description\nstride_length,mm,Of one step.');
  await input(page, 'unit, row 2').fill('cm');
  await page.reload();
  for (const name of ['Add 1 row', 'Undo', 'Add 1 row']) await button(page, name).click();
  await expect(input(page, 'Unit of stride_length')).toHaveValue('cm');
  await button(page, 'Remove whisking').dblclick();
  await expect(names(page)).toHaveCount(1);
  await button(page, 'Undo').click();
  await button(page, 'Start over').click();
  await button(page, 'Undo').click();
  await input(page, 'Entity of whisking').selectOption('device');
  await button(page, 'Accept what is suggested for stride_length').click();
  await expectNoSidewaysScroll(page);
  await expectAccessible(page);
  expect(await downloaded(page, button(page, 'Download the plan'))).toContain(
    'whisking,Hz,,observation,frequency,not registered',
  );

  await link(page, 'frequency').click();
  await expect(title(page)).toHaveText('frequency');
  await page.goBack();
  await expect(names(page)).toHaveCount(2);
  const other = await context.newPage();
  await other.goto(page.url());
  await expect(input(other, 'Entity of whisking')).toHaveValue('device');
  await link(other, 'Propose what is missing').click();
  await expect(input(other, 'Definition of stride length')).toHaveValue('Of one step.');
});

test("the maintainers' introduction is on home and in the guide, as text", async ({
  page,
  publish,
}) => {
  const site = await publish({
    files: termFiles(),
    config: { introduction: 'docs/intro.md' },
    prepare: (repo) =>
      repo.write(
        'docs/intro.md',
        'Ask <script>us</script> about\n[entities](class/entity/), [not this](javascript:alert(1)).',
      ),
  });
  for (const path of ['', 'guide/']) {
    await page.goto(site.url + path);
    await expect(page.locator('.introduction')).toContainText(
      'Ask <script>us</script> about entities',
    );
    await expect(page.locator('.introduction a')).toHaveCount(1);
    await link(page, 'entities').click();
    await expect(title(page)).toHaveText('entity');
  }
});

test('a set without value kinds keeps its way in', async ({ page, exampleSite }) => {
  await visit(page, exampleSite);
  await expect(link(page, 'Guide')).toHaveCount(0);
  await search(page, 'whisking');
  await expect(link(page, 'Create the class whisking')).toBeVisible();
});
