import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { realRepo } from '../../support/fixtures.ts';
import {
  addDependency,
  addField,
  button,
  downloaded,
  downloadedClass,
  entryRow,
  input,
  openEntry,
  storedDrafts,
} from '../support/editor.ts';
import { enterToken } from '../support/sign-in.ts';
import { expect, test } from '../support/test.ts';

const STABLE = join(realRepo, 'schemas/V_delta/stable');
const realText = (name: string) => readFileSync(join(STABLE, `${name}.json`), 'utf8');

test('treatment_transfer is built from an empty form with no JSON typed', async ({
  page,
  realSite,
}) => {
  const wanted = JSON.parse(realText('treatment_transfer'));
  await page.goto(`${realSite.url}new/`);
  await input(page, 'Class name').fill('treatment_transfer');
  await input(page, 'Maturity').selectOption('stable');
  for (const { name, documentation, mustBeNonEmpty } of wanted.depends_on) {
    await addDependency(page, name);
    await input(openEntry(page), 'Documentation').fill(documentation);
    await input(openEntry(page), 'Required').setChecked(mustBeNonEmpty);
  }
  for (const { name, type, documentation, constraints } of wanted.fields) {
    const entry = await addField(page, { name, type, documentation });
    if (type === 'char') {
      await input(entry, 'Maximum length').fill(String(constraints.maxLength));
      continue;
    }
    for (const key of ['min', 'max']) {
      await input(entry, 'Add another constraint').fill(key);
      await page.keyboard.press('Enter');
      await page.keyboard.type(String(constraints[key]));
    }
    await entry.getByText('More settings').click();
    await input(entry, 'No NaN').check();
  }
  expect(await downloadedClass(page)).toEqual(wanted);
  expect(await downloaded(page)).toContain('"default_value": 0.0,');
});

for (const quarter of [0, 1, 2, 3]) {
  test(`every real class opens, downloads as the same bytes and leaves no draft (${quarter + 1} of 4)`, async ({
    page,
    realSite,
  }) => {
    const names = readdirSync(STABLE)
      .map((file) => file.replace(/\.json$/, ''))
      .filter((name) => 'document_class' in JSON.parse(realText(name)));
    expect(names).toHaveLength(104);
    for (const name of names.filter((_, index) => index % 4 === quarter)) {
      await page.goto(`${realSite.url}edit/?class=${name}`);
      await expect(input(page, 'Class name')).toHaveValue(name);
      // Showing an entry's inputs must not change it either.
      const rows = page.locator('.entry-toggle');
      if ((await rows.count()) > 0) await rows.first().click();
      expect(await downloaded(page), name).toBe(realText(name));
    }
    await page.goto(realSite.url);
    expect(await storedDrafts(page)).toEqual([]);
  });
}

test('one word in the largest class changes that line and the version, through the issue and the pull request', async ({
  page,
  demo,
  realSite,
}) => {
  const site = await demo({ from: realSite.repo.root });
  const name = 'spatial_frequency_tuning';
  const [outer] = JSON.parse(realText(name)).fields;
  const [inner] = outer.fields;
  await page.goto(`${site.url}class/${name}/`);
  await page.getByRole('link', { name: 'Edit this schema' }).click();
  await entryRow(page, outer.name).click();
  await entryRow(page, inner.name).click();
  await input(openEntry(page), 'Documentation').fill(`${inner.documentation} Indeed.`);
  await button(page, 'Review and submit').click();

  await expect(page.getByRole('radio', { name: /PATCH 1\.0\.1 needed/ })).toBeChecked();
  await button(page, 'Submit for review').click();
  await enterToken(page, 'demo-contributor');
  await expect(page.getByRole('heading', { name: 'Submitted for review' })).toBeVisible();
  await site.loop.approve(1);

  const pull = await site.loop.pull(1);
  expect(pull.title).toBe(`Update schema: ${name}`);
  const [before, after] = [
    realText(name),
    site.loop.read(pull.head.ref, `schemas/V_delta/stable/${name}.json`),
  ].map((text) => text.trimEnd().split('\n'));
  expect(after).toHaveLength(before!.length);
  expect(
    after!.filter((line, index) => line !== before![index]).map((line) => line.trim()),
  ).toEqual([
    '"class_version": "1.0.1",',
    `"documentation": ${JSON.stringify(`${inner.documentation} Indeed.`)},`,
  ]);
});
