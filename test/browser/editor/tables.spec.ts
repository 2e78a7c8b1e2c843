import type { Page } from '@playwright/test';
import { field } from '../../support/classes.ts';
import { workbook } from '../../support/tables.ts';
import { button, downloaded, downloadedClass, entryRow, input } from '../support/editor.ts';
import { openSample } from '../support/sample.ts';
import { expect, expectAccessible, test } from '../support/test.ts';

async function paste(page: Page, text: string) {
  await button(page, 'Paste from a spreadsheet').click();
  await input(page, 'A table of fields, or a class file').fill(text);
}

function choose(page: Page, name: string, bytes: Uint8Array | string) {
  return input(page, 'Choose a file').setInputFiles({
    name,
    mimeType: 'text/plain',
    buffer: Buffer.from(bytes),
  });
}

test('a bad cell is corrected in place, a row is left out, and the rest is added', async ({
  page,
  exampleSite,
}) => {
  await openSample(page, exampleSite.url, [field('kept')]);
  await paste(page, 'Name\tType\tRequired\nfit.r2\tdubble\tyes\n2p\tchar\tno\n');
  const grid = page.getByRole('table', { name: 'Rows of the table' });
  await expect(grid).toContainText(/Row 2.*dubble.*Did you mean double/);
  await input(page, 'Type, row 2').fill('double');
  await expect(button(page, 'Add 2 fields')).toBeDisabled();
  await button(page, 'Leave out 1 row').click();
  await expect(input(page, 'Take row 3')).not.toBeChecked();
  await expect(page.getByRole('dialog').getByRole('rowheader')).toHaveText([/^fit/, /^fit\.r2/]);
  await expect(page.locator('.entry-toggle')).toHaveCount(1);
  await button(page, 'Add 2 fields').click();
  expect((await downloadedClass(page)).fields).toMatchObject([
    { name: 'kept' },
    { name: 'fit', fields: [{ name: 'r2', type: 'double', mustBeNonEmpty: true }] },
  ]);
});

test('unknown headings and a missing type column are asked about', async ({
  page,
  exampleSite,
}) => {
  await page.goto(`${exampleSite.url}new/`);
  await paste(page, 'Bezeichnung;Zweck\ntiefe;Wie tief\nraum;Wo\n');
  await expect(page.getByRole('alert')).toContainText('Say above each column what it holds');
  await input(page, 'What Bezeichnung holds').selectOption('Name');
  await input(page, 'What Zweck holds').selectOption('Documentation');
  await button(page, /^Add a type column/).click();
  await input(page, 'type, row 2').fill('length');
  await expect(page.getByRole('region', { name: 'What would be imported' })).toContainText(
    'length',
  );
  await button(page, 'Add 2 fields').click();
  expect((await downloadedClass(page)).fields).toMatchObject([
    { name: 'tiefe', type: 'length', documentation: 'Wie tief' },
    { name: 'raum', type: 'char' },
  ]);
});

test('a workbook offers its sheets, and its reader loads only then', async ({
  page,
  exampleSite,
}) => {
  const asked: string[] = [];
  page.on('request', (request) => asked.push(request.url()));
  await page.goto(`${exampleSite.url}new/`);
  await paste(page, 'name,type\na,char');
  await expect(button(page, 'Add 1 field')).toBeEnabled();
  expect(asked.join()).not.toContain('workbook');
  const bytes = workbook({
    Old: [
      ['name', 'type'],
      ['level', 'integer'],
    ],
    New: [
      ['name', 'type', 'default'],
      ['rate', 'frequency', [2, '0" kHz"']],
    ],
  });
  await choose(page, 'fields.xlsx', bytes.slice(0, 200));
  await expect(page.getByRole('alert')).toContainText('The workbook is damaged');
  await choose(page, 'fields.xlsx', bytes);
  await page.getByRole('combobox', { name: 'Sheet' }).selectOption('New');
  await expect(page.getByRole('region', { name: 'What would be imported' })).toContainText('2 kHz');
  await button(page, 'Add 1 field').click();
  expect((await downloadedClass(page)).fields).toMatchObject([{ default_value: { hertz: 2000 } }]);
  expect(asked.join()).toContain('workbook');
});

test('the template can be taken as it is', async ({ page, exampleSite }) => {
  await page.goto(`${exampleSite.url}new/?name=templated`);
  await button(page, 'Import or copy').click();
  await choose(page, 'fields.csv', await downloaded(page, button(page, 'Download a template')));
  await button(page, 'Add 6 fields').click();
  await expect(entryRow(page, 'hemisphere')).toBeVisible();
  await button(page, 'Review and submit').click();
  await expect(page.getByText('no errors, no warnings')).toBeVisible();
});

test('a table adds inside a structure, and changes no field that is there', async ({
  page,
  exampleSite,
}) => {
  const { fields } = JSON.parse(exampleSite.repo.read('schemas/V_delta/stable/probe.json'));
  await page.goto(`${exampleSite.url}edit/?class=probe`);
  await paste(page, 'name,type\ngeometry.note,char\nmanufacturer,char\n');
  await expect(page.getByText('The class has manufacturer already.')).toBeVisible();
  await button(page, 'Add 1 field').click();
  fields[3].fields.push(expect.objectContaining({ name: 'note' }));
  expect((await downloadedClass(page)).fields).toEqual(fields);
});

test('the grid shows what each cell of choices was read as, and warns of an unused column', async ({
  page,
  exampleSite,
}) => {
  await page.goto(`${exampleSite.url}new/?name=visit`);
  await button(page, 'Import or copy').click();
  await input(page, 'A table of fields, or a class file').fill(
    [
      'name|type|Range|QC',
      'rate|float|[0, 1]|',
      'side|text|{left, right}|',
      'remark|text|Free text|',
      'age|int||>= 0',
      'scan|file||',
    ].join('\n'),
  );
  await expect(page.locator('.reading')).toHaveText([
    'A range: at least 0 and at most 1',
    '2 choices: left, right',
    'No constraint',
  ]);
  await expect(page.locator('dialog .notice.tone-warning')).toContainText(
    'QC seems to hold bounds or choices',
  );
  await expectAccessible(page);
  await button(page, 'Add 4 fields and 1 file').click();
  expect(await downloadedClass(page)).toMatchObject({
    file: [{ name: 'scan' }],
    fields: [{ constraints: { minimum: 0, maximum: 1 } }, {}, {}, {}],
  });
});
