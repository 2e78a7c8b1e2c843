import type { Locator } from '@playwright/test';
import { expect, test } from '../support/test.ts';
import { picture, realClasses, spelled, title, visit } from '../support/viewer.ts';

/** Names that are cut, too small to read, outside the picture or on top of each other. */
function illegibleNames(picture: Locator): Promise<(string | null)[]> {
  return picture.evaluate((figure) => {
    const frame = figure.getBoundingClientRect();
    const names = [...figure.querySelectorAll('text, li a')];
    const boxes = names.map((name) => name.getBoundingClientRect());
    const overlap = (a: DOMRect, b: DOMRect) =>
      Math.min(a.right, b.right) - Math.max(a.left, b.left) > 1 &&
      Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 1;
    return names
      .filter((name, index) => {
        const box = boxes[index]!;
        const holder = name.parentElement!.querySelector('rect')?.getBoundingClientRect() ?? frame;
        return (
          box.height < 12 ||
          box.left < frame.left ||
          box.right > Math.min(frame.right, holder.right) ||
          boxes.some((other) => other !== box && overlap(box, other))
        );
      })
      .map((name) => name.textContent);
  });
}

test('the picture of a real class shows ancestors, subclasses and targets, each as a link', async ({
  page,
  realSite,
}) => {
  await visit(page, realSite, 'class/tuningcurve_calc/');
  const ancestors = page.getByRole('group', { name: 'Ancestors' }).getByRole('link');
  await expect(ancestors).toHaveText(['base', 'stimulus_tuningcurve', 'app', 'calculator']);

  await ancestors.first().click();
  await picture(page).getByText('100 subclasses').click();
  await expect(page.getByRole('list', { name: '100 subclasses' }).getByRole('link')).toHaveText(
    realClasses()
      .filter(({ superclasses }) => superclasses.includes('base'))
      .map(({ name }) => name)
      .sort(),
  );

  await page.getByRole('link', { name: spelled('speed_tuning') }).click();
  const targets = page.getByRole('list', { name: 'Must point to' }).getByRole('listitem');
  await expect(targets).toHaveText([
    'element as element_id',
    'stimulus_tuningcurve as stimulus_tuningcurve_id',
  ]);

  await targets.first().getByRole('link').click();
  await expect(title(page)).toHaveText('element');
  await expect(page.getByRole('list', { name: 'Referred to by' })).toContainText(
    'speed_tuning as element_id',
  );
});

test('the picture is legible for the real classes with the most subclasses and ancestors', async ({
  page,
  realSite,
}) => {
  for (const name of ['base', 'tuningcurve_calc', 'spatial_frequency_tuning_calc']) {
    await visit(page, realSite, `class/${name}/`);
    await picture(page)
      .locator('details')
      .evaluateAll((folds) => folds.forEach((fold) => fold.setAttribute('open', '')));
    for (const width of [390, 1024, 1440]) {
      await page.setViewportSize({ width, height: 900 });
      expect(await illegibleNames(picture(page)), `${name} at ${width} px`).toEqual([]);
    }
  }
});
