import { readFileSync } from 'node:fs';
import { openCheckout } from '../../repository/open-checkout.ts';
import { checkWholeSet } from '../check/whole-set.ts';
import { exitCodeOf } from '../outcome.ts';

/** Earlier workflows name `origin/` and the base branch, which is empty in a merge queue. */
function baseCommit(): string | undefined {
  const { INPUT_BASE, GITHUB_EVENT_PATH } = process.env;
  const base = INPUT_BASE?.trim() || undefined;
  if (base !== 'origin/' || !GITHUB_EVENT_PATH) return base;
  const event = JSON.parse(readFileSync(GITHUB_EVENT_PATH, 'utf8')) as {
    merge_group?: { base_sha: string };
  };
  return event.merge_group?.base_sha ?? base;
}

process.exitCode = await exitCodeOf(() => checkWholeSet(openCheckout('.'), baseCommit()));
