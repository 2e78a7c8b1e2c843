/** @file Makes sure that the browser tests have a Chromium. */
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { BROWSER_SETTING, findBrowser } from './find-browser.js';

const SYSTEM_INSTALL = 'apt-get update -qq; apt-get install -y -qq chromium fonts-liberation';
const installers = [
  'npx playwright install --no-shell chromium',
  ...(process.getuid?.() === 0 ? [SYSTEM_INSTALL] : []),
];

for (const command of installers) {
  if (findBrowser()) break;
  console.error(`No Chromium was found. Trying: ${command}`);
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  spawnSync(command, { shell: true, stdio: 'inherit', env });
}

const browser = findBrowser();
if (!browser || !existsSync(browser)) {
  console.error(
    browser
      ? `${BROWSER_SETTING} names ${browser}, which does not exist.`
      : `No Chromium could be installed. Install one, or set ${BROWSER_SETTING} to its path.`,
  );
  process.exitCode = 1;
}
