import { SpelledNumber } from '../../../core/json/value.ts';
import { classText, field, fieldOfType } from '../../support/classes.ts';
import {
  addField,
  button,
  downloaded,
  downloadedClass,
  entryRow,
  input,
  openEntry,
  storedDrafts,
} from '../support/editor.ts';
import { expect, test } from '../support/test.ts';
import { openSample } from '../support/sample.ts';

test('cleared documentation is "", and a removed term is null; both keys stay', async ({
  page,
  exampleSite,
}) => {
  await page.goto(`${exampleSite.url}edit/?class=element`);
  await entryRow(page, 'element_label').click();
  await input(openEntry(page), 'Documentation').clear();
  await button(page, 'Remove the term').click();
  expect((await downloadedClass(page)).fields[0]).toMatchObject({
    documentation: '',
    ontology: null,
  });
});

test('a class that is opened, or changed and changed back, has no draft and cannot be submitted', async ({
  page,
  exampleSite,
}) => {
  await page.goto(`${exampleSite.url}edit/?class=probe`);
  await input(page, 'Abstract').check();
  await expect(page.getByText('Draft saved')).toBeVisible();
  await input(page, 'Abstract').uncheck();
  await expect.poll(() => storedDrafts(page)).toEqual([]);
  expect(await downloaded(page)).toBe(exampleSite.repo.read('schemas/V_delta/stable/probe.json'));
  await button(page, 'Review and submit').click();
  await expect(page.getByText('This edit changes nothing in probe.')).toBeVisible();
  await expect(page.getByText('This cannot be submitted')).toBeVisible();
  await expect(button(page, 'Submit for review')).toHaveCount(0);
});

test('structures nest 8 deep, and the form works at each depth', async ({ page, exampleSite }) => {
  await page.goto(`${exampleSite.url}new/?name=deep`);
  for (let depth = 1; depth <= 8; depth += 1) {
    const within = depth > 1 ? `level_${depth - 1}` : undefined;
    await addField(page, {
      name: `level_${depth}`,
      type: 'structure',
      documentation: `At ${depth}.`,
      within,
    });
  }
  const leaf = await addField(page, { name: 'leaf', type: 'integer', within: 'level_8' });
  await input(leaf, 'Default').fill('7');
  expect((await leaf.locator('.entry-cells').boundingBox())!.width).toBeGreaterThan(500);

  let owner = await downloadedClass(page);
  for (let depth = 1; depth <= 8; depth += 1) {
    expect(owner.fields).toMatchObject([{ name: `level_${depth}`, documentation: `At ${depth}.` }]);
    [owner] = owner.fields;
  }
  expect(owner.fields).toMatchObject([{ name: 'leaf', default_value: 7 }]);
});

test('two swapped fields keep their own defaults, and their unfinished input', async ({
  page,
  exampleSite,
}) => {
  await openSample(page, exampleSite.url, [
    fieldOfType('one', 'integer', { default_value: 1 }),
    fieldOfType('two', 'integer', { default_value: 2 }),
  ]);
  await entryRow(page, 'one').click();
  await input(openEntry(page), 'Minimum').fill('-');
  await button(page, 'Move one down').click();
  await expect(input(openEntry(page), 'Default')).toHaveValue('1');
  await expect(input(openEntry(page), 'Minimum')).toHaveValue('-');
  await entryRow(page, 'two').click();
  await expect(input(openEntry(page), 'Default')).toHaveValue('2');
  await expect(input(openEntry(page), 'Minimum')).toHaveValue('');
  expect((await downloadedClass(page)).fields).toMatchObject([
    { name: 'two', default_value: 2 },
    { name: 'one', default_value: 1 },
  ]);
});

test('odd constraint keys survive an edit beside them, and can be edited themselves', async ({
  page,
  exampleSite,
}) => {
  const constraints = JSON.parse('{"a.b": 1, "x_lab": 1, "__proto__": 2, "constructor": [3]}');
  await openSample(page, exampleSite.url, [field('note', { constraints })]);
  await entryRow(page, 'note').click();
  await input(page, 'Maximum length').fill('9');
  await input(page, 'Value of the constraint a.b').fill('some text');
  await input(page, 'Key of the constraint x_lab').fill('a.b');
  await expect(page.getByText('There is a constraint a.b already.')).toBeVisible();
  await page.keyboard.type('c\n');
  expect(Object.entries((await downloadedClass(page)).fields[0].constraints)).toEqual([
    ['a.b', 'some text'],
    ['a.bc', 1],
    ['__proto__', 2],
    ['constructor', [3]],
    ['maxLength', 9],
  ]);
});

test('an absent placement stays absent', async ({ page, exampleSite }) => {
  await page.goto(`${exampleSite.url}edit/?class=analysis`);
  await entryRow(page, 'review_status').click();
  await input(openEntry(page), 'Documentation').fill('Reworded.');
  await page.getByText('More settings').click();
  await expect(input(page, 'Placement')).toHaveValue('declaring_class');
  expect((await downloadedClass(page)).fields[1]).not.toHaveProperty('placement');
  await input(page, 'Placement').selectOption('concrete_class');
  expect((await downloadedClass(page)).fields[1].placement).toBe('concrete_class');
  await input(page, 'Placement').selectOption('declaring_class');
  expect((await downloadedClass(page)).fields[1]).not.toHaveProperty('placement');
});

test('each default is kept as written, through edits and a reload', async ({
  page,
  exampleSite,
}) => {
  const defaults = [
    ['integer', 0],
    ['double', new SpelledNumber('0.0')],
    ['boolean', false],
    ['char', ''],
    ['matrix', []],
    ['count', {}],
    ['double', null],
    ['integer', new SpelledNumber('9007199254740993')],
  ] as const;
  const fields = (documentation: string) =>
    defaults.map(([type, value], index) =>
      fieldOfType(`f${index}`, type, { default_value: value as never, documentation }),
    );
  await openSample(page, exampleSite.url, fields('Old.'));
  for (const index of defaults.keys()) {
    await entryRow(page, `f${index}`).click();
    await input(openEntry(page), 'Documentation').fill('New.');
  }
  await page.reload();
  expect(await downloaded(page)).toBe(classText('sample', { fields: fields('New.') }));
});

test('a draft wins over the stored class when the data arrives slowly', async ({
  page,
  exampleSite,
}) => {
  await page.goto(`${exampleSite.url}edit/?class=subject`);
  await entryRow(page, 'strain').click();
  await input(openEntry(page), 'Documentation').fill('Typed just before the reload.');
  let release = () => {};
  const held = new Promise<void>((resolve) => (release = resolve));
  await page.route('**/data/classes/*', (route) => held.then(() => route.continue()));
  await page.reload();
  await expect(page.getByText('Loading the editor…')).toBeVisible();
  release();
  await entryRow(page, 'strain').click();
  await expect(input(openEntry(page), 'Documentation')).toHaveValue(
    'Typed just before the reload.',
  );
});

test('importing "fields": [null] gives a message, and the draft stays', async ({
  page,
  exampleSite,
}) => {
  await openSample(page, exampleSite.url, [field('kept')]);
  await button(page, 'Import or copy').click();
  await input(page, 'A table of fields, or a class file').fill(
    classText('other', { fields: [null] }),
  );
  await expect(page.getByRole('alert')).toContainText(
    'Field (number 1) is null, but has to be a group of keys.',
  );
  await expect(button(page, 'Put it in the form')).toHaveCount(0);
  await page.keyboard.press('Escape');
  expect(await downloaded(page)).toBe(classText('sample', { fields: [field('kept')] }));
});
