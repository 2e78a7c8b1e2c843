import type { Page } from '@playwright/test';
import { button, downloadedClass, input, openEntry } from '../support/editor.ts';
import { expect, expectAccessible, expectNoSidewaysScroll, test } from '../support/test.ts';

test('at 1280 px names and types show whole, and sub-fields come last', async ({
  page,
  novemberSite,
}) => {
  await page.setViewportSize({ width: 1280, height: 800 });
  await page.goto(`${novemberSite.url}edit/?class=tuning_curve&field=value.model_fit.metrics`);
  await expect(button(page, /^Add a sub-field/)).toHaveText([
    /to metrics$/,
    /to model_fit$/,
    /to value$/,
  ]);
  const cut = await page
    .locator('input.cell-name, .type-select span')
    .evaluateAll((all) =>
      all
        .filter((element) => element.scrollWidth > element.clientWidth)
        .map((element) => element.outerHTML),
    );
  expect(cut).toEqual([]);
  const top = async (label: string) =>
    (await openEntry(page)
      .getByText(new RegExp(`^${label}`))
      .first()
      .boundingBox())!.y;
  expect(await top('Ontology term')).toBeLessThan(await top('Sub-fields'));
  await expectAccessible(page);
});

test('what a statement is about is suggested first, and Review fits 320 px', async ({
  page,
  novemberSite,
}) => {
  await page.setViewportSize({ width: 320, height: 640 });
  await page.goto(`${novemberSite.url}new/`);
  await expect(
    page.getByRole('list', { name: 'Usual dependencies' }).getByRole('button').first(),
  ).toContainText('entity_id');
  await input(page, 'Class name').fill('visit');
  const [review, name] = [
    await button(page, 'Review and submit').boundingBox(),
    await input(page, 'Class name').boundingBox(),
  ];
  expect(review!.x + review!.width).toBeLessThanOrEqual(name!.x + name!.width);
  await expectNoSidewaysScroll(page);
});

async function tabTo(page: Page, name: RegExp, key = 'Tab') {
  const label = () =>
    page.evaluate(() => {
      const focused = document.activeElement as HTMLInputElement;
      return (
        focused.getAttribute('aria-label') ??
        focused.labels?.[0]?.textContent ??
        focused.textContent
      );
    });
  for (let presses = 0; !name.test(await label()); presses += 1) {
    expect(presses, `the way to ${name}`).toBeLessThan(250);
    await page.keyboard.press(key);
  }
}

for (const isNovember of [true, false]) {
  test(`the keyboard alone enters a class and edits a tuning curve at 390 px, in ${isNovember ? 'did_v2' : 'V_delta'}`, async ({
    page,
    novemberSite,
    realSite,
  }) => {
    const [{ url }, { keyboard }] = [isNovember ? novemberSite : realSite, page];
    await page.setViewportSize({ width: 390, height: 800 });
    await page.goto(`${url}new/`);
    await expect(page.getByText(/^Inherits \d/)).toBeVisible();
    await tabTo(page, /^Class name/);
    await keyboard.type('cage_note');
    await tabTo(page, /^Add a field/);
    await keyboard.press('Enter');
    await keyboard.type('depth');
    await tabTo(page, /^Type/);
    await keyboard.type('length');
    await tabTo(page, /^Documentation/);
    await keyboard.type('Below the pia.');
    expect(await downloadedClass(page)).toMatchObject({
      document_class: { class_name: 'cage_note' },
      fields: [{ name: 'depth', type: 'length', documentation: 'Below the pia.' }],
    });

    const [edited, outer, inner] = isNovember
      ? ['tuning_curve', 'value', 'harmonic']
      : ['spatial_frequency_tuning', 'tuning_curve', 'mean'];
    await page.goto(`${url}edit/?class=${edited}`);
    await expect(page.getByText(/^Inherits \d/)).toBeVisible();
    await tabTo(page, new RegExp(`^${outer} details`));
    await keyboard.press('Enter');
    await tabTo(page, new RegExp(`^${inner} details`));
    await tabTo(page, /^Documentation/);
    await keyboard.press('Control+a');
    await keyboard.type('Reworded.');
    await expect(page.locator(':focus')).toBeInViewport();
    await expectNoSidewaysScroll(page);
    await tabTo(page, /^Review and submit/, 'Shift+Tab');
    await keyboard.press('Enter');
    await expect(page.getByRole('radio', { name: /^PATCH/ })).toBeChecked();
    await expectNoSidewaysScroll(page);
  });
}
