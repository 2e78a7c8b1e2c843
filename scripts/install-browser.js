/** @file Makes sure that the browser tests have a Chromium. */
import { chromium } from '@playwright/test';
import { spawnSync } from 'node:child_process';
import { BROWSER_FLAGS, BROWSER_SETTING, findBrowser } from './find-browser.js';

// The recommended packages include a printer tool and much else that the tests do not need.
const APT_INSTALL =
  'apt-get update -qq; apt-get install -y -qq --no-install-recommends chromium-headless-shell fonts-liberation';

const installers = [
  ...(process.getuid?.() === 0 ? [APT_INSTALL] : []),
  'npx playwright install --only-shell chromium',
];

/** @returns {Promise<string | undefined>} Why no browser starts. */
async function launchError() {
  try {
    await (await chromium.launch({ executablePath: findBrowser(), args: BROWSER_FLAGS })).close();
    return undefined;
  } catch (error) {
    return String(error).split('\n')[0];
  }
}

let error = await launchError();
for (const command of process.env[BROWSER_SETTING] ? [] : installers) {
  if (!error) break;
  console.error(`No working Chromium was found. Trying: ${command}`);
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  spawnSync(command, { shell: true, stdio: 'inherit', env });
  error = await launchError();
}

if (error) {
  console.error(`${error}\nInstall Chromium, or set ${BROWSER_SETTING} to its path.`);
  process.exitCode = 1;
}
