import { defineConfig } from '@playwright/test';
import tests from '../../playwright.config.ts';

export default defineConfig({
  ...tests,
  testDir: '.',
  testMatch: '*.bench.ts',
  globalSetup: '../browser/support/set-up.ts',
  outputDir: '../../test-results/bench',
  reporter: './print-figures.ts',
  timeout: 600_000,
  // One at a time, so that no measurement shares the processor with another.
  workers: 1,
  fullyParallel: false,
});
