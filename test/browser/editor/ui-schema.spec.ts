import { addField, downloadedClass, input } from '../support/editor.ts';
import { expect, test } from '../support/test.ts';

const META = 'schemas/V_delta/stable/did_schema_meta.json';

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
  await expect(input(page, 'Class name')).toHaveValue('grown');
  await expect(input(page, 'Abstract')).toHaveCount(0);
  await addField(page, { name: 'pose', type: 'structure' });
  const entry = await addField(page, { name: 'tilt', type: 'angle', within: 'pose' });
  const labels = await entry
    .locator('.cell:not(.type-select), .type-select select')
    .evaluateAll((cells) => cells.map((cell) => cell.ariaLabel));
  expect(labels.slice(0, 2)).toEqual(['Type', 'Called']);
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
