import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { field } from '../../support/classes.ts';
import { projectRoot } from '../../support/fixtures.ts';
import {
  addField,
  button,
  downloadedClass,
  entryRow,
  expectSaved,
  input,
  link,
  openEntry,
  storedDrafts,
} from '../support/editor.ts';
import { openSample } from '../support/sample.ts';
import { expect, expectAccessible, test } from '../support/test.ts';

test('a reload keeps every keystroke, also those that are not a valid value yet', async ({
  page,
  exampleSite,
}) => {
  await page.goto(`${exampleSite.url}new/?name=kept`);
  const entry = await addField(page, { name: 'gain', type: 'double' });
  await input(entry, 'Default').clear();
  await page.keyboard.type('1e');
  await page.reload();
  await entryRow(page, 'gain').click();
  await expect(input(openEntry(page), 'Default')).toHaveValue('1e');
  await button(page, 'Review and submit').click();
  await expect(
    page.getByText('The input for default_value of field gain is unfinished: 1e.'),
  ).toBeVisible();
  await expect(page.getByText('This cannot be submitted')).toBeVisible();
  await expect(button(page, 'Submit for review')).toHaveCount(0);
});

test('drafts are listed, resumed and discarded', async ({ page, exampleSite }) => {
  for (const name of ['first', 'second']) {
    await page.goto(`${exampleSite.url}new/`);
    await input(page, 'Class name').fill(name);
  }
  await page.goto(`${exampleSite.url}new/`);
  await expect(input(page, 'Class name')).toHaveValue('');
  await button(page, /^Drafts/).click();
  await expect(page.getByRole('dialog').getByRole('link')).toHaveText(['second', 'first']);
  await expectAccessible(page);
  await button(page, 'Discard').first().click();
  await link(page.getByRole('dialog'), 'first').click();
  await expect(input(page, 'Class name')).toHaveValue('first');
  expect(await storedDrafts(page)).toHaveLength(1);

  await button(page, /^Drafts/).click();
  await button(page, 'Discard').click();
  await expect(input(page, 'Class name')).toHaveValue('');
  expect(await storedDrafts(page)).toEqual([]);
  await button(page, 'Bring it back').click();
  await expect(input(page, 'Class name')).toHaveValue('first');
});

test('"Edit this schema" resumes the draft of that class', async ({ page, exampleSite }) => {
  await page.goto(`${exampleSite.url}edit/?class=subject`);
  await addField(page, { name: 'litter' });
  await page.goto(`${exampleSite.url}class/subject/`);
  await link(page, 'Edit this schema').click();
  await expect(page.getByText('This is the draft that you left here.')).toBeVisible();
  await expect(entryRow(page, 'litter')).toBeVisible();
});

test('full storage is said aloud, and saving goes on once there is room', async ({
  page,
  exampleSite,
}) => {
  await page.goto(`${exampleSite.url}new/`);
  await page.evaluate(() => {
    for (let size = 2 ** 22, part = 0; size >= 1;) {
      try {
        localStorage.setItem(`filler-${part++}`, 'x'.repeat(size));
      } catch {
        size /= 2;
      }
    }
  });
  await input(page, 'Class name').fill('crowded');
  await expect(page.getByRole('alert')).toContainText("this browser's storage is full");
  await page.evaluate(() => localStorage.clear());
  await input(page, 'Class name').fill('roomy');
  await expectSaved(page, 'roomy');
  await expect(page.getByRole('alert')).toHaveCount(0);
});

test('blocked storage is said aloud, and the editor still works', async ({ page, exampleSite }) => {
  await page.addInitScript(() => {
    const get = () => {
      throw new DOMException('Access is denied.', 'SecurityError');
    };
    Object.defineProperties(window, { localStorage: { get }, sessionStorage: { get } });
  });
  await page.goto(`${exampleSite.url}new/`);
  await input(page, 'Class name').fill('unsaved');
  await expect(page.getByRole('alert')).toContainText("this browser's storage is blocked");
  expect((await downloadedClass(page)).document_class.class_name).toBe('unsaved');
});

test('a crash of the form keeps the draft', async ({ page, publish, expectedErrors }) => {
  expectedErrors.push(/No widget 'missing'/);
  const site = await publish({
    config: { uiSchema: { file: { items: { name: { 'ui:widget': 'missing' } } } } },
  });
  await page.goto(`${site.url}new/`);
  await input(page, 'Class name').fill('survivor');
  await button(page, 'Add a file').click();
  await page.locator('.entry-toggle').click();
  await expect(page.getByRole('alert')).toContainText('The form crashed');
  await expectSaved(page, 'survivor');
  await button(page, 'Undo').click();
  await button(page, 'Try again').click();
  await expect(input(page, 'Class name')).toHaveValue('survivor');
});

test('undo and redo cover typing, lists, types, the topic and the JSON view', async ({
  page,
  exampleSite,
}) => {
  await openSample(page, exampleSite.url, [field('a'), field('b')]);
  const state = async () => [await input(page, 'Topic').inputValue(), await downloadedClass(page)];
  const states = [await state()];
  for (const edit of [
    () => input(page, 'Class name').fill('renamed'),
    () => button(page, 'Duplicate a').click(),
    () => input(page.getByRole('group', { name: 'field a_2' }), 'Type').selectOption('double'),
    () => button(page, 'Move b up').click(),
    () => button(page, 'Remove a').click(),
    () => input(page, 'Topic').selectOption('animals'),
  ]) {
    await edit();
    states.push(await state());
  }
  expect(new Set(states.map((state) => JSON.stringify(state))).size).toBe(states.length);
  for (const earlier of states.toReversed().slice(1)) {
    await page.keyboard.press('Control+z');
    expect(await state()).toEqual(earlier);
  }
  await button(page, 'Undo').click();
  await expect(input(page, 'Class name')).toHaveValue('');
  for (const later of states) {
    await button(page, 'Redo').click();
    expect(await state()).toEqual(later);
  }
});

test('a draft of format 1 opens whole; a damaged or newer one is named and left alone', async ({
  page,
  exampleSite,
}) => {
  const sample = readFileSync(join(projectRoot, 'test/samples/draft-format-1/draft.json'), 'utf8');
  await page.goto(exampleSite.url);
  await page.evaluate(
    (drafts) => {
      for (const [id, text] of Object.entries(drafts))
        localStorage[`did-studio:lab/did-schemas:draft:${id}`] = text;
    },
    { sample, damaged: '{"format": 1', newer: '{"format": 99}' },
  );
  await page.goto(`${exampleSite.url}new/?draft=sample`);
  await expect(input(page, 'Topic')).toHaveValue('experiments / imaging');
  await entryRow(page, 'gain').click();
  await expect(input(page, 'Default')).toHaveValue('1.0');
  await expect(input(page, 'Maximum')).toHaveValue('1e');
  await button(page, /^Drafts/).click();
  await expect(page.getByRole('dialog').getByRole('listitem')).toContainText([
    'camera, lens (revises #7)',
    /damaged|newer/,
    /damaged|newer/,
  ]);
  await page.goto(`${exampleSite.url}new/?draft=newer`);
  await expect(page.getByRole('alert')).toContainText(
    'A newer version of this site saved this draft.',
  );
  expect(await storedDrafts(page)).toHaveLength(3);
});
