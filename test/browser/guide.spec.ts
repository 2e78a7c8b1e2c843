import type { Page } from '@playwright/test';
import { hasFixtures } from '../support/fixtures.ts';
import { novemberFiles, rowsIn, termFiles, TERMS } from '../support/terms.ts';
import { button, downloaded, input, link } from './support/editor.ts';
import { signInWithToken } from './support/sign-in.ts';
import {
  expect,
  expectAccessible,
  expectNoSidewaysScroll,
  sweepUnless,
  test,
} from './support/test.ts';
import { search, title, visit } from './support/viewer.ts';

const plan = (page: Page) => page.getByRole('table', { name: 'Your plan' }).locator('tbody tr');
const cell = (page: Page, label: string, row: number) => input(page, `${label} in row ${row}`);

async function record(page: Page, ...rows: [name: string, unit: string][]) {
  for (const [name, unit] of rows) {
    await page.keyboard.type(name);
    await page.keyboard.press('Tab');
    await page.keyboard.type(unit);
    await page.keyboard.press('Enter');
  }
}

const RECORDED = ['dF/F', 'excitation wavelength', 'lick times', 'recorded region', 'indicator'];

for (const [set, files, missing] of [
  // It has registered dF/F.
  ['example', termFiles, RECORDED.slice(1)],
  ['November', novemberFiles, RECORDED],
] as const) {
  test(
    `fibre photometry ends in ${missing.length} terms and no class, on the ${set} set`,
    sweepUnless(set === 'November'),
    async ({ page, demo }) => {
      test.skip(set === 'November' && !hasFixtures, 'The November set is not here.');
      const site = await demo({ files: files() });
      await visit(page, site);
      await signInWithToken(page);
      await link(page, 'How do I store my data?').click();
      await cell(page, 'Name', 1).click();
      await record(
        page,
        ['dF/F', '%'],
        ['excitation wavelength', 'nm'],
        ['lick times', 's'],
        ['recorded region', ''],
        ['indicator', ''],
      );
      for (const row of [4, 5]) {
        await cell(page, 'Kind of value', row).selectOption('term');
        await cell(page, 'Statement', row).selectOption('assertion');
      }
      for (const row of [1, 2, 3]) await cell(page, 'Statement', row).selectOption('observation');
      await expect(plan(page).locator('td:first-of-type')).toHaveText([
        'observation + fraction',
        'observation + length',
        'observation + time',
        'assertion + term',
        'assertion + term',
      ]);
      await expect(
        page.getByText(`You need ${missing.length} new terms and no new class.`),
      ).toBeVisible();
      await expectAccessible(page);

      await link(page, `Propose the ${missing.length} new terms`).click();
      const terms = page.getByRole('list', { name: 'Proposed terms' }).locator('> li');
      await expect(terms).toHaveCount(missing.length);
      for (const [index, term] of (await terms.all()).entries()) {
        if (index > 0) await term.getByRole('button').first().click();
        await input(term, 'Definition').fill('As in the methods of our paper.');
      }
      await input(page, 'Dataset or paper').fill('Fibre photometry');
      await button(page, 'Review and submit').click();
      await page.getByLabel('Rationale').fill('From the guide.');
      await button(page, 'Submit for review').click();
      await expect(page.getByRole('heading', { name: /^Submitted for review/ })).toBeVisible();
      await site.loop.approve(1);
      await site.loop.merge(1);
      const changed = site.loop.git('diff', '--name-only', 'main^', 'main').split('\n');
      expect(changed).toEqual([
        expect.stringMatching(/term_registry/),
        expect.stringMatching(/term_registry/),
      ]);
      expect(
        rowsIn(site.loop.read('main', TERMS.copy))
          .slice(-missing.length)
          .map(({ name }) => name),
      ).toEqual(missing);
    },
  );
}

test('a failed search leads to the plan, which survives Back, a link and a slip', async ({
  page,
  context,
  termSite,
}) => {
  await page.setViewportSize({ width: 320, height: 700 });
  await visit(page, termSite);
  await search(page, 'whisking');
  await link(page, 'How do I store “whisking”?').click();
  await cell(page, 'Unit', 1).fill('Hz');
  await page.getByText('Paste a data dictionary').click();
  await input(page, 'Data dictionary').fill('name,unit,description\nholding_current,pA,At rest.');
  await input(page, 'unit, row 2').fill('nA');
  await page.reload();
  for (const name of ['Add 1 row', 'Undo', 'Add 1 row']) await button(page, name).click();
  await expect(cell(page, 'Unit', 2)).toHaveValue('nA');
  await expect(link(page, 'propose a new value kind')).toHaveAttribute(
    'href',
    '../new/?superclass=value&name=current',
  );
  await button(page, 'Remove row 1').dblclick();
  await expect(plan(page)).toHaveCount(1);
  await button(page, 'Undo').click();
  await button(page, 'Start over').click();
  await button(page, 'Undo').click();
  await expectNoSidewaysScroll(page);
  await expectAccessible(page);
  expect(await downloaded(page, button(page, 'Download the plan'))).toContain(
    'whisking,Hz,,,frequency,not registered',
  );

  await plan(page).getByRole('link', { name: 'frequency' }).click();
  await expect(title(page)).toHaveText('frequency');
  await page.goBack();
  await expect(plan(page)).toHaveCount(2);
  const other = await context.newPage();
  await other.goto(page.url());
  await expect(plan(other).getByRole('rowheader')).toHaveText(['whisking', 'holding current']);
  await link(other, 'Propose the 2 new terms').click();
  await other
    .getByRole('button', { name: /holding current/ })
    .first()
    .click();
  await expect(input(other, 'Definition')).toHaveValue('At rest.');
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
