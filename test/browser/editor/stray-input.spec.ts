import type { Page } from '@playwright/test';
import { field } from '../../support/classes.ts';
import { workbook } from '../../support/tables.ts';
import {
  button,
  downloadedClass,
  entryRow,
  input,
  openEntry,
  storedDrafts,
} from '../support/editor.ts';
import { openSample } from '../support/sample.ts';
import { expect, expectAccessible, test } from '../support/test.ts';

const TABLE =
  'name,type,Bemerkung\ndepth,doubel,Below the pia\nside,char,Left or right\ntemp,double,x\n';
const source = (page: Page) => input(page, 'A table of fields, or a class file');

test('a typed term is taken on Tab, and other text stays as unfinished', async ({
  page,
  exampleSite,
}) => {
  await openSample(page, exampleSite.url, [field('area')]);
  await entryRow(page, 'area').click();
  const box = input(openEntry(page), 'Ontology term');
  await box.fill('UBERON:0002436 primary visual cortex');
  await box.press('Tab');
  const term = { node: 'uberon:0002436', name: 'primary visual cortex' };
  await expect(input(page, 'Term id')).toHaveValue(term.node);

  await box.fill('barrel cor');
  await box.press('Escape');
  await box.press('Tab');
  await expect(page.getByText('This is not a term yet')).toBeVisible();
  await box.press('Control+z');
  await expect(box).toHaveValue('');
  expect((await downloadedClass(page)).fields[0].ontology).toEqual(term);
  await page.keyboard.press('Control+y');
  await page.reload();
  await entryRow(page, 'area').click();
  await expect(box).toHaveValue('barrel cor');
});

test('corrections in the grid outlast Esc, a reload and a stray paste', async ({
  page,
  exampleSite,
}) => {
  await page.goto(`${exampleSite.url}new/?name=site`);
  await button(page, 'Import or copy').click();
  await source(page).fill(TABLE);
  await input(page, 'type, row 2').fill('double');
  await input(page, 'Take row 4').uncheck();
  await input(page, 'What Bemerkung holds').selectOption('documentation');
  await page.keyboard.press('Escape');
  await button(page, 'Import or copy').click();
  await expect(input(page, 'type, row 2')).toHaveValue('double');
  await page.reload();
  await button(page, 'Import or copy').click();
  await page.getByRole('table', { name: 'Rows of the table' }).evaluate((table) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text', 'stray');
    table.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
  });
  await button(page, 'Keep this one').click();
  await button(page, 'Add 2 fields').click();
  expect((await downloadedClass(page)).fields).toMatchObject([
    { name: 'depth', type: 'double', documentation: 'Below the pia' },
    { name: 'side' },
  ]);
  await button(page, 'Import or copy').click();
  await expect(source(page)).toHaveValue('');
});

test('corrections stay with their sheet, and none is applied to another file', async ({
  page,
  exampleSite,
}) => {
  const sheets = (type: string) => ({
    name: 'fields.xlsx',
    mimeType: 'application/octet-stream',
    buffer: Buffer.from(
      workbook({
        One: [
          ['name', 'type'],
          ['a', 'doubel'],
          ['b', type],
        ],
        Two: [
          ['name', 'type'],
          ['c', 'char'],
        ],
      }),
    ),
  });
  await page.goto(`${exampleSite.url}new/?name=site`);
  await button(page, 'Import or copy').click();
  await input(page, 'Choose a file').setInputFiles(sheets('chra'));
  await input(page, 'type, row 2').fill('double');
  await page.getByRole('combobox', { name: 'Sheet' }).selectOption('Two');
  await button(page, 'Add 1 field').click();
  await expect(input(page, 'type, row 2')).toHaveValue('double');
  // A browser sends no event for the file that its input holds already.
  await expect(input(page, 'Choose a file')).toHaveValue('');
  await input(page, 'Choose a file').setInputFiles(sheets('char'));
  await button(page, 'Replace the table').click();
  await expect(input(page, 'type, row 3')).toHaveValue('char');
  await expect(input(page, 'type, row 2')).toHaveValue('doubel');
});

