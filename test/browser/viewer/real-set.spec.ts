import { renameSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '../support/test.ts';
import { inMenu, realClasses, section, SET, title, treeRow, visit } from '../support/viewer.ts';

test('every real class shows its ancestors and all its fields', async ({ page, realSite }) => {
  const classes = realClasses();
  expect(classes).toHaveLength(104);
  await visit(page, realSite, 'class/did_schema_meta/');
  await page.getByRole('button', { name: 'A-Z' }).click();
  const ancestorsOf = (name: string): string[] =>
    classes
      .find((model) => model.name === name)!
      .superclasses.flatMap((superclass) => [superclass, ...ancestorsOf(superclass)]);
  for (const { name, fields } of classes) {
    await page.locator(`[role=treeitem][aria-label=${name}]`).dispatchEvent('click');
    await page.waitForFunction((name) => document.querySelector('h1')?.textContent === name, name);
    const [ancestors, ...shown] = await page.evaluate(() =>
      ['[aria-label=Ancestors] a', '[aria-label="Own fields"] th a', '[role=alert]'].map(
        (selector) =>
          [...document.querySelectorAll(selector)].map((element) => element.textContent),
      ),
    );
    // The one real class that its own meta-schema rejects.
    const errors = name === 'hartley_calc' ? [expect.stringContaining('mustBeNonEmpty')] : [];
    expect(ancestors!.sort(), name).toEqual([...new Set(ancestorsOf(name))].sort());
    expect(shown, name).toEqual([fields.map(({ dottedName }) => dottedName), errors]);
  }
});

test('the tree shows each class under each superclass that its file names', async ({
  page,
  realSite,
}) => {
  const stale = JSON.parse(realSite.repo.read(`${SET}/index.json`)).schemas.find(
    (entry: { class_name: string }) => entry.class_name === 'tuningcurve_calc',
  );
  expect(stale.superclasses).not.toContain('stimulus_tuningcurve');

  await visit(page, realSite);
  const closed = page.getByRole('treeitem', { expanded: false });
  while ((await closed.count()) > 0) await closed.first().press('*');
  const pairs = await page.getByRole('treeitem').evaluateAll((rows) => {
    const path: (string | null)[] = [];
    return rows.flatMap((row) => {
      const level = Number(row.ariaLevel);
      path[level] = row.ariaLabel;
      return level > 1 ? `${path[level - 1]} > ${row.ariaLabel}` : [];
    });
  });
  expect(new Set(pairs)).toEqual(
    new Set(
      realClasses().flatMap(({ name, superclasses }) =>
        superclasses.map((superclass) => `${superclass} > ${name}`),
      ),
    ),
  );
});

test('a set in a folder named V1 takes one line of config', async ({ page, publish }) => {
  const site = await publish({
    config: { schemaDir: 'schemas/V1' },
    prepare: ({ root }) => renameSync(join(root, SET), join(root, 'schemas/V1')),
  });
  await visit(page, site);
  await expect(title(page)).toHaveText('V1 document classes');
  await treeRow(page, 'subject').click();
  await expect(section(page, 'What a document looks like')).toContainText('"schema_version": "V1"');
  await expect(await inMenu(page, 'File on GitHub')).toHaveAttribute(
    'href',
    /\/schemas\/V1\/stable\/subject\.json$/,
  );
  await expect(page.locator('body')).not.toContainText('V_delta');
});
