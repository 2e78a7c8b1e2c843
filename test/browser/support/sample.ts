import type { Page } from '@playwright/test';
import { COMPACT, printJson } from '../../../core/json/print.ts';
import type { Json } from '../../../core/json/value.ts';
import { classJson, type ClassOptions } from '../../support/classes.ts';
import { button, input } from './editor.ts';
import { expect } from './test.ts';

/** Opens the form on a new class named `sample`, put in through the JSON view. */
export async function openSample(
  page: Page,
  siteUrl: string,
  fields: Json[],
  options: ClassOptions = {},
) {
  await page.goto(`${siteUrl}new/`);
  await button(page, 'JSON').click();
  await input(page, 'The class as JSON').fill(
    printJson(classJson('sample', { fields, ...options }), COMPACT),
  );
  await button(page, 'Form').click();
  await expect(input(page, 'Class name')).toHaveValue('sample');
}
