import { classText, field, fieldOfType } from '../../support/classes.ts';
import { button, downloaded, entryRow, link } from '../support/editor.ts';
import { expect, test } from '../support/test.ts';
import {
  fieldRow,
  inMenu,
  picture,
  section,
  SET,
  title,
  unfold,
  visit,
} from '../support/viewer.ts';

test('own members come first, then inherited ones by declaring class', async ({
  page,
  exampleSite,
}) => {
  await visit(page, exampleSite, 'class/direction_tuning/');
  await expect(page.getByRole('definition').filter({ visible: true })).toContainText([
    '1.0.0',
    'stable',
  ]);
  await expect(picture(page).getByRole('group', { name: 'Ancestors' })).toContainText(
    /base.*epoch.*analysis/,
  );
  await expect(page.locator('.inherited > summary')).toContainText(
    ['analysis', 'software_run', 'epoch', 'base'].map((name) => `From ${name} `),
  );
  await unfold(page);
  await expect(page.getByRole('table').first()).toHaveAccessibleName('Own fields');
  await expect(fieldRow(page, 'settings', 'Fields from analysis')).toContainText(
    'in the concrete class',
  );
  await expect(section(page, 'Dependencies').getByRole('rowheader')).toHaveText([
    'element_id',
    'stimulus_id',
  ]);

  await visit(page, exampleSite, 'class/calcium_imaging/');
  const files = section(page, 'Files and directories');

  await expect(files.getByRole('row').last()).toHaveText(/^frames.*directory$/s);
  await visit(page, exampleSite, 'class/probe/');
  await expect(files.getByRole('row').last()).toHaveText(/^channel_map.csv.*file$/s);
});

test('a field explains its type, its units and its ontology term', async ({
  page,
  exampleSite,
}) => {
  await visit(page, exampleSite, 'class/stimulus_sequence/');
  await unfold(page);
  const rate = fieldRow(page, 'stimuli.tone.pitch');
  await expect(rate).toContainText('frequency a frequency with its unit');
  await expect(rate).toContainText(/stored in hertz; given in microhertz, .*gigahertz/);
  await expect(rate.getByRole('listitem')).toContainText(['hertz', 'approximate', 'source_unit']);
  await expect(link(rate, 'pato:0000044')).toHaveAttribute(
    'href',
    'http://purl.obolibrary.org/obo/PATO_0000044',
  );
  await expect(fieldRow(page, 'stimuli')).toContainText('a list of records');
  await expect(fieldRow(page, 'id', 'Fields from base').getByRole('listitem')).toHaveText([
    'required',
    'single value',
    'queryable',
  ]);
});

test('the real ephys_zarr shows the directory that it inherits', async ({ page, realSite }) => {
  await visit(page, realSite, 'class/ephys_zarr/');
  await expect(section(page, 'Files and directories')).toContainText(/Inherited from zarr.*store/s);
});

test("the real zarr's choices are chips, and its long default opens", async ({
  page,
  realSite,
}) => {
  await visit(page, realSite, 'class/zarr/');
  const chips = (name: string) =>
    fieldRow(page, name).getByRole('definition').getByRole('listitem');
  await expect(chips('zarr_format')).toHaveText(['"2"', '"3"']);
  await expect(chips('dtype')).toContainText([/^uint8$/, /^uint16$/]);

  const value = fieldRow(page, 'codecs').getByRole('group').first();
  await expect(value.locator('pre')).toBeHidden();
  await value.getByText(/^\[ \d+ items? \]$/).click();
  await expect(value.getByText('"name"')).toBeVisible();
});

test('empty values are told apart, and only code spans are code', async ({ page, publish }) => {
  const text = classText('sample', {
    fields: [
      field('text', { documentation: 'Call `read()` on **it**, see [here](x).' }),
      fieldOfType('term', 'ontology_term', { ontology: { node: 'nowhere:1', name: 'a thing' } }),
      fieldOfType('gain', 'double', { default_value: 'ZERO', constraints: { enum: [0, 2] } }),
      fieldOfType('trace', 'matrix', { default_value: [], constraints: { shape: [1, null] } }),
    ],
  }).replace('"ZERO"', '0.0');
  const site = await publish({ prepare: (repo) => repo.write(`${SET}/draft/sample.json`, text) });
  await visit(page, site, 'class/sample/');
  for (const [name, value] of Object.entries({
    text: '""',
    term: 'null',
    gain: '0.0',
    trace: '[]',
  }))
    await expect(fieldRow(page, name)).toContainText(`default${value}blank`);
  await expect(fieldRow(page, 'gain').getByRole('listitem')).toContainText([/^0$/, /^2$/]);
  await expect(fieldRow(page, 'trace')).toContainText('shape[1, null]');
  await expect(fieldRow(page, 'term')).toContainText('a thing nowhere:1');
  await expect(link(page, 'nowhere:1')).toHaveCount(0);
  const documentation = fieldRow(page, 'text').getByText('Call');
  await expect(documentation).toHaveText('Call read() on **it**, see [here](x).');
  await expect(documentation.locator('*')).toHaveText(['read()']);
});

