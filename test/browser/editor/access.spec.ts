import type { Locator, Page } from '@playwright/test';
import {
  addField,
  button,
  downloadedClass,
  entryRow,
  input,
  openEntry,
} from '../support/editor.ts';
import { expect, expectAccessible, expectNoSidewaysScroll, test } from '../support/test.ts';

async function tabTo(page: Page, target: Locator, key = 'Tab') {
  await expect(target).toBeVisible();
  for (let stops = 0; stops < 80; stops += 1) {
    if (await target.evaluate((element) => element === document.activeElement)) return;
    await page.keyboard.press(key);
  }
  throw new Error(`The keyboard does not reach ${String(target)}.`);
}

test('a class is made by keyboard alone', async ({ page, exampleSite }) => {
  const { keyboard } = page;
  await page.goto(`${exampleSite.url}new/`);
  await tabTo(page, input(page, 'Class name'));
  await keyboard.type('by_keys');
  await tabTo(page, input(page, 'Superclasses'));
  await keyboard.type('element\n');
  for (const name of ['first', 'second']) {
    await tabTo(page, button(page, 'Add a field'));
    await keyboard.type(`\n${name}`);
    await tabTo(page, entryRow(page, name), 'Shift+Tab');
    await keyboard.press('Enter');
    await tabTo(page, input(openEntry(page), 'Choices'));
    await keyboard.type('yes\nno\n');
  }
  await tabTo(page, entryRow(page, 'second'), 'Shift+Tab');
  await keyboard.press('Alt+ArrowUp');
  await expect(entryRow(page, 'second')).toBeFocused();
  await tabTo(page, button(page, 'Duplicate second'));
  await keyboard.press('Enter');
  await expect(input(page.getByRole('group', { name: 'field second_2' }), 'Name')).toBeFocused();
  await tabTo(page, button(page, 'Move second_2 down'));
  await keyboard.press('Enter');
  await expect(button(page, 'Move second_2 down')).toBeFocused();
  await tabTo(page, button(page, 'Review and submit'), 'Shift+Tab');
  await keyboard.press('Enter');
  await expect(page.getByRole('heading', { name: 'Review and submit' })).toBeFocused();
  await tabTo(page, button(page, 'Submit for review'));

  const constraints = { enum: ['yes', 'no'] };
  expect(await downloadedClass(page)).toMatchObject({
    document_class: {
      class_name: 'by_keys',
      superclasses: [{ class_name: 'base' }, { class_name: 'element' }],
    },
    fields: ['second', 'first', 'second_2'].map((name) => ({ name, constraints, ontology: null })),
  });
});

for (const [width, colorScheme] of [
  [1440, 'light'],
  [1440, 'dark'],
  [390, 'light'],
] as const) {
  test(`axe finds nothing and nothing overflows, at ${width} px, ${colorScheme}`, async ({
    page,
    exampleSite,
  }) => {
    const check = async () => {
      await expectAccessible(page);
      await expectNoSidewaysScroll(page);
    };
    await page.setViewportSize({ width, height: 850 });
    await page.emulateMedia({ colorScheme });
    await page.goto(`${exampleSite.url}edit/?class=probe`);
    await entryRow(page, 'geometry').click();
    const entry = await addField(page, {
      name: 'A Very Long Name That Is Not In Snake Case',
      type: 'count',
      within: 'geometry',
    });
    await entry.getByText('More settings').click();
    await entry.getByText('Its sub-fields').first().click();
    await expect(input(entry, 'Name')).toHaveAttribute('aria-invalid', 'true');
    await check();
    await button(page, /^Use a_very/).click();
    for (const view of [
      'JSON',
      ...(width < 1200 ? ['Preview'] : []),
      'Add another class to this proposal',
    ]) {
      await button(page, view).click();
      await check();
    }
    await page.keyboard.press('Escape');
    await button(page, 'Import or copy').click();
    await input(page, 'A table of fields, or a class file').fill(
      'name,type,owner\na,doubel,me\nb,char,me',
    );
    await expect(button(page, 'Leave out 1 row')).toBeVisible();
    await check();
    await page.keyboard.press('Escape');
    await button(page, 'Review and submit').click();
    await check();
  });
}
