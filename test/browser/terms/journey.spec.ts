import type { Page } from '@playwright/test';
import { join } from 'node:path';
import { casesFolder, hasFixtures } from '../../support/fixtures.ts';
import { hasPython } from '../../support/python.ts';
import {
  asPythonWrites,
  NOVEMBER_SOURCE,
  novemberFiles,
  rowsIn,
  termFiles,
  TERMS,
} from '../../support/terms.ts';
import { button, input, link } from '../support/editor.ts';
import { signInWithToken } from '../support/sign-in.ts';
import type { DemoSite } from '../support/sites.ts';
import { expect, expectAccessible, test } from '../support/test.ts';
import { results, search, title, visit } from '../support/viewer.ts';

const sent = (page: Page) =>
  expect(
    page.getByRole('heading', { name: /^Submitted for review|^Submission updated/ }),
  ).toBeVisible();

test.describe('on the November set', () => {
  test.skip(!hasFixtures || !hasPython, 'Python or the November set is not here.');

  function mergedRows({ loop }: DemoSite) {
    const texts = [NOVEMBER_SOURCE, TERMS.copy].map((path) => loop.read('main', path));
    expect(texts).toEqual(asPythonWrites(texts));
    expect(loop.git('diff', '--name-only', 'main^', 'main').split('\n')).toEqual([
      TERMS.copy,
      NOVEMBER_SOURCE,
    ]);
    return rowsIn(texts[0]).slice(rowsIn(novemberFiles()[NOVEMBER_SOURCE]).length);
  }

  test('a failed search for "lick" ends in a merged term, in at most 8 clicks', async ({
    page,
    context,
    demo,
  }) => {
    const site = await demo({ files: novemberFiles() });
    let clicks = 0;
    await context.exposeFunction('countClick', () => (clicks += 1));
    await context.addInitScript('addEventListener("pointerdown", () => countClick(), true)');
    await visit(page, site);
    await signInWithToken(page);
    clicks = 0;

    await button(page, 'Search').click();
    await page.keyboard.type('lick');
    await expect(page.getByText('Nothing found')).toBeVisible();
    await link(page, 'Propose the term “lick”').click();
    await input(page, 'Definition').click();
    await page.keyboard.type('One contact of the tongue with a spout.');
    await input(page, 'Dataset or paper').click();
    await page.keyboard.type('Fibre photometry');
    await button(page, 'Review and submit').click();
    await page.getByLabel('Rationale').click();
    await page.keyboard.type('We count licks.');
    await button(page, 'Submit for review').click();
    await sent(page);
    expect(clicks).toBe(7);

    await link(page, 'Follow it here').click();
    await expect(page.getByRole('table', { name: 'New terms' })).toContainText(
      'One contact of the tongue',
    );
    await expectAccessible(page);
    await site.loop.approve(1);
    await site.loop.merge(1);
    expect(mergedRows(site)).toMatchObject([
      {
        name: 'lick',
        status: 'staged',
        first_used_in: 'Fibre photometry',
        decided: expect.stringMatching(/^demo-maintainer, /),
      },
    ]);

    await page.reload();
    await expect(page.getByText('Adds the term lick · no errors, no warnings')).toBeVisible();
    await link(page, 'lick').click();
    await expect(title(page)).toHaveText('lick');
    await visit(page, site);
    await search(page, 'lick');
    await expect(results(page).first()).toContainText('lick term');
    await page.goto(`${site.url}changes/`);
    await expect(page.locator('.timeline > li').first()).toContainText(
      /1 term: 1 new.*lick.*One contact/,
    );
  });

  test("NDI's export gives three rows", async ({ page, demo }) => {
    const site = await demo({ files: novemberFiles() });
    await page.goto(`${site.url}terms/new/`);
    await signInWithToken(page);
    await input(page, 'Choose a file').setInputFiles(join(casesFolder, 'missing-terms.tsv'));
    await expect(page.getByText('Row 6: petri dish is registered as Petri Dish')).toBeVisible();
    await expect(page.getByText('Row 7: agar is registered already')).toBeVisible();
    await button(page, 'Add 3 terms').click();
    await input(page, 'Dataset or paper').fill('Fibre photometry');
    await button(page, 'Review and submit').click();
    await button(page, 'Submit for review').click();
    await sent(page);
    await site.loop.approve(1);
    await site.loop.merge(1);
    expect(mergedRows(site).map(({ name, node, status }) => [name, node, status])).toEqual([
      ['lick', '', 'staged'],
      ['primary visual cortex', 'UBERON:0002436', 'decided'],
      ['ΔF/F', '', 'staged'],
    ]);
  });
});

test('one submission holds a class and terms, and is revised and added to', async ({
  page,
  demo,
}) => {
  const site = await demo({ files: termFiles() });
  const submit = async (label: string) => {
    await button(page, 'Review and submit').click();
    await button(page, label).click();
    await sent(page);
  };
  await page.goto(`${site.url}new/?name=blink`);
  await signInWithToken(page);
  await button(page, 'Add terms to this proposal').click();
  await input(page, 'Name').fill('lick');
  await input(page, 'Definition').fill('One contact.');
  await input(page, 'Dataset or paper').fill('Blinks');
  await button(page, 'Add another term').click();
  await input(page, 'Name').fill('rat');
  await submit('Submit for review');

  await link(page, 'Follow it here').click();
  await link(page, 'Revise in the editor').click();
  await expect(page.locator('.term-toggle')).toHaveText(['lick new, staged']);
  await input(page, 'Definition').fill('One contact of the tongue.');
  await submit('Update the submission');

  await page.goto(`${site.url}terms/new/?name=lick`);
  await input(page, 'Definition').fill('One touch.');
  await input(page, 'Dataset or paper').fill('Blinks');
  await button(page, 'Review and submit').click();
  await button(page, 'Add this to your submission').click();
  await button(page, 'Add this draft to it').click();
  await page.getByLabel('Keep the submitted one').check();
  await button(page, 'Continue').click();
  await expect(page.getByText('Adds the term lick and adds blink')).toBeVisible();
  await expect(page.getByRole('table', { name: 'New terms' })).toContainText(
    'One contact of the tongue.',
  );

  await site.loop.approve(1);
  await site.loop.merge(1);
  expect(rowsIn(site.loop.read('main', TERMS.source)).at(-1)).toMatchObject({
    definition: 'One contact of the tongue.',
    first_used_in: 'Blinks',
  });
  expect(site.loop.read('main', `${TERMS.dir}/blink.json`)).toContain('"blink"');
});
