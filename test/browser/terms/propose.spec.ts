import type { Page } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { workbook } from '../../support/tables.ts';
import { filesWithRows, rowOf, termFiles, TERMS } from '../../support/terms.ts';
import { button, input, link } from '../support/editor.ts';
import { withOls } from '../support/ols.ts';
import { expect, expectAccessible } from '../support/test.ts';

const test = withOls([
  {
    iri: 'http://purl.obolibrary.org/obo/UBERON_0000955',
    label: 'brain',
    obo_id: 'UBERON:0000955',
    description: ['The organ in the head.'],
  },
  { iri: 'http://www.ontology-of-units-of-measure.org/resource/om-2/week', label: ['week'] },
]);

const proposed = (page: Page) => page.locator('.term-toggle');
/** A closed term's row, with what its inputs hold. */
const expectRows = (page: Page, rows: string[]) =>
  expect
    .poll(() =>
      page
        .locator('.term-row')
        .evaluateAll((all) =>
          all.map((row) =>
            [
              ...[...row.querySelectorAll('input')].map(({ value }) => value),
              row.querySelector('.term-result')?.textContent ?? row.textContent,
            ]
              .filter(Boolean)
              .join(' '),
          ),
        ),
    )
    .toEqual(rows);
const matches = (page: Page) =>
  page.getByRole('list', { name: 'Registered terms' }).getByRole('listitem');

async function downloaded(page: Page) {
  const [file] = await Promise.all([
    page.waitForEvent('download'),
    button(page, 'Download JSON').first().click(),
  ]);
  return JSON.parse(readFileSync(await file.path(), 'utf8')).proposed_terms;
}

async function giveTable(page: Page, text: string) {
  await input(page, 'A table of terms').fill(text);
}

test('a name shows its exact, synonym and near matches', async ({ page, termSite }) => {
  await page.goto(`${termSite.url}terms/new/`);
  await expect(input(page, 'Name')).toBeFocused();
  for (const [name, match, result] of [
    ['Firing_Rate', /^firing rate.*same name/, 'registered, so left out'],
    ['mouse', /^Mus musculus.*synonym/, 'registered, so left out'],
    ['isoflourane', /^isoflurane.*similar spelling/, 'needs a definition'],
  ] as const) {
    await input(page, 'Name').fill(name);
    await expect(matches(page).first()).toHaveText(match);
    await expect(proposed(page)).toContainText(result);
  }
  await expectAccessible(page);
});

test('a hit of the ontology service fills the id, the label and the definition', async ({
  page,
  publish,
  ols,
  expectedErrors,
}) => {
  expectedErrors.push(/503/);
  const { url } = await publish({ files: termFiles(), config: { ontologyUrl: ols.url } });
  ols.status = 503;
  await page.goto(`${url}terms/new/?name=Brains`);
  await expect(page.getByText('The ontology service does not answer')).toBeVisible();
  ols.status = 200;
  await button(page, 'Try again').click();
  await expect(button(page, 'Use week, om:week')).toBeVisible();
  await button(page, 'Use brain, UBERON:0000955').click();
  expect(await downloaded(page)).toEqual([
    { name: 'brain', node: 'UBERON:0000955', definition: 'The organ in the head.' },
  ]);
  expect(ols.asked.at(-1)?.searchParams.get('q')).toBe('Brains');

  await button(page, 'Add another term').click();
  await input(page, 'Search the ontologies').fill('go:0007610');
  await page.keyboard.press('Tab');
  await expect(input(page, 'Id or web address')).toHaveValue('GO:0007610');

  await giveTable(page, 'name,field\nseven days,a\nseven days,b');
  await expect(page.getByText('Row 2: seven days needs a definition')).toBeVisible();
  await button(page, 'Look row 2 up in the ontologies').click();
  await button(page.getByRole('table'), 'Use week, om:week').click();
  await button(page, 'Add 1 term').click();
  await expectRows(page, [
    'brain UBERON:0000955 new',
    'GO:0007610 has an error',
    'week om:week new',
  ]);
  await expect(page.getByRole('table')).toHaveCount(0);
});

test('with the service off, a typed id or address is never dropped', async ({ page, termSite }) => {
  await page.goto(`${termSite.url}terms/new/`);
  const [name, id] = [input(page, 'Name'), input(page, 'Id or web address')];
  await name.fill('uberon:0000955 brain');
  await name.press('Tab');
  await expect(name).toHaveValue('brain');
  await expect(id).toHaveValue('UBERON:0000955');
  for (const [entered, kept] of [
    ['http://purl.obolibrary.org/obo/UBERON_0000956', 'UBERON:0000956'],
    ['UBERON 955', 'UBERON 955'],
    ['MESH:D001921', 'MESH:D001921'],
  ] as const) {
    await id.fill(entered);
    await id.press('Escape');
    await id.press('Tab');
    await expect(id).toHaveValue(kept);
  }
  await expect(button(page, 'Propose this prefix')).toBeVisible();
  await page.reload();
  await expect(id).toHaveValue('MESH:D001921');
});

test('a bad row stays to be corrected, over a reload too, and blocks until then', async ({
  page,
  termSite,
}) => {
  await page.goto(`${termSite.url}terms/new/`);
  await input(page, 'Choose a file').setInputFiles({
    name: 'terms.xlsx',
    mimeType: '',
    buffer: Buffer.from(
      workbook({ Terms: [['name', 'definition'], ['lick', 'One contact.'], ['sniff'], ['rat']] }),
    ),
  });
  await expect(page.getByText('1 new, 1 registered already, 1 refused.')).toBeVisible();
  await expectAccessible(page);
  await button(page, 'Add 1 term').click();
  await expect(page.getByText('rat is registered as a synonym of Rattus norvegicus')).toBeVisible();
  await button(page, 'Review and submit').click();
  await expect(page.getByText('The table has rows that are not in the proposal yet')).toBeVisible();
  await expect(button(page, 'Submit for review')).toHaveCount(0);
  await page.goBack();

  await input(page, 'definition, row 3').fill('One breath in.');
  await page.reload();
  await button(page, 'Add 1 term').click();
  await button(page, 'Review and submit').click();
  await button(page, 'Go there').click();
  await expect(input(page, 'Dataset or paper')).toBeFocused();
  expect(await downloaded(page)).toEqual([
    { name: 'lick', definition: 'One contact.' },
    { name: 'sniff', definition: 'One breath in.' },
  ]);
});

