import { expect, type Page } from '@playwright/test';
import { button, link } from './editor.ts';

export async function inNewTab(page: Page, open: () => Promise<void>): Promise<Page> {
  const [tab] = await Promise.all([page.context().waitForEvent('page'), open()]);
  return tab;
}

/** From the open sign-in dialog. */
export async function enterDeviceCode(
  page: Page,
  answer: 'Authorize' | 'Deny' = 'Authorize',
  login = 'demo-contributor',
) {
  await button(page, 'Get a code').click();
  const code = await page.getByText(/^\w{4}-\w{4}$/).innerText();
  const github = await inNewTab(page, () => link(page, 'Open GitHub').click());
  await github.getByLabel('Device code').fill(code);
  await github.getByLabel('Sign in as').selectOption(login);
  await button(github, answer).click();
  await github.waitForLoadState();
  await github.close();
}

/** From the open sign-in dialog. */
export async function enterToken(page: Page, token: string) {
  await page.getByText('Use a token instead').click();
  await page.getByLabel('Token', { exact: true }).fill(token);
  await button(page, 'Use this token').click();
}

export async function signInWithToken(page: Page, login = 'demo-contributor') {
  await button(page, 'Sign in').click();
  await enterToken(page, login);
  await expect(page.getByText(`Signed in as @${login}`)).toBeAttached();
}
