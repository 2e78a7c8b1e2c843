/** @file What `dist/` is built from. */
import { readFileSync } from 'node:fs';

export const ACTION_ENTRIES = {
  submission: 'actions/submission/main.ts',
  check: 'cli/action-entries/check.ts',
  site: 'cli/action-entries/site.ts',
};

/** @type {string[]} */
export const PAGE_ENTRIES = Object.values(
  JSON.parse(readFileSync(new URL('../web/page/entries.json', import.meta.url), 'utf8')),
);
