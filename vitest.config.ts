import { defineConfig } from 'vitest/config';

export default defineConfig({
  // Inlined packages name source maps that they do not ship.
  logLevel: 'error',
  test: {
    include: ['test/**/*.test.{ts,tsx}'],
    // By default Vitest leaves one core idle, and loads the product again for every file.
    maxWorkers: '100%',
    isolate: false,
    // The Action runs git from inside the test process, where the user's settings must not apply.
    env: { GIT_CONFIG_GLOBAL: '/dev/null', GIT_CONFIG_NOSYSTEM: '1' },
    // Many tests start real git and real processes; the limit only catches a hang.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // Their ES modules import without file extensions, which Node refuses.
    server: { deps: { inline: [/@actions\/(workflow-parser|expressions)/] } },
    reporters: ['default', './test/support/skip-reporter.ts'],
    coverage: {
      include: ['core/**/*.ts', 'repository/**/*.ts', 'actions/**/*.ts'],
      reporter: [['text', { skipFull: true, maxCols: 120 }], 'html'],
    },
  },
});
