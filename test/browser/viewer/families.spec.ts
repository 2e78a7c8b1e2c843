import { changed, familyFiles, inventedFiles } from '../../support/layouts.ts';
import { button, link } from '../support/editor.ts';
import { expect, expectAccessible, expectNoSidewaysScroll, test } from '../support/test.ts';
import {
  fieldRow,
  inMenu,
  picture,
  sampleClasses,
  section,
  title,
  visit,
} from '../support/viewer.ts';

const TERMS = 'schemas/generated/term_registry_meta.json';

test('family and disposition stand where tier does', async ({ page, familySite }) => {
  await visit(page, familySite);
  const names = page.getByRole('table', { name: 'All classes' }).getByRole('link');
  await page.getByLabel('Family').selectOption('imaging');
  await expect(names).toHaveText(['cortex_recording', 'recording']);
  await page.getByLabel('Family').selectOption('');
  await page.getByLabel('Disposition').selectOption('retire');
  await expect(names).toHaveText(['movie']);
  await expect(page.locator('main')).not.toContainText(/tier|maturity/i);
});

test('a retired class says so, names its successor and offers no subclass', async ({
  page,
  familySite,
}) => {
  await visit(page, familySite, 'class/movie/');
  const notice = page.getByText('This class is retired.').locator('..');
  await expect(notice).toContainText('It is replaced by recording (of an animal).');
  await expect(await inMenu(page, 'New subclass')).toHaveCount(0);
  await link(notice, 'recording').click();
  await expect(title(page)).toHaveText('recording');
});

test('a class page shows the later keys in words', async ({ page, familySite }) => {
  await visit(page, familySite, 'class/cortex_recording/');
  const inherited = 'Fields from recording';
  const region = fieldRow(page, 'region', inherited);
  await expect(region).toContainText('required by cortex_recording');
  await expect(link(region, 'UBERON:0000955')).toHaveAttribute('href', /UBERON_0000955$/);
  await expect(
    section(page, 'Dependencies').getByRole('row', { name: /^animal_ ?id/ }),
  ).toContainText('required by cortex_recording');
  await expect(section(page, 'Rules')).toContainText(
    'A recording that names a region states its pixel size.',
  );

  await link(fieldRow(page, 'pixel_size', inherited), 'length').click();
  await expect(page.locator('.class-facts')).toContainText(
    'Canonical unitmetre om:metre, held in meters',
  );

  await visit(page, familySite, 'class/pairing/');
  await expect(section(page, 'Dependencies')).toContainText('exactly 2');

  await visit(page, familySite, 'class/weighing/');
  await expect(picture(page)).toContainText('Each document chooses among the 3 kinds of value.');
  await expect(section(page, 'What a document looks like')).toContainText('"class_name": "length"');
});

test('a key that we have never seen is shown with its description', async ({ page, publish }) => {
  const files = inventedFiles();
  const path = 'model/kinds/released/animal.json';
  files[path] = changed(files[path], (json) => {
    json.document_class.steward = 'vet@example.org';
    json.fields[1].digits = 3;
  });
  await visit(page, await publish({ files }), 'class/animal/');
  await expect(page.locator('.class-facts')).toContainText(
    /steward.*vet@example.org.*Whom to ask about it/,
  );
  await expect(fieldRow(page, 'tags')).toContainText(/digits3.*How many digits are meaningful/);
  await expect(page.locator('.class-facts')).toContainText('released');
});

test('a registry of 640 kB is loaded only when all its rows are asked for', async ({
  page,
  publish,
}) => {
  const files = familyFiles();
  files[TERMS] = changed(files[TERMS], ({ terms }) => {
    for (let id = 0; id < 2000; id++)
      terms.push({
        node: `UBERON:9${id}`,
        name: `region ${id}`,
        definition: 'A part. '.repeat(25),
      });
  });
  expect(files[TERMS].length).toBeGreaterThan(640_000);
  const site = await publish({ files });
  const sizes: Promise<number>[] = [];
  page.on('response', (response) => {
    if (!response.url().includes('/assets/'))
      sizes.push(
        response.body().then(
          ({ length }) => length,
          () => 0,
        ),
      );
  });

  await page.goto(`${site.url}edit/?class=recording`);
  await expect(page.getByLabel('Class name')).toHaveValue('recording');
  await visit(page, site, 'class/recording/');
  await visit(page, site, 'class/term_registry_meta/');
  await expect(page.getByText('The first 25 of 2,007 rows.')).toBeVisible();
  expect(Math.max(...(await Promise.all(sizes)))).toBeLessThan(200_000);

  await button(page, 'Show and filter all rows').click();
  await page.getByLabel('Filter the rows').fill('region 1999');
  await expect(page.getByRole('rowheader')).toHaveText(['UBERON:91999']);
});

for (const name of ['recording', 'movie', 'term_registry_meta']) {
  test(`the page of ${name} is accessible, and fits a phone`, async ({ page, familySite }) => {
    await page.setViewportSize({ width: 390, height: 800 });
    await visit(page, familySite, `class/${name}/`);
    await expectNoSidewaysScroll(page);
    await expectAccessible(page);
  });
}

test('every class of the did_v2 sample shows its fields, and no error', async ({
  page,
  sampleSite,
}) => {
  const classes = sampleClasses();
  expect(classes).toHaveLength(30);
  for (const { name, fields } of classes) {
    await page.goto(`${sampleSite.url}class/${name}/`);
    // A term's own two parts are folded into its row.
    const rows = fields.filter(({ parentType }) => parentType !== 'ontology_term');
    await expect(page.locator('[aria-label="Own fields"] th a.entry-name'), name).toHaveText(
      rows.map(({ dottedName }) => dottedName),
    );
    await expect(page.getByRole('alert')).toHaveCount(0);
  }
});

test('a class page starts with what the profile says, and an entity with what its type requires', async ({
  page,
  novemberSite,
}) => {
  await visit(page, novemberSite, 'class/entity/');
  await expect(page.locator('.class-lead')).toContainText(
    /^A thing that the science describes.*This site's words/,
  );
  await expect(page.locator('.class-facts')).not.toContainText('persist');
  await expect(section(page, 'What each type requires')).toContainText(
    'Needs name or global_identifier.',
  );
  await inMenu(page, 'History');
  await expectAccessible(page);
});