test('every field of the real image_zarr has a link, also an inherited one of the same name', async ({
  page,
  realSite,
}) => {
  await visit(page, realSite, 'class/image_zarr/');
  await unfold(page);
  const anchors = await page
    .locator('table.fields')
    .getByRole('rowheader')
    .evaluateAll((cells) =>
      cells.map((cell) => {
        const id = decodeURIComponent(cell.querySelector('a')!.hash.slice(1));
        return document.getElementById(id) === cell.parentElement;
      }),
    );
  expect(new Set(anchors)).toEqual(new Set([true]));

  const deep = fieldRow(page, 'multiscales.axes.name', 'Fields from zarr');
  await deep.getByRole('link').first().click();
  const address = page.url();
  await page.goto('about:blank');
  await page.goto(address);
  await expect(deep.and(page.locator(':target'))).toBeInViewport({ ratio: 1 });
  await deep.getByRole('link').first().click({ trial: true });
});

test('the file can be read, copied, downloaded and found on GitHub', async ({
  page,
  context,
  exampleSite,
}) => {
  const path = `${SET}/stable/probe.json`;
  const text = exampleSite.repo.read(path);
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await visit(page, exampleSite, 'class/probe/');
  await (await inMenu(page, 'Copy JSON')).click();
  await expect(button(page, 'Copied')).toBeVisible();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(text);
  expect(await downloaded(page, link(page, 'Download'))).toBe(text);
  expect(
    JSON.parse(await downloaded(page, await inMenu(page, 'Download with inherited'))).ancestors,
  ).toContain('base');

  await page.getByText('View raw').click();
  expect(await section(page, 'Source').locator('pre').innerText()).toBe(text);

  const github = 'https://github.com/lab/did-schemas';
  await expect(await inMenu(page, 'File on GitHub')).toHaveAttribute(
    'href',
    `${github}/blob/${exampleSite.repo.git('rev-parse', 'HEAD')}/${path}`,
  );
  await page.keyboard.press('Escape');
  await expect(link(page, 'History')).toHaveCount(0);
  await (await inMenu(page, 'History')).click();
  await expect(link(page, 'Commits on GitHub')).toHaveAttribute(
    'href',
    `${github}/commits/HEAD/${path}`,
  );
});

test('a class leads into the editor: to edit, to extend and to copy it', async ({
  page,
  exampleSite,
}) => {
  const follow = async (name: string, address: string) => {
    await visit(page, exampleSite, 'class/sorted_unit/');
    await (name.startsWith('Edit') ? link(page, name) : await inMenu(page, name)).click();
    await expect(page).toHaveURL((url) => url.href.startsWith(exampleSite.url + address));
  };
  await follow('Edit this schema', 'edit/?class=sorted_unit');
  await expect(entryRow(page, 'isolation')).toBeVisible();
  await follow('New subclass', 'new/?superclass=sorted_unit');
  await expect(page.getByRole('table', { name: 'Fields from sorted_unit' })).toBeVisible();
  await follow('Copy as new class', 'new/?copy=sorted_unit');
  await expect(entryRow(page, 'isolation')).toBeVisible();
});

test('the example document has a block for each class, with placed fields moved', async ({
  page,
  exampleSite,
}) => {
  await visit(page, exampleSite, 'class/direction_tuning/');
  const example = section(page, 'What a document looks like');
  await example.getByText('Show an example').click();
  const document = JSON.parse(await example.locator('pre').innerText());
  expect(Object.keys(document)).toEqual([
    ...['document_class', 'depends_on'],
    ...['base', 'epoch', 'software_run', 'analysis', 'direction_tuning'],
  ]);
  expect(document.direction_tuning).toHaveProperty('settings');
  expect(document.document_class.schema_version).toBe('V_delta');

  await picture(page).getByRole('link', { name: 'analysis' }).click();
  await expect(title(page)).toHaveText('analysis');
  await expect(example).toHaveCount(0);
});

test.describe('with scripts off', () => {
  test.use({ javaScriptEnabled: false });

  test('classes can be found and read', async ({ page, exampleSite }) => {
    await page.goto(exampleSite.url);
    await link(page, 'probe').click();
    await expect(fieldRow(page, 'probe_type')).toContainText('The kind of instrument');
    await expect(page.getByRole('button')).toHaveCount(0);
    await link(picture(page), 'base').click();
    await expect(title(page)).toHaveText('base');
  });
});
