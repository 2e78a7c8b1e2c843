import { defineConfig } from '@playwright/test';
import { BROWSER_FLAGS, findBrowser } from './scripts/find-browser.js';

export default defineConfig({
  testDir: 'test/browser',
  globalSetup: './test/browser/support/build-backstage.ts',
  // Journeys start real git and real processes; the limits only catch a hang.
  timeout: 240_000,
  expect: { timeout: 30_000 },
  workers: 2,
  fullyParallel: true,
  forbidOnly: true,
  reporter: 'list',
  use: {
    viewport: { width: 1440, height: 900 },
    actionTimeout: 30_000,
    launchOptions: { executablePath: findBrowser(), args: BROWSER_FLAGS },
  },
});
