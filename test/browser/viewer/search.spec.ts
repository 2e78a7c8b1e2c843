import { button } from '../support/editor.ts';
import { JOURNEY, expect, test } from '../support/test.ts';
import { fieldRow, results, search, title, treeRow, visit } from '../support/viewer.ts';

test(
  '`/` opens search, and Enter leads to the field itself',
  JOURNEY,
  async ({ page, exampleSite }) => {
    await visit(page, exampleSite, 'class/base/');
    await search(page, 'level db');
    await expect(results(page).first()).toContainText(
      'stimuli.tone.level_db field in stimulus_sequence',
    );
    await page.keyboard.press('Enter');
    await expect(title(page)).toHaveText('stimulus_sequence');
    const row = fieldRow(page, 'stimuli.tone.level_db');
    await expect(row.and(page.locator(':target'))).toBeInViewport();

    await expect(treeRow(page, 'stimulus_sequence')).toBeVisible();
    await search(page, 'michelson');
    await results(page).first().click();
    await expect(page.getByRole('dialog')).toBeHidden();
    await expect(
      fieldRow(page, 'stimuli.grating.contrast').and(page.locator(':target')),
    ).toBeInViewport();
  },
);

test('it finds names, documentation and ontology terms, despite a typo', async ({
  page,
  exampleSite,
}) => {
  await visit(page, exampleSite);
  await button(page, 'Search').click();
  const box = page.getByRole('combobox', { name: 'Search' });
  for (const [query, first] of [
    ['element', /^element class/],
    ['direciton tuning', /^direction_tuning class/],
    ['trough-to-peak', /^peak_amplitude field in sorted_unit.*Trough-to-peak height/],
    ['iao:0000578', /^id field in base/],
    ['study unique identifier', /^session_id field in base/],
  ] as const) {
    await box.fill(query);
    await expect(results(page).first()).toHaveText(first);
  }
  await box.fill('qqqqqq');
  await expect(page.getByText('Nothing found')).toBeVisible();
  await box.press('Enter');
  await expect(page).toHaveURL(exampleSite.url);
});

test('the arrow keys choose a result, and Escape gives the focus back', async ({
  page,
  exampleSite,
}) => {
  await visit(page, exampleSite, 'class/base/');
  await treeRow(page, 'base').focus();
  await search(page, 'probe');
  await expect(results(page).first()).toBeVisible();
  await page.keyboard.press('Escape');
  await expect(page.getByRole('dialog')).toBeHidden();
  await expect(treeRow(page, 'base')).toBeFocused();

  await search(page, 'probe');
  await expect(results(page).first()).toHaveText(/^probe class/);
  await page.keyboard.press('ArrowDown');
  const second = (await results(page).nth(1).innerText()).split(' ')[0]!;
  await expect(results(page).nth(1)).toHaveAttribute('aria-selected', 'true');
  await page.keyboard.press('Enter');
  await expect(title(page)).toHaveText(second);
});

test('filters narrow it by tier and to abstract classes', async ({ page, exampleSite }) => {
  await visit(page, exampleSite);
  await search(page, 'probe');
  await expect(results(page).first()).toHaveText(/^probe class/);
  const dialog = page.getByRole('dialog');
  await dialog.getByLabel('Tier').selectOption('deprecated');
  await expect(results(page).first()).toContainText('in electrode_note');
  await expect(results(page).filter({ hasNotText: 'in electrode_note' })).toHaveCount(0);

  await dialog.getByLabel('Tier').selectOption('');
  await dialog.getByRole('combobox', { name: 'Search' }).fill('analysis');
  await dialog.getByLabel('Abstract or concrete').selectOption('abstract');
  await expect(results(page).first()).toHaveText(/^analysis abstract class/);
  await dialog.getByLabel('Abstract or concrete').selectOption('concrete');
  await expect(dialog).toContainText('Nothing found');
  await expect(results(page).filter({ hasText: 'abstract class' })).toHaveCount(0);
});

test('what is typed while search loads is kept, Enter included', async ({ page, exampleSite }) => {
  await visit(page, exampleSite, 'class/base/');
  let arrive = () => {};
  const arrived = new Promise<void>((resolve) => (arrive = resolve));
  await page.route(/search/, (route) => arrived.then(() => route.continue()));
  await search(page, 'virus_injection');
  await page.keyboard.press('Enter');
  arrive();
  await expect(title(page)).toHaveText('virus_injection');
});

test('a slash typed into an input stays there', async ({ page, exampleSite }) => {
  await visit(page, exampleSite);
  await page.getByLabel('Filter by name').pressSequentially('a/b');
  await expect(page.getByLabel('Filter by name')).toHaveValue('a/b');
  await expect(page.getByRole('dialog')).toHaveCount(0);
});

test('search and the editor load only when they are used', async ({ page, exampleSite }) => {
  const asked: string[] = [];
  page.on('request', (request) => asked.push(request.url()));
  await visit(page, exampleSite, 'class/probe/');
  await page.waitForLoadState('networkidle');
  expect(asked.filter((url) => /search|editor|set\.json|form\.js/.test(url))).toEqual([]);
  await search(page, 'probe');
  await expect(results(page).first()).toBeVisible();
  expect(asked.join()).toContain('search.json');
});

test('a search that cannot load says so', async ({ page, exampleSite, expectedErrors }) => {
  expectedErrors.push(/503/);
  await visit(page, exampleSite);
  await page.route(/search\.json/, (route) => route.fulfill({ status: 503 }));
  await search(page, 'probe');
  await expect(page.getByRole('alert')).toContainText('The search could not be loaded.');
});

test('Back returns to the query, and closes the search or the tree before it leaves the page', async ({
  page,
  exampleSite,
}) => {
  await page.setViewportSize({ width: 390, height: 800 });
  await visit(page, exampleSite, 'class/base/');
  await search(page, 'virus_injection');
  await results(page).first().click();
  await expect(title(page)).toHaveText('virus_injection');
  await page.goBack();
  await expect(page.getByRole('dialog').getByLabel('Search', { exact: true })).toHaveValue(
    'virus_injection',
  );
  await page.goBack();
  await expect(page.getByRole('dialog')).toHaveCount(0);

  const toggle = page.getByRole('button', { name: 'Browse classes' });
  await toggle.click();
  await page.goBack();
  await expect(toggle).toHaveAttribute('aria-expanded', 'false');
  await expect(title(page)).toHaveText('base');
});
