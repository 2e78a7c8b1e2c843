import { expect, type Locator, type Page } from '@playwright/test';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { realRepo, sampleRepo } from '../../support/fixtures.ts';
import type { Running } from './sites.ts';

export const SET = 'schemas/V_delta';

export function title(page: Page): Locator {
  return page.getByRole('heading', { level: 1 });
}

export function treeRow(page: Page, name: string, level?: number): Locator {
  const rows = page.getByRole('treeitem', { name, exact: true });
  return level ? rows.and(page.locator(`[aria-level="${level}"]`)) : rows;
}

export function fieldRow(page: Page, name: string, table = 'Own fields'): Locator {
  return page
    .getByRole('table', { name: table })
    .locator('tr:not(.fold)')
    .filter({ has: page.getByRole('link', { name: spelled(name) }) });
}

/** A name as it is read out: a place where it may break can count as a space. */
export function spelled(name: string): RegExp {
  return new RegExp(`^${name.replaceAll('.', '\\. ?').replaceAll('_', '_ ?')}$`);
}

export function section(page: Page, heading: string): Locator {
  const has = page.getByRole('heading', { level: 2, name: heading, exact: true });
  return page.locator('section').filter({ has });
}

export function results(page: Page): Locator {
  return page.getByRole('listbox', { name: 'Results' }).getByRole('option');
}

/** Opens a page with a left pane, and waits until its scripts have taken over. */
export async function visit(page: Page, site: Pick<Running, 'url'>, path = '') {
  await page.goto(site.url + path);
  await expect(page.getByRole('treeitem', { includeHidden: true }).first()).toBeAttached();
}

export async function search(page: Page, query: string) {
  await page.keyboard.press('/');
  await page.keyboard.type(query);
}

interface RawField {
  name: string;
  type: string;
  fields?: RawField[];
}

function flatFields(
  fields: RawField[] = [],
  prefix = '',
  parentType = '',
): { dottedName: string; parentType: string }[] {
  return fields.flatMap(({ name, type, fields }) => [
    { dottedName: prefix + name, parentType },
    ...flatFields(fields, `${prefix}${name}.`, type),
  ]);
}

/** Read without any of the product's code. */
function classesIn(folder: string) {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.json'))
    .map((file) => readFileSync(join(folder, file), 'utf8'))
    .flatMap((text) => {
      const { document_class: header, fields } = JSON.parse(text);
      if (!header) return [];
      const superclasses: string[] = header.superclasses.map(
        (entry: { class_name: string }) => entry.class_name,
      );
      return { name: header.class_name as string, text, superclasses, fields: flatFields(fields) };
    });
}

export const realClasses = () => classesIn(join(realRepo, SET, 'stable'));
export const sampleClasses = () => classesIn(join(sampleRepo, 'schemas/did_v2'));

/** As a browser that asks sites to save data. */
export async function saveData(page: Page) {
  await page.addInitScript(() =>
    Object.defineProperty(navigator, 'connection', { value: { saveData: true } }),
  );
}

/** Opens every fold among a class's fields. */
export async function unfold(page: Page) {
  await page
    .locator('.members details')
    .evaluateAll((folds) => folds.forEach((fold) => fold.setAttribute('open', '')));
}

export function picture(page: Page): Locator {
  return page.getByRole('figure', { name: 'Relations' });
}

/** Opens a class page's menu, and gives one of its entries. */
export async function inMenu(page: Page, name: string): Promise<Locator> {
  const menu = page.locator('.action-menu');
  if ((await menu.getAttribute('open')) === null) await menu.getByText('More').click();
  return menu.getByText(name, { exact: true });
}
