import { fixtures, hasFixtures } from './fixtures.ts';
import { hasRclone, hasWebKit } from './programs.ts';
import { hasPython } from './python.ts';

/** What this machine does not have, and what goes untested because of it. */
const reasons = [
  !hasFixtures &&
    `The real schema sets and GitHub's API description are not in ${fixtures} (see DID_STUDIO_FIXTURES). Tests about those sets are skipped, and no test compares its requests with that description.`,
  !hasPython &&
    'python3 is not installed, so tests that compare our JSON with its own are skipped.',
  !hasRclone && 'rclone is not installed, so the WebDAV test is skipped.',
  !hasWebKit && 'WebKitWebDriver or Xvfb is not installed, so the journey in WebKit is skipped.',
].filter((reason) => reason !== false);

/** Test runners only count skipped tests, which is easy to miss. */
export function printSkipped(names: readonly string[]): void {
  if (reasons.length === 0) return;
  console.log(['', ...reasons, ...names.map((name) => `  skipped: ${name}`), ''].join('\n'));
}
