import { field, structure, fieldOfType } from '../../support/classes.ts';
import {
  addField,
  button,
  downloaded,
  downloadedClass,
  entryRow,
  input,
  openEntry,
  pick,
} from '../support/editor.ts';
import { openSample } from '../support/sample.ts';
import { expect, test } from '../support/test.ts';

const META = 'schemas/V_delta/stable/did_schema_meta.json';

test('a name and a type make a valid field, for every type', async ({ page, exampleSite }) => {
  const types: string[] = JSON.parse(exampleSite.repo.read(META)).$defs.field_definition.properties
    .type.enum;
  await page.goto(`${exampleSite.url}new/?name=every_type`);
  for (const type of types) await addField(page, { name: `a_${type}`, type });
  exampleSite.repo.write('every_type.json', await downloaded(page));
  const { code, stdout } = exampleSite.repo.run('check', 'every_type.json', '--json');
  const rules = JSON.parse(stdout).findings.map(({ rule }: { rule: string }) => rule);
  expect([code, rules]).toEqual([0, types.map(() => 'documentation-empty')]);
});

test('only what applies is shown', async ({ page, exampleSite }) => {
  await page.goto(`${exampleSite.url}new/`);
  const entry = await addField(page, { name: 'thing' });
  await entry.getByText('More settings').click();
  const special = [
    'Choices',
    'Maximum length',
    'Minimum',
    'Rows',
    'Allowed units',
    'Allowed ontologies',
    'Discriminator',
    'No NaN',
    'Placement',
  ];
  for (const [type, expected] of [
    ['char', ['Choices', 'Maximum length']],
    ['integer', ['Choices', 'Minimum', 'No NaN']],
    ['matrix', ['Minimum', 'Rows', 'No NaN']],
    ['duration', ['Minimum', 'Allowed units', 'No NaN']],
    ['ontology_term', ['Allowed ontologies']],
    ['structure', ['Discriminator', 'No NaN']],
    ['boolean', []],
  ] as const) {
    await input(entry, 'Type').selectOption(type);
    const labels = await entry.locator('label').allInnerTexts();
    expect(
      special.filter((label) => labels.includes(label)),
      type,
    ).toEqual(expected);
    await expect(button(entry, /^Add a sub-field/)).toHaveCount(type === 'structure' ? 1 : 0);
  }
  await input(page, 'Abstract').check();
  await expect(input(entry, 'Placement')).toBeVisible();
});

test('defaults and constraints have an input for their type, and JSON as the way out', async ({
  page,
  exampleSite,
}) => {
  await page.goto(`${exampleSite.url}new/`);
  await input(await addField(page, { name: 'gain', type: 'double' }), 'Default').fill('.50');
  await input(await addField(page, { name: 'grid', type: 'matrix' }), 'Default').fill('1 2; 3, 4');
  await input(await addField(page, { name: 'is_on', type: 'boolean' }), 'Default').selectOption(
    'true',
  );
  const age = await addField(page, { name: 'age', type: 'duration' });
  await input(age, 'Default').fill('60');
  await pick(input(age, 'Allowed units'), 'day');
  const tags = await addField(page, { name: 'tags' });
  await input(tags, 'How many').selectOption('A list of');
  await button(tags, 'As JSON').first().click();
  await input(tags, 'Default').fill('["a",');
  await expect(tags.getByText(/^Line 1, column 6/)).toBeVisible();
  await page.keyboard.type(' "b"]');

  const { fields } = await downloadedClass(page);
  expect(fields.map((entry: { default_value: unknown }) => entry.default_value)).toEqual([
    0.5,
    [
      [1, 2],
      [3, 4],
    ],
    true,
    { seconds: 60, approximate: false, source_unit: 'second', source_value: 60 },
    ['a', 'b'],
  ]);
  expect(fields[3].constraints).toEqual({ allowed_units: ['day'] });
  expect(await downloaded(page)).toContain('"default_value": 0.50,');
});

test('changing a type says what it will drop, and waits for a yes', async ({
  page,
  exampleSite,
}) => {
  const before = structure('fit', [fieldOfType('r2', 'double')], { constraints: { x_lab: 1 } });
  await openSample(page, exampleSite.url, [before]);
  await entryRow(page, 'fit').click();
  await input(page, 'Type').selectOption('char');
  await expect(page.getByText('Changing to char drops its 1 sub-field.')).toBeVisible();
  await button(page, 'Keep structure').click();
  expect((await downloadedClass(page)).fields).toEqual([before]);
  await input(page, 'Type').selectOption('char');
  await button(page, 'Change the type').click();
  expect((await downloadedClass(page)).fields).toEqual([
    field('fit', { constraints: { x_lab: 1 } }),
  ]);
});

test('values of the wrong shape show as JSON, and do not stop the form', async ({
  page,
  exampleSite,
}) => {
  await openSample(page, exampleSite.url, [
    null,
    field('odd', { documentation: 5, constraints: [], fields: 'x', ontology: 'y', type: 'nope' }),
  ]);
  await page.locator('.entry-toggle').first().click();
  await expect(openEntry(page).getByRole('textbox')).toHaveValue('null');
  await entryRow(page, 'odd').click();
  await expect(input(page, 'Documentation')).toHaveValue('5');
  await expect(input(page, 'Type')).toHaveValue('nope');
});
