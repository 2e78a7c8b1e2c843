import { expect, type Locator, type Page } from '@playwright/test';
import { readFileSync } from 'node:fs';

export function button(scope: Page | Locator, name: string | RegExp): Locator {
  return scope.getByRole('button', { name, exact: true });
}

export function link(scope: Page | Locator, name: string | RegExp): Locator {
  return scope.getByRole('link', { name, exact: true });
}

/** The innermost entry that is open. */
export function openEntry(page: Page): Locator {
  return page.locator('.entry.open').last();
}

export function input(scope: Page | Locator, label: string): Locator {
  return scope.getByLabel(label, { exact: true }).first();
}

export function entryRow(scope: Page | Locator, name: string): Locator {
  return scope
    .locator('.entry-toggle')
    .filter({ hasText: new RegExp(`^${name} `) })
    .first();
}

/** Adds a field and opens it. */
export async function addField(
  page: Page,
  {
    name,
    type,
    documentation,
    within,
  }: { name: string; type?: string; documentation?: string; within?: string },
): Promise<Locator> {
  const owner = within ? page.getByRole('group', { name: new RegExp(`field ${within}$`) }) : page;
  await button(owner, within ? `Add a sub-field to ${within}` : 'Add a field')
    .last()
    .click();
  // The new entry's name has the focus.
  await page.keyboard.type(name);
  await page.locator('.entry-row:focus-within .entry-toggle').click();
  const entry = openEntry(page);
  if (type) await input(entry, 'Type').selectOption(type);
  if (documentation) await input(entry, 'Documentation').fill(documentation);
  return entry;
}

export async function addChoices(entry: Locator, choices: string[]) {
  for (const choice of choices) {
    await input(entry, 'Choices').fill(choice);
    await input(entry, 'Choices').press('Enter');
  }
}

export async function pick(box: Locator, name: string) {
  await box.fill(name);
  await box
    .page()
    .getByRole('listbox')
    .getByRole('option', { name: new RegExp(`^${name}( |$)`) })
    .first()
    .click();
}

export async function downloaded(
  page: Page,
  trigger = button(page, 'Download JSON').first(),
): Promise<string> {
  const [download] = await Promise.all([page.waitForEvent('download'), trigger.click()]);
  return readFileSync(await download.path(), 'utf8');
}

export async function downloadedClass(page: Page) {
  return JSON.parse(await downloaded(page));
}

export function storedDrafts(page: Page): Promise<string[]> {
  return page.evaluate(() =>
    Object.keys(localStorage)
      .filter((key) => key.includes(':draft:'))
      .map((key) => localStorage[key]),
  );
}

export async function expectSaved(page: Page, part: string) {
  await expect.poll(async () => (await storedDrafts(page)).join()).toContain(part);
}

/** Opens the form on a new class, with one documented field, and goes on to the review step. */
export async function reviewNewClass(page: Page, siteUrl: string, name: string) {
  await page.goto(`${siteUrl}new/?name=${name}`);
  await addField(page, { name: 'depth', type: 'length', documentation: 'Below the surface.' });
  await button(page, 'Review and submit').click();
}

/** Adds a dependency, and opens it. */
export async function addDependency(page: Page, name: string): Promise<Locator> {
  await button(page, 'Add a dependency').click();
  await page.keyboard.type(name);
  await entryRow(page, name).click();
  return openEntry(page);
}
