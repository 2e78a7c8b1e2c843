import { defineConfig } from '@playwright/test';
import { BROWSER_FLAGS, findBrowser } from './scripts/find-browser.js';

export default defineConfig({
  testDir: 'test/browser',
  globalSetup: './test/browser/support/set-up.ts',
  // Journeys start real git and real processes; the limits only catch a hang.
  timeout: 240_000,
  expect: { timeout: 30_000 },
  // A test spends much of its time waiting, so a third worker keeps two cores busy.
  workers: 3,
  fullyParallel: true,
  forbidOnly: true,
  reporter: [['list'], ['./test/browser/support/skip-reporter.ts']],
  projects: [
    { name: 'tests', grep: /@journey/ },
    { name: 'sweeps', grepInvert: /@journey/ },
  ],
  use: {
    viewport: { width: 1440, height: 900 },
    actionTimeout: 30_000,
    launchOptions: { executablePath: findBrowser(), args: BROWSER_FLAGS },
  },
});
