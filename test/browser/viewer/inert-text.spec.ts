import type { Page } from '@playwright/test';
import { classText, dependency, field, record } from '../../support/classes.ts';
import type { TempRepo } from '../../support/repo.ts';
import { button } from '../support/editor.ts';
import { expect, test } from '../support/test.ts';
import { fieldRow, results, search, SET, title, treeRow, visit } from '../support/viewer.ts';

const MARKUP = `"'></script></pre></title><b data-planted>bold</b><a href="javascript:void 0">[x](javascript:void 0)</a><!--`;
const ODD_NAME = `a"b'<i data-planted>&#?%`;

function plant(repo: TempRepo) {
  const change = (path: string, edit: (json: Record<string, unknown>) => object) =>
    repo.write(`${SET}/${path}`, JSON.stringify(edit(JSON.parse(repo.read(`${SET}/${path}`)))));
  const planted = classText('planted', {
    version: MARKUP,
    superclasses: ['base', MARKUP],
    depends_on: [dependency(MARKUP, { must_refer_to_document_class: MARKUP })],
    file: [record(MARKUP)],
    directory: [record(MARKUP)],
    fields: [
      field('marked', {
        documentation: `${MARKUP} \`${MARKUP}\``,
        default_value: MARKUP,
        blank_value: { [MARKUP]: MARKUP },
        ontology: { node: 'script:void(0)', name: MARKUP },
        constraints: { enum: [MARKUP], [MARKUP]: MARKUP },
      }),
      field(MARKUP, { type: MARKUP, ontology: { node: 'javascript:void(0)', name: '' } }),
    ],
  });
  repo.write(`${SET}/draft/planted.json`, planted);
  repo.write(`${SET}/draft/${ODD_NAME}.json`, MARKUP);
  change('stable/CURIE_lookups_meta.json', () => ({
    description: MARKUP,
    prefixes: {
      script: { label: MARKUP, uri_base: 'javascript://host/%0A', documentation: MARKUP },
      javascript: { uri_base: 'javascript:' },
    },
  }));
  change('stable/ndi_reserved_keys.json', () => ({
    schema_file_keys: [{ name: MARKUP, context: MARKUP, description: MARKUP }],
  }));
  change('stable/did_schema_meta.json', (json) => ({ ...json, description: MARKUP }));
  change('topics.json', () => ({ topics: [{ name: MARKUP, classes: ['planted', MARKUP] }] }));
}

/** The CSP would stop a script anyway, so this looks for the elements and links themselves. */
async function expectInert(page: Page) {
  await expect(page.locator('[data-planted]')).toHaveCount(0);
  await expect(page.locator('a[href*="javascript:" i]:not([href^="#"])')).toHaveCount(0);
  await expect(page.getByRole('contentinfo')).toBeAttached();
}

for (const javaScriptEnabled of [true, false]) {
  test.describe(`with scripts ${javaScriptEnabled ? 'on' : 'off'}`, () => {
    test.use({ javaScriptEnabled });

    test('markup and javascript: links in a set stay text', async ({ page, publish }) => {
      const site = await publish({ prepare: plant });
      const pages = [
        'CURIE_lookups_meta',
        'ndi_reserved_keys',
        'did_schema_meta',
        ODD_NAME,
        'planted',
      ];
      for (const path of ['', ...pages.map((name) => `class/${encodeURIComponent(name)}/`)]) {
        await page.goto(site.url + path);
        await expect(page.getByRole('main')).toContainText(MARKUP);
        await expectInert(page);
      }
      await expect(fieldRow(page, 'marked').getByRole('link')).toHaveText(['marked', 'Edit']);
      if (!javaScriptEnabled) return;

      await treeRow(page, ODD_NAME).click();
      await expect(title(page)).toHaveText(ODD_NAME);
      await button(page, 'Topics').click();
      await expect(treeRow(page, MARKUP)).toBeVisible();
      await search(page, 'marked');
      await expect(results(page).first()).toContainText(MARKUP);
      await expectInert(page);

      await visit(page, site, `?missing=${encodeURIComponent(MARKUP)}`);
      await expect(page.getByText('There is no class named')).toContainText(MARKUP);
      await expectInert(page);
    });
  });
}
