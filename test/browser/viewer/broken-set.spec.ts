import { classText, dependency, field } from '../../support/classes.ts';
import { button, link } from '../support/editor.ts';
import { expect, expectAccessible, test } from '../support/test.ts';
import {
  fieldRow,
  results,
  search,
  SET,
  title,
  treeRow,
  unfold,
  visit,
} from '../support/viewer.ts';

const BROKEN = {
  'stable/software_run.json': '{\n  "document_class": {,\n}',
  'draft/hen.json': classText('hen', { superclasses: ['egg'], fields: [field('feathers')] }),
  'draft/egg.json': classText('egg', { superclasses: ['hen'], fields: [field('shell')] }),
  'draft/orphan.json': classText('orphan', {
    superclasses: ['gone'],
    depends_on: [dependency('lost_id', { must_refer_to_document_class: 'lost' })],
  }),
  'draft/shapeless.json': JSON.stringify({
    document_class: { class_name: 7, superclasses: 'base' },
    fields: [null, { name: {}, fields: 3, constraints: [] }],
    depends_on: {},
  }),
  'topics.json': '[',
  'index.json': '',
};

test('broken files get their own errors, and the rest of the site stands', async ({
  page,
  publish,
}) => {
  const site = await publish({
    prepare: (repo) =>
      Object.entries(BROKEN).forEach(([path, text]) => repo.write(`${SET}/${path}`, text)),
  });
  const alert = page.getByRole('alert');

  await test.step('a file that is not JSON', async () => {
    await visit(page, site);
    await treeRow(page, 'software_run').click();
    await expect(alert).toContainText(/cannot be read.*line 2/is);
    await expect(page.getByText('"document_class": {,')).toBeVisible();
    await expect(treeRow(page, 'software_run')).toHaveAccessibleDescription('unreadable');
    await expect(link(page, 'Edit this schema')).toHaveCount(0);
    await expectAccessible(page);
  });

  await test.step('a subclass of it, which says what is missing', async () => {
    await visit(page, site, 'class/analysis/');
    await unfold(page);
    await expect(fieldRow(page, 'id', 'Fields from base')).toBeVisible();
    await expect(page.getByRole('main')).toContainText(
      /inherits from software_run.*cannot be read/s,
    );
  });

  await test.step('a cycle', async () => {
    await treeRow(page, 'egg').press('ArrowRight');
    await treeRow(page, 'hen').click();
    await expect(alert).toContainText('egg itself inherits from hen, which makes a cycle');
    await unfold(page);
    await expect(fieldRow(page, 'shell', 'Fields from egg')).toBeVisible();
    await expect(treeRow(page, 'hen')).not.toHaveAttribute('aria-expanded');
  });

  await test.step('a missing superclass and target', async () => {
    await treeRow(page, 'orphan').click();
    await expect(alert).toContainText(['gone']);
    await expect(page.getByRole('row', { name: /^lost/ })).toContainText('lost unknown');
    await expect(link(page, /^(gone|lost)$/)).toHaveCount(0);
  });

  await test.step('JSON of the wrong shape', async () => {
    await treeRow(page, 'shapeless').click();
    await expect(title(page)).toHaveText('shapeless');
    await expect(alert).toContainText('This class has errors.');
  });

  await button(page, 'Topics').click();
  await expect(treeRow(page, 'shapeless')).toBeVisible();
  await search(page, 'feathers');
  await expect(results(page).first()).toContainText('in hen');
});
