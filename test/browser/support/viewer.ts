import { expect, type Locator, type Page } from '@playwright/test';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { realRepo } from '../../support/fixtures.ts';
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
    .getByRole('row')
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
  fields?: RawField[];
}

function dottedNames(fields: RawField[] = [], prefix = ''): string[] {
  return fields.flatMap(({ name, fields }) => [
    prefix + name,
    ...dottedNames(fields, `${prefix}${name}.`),
  ]);
}

/** The real classes, read without any of the product's code. */
export function realClasses(): { name: string; superclasses: string[]; fields: string[] }[] {
  const folder = join(realRepo, SET, 'stable');
  return readdirSync(folder)
    .map((file) => JSON.parse(readFileSync(join(folder, file), 'utf8')))
    .filter((json) => json.document_class)
    .map(({ document_class: header, fields }) => ({
      name: header.class_name,
      superclasses: header.superclasses.map((entry: { class_name: string }) => entry.class_name),
      fields: dottedNames(fields),
    }));
}
