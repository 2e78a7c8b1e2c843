import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

export const BROWSER_SETTING = 'DID_STUDIO_BROWSER';

/** The headless shell comes first, because the tests run much faster in it. */
const COMMANDS = [
  'chromium-headless-shell',
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
];

/**
 * The setting, or else a browser on PATH. Undefined leaves it to Playwright's own download.
 * @returns {string | undefined}
 */
export function findBrowser() {
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  const onPath = COMMANDS.flatMap((command) => folders.map((folder) => join(folder, command)));
  return process.env[BROWSER_SETTING] || onPath.find((path) => existsSync(path));
}

/** Keeps the browser to loopback. */
export const BROWSER_FLAGS = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
  '--no-first-run',
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
];
