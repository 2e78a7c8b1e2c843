import { defineConfig } from 'vitest/config';

export default defineConfig({
  // Inlined packages name source maps that they do not ship.
  logLevel: 'error',
  test: {
    include: ['test/**/*.test.{ts,tsx}'],
    // Many tests start real git and real processes; the limit only catches a hang.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // Their ES modules import without file extensions, which Node refuses.
    server: { deps: { inline: [/@actions\/(workflow-parser|expressions)/] } },
  },
});
