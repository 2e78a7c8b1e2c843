/** @file The compact rows, units, and the other things that keep the form short. */
import type { Locator } from '@playwright/test';
import { hasFixtures, projectRoot, realRepo } from '../../support/fixtures.ts';
import {
  addChoices,
  addField,
  button,
  downloadedClass,
  entryRow,
  input,
  link,
  openEntry,
  pick,
} from '../support/editor.ts';
import { expect, test } from '../support/test.ts';

for (const set of ['example', 'real'] as const) {
  test(`a class for pupil tracking takes at most 20 clicks, on the ${set} set`, async ({
    page,
    sharedSite,
  }) => {
    test.skip(set === 'real' && !hasFixtures, 'The real schema sets are not here.');
    const { url } = await sharedSite(set === 'real' ? realRepo : projectRoot);
    let clicks = 0;
    const click = (target: Locator) => ((clicks += 1), target.click());
    const type = (text: string) => page.keyboard.type(text);
    // Tab, then the first letters of an option, as in any list.
    const row = async (name: string, kind: string, documentation: string, many = '') => {
      await type(name);
      for (const keys of [many, kind, '', documentation]) {
        await page.keyboard.press('Tab');
        await type(keys);
      }
    };
    await page.goto(url);
    await click(link(page, 'Add new schema').first());
    await click(input(page, 'Class name'));
    await type('pupil_tracking');
    await click(button(page, /^element_id/));
    await click(button(page, 'Add a field'));
    await row('eye', '', 'Which eye.\n');
    await row('frame_rate', 'freq', 'Of the camera.\n');
    await row('camera_distance', 'len', 'From the eye.\n');
    await row('software', '', 'Its name.\n');
    await row('blinks', 'struc', 'Each blink.', 'A');
    await click(button(page, /^Add a sub-field/));
    await row('start', 'dur', 'When the lid closes.\n');
    await row('stop', 'dur', 'When it opens.');
    await click(entryRow(page, 'eye'));
    await click(input(openEntry(page), 'Required'));
    await click(input(openEntry(page), 'Choices'));
    await type('left\nright\n');
    await click(entryRow(page, 'frame_rate'));
    await click(input(openEntry(page), 'Default'));
    await type('30 Hz');
    await click(entryRow(page, 'camera_distance'));
    await click(input(openEntry(page), 'Minimum'));
    await type('1 cm');
    await click(input(openEntry(page), 'Maximum'));
    await type('50');
    await click(button(page, 'Add a file'));
    await type('video.mp4');
    await page.keyboard.press('Tab');
    await type('The recording.');
    await click(button(page, 'Review and submit'));

    await expect(page.getByText('no errors, no warnings')).toBeVisible();
    await expect(page.getByRole('row', { name: /^camera_distance/ })).toContainText(
      '1 cm to 50 cm',
    );
    await expect(page.getByRole('row', { name: /^frame_rate/ })).toContainText('30 Hz');
    expect(clicks).toBeLessThanOrEqual(20);
    expect(await downloadedClass(page)).toMatchObject({
      document_class: { class_name: 'pupil_tracking' },
      depends_on: [{ name: 'element_id' }],
      file: [{ name: 'video.mp4' }],
      fields: [
        {
          name: 'eye',
          type: 'char',
          mustBeNonEmpty: true,
          constraints: { enum: ['left', 'right'] },
        },
        {
          type: 'frequency',
          default_value: { hertz: 30, source_unit: 'hertz', source_value: 30 },
        },
        { type: 'length', constraints: { minimum: 0.01, maximum: 0.5 } },
        { name: 'software', type: 'char', mustBeScalar: true },
        {
          type: 'structure',
          mustBeScalar: false,
          fields: ['start', 'stop'].map((name) => ({ name, type: 'duration' })),
        },
      ],
    });
  });
}

test('a number means what the unit beside it says', async ({ page, exampleSite }) => {
  await page.goto(`${exampleSite.url}new/?name=rig`);
  const entry = await addField(page, { name: 'gap', type: 'length' });
  const bounds = async () => (await downloadedClass(page)).fields[0].constraints;
  await input(entry, 'Minimum').fill('1');
  await expect(input(entry, 'Numbers are in')).toHaveValue('m');
  await pick(input(entry, 'Allowed units'), 'centimeter');
  await expect(input(entry, 'Numbers are in')).toHaveValue('m');
  expect(await bounds()).toMatchObject({ minimum: 1 });
  await input(entry, 'Numbers are in').selectOption('cm');
  await input(entry, 'Maximum').fill('5 mV');
  await expect(entry).toContainText('mV measures a voltage, and this is a length');
  await input(entry, 'Maximum').fill('70mm');
  expect(await bounds()).toMatchObject({ minimum: 0.01, maximum: 0.07 });
  await expect(input(entry, 'Maximum')).toHaveValue('70mm');
  await expect(entry.locator('.amount-input')).toHaveText(['cm', '', 'cm', 'cm']);
});

test('a choice keeps its comma, and no default is made up outside the bounds', async ({
  page,
  exampleSite,
}) => {
  await page.goto(`${exampleSite.url}new/?name=rig`);
  await addChoices(await addField(page, { name: 'drug' }), ['2,4-D', 'none, sham']);
  await button(page, 'Split it into 2').click();
  await input(await addField(page, { name: 'trials', type: 'integer' }), 'Minimum').fill('1');
  expect((await downloadedClass(page)).fields).toMatchObject([
    { constraints: { enum: ['2,4-D', 'none', 'sham'] } },
    { default_value: null },
  ]);
  await expect(page.getByText('2 things still to do')).toBeVisible();
});

test('a link or a click in the preview opens a field', async ({ page, exampleSite }) => {
  const { fields } = JSON.parse(exampleSite.repo.read('schemas/V_delta/stable/probe.json'));
  const inner = fields[3].fields[0].name;
  await page.goto(`${exampleSite.url}edit/?class=probe&field=geometry.${inner}`);
  await expect(input(openEntry(page), 'Name')).toHaveValue(inner);
  await expect(input(openEntry(page), 'Name')).toBeFocused();
  await link(page.getByRole('region', { name: 'Preview' }), 'manufacturer').click();
  await expect(input(openEntry(page), 'Name')).toHaveValue('manufacturer');
  await expect(link(page, 'rename this class')).toBeVisible();
  await page.goto(`${exampleSite.url}edit/?class=probe&field=geometri`);
  await expect(page.getByText('Did you mean geometry?')).toBeVisible();
});

test("JSON keys show when asked for, and the config groups a field's inputs", async ({
  page,
  publish,
}) => {
  const items = { queryable: { 'ui:section': 'Search', 'ui:advanced': false } };
  const { url } = await publish({ config: { uiSchema: { fields: { items } } } });
  await page.goto(`${url}new/`);
  const entry = await addField(page, { name: 'gap' });
  await expect(entry.getByRole('group', { name: 'Search' }).getByRole('checkbox')).toBeChecked();
  await expect(entry.getByText('default_value')).toBeHidden();
  await page.getByLabel('Show JSON keys').check();
  await expect(entry.getByText('default_value')).toBeVisible();
});

test('a suggested dependency shows its lines at their full height', async ({
  page,
  exampleSite,
}) => {
  await page.goto(`${exampleSite.url}new/`);
  const card = page.getByRole('list', { name: 'Usual dependencies' }).getByRole('button').first();
  const hidden = await card.evaluate(({ children }) =>
    [...children].map((line) => line.scrollHeight - line.clientHeight),
  );
  expect(hidden).toEqual([0, 0]);
});
