import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { projectRoot } from '../../support/fixtures.ts';

// Two folders below the root, as `test/support` is, so that paths from there still hold.
const OUT_DIR = join(projectRoot, 'node_modules/.test-helpers');

/** Playwright's loader has a JSX of its own and knows no CSS, so Vite builds these parts. */
export default async function buildNodeHelpers(): Promise<void> {
  const { build } = await import('vite');
  await build({
    root: projectRoot,
    configFile: false,
    logLevel: 'warn',
    ssr: { noExternal: ['@actions/expressions'] },
    build: {
      ssr: join(import.meta.dirname, 'node-helpers.ts'),
      outDir: OUT_DIR,
      rolldownOptions: { output: { entryFileNames: 'node-helpers.mjs' } },
    },
  });
}

export function loadNodeHelpers(): Promise<typeof import('./node-helpers.ts')> {
  return import(pathToFileURL(join(OUT_DIR, 'node-helpers.mjs')).href);
}
