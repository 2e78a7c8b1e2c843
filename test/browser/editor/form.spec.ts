import { dependency, field, structure, typed } from '../../support/classes.ts';
import {
  addField,
  button,
  downloaded,
  downloadedClass,
  entryRow,
  input,
  link,
  openEntry,
  pick,
} from '../support/editor.ts';
import { expect, test } from '../support/test.ts';
import { openSample } from '../support/sample.ts';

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
    'Most characters',
    'Minimum',
    'Rows',
    'Allowed units',
    'Allowed ontologies',
    'Discriminator',
    'No NaN',
    'Placement',
  ];
  for (const [type, expected] of [
    ['char', ['Choices', 'Most characters']],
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
    await expect(button(entry, 'Add a sub-field')).toHaveCount(type === 'structure' ? 1 : 0);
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
  await input(tags, 'Single value').uncheck();
  await button(tags, 'As JSON').first().click();
  await input(tags, 'Default').fill('["a",');
  await expect(tags.getByText(/^Line 1, column 6/)).toBeVisible();
  await page.keyboard.type(' "b"]');

  const { fields } = await downloadedClass(page);
  expect(fields.map((one: { default_value: unknown }) => one.default_value)).toEqual([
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
  const before = structure('fit', [typed('r2', 'double')], { constraints: { x_lab: 1 } });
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

test('the superclass picker offers no cycle and shows what is inherited', async ({
  page,
  exampleSite,
}) => {
  await page.goto(`${exampleSite.url}edit/?class=element`);
  await input(page, 'Superclasses').fill('probe');
  await expect(page.getByRole('listbox').getByRole('option')).toHaveText([/^probe_insertion /]);
  await pick(input(page, 'Superclasses'), 'subject');
  await expect(page.getByText(/^From subject: local_identifier, species/)).toBeVisible();
  await button(page, 'Remove base').click();
  expect((await downloadedClass(page)).document_class.superclasses).toEqual([
    { class_name: 'subject' },
  ]);
});

test('a dependency\'s classes are picked, and its name follows "Several"', async ({
  page,
  exampleSite,
}) => {
  await openSample(page, exampleSite.url, [], { depends_on: [dependency('source_id')] });
  await entryRow(page, 'source_id').click();
  for (const name of ['probe', 'subject']) await pick(input(page, 'Allowed classes'), name);
  await input(page, 'Several').check();
  expect((await downloadedClass(page)).depends_on).toMatchObject([
    { name: 'source_id_#', multiple: true, must_refer_to_document_class: 'probe,subject' },
  ]);
});

test('findings stand beside their input and in a summary that jumps; an untouched input is not scolded', async ({
  page,
  exampleSite,
}) => {
  await page.goto(`${exampleSite.url}new/`);
  const summary = page.getByRole('region', { name: 'Findings' });
  const outer = await addField(page, { name: 'fit', type: 'structure' });
  const inner = await addField(page, { name: 'r2', type: 'double', within: 'fit' });
  await input(inner, 'Minimum').fill('2');
  await input(inner, 'Maximum').fill('1');
  await expect(input(inner, 'Minimum')).toHaveAccessibleDescription(/is above its maximum/);
  await expect(input(inner, 'Minimum')).toHaveAttribute('aria-invalid', 'true');
  await expect(summary.getByRole('listitem')).toHaveText([
    /^error.*above its maximum/,
    /^warning.*default 0\.0/,
  ]);

  await entryRow(page, 'fit').click();
  await expect(outer).toHaveCount(0);
  await expect(entryRow(page, 'fit')).toContainText('error');
  await button(summary, 'Go there').first().click();
  await expect(input(openEntry(page), 'Minimum')).toBeFocused();

  await button(page, 'Review and submit').click();
  await button(
    page
      .getByRole('listitem')
      .filter({ hasText: /class.*name/i })
      .first(),
    'Go there',
  ).click();
  await expect(input(page, 'Class name')).toBeFocused();
  await expect(input(page, 'Class name')).toHaveAttribute('aria-invalid', 'true');
});

test('a name shows similar classes, and one in use is an error', async ({ page, exampleSite }) => {
  await page.goto(`${exampleSite.url}new/`);
  await input(page, 'Class name').fill('subjetc');
  await expect(link(page.getByText('Similar classes:'), 'subject')).toBeVisible();
  await input(page, 'Class name').fill('subject');
  await expect(input(page, 'Class name')).toHaveAccessibleDescription(/already in use/);
  await button(page, 'Review and submit').click();
  await expect(page.getByText('This cannot be submitted')).toBeVisible();
});

test('the form, the JSON view and the preview show one draft', async ({ page, exampleSite }) => {
  await page.goto(`${exampleSite.url}new/?name=one_draft`);
  await addField(page, { name: 'depth', documentation: 'From the form.' });
  const preview = page.getByRole('region', { name: 'Preview' });
  await expect(preview.getByRole('row', { name: /^depth/ })).toContainText('From the form.');
  await button(page, 'JSON').click();
  const json = input(page, 'The class as JSON');
  const text = (await json.inputValue()).replace('From the form', 'From JSON');
  await json.fill(text.slice(0, -1));
  await expect(page.getByText(/^Line \d+, column \d+/)).toBeVisible();
  await page.reload();
  await expect(json).toHaveValue(text.slice(0, -1));
  await json.fill(text);
  await expect(preview.getByRole('row', { name: /^depth/ })).toContainText('From JSON.');
  await button(page, 'Form').click();
  await entryRow(page, 'depth').click();
  await expect(input(page, 'Documentation')).toHaveValue('From JSON.');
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

test('the needed bump is preselected and explained, and another can be chosen', async ({
  page,
  exampleSite,
}) => {
  await page.goto(`${exampleSite.url}edit/?class=element`);
  await button(page, 'Remove is_derived').click();
  await button(page, 'Review and submit').click();
  await expect(page.getByText('Stored documents that hold it become invalid.')).toBeVisible();
  await expect(page.getByRole('group').filter({ hasText: 'Inherited by' })).toContainText('probe');
  await expect(page.getByRole('radio', { name: /MAJOR 2\.0\.0 needed/ })).toBeChecked();
  await page.getByRole('radio', { name: /MINOR/ }).check();
  await expect(page.getByRole('region', { name: 'Findings' })).toContainText('1 warning');
  expect((await downloadedClass(page)).document_class.class_version).toBe('1.1.0');
});

test('a type or key added to the meta-schema shows up, and the config reshapes the form', async ({
  page,
  publish,
}) => {
  const uiSchema = {
    document_class: { abstract: { 'ui:widget': 'hidden' } },
    fields: {
      items: {
        'ui:order': ['type', 'name'],
        name: { 'ui:title': 'Called', 'ui:help': 'Ask the lab.', 'ui:width': 'third' },
      },
    },
  };
  const site = await publish({
    config: { uiSchema },
    prepare(repo) {
      const meta = JSON.parse(repo.read(META));
      const { properties, required } = meta.$defs.field_definition;
      properties.type.enum.push('angle');
      Object.assign(properties, {
        curated: { type: 'boolean', description: 'A curator has seen it.' },
        rank: { type: 'integer' },
        synonyms: { type: 'array', items: { type: 'string' } },
        visibility: { type: 'string', enum: ['public', 'private'] },
        extra: {},
      });
      required.push('curated');
      meta.properties.summary = { type: 'string', minLength: 3, title: 'Summary' };
      repo.write(META, JSON.stringify(meta));
    },
  });
  await page.goto(`${site.url}new/?name=grown`);
  await expect(input(page, 'Abstract')).toHaveCount(0);
  await addField(page, { name: 'pose', type: 'structure' });
  const entry = await addField(page, { name: 'tilt', type: 'angle', within: 'pose' });
  expect((await entry.locator('label').allInnerTexts()).slice(0, 2)).toEqual(['Type', 'Called']);
  await expect(input(entry, 'Called')).toHaveAccessibleDescription('Ask the lab.');
  expect((await input(entry, 'Called').boundingBox())!.width).toBeLessThan(
    (await input(entry, 'Type').boundingBox())!.width,
  );
  await expect(input(entry, 'curated')).toHaveAccessibleDescription('A curator has seen it.');
  await input(entry, 'rank').fill('3');
  await input(entry, 'synonyms').pressSequentially('pitch\n');
  await input(entry, 'visibility').selectOption('private');
  await input(entry, 'extra').fill('{"a": 1}');
  await input(page, 'Summary').fill('ab');
  await expect(input(page, 'Summary')).toHaveAttribute('aria-invalid', 'true');
  expect(await downloadedClass(page)).toMatchObject({
    summary: 'ab',
    fields: [
      {
        fields: [
          {
            type: 'angle',
            curated: false,
            rank: 3,
            synonyms: ['pitch'],
            visibility: 'private',
            extra: { a: 1 },
          },
        ],
      },
    ],
  });
});

test("the browser's Back leads from the review to the form, with the draft in the address", async ({
  page,
  exampleSite,
}) => {
  await page.goto(`${exampleSite.url}new/?name=there_and_back`);
  await button(page, 'Review and submit').click();
  await page.getByLabel('Rationale').fill('Only this was typed.');
  await expect(page).toHaveURL(/draft=/);
  await page.goBack();
  await expect(input(page, 'Class name')).toHaveValue('there_and_back');
  await page.reload();
  await button(page, 'Review and submit').click();
  await expect(page.getByLabel('Rationale')).toHaveValue('Only this was typed.');
});

test('an unknown class and a meta file cannot be edited, and say why', async ({
  page,
  exampleSite,
}) => {
  await page.goto(`${exampleSite.url}edit/?class=subjct`);
  await expect(link(page, 'subject')).toBeVisible();
  await page.goto(`${exampleSite.url}edit/?class=did_schema_meta`);
  await expect(page.getByRole('alert')).toContainText('is a meta file');
});