test('the first error of a long table is brought into view', async ({ page, exampleSite }) => {
  const rows = Array.from({ length: 90 }, (_, at) => `f${at},${at === 75 ? 'chra' : 'char'}`);
  await page.goto(`${exampleSite.url}new/`);
  await button(page, 'Import or copy').click();
  await source(page).fill(['name,type', ...rows].join('\n'));
  await button(page, 'Go to the first error').click();
  await expect(input(page, 'name, row 77')).toBeFocused();
  await expect(page.getByText('Row 77: chra is not a type')).toBeInViewport();
});

test('an undo takes back the last step of what has the focus, and shows it', async ({
  page,
  exampleSite,
}) => {
  await openSample(
    page,
    exampleSite.url,
    Array.from({ length: 40 }, (_, at) => field(`f${at}`)),
  );
  const last = input(page.locator('.entry').last(), 'Documentation');
  await last.fill('Changed.');
  await button(page, 'Import or copy').click();
  await source(page).fill(TABLE);
  await button(page, 'Leave out 1 row').click();
  await page.keyboard.press('Control+z');
  await expect(input(page, 'Take row 2')).toBeChecked();
  for (let times = 0; times < 3; times += 1) await page.keyboard.press('Control+z');
  await expect(source(page)).toHaveValue('');
  await page.keyboard.press('Escape');
  await expect(last).toHaveValue('Changed.');

  await button(page, 'Review and submit').click();
  await page.getByLabel('Rationale').fill('Why.');
  await button(page, 'Back to the form').click();
  await page.keyboard.press('Control+z');
  await expect(last).toHaveValue('About f39.');
  await expect(last).toBeFocused();
  await expect(last).toBeInViewport();
  await button(page, 'Review and submit').click();
  await expect(page.getByLabel('Rationale')).toHaveValue('Why.');
});

test('a double click on Remove takes one field, and one class', async ({ page, exampleSite }) => {
  await openSample(
    page,
    exampleSite.url,
    ['a', 'b', 'c'].map((name) => field(name)),
  );
  await button(page, 'Remove a').dblclick();
  await expect(page.locator('.entry-toggle')).toHaveText([/^b/, /^c/]);
  for (let times = 0; times < 3; times += 1)
    for (const name of ['Add another class to this proposal', 'A new class'])
      await button(page, name).click();
  await button(page, 'Remove this class').dblclick();
  await expect(
    page.getByRole('group', { name: 'Items in this proposal' }).getByRole('button'),
  ).toHaveCount(3);
});

test('a double click on Discard takes one draft, which can be brought back', async ({
  page,
  exampleSite,
}) => {
  for (const name of ['first', 'second']) {
    await page.goto(`${exampleSite.url}new/`);
    await input(page, 'Class name').fill(name);
  }
  await page.goto(`${exampleSite.url}new/`);
  await expect(page.getByText('You have an unfinished draft')).toHaveText([/second/, /first/]);
  await button(page, /^Drafts/).click();
  await button(page, 'Discard').first().dblclick();
  expect(await storedDrafts(page)).toEqual([expect.stringContaining('first')]);
  await expectAccessible(page);
  await page.reload();
  await button(page, /^Drafts/).click();
  await button(page, 'Bring back').click();
  expect(await storedDrafts(page)).toHaveLength(2);
});

test('a double click that closes a dialog does not reach the form below', async ({
  page,
  exampleSite,
}) => {
  await openSample(page, exampleSite.url, [field('area')]);
  const before = await downloadedClass(page);
  await button(page, 'Remove area').scrollIntoViewIfNeeded();
  const { x, y } = (await button(page, 'Remove area').boundingBox())!;
  await page.mouse.move(x + 5, y + 5);
  await button(page, 'Import or copy').dispatchEvent('click');
  // Wherever the layout puts the dialog's button, it has to be over this one.
  await button(page.getByRole('dialog'), 'Close').evaluate(
    (close, [left, top]) => Object.assign(close.style, { position: 'fixed', left, top, zIndex: 1 }),
    [`${x}px`, `${y}px`],
  );
  await page.mouse.dblclick(x + 5, y + 5);
  await expect(page.getByRole('dialog')).toBeHidden();
  expect(await downloadedClass(page)).toEqual(before);
  await button(page, 'Remove area').click();
  await expect(entryRow(page, 'area')).toBeHidden();
});
