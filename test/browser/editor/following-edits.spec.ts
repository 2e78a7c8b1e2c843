import { fieldOfType } from '../../support/classes.ts';
import {
  addField,
  button,
  downloaded,
  downloadedClass,
  entryRow,
  input,
  openEntry,
} from '../support/editor.ts';
import { openSample } from '../support/sample.ts';
import { expect, test } from '../support/test.ts';

test('typing a value and restoring it leaves `tuning_curve` as it was', async ({
  page,
  novemberSite,
}) => {
  await page.goto(`${novemberSite.url}edit/?class=tuning_curve&field=value.model_fit.goodness.r2`);
  const before = await downloaded(page);
  const minimum = input(openEntry(page), 'Minimum');
  await minimum.fill('1');
  await expect(input(openEntry(page), 'Default')).toHaveValue('');
  await page.reload();
  await minimum.fill('0');
  await expect(input(openEntry(page), 'Default')).toHaveValue('0.0');
  await minimum.clear();
  const count = input(page.getByRole('group', { name: 'sub-field harmonic' }), 'How many');
  const first = await count.inputValue();
  for (const value of [first === 'one' ? 'list' : 'one', first]) await count.selectOption(value);
  expect(await downloaded(page)).toBe(before);
});

test('a subclass follows its parent from a taken name, through half-typed ones and the JSON view', async ({
  page,
  familySite,
}) => {
  const items = page.getByRole('group', { name: 'Items in this proposal' }).getByRole('button');
  async function expectParent(name: string) {
    await items.nth(1).click();
    await expect(page.locator('.chip code').first()).toHaveText(name);
    await items.first().click();
  }
  await page.goto(`${familySite.url}new/?name=animal`);
  await button(page, 'Add another class to this proposal').click();
  await button(page, 'A new subclass of animal').click();
  await items.first().click();
  await input(page, 'Class name').fill('lab_animal');
  await expectParent('lab_animal');
  await input(page, 'Class name').clear();
  await page.reload();
  await input(page, 'Class name').pressSequentially('recording site');
  await expectParent('recording site');
  await button(page, 'JSON').click();
  const json = input(page, 'The class as JSON');
  await json.fill((await json.inputValue()).replace('recording site', 'site'));
  await button(page, 'Form').click();
  await expectParent('site');
});

test('a rule follows its renamed sub-field', async ({ page, novemberSite }) => {
  await page.goto(`${novemberSite.url}edit/?class=tuning_curve&field=value.model_fit`);
  await input(openEntry(page), 'Name').clear();
  await page.keyboard.type('fit');
  expect((await downloadedClass(page)).rules[0].fields).toContain('value.fit.metrics.bandwidth');
});

test('a zero keeps its unit for the next bound', async ({ page, exampleSite }) => {
  await openSample(page, exampleSite.url, [fieldOfType('holding', 'current')]);
  await entryRow(page, 'holding').click();
  await input(page, 'Minimum').pressSequentially('0 pA');
  await page.reload();
  await entryRow(page, 'holding').click();
  await input(page, 'Maximum').fill('500');
  await expect(input(page, 'Numbers are in')).toHaveValue('pA');
  expect((await downloadedClass(page)).fields[0].constraints).toEqual({
    minimum: 0,
    maximum: 5e-10,
  });
});

test('a dependency can be made repeatable before it has a name', async ({ page, exampleSite }) => {
  await page.goto(`${exampleSite.url}new/?name=group`);
  await button(page, 'Add a dependency').click();
  await entryRow(page, 'New dependency').click();
  await input(page, 'Several').check();
  const name = input(openEntry(page), 'Name');
  await name.pressSequentially('probe_id');
  await expect(name).toHaveValue('probe_id');
  await input(openEntry(page), 'Documentation').fill('The probes.');
  await expect(name).toHaveValue('probe_id_#');
  await expect(page.getByText('No errors or warnings.')).toBeVisible();
});

test('wrong dates, a type without its class and a download with errors are said', async ({
  page,
  novemberSite,
}) => {
  await page.goto(`${novemberSite.url}new/?name=visit`);
  for (const [type, text, advice] of [
    ['date', '15/03/2024', 'is not a date in ISO 8601'],
    ['timestamp', 'yesterday', 'is not a date and time with a time zone'],
    ['current', '"50 pA"', 'lacks the class that gives the type its units'],
  ] as const) {
    const entry = await addField(page, { name: `a_${type}`, type });
    await input(entry, 'Default').fill(text);
    await expect(entry).toContainText(advice);
  }
  await expect(openEntry(page)).toContainText('This set has no class current');
  await button(page, 'Add a field').click();
  await downloaded(page);
  await expect(page.getByText(/^The file has 1 error.*name/)).toBeVisible();
});

test("the version rises with further changes after importing one's own edit", async ({
  page,
  familySite,
}) => {
  await page.goto(`${familySite.url}edit/?class=animal`);
  await input(page, 'Documentation').fill('Reworded.');
  const own = await downloaded(page);
  await button(page, 'Import or copy').click();
  await input(page, 'A table of fields, or a class file').fill(own);
  await button(page, 'Put it in the form').click();
  await button(page, `Remove ${JSON.parse(own).fields[0].name}`).click();
  const versions = [JSON.parse(own), await downloadedClass(page)].map(
    (file) => file.document_class.class_version,
  );
  expect(versions).toEqual(['1.0.1', '2.0.0']);
});
