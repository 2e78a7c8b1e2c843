import type { Page } from '@playwright/test';
import { familyRepo, hasFixtures, sampleRepo } from '../support/fixtures.ts';
import { FAMILY, filesOf } from '../support/layouts.ts';
import { hasPython, pythonDumps } from '../support/python.ts';
import {
  addDependency,
  addField,
  button,
  entryRow,
  input,
  link,
  openEntry,
  pick,
} from './support/editor.ts';
import { enterDeviceCode } from './support/sign-in.ts';
import type { DemoSite } from './support/sites.ts';
import { expect, test } from './support/test.ts';
import { fieldRow, section } from './support/viewer.ts';

const SETS = [
  {
    name: 'family example',
    repo: familyRepo,
    dir: FAMILY.dir,
    family: 'imaging',
    target: 'animal',
  },
  {
    name: 'did_v2 sample',
    repo: sampleRepo,
    dir: 'schemas/did_v2',
    family: 'acquisition',
    target: 'entity',
  },
];

async function describeClass(page: Page, family: string, target: string) {
  await input(page, 'Class name').fill('pupil_tracking');
  await input(page, 'Family').selectOption(family);

  const part = await addField(page, {
    name: 'part',
    type: 'ontology_term',
    documentation: 'What was filmed.',
  });
  await input(part, 'Allowed terms').selectOption('required');
  await input(part, 'These terms').fill('uberon:0001771 pupil');
  await page.getByRole('option', { name: /as typed/ }).click();

  const size = await addField(page, {
    name: 'pixel_width',
    type: 'length',
    documentation: 'About 5 µm.',
  });
  await input(size, 'Default').fill('5e-6');

  const camera = await addDependency(page, 'camera_id');
  await input(camera, 'Documentation').fill('One for each eye.');
  await pick(input(camera, 'Allowed classes'), target);
  await input(camera, 'Several').check();
  await input(camera, 'At least').fill('2');
  await input(camera, 'At most').fill('2');
}

async function submitAndMerge(page: Page, { loop }: DemoSite, issue: number) {
  await expect(page.getByRole('heading', { name: 'Submitted for review' })).toBeVisible();
  await loop.approve(issue);
  await loop.merge(issue);
}

for (const { name, repo, dir, family, target } of SETS) {
  test(`a class is added and then edited, on the ${name}`, async ({ page, demo }) => {
    test.skip(
      !hasPython || (repo === sampleRepo && !hasFixtures),
      'Python or the sample is not here.',
    );
    const files = filesOf(repo, dir);
    const site = await demo({ files });
    const path = `${dir}/${family}/pupil_tracking.json`;
    const merged = () => {
      const texts = [path, FAMILY.index].map((file) => site.loop.read('main', file));
      expect(texts).toEqual(pythonDumps(texts));
      const [json, { schemas }] = texts.map((text) => JSON.parse(text));
      const isOurs = (row: { path: string }) => row.path === path;
      expect(schemas.filter((row: { path: string }) => !isOurs(row))).toEqual(
        JSON.parse(files[FAMILY.index]!).schemas,
      );
      return { json, row: schemas.find(isOurs) };
    };

    await page.goto(site.url);
    await link(page, 'Add new schema').click();
    await describeClass(page, family, target);
    await button(page, 'Review and submit').click();
    await page.getByLabel('Rationale').fill('We film both pupils.');
    await button(page, 'Submit for review').click();
    await enterDeviceCode(page);
    await submitAndMerge(page, site, 1);

    const { json, row } = merged();
    expect(row).toMatchObject({ family, class_version: '1.0.0', disposition: 'persist' });
    expect(json.document_class).toEqual({
      class_name: 'pupil_tracking',
      class_version: '1.0.0',
      superclasses: [{ class_name: 'base' }],
    });
    expect(json.depends_on).toMatchObject([
      { name: 'camera_id', multiple: true, min_count: 2, max_count: 2, ordered: false },
    ]);
    expect(json.fields).toMatchObject([
      {
        constraints: {
          binding: { strength: 'required', values: [{ node: 'UBERON:0001771', name: 'pupil' }] },
        },
        fields: [{ name: 'node' }, { name: 'name' }],
      },
      {
        default_value: { meters: 5e-6, source_unit: { node: 'om:metre' } },
        documentation: 'About 5 µm.',
      },
    ]);

    await page.goto(`${site.url}class/pupil_tracking/`);
    await expect(link(fieldRow(page, 'part'), 'UBERON:0001771')).toHaveAttribute(
      'href',
      /obo\/UBERON_0001771$/,
    );
    await expect(section(page, 'Dependencies')).toContainText('exactly 2');

    await link(page, 'Edit this schema').click();
    await entryRow(page, 'camera_id').click();
    await input(openEntry(page), 'At most').fill('4');
    await button(page, 'Review and submit').click();
    await expect(page.getByRole('radio', { name: /MINOR 1\.1\.0 needed/ })).toBeChecked();
    await button(page, 'Submit for review').click();
    await submitAndMerge(page, site, 3);

    json.document_class.class_version = '1.1.0';
    json.depends_on[0].max_count = 4;
    expect(merged()).toEqual({ json, row: { ...row, class_version: '1.1.0' } });
  });
}
