/** @file What is typed but not confirmed is taken or named, and a click or the focus is never lost. */
import { field, fieldOfType } from '../../support/classes.ts';
import {
  addChoices,
  addField,
  button,
  downloadedClass,
  entryRow,
  input,
  openEntry,
} from '../support/editor.ts';
import { openSample } from '../support/sample.ts';
import { expect, test } from '../support/test.ts';

const SLOW_CLICK = { delay: 400 };

test('a superclass typed in full is taken on leaving; any other text stops the submission', async ({
  page,
  exampleSite,
}) => {
  await page.goto(`${exampleSite.url}new/?name=typed`);
  await expect(page.getByText(/^Inherits \d+ entries/)).toBeVisible();
  await input(page, 'Superclasses').pressSequentially('element');
  await page.keyboard.press('Tab');
  await expect(page.locator('.chip')).toHaveText(['base', 'element']);
  await expect(input(page, 'Superclasses')).toHaveValue('');
  await input(page, 'Superclasses').pressSequentially('subj');
  await input(page, 'Class name').click();
  await expect(page.getByText('This has not been added.')).toBeVisible();
  await button(page, 'Review and submit').click();
  await expect(page.getByText('The input for superclasses is unfinished: subj.')).toBeVisible();
});

test('a decimal comma leaves no number behind, and is named once its field is closed', async ({
  page,
  exampleSite,
}) => {
  await openSample(page, exampleSite.url, [fieldOfType('gain', 'double')]);
  await entryRow(page, 'gain').click();
  await input(page, 'Maximum').pressSequentially('2,5');
  await input(page, 'Type').selectOption('integer');
  await expect(page.getByText('Changing to integer drops the unfinished 2,5.')).toBeVisible();
  await entryRow(page, 'gain').click();
  await expect(page.getByRole('region', { name: 'Findings' }).getByRole('listitem')).toHaveText([
    /maximum.*unfinished: 2,5.*type.*unfinished: integer/,
  ]);
  expect((await downloadedClass(page)).fields).toEqual([fieldOfType('gain', 'double')]);
  await expect(page.getByText('The file leaves out the inputs that are unfinished.')).toBeVisible();
});

test('the panel never says that all is well beside an unfinished input', async ({
  page,
  exampleSite,
}) => {
  await openSample(page, exampleSite.url, [fieldOfType('gain', 'double')]);
  await entryRow(page, 'gain').click();
  const panel = page.getByRole('region', { name: 'Findings' });
  for (const [label, text] of [
    ['Maximum', '1e'],
    ['Superclasses', 'subj'],
  ] as const) {
    await expect(panel).toHaveText('No errors or warnings.');
    await input(page, label).fill(text);
    await expect(panel).toContainText(new RegExp(`^1 thing still to do.*unfinished: ${text}\\.`));
    await input(page, label).fill('');
  }
});

test('stepping through the types and back changes nothing', async ({ page, exampleSite }) => {
  const list = fieldOfType('gains', 'double', { mustBeScalar: false });
  await openSample(page, exampleSite.url, [list]);
  await entryRow(page, 'gains').click();
  for (const type of ['matrix', 'timestamp', 'double'])
    await input(page, 'Type').selectOption(type);
  expect((await downloadedClass(page)).fields).toEqual([list]);
  await input(page, 'Default').pressSequentially('1, 2, 3');
  expect((await downloadedClass(page)).fields[0].default_value).toEqual([1, 2, 3]);
});

test('a slow click lands, though leaving an input or a late finding moves the page', async ({
  page,
  exampleSite,
}) => {
  await page.setViewportSize({ width: 1440, height: 2400 });
  await page.goto(`${exampleSite.url}new/?name=clicks`);
  const entry = await addField(page, { name: 'eye' });
  await addChoices(entry, ['left']);
  await input(entry, 'Choices').fill('right');
  await input(entry, 'Default').click(SLOW_CLICK);
  await expect(entry.locator('.chip')).toHaveText(['left', 'right']);
  await expect(input(entry, 'Default')).toBeFocused();

  await input(entry, 'Add another constraint').fill('minLength');
  await button(page, 'Add a field').click(SLOW_CLICK);
  await page.keyboard.type('not snake');
  await button(page, 'Add a field').click(SLOW_CLICK);
  expect((await downloadedClass(page)).fields).toMatchObject([
    { constraints: { minLength: '' } },
    { name: 'not snake' },
    { name: '' },
  ]);
});

test('the focus survives an undo that removes its input, and the review has no hidden undo', async ({
  page,
  exampleSite,
}) => {
  await openSample(page, exampleSite.url, [field('kept')]);
  await button(page, 'Add a field').click();
  await page.keyboard.press('Control+z');
  await expect(entryRow(page, 'kept')).toBeFocused();
  await entryRow(page, 'kept').click();
  await button(page, 'Type a term by hand').click();
  await expect(input(openEntry(page), 'Term id')).toBeFocused();

  await button(page, 'Review and submit').click();
  await page.getByLabel('Rationale').pressSequentially('x');
  for (let presses = 0; presses < 3; presses += 1) await page.keyboard.press('Control+z');
  await expect(page.getByLabel('Rationale')).toHaveValue('');
  await expect(page.getByText(/^Adds sample with 1 field/)).toBeVisible();
});