test('more than 100 terms are split before anything is sent', async ({ page, termSite }) => {
  await page.goto(`${termSite.url}terms/new/`);
  await giveTable(
    page,
    JSON.stringify(
      Array.from({ length: 103 }, (_, at) => ({ name: `cell ${at}`, definition: 'A cell.' })),
    ),
  );
  await button(page, 'Add 103 terms').click();
  await input(page, 'Dataset or paper').fill('Many cells');
  await button(page, 'Review and submit').click();
  await expect(page.getByText('Submit the first 100, up to cell 99')).toBeVisible();
  await page.goBack();
  await button(page, 'Move the last 3 terms to a new draft').click();
  await expect(proposed(page)).toHaveCount(100);
  await link(page, 'a draft of its own').click();
  await expectRows(
    page,
    [100, 101, 102].map((at) => `cell ${at} new, staged`),
  );
  await expect(input(page, 'Dataset or paper')).toHaveValue('Many cells');
});

test('changes are collected in one draft, and a conflict is chosen', async ({ page, publish }) => {
  const site = await publish({ files: termFiles() });
  await page.goto(`${site.url}terms/?term=day`);
  await link(page, 'Propose a change').click();
  await input(page, 'Definition').fill('Mine.');
  await input(page, 'It is obsolete, and another term replaces it').check();
  await input(page, 'Replaced by').fill('minu');
  await button(page, 'Use minute').click();
  await page.goto(`${site.url}terms/new/?change=firing+rate`);
  await input(page, 'Id or web address').fill('NCIT:C1');
  await input(page, 'Synonyms').fill('discharge rate');
  await page.keyboard.press('Enter');
  await expectRows(page, ['day om:day change', 'firing rate NCIT:C1 change']);

  const files = filesWithRows((rows) =>
    Object.assign(rowOf(rows, 'day'), { definition: 'Theirs.', synonyms: ['d'] }),
  );
  for (const path of [TERMS.source, TERMS.copy]) site.repo.write(path, files[path]!);
  site.deploy();
  await page.reload();
  await page.getByRole('radio', { name: 'Keep mine "Mine."' }).check();
  await button(page, 'Continue').click();
  expect((await downloaded(page))[0]).toEqual({
    name: 'day',
    definition: 'Mine.',
    obsolete: { consider: 'om:minute-Time' },
    was: { definition: 'Theirs.', obsolete: false },
  });
});

test('a pick keeps what was typed, and an id is compared with its ontology', async ({
  page,
  publish,
  ols,
}) => {
  const { url } = await publish({ files: termFiles(), config: { ontologyUrl: ols.url } });
  const [id, definition] = [input(page, 'Id or web address'), input(page, 'Definition')];
  await page.goto(`${url}terms/new/?name=encephalon`);
  await definition.fill('My own words.');
  await button(page, 'Use brain, UBERON:0000955').click();
  await button(page, 'Keep “encephalon” as a synonym').click();
  await expect(page.locator('.chip')).toHaveText(['encephalon']);
  await expect(definition).toHaveValue('My own words.');
  await button(page, 'Use that definition').click();
  await expect(definition).toHaveValue('The organ in the head.');

  await id.fill('UBERON:0000959');
  await expect(page.getByText('does not know UBERON:0000959')).toBeVisible();
  await expect(page.getByText('This definition is that of brain')).toBeVisible();
  await id.fill('');
  await button(page, 'Use week, om:week').click();
  await expect(definition).toHaveValue('');

  await giveTable(page, 'name,node\nwhisk,UBERON:0000955');
  await button(page, 'Add 1 term').click();
  await expect(page.getByText('In its ontology, UBERON:0000955 is brain')).toBeVisible();
  await expectRows(page, ['week om:week new', 'whisk UBERON:0000955 has a warning']);
  await button(page, 'Review and submit').click();
  await page.getByText('1 warning. Only errors').click();
  await expect(page.getByText('In its ontology, UBERON:0000955 is brain')).toBeVisible();
});

test('a table fills the term that a search began, and a double click removes one', async ({
  page,
  termSite,
}) => {
  await page.goto(`${termSite.url}terms/new/?name=lick`);
  await giveTable(page, 'Nmae\tDefinitions\nlick\tOne contact.\nsniff\tA breath.\nwhisk\tA sweep.');
  await button(page, 'Add 3 terms').click();
  await expectRows(page, ['lick new, staged', 'sniff new, staged', 'whisk new, staged']);
  await expect(input(page, 'Definition of sniff')).toHaveValue('A breath.');
  await expectAccessible(page);
  await button(page, 'Remove lick').dblclick();
  await expectRows(page, ['sniff new, staged', 'whisk new, staged']);
  await expect(page.getByText('Added 3 terms')).toHaveCount(0);
});

test('the header fits a small phone', async ({ page, termSite }) => {
  await page.setViewportSize({ width: 320, height: 600 });
  await page.goto(`${termSite.url}terms/`);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
  for (const item of await page.getByRole('navigation', { name: 'Site' }).getByRole('link').all())
    await item.click({ trial: true });
});
