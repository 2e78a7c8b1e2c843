import react from '@vitejs/plugin-react';
import { defineConfig, type BuildEnvironmentOptions } from 'vite';

/** Scripts and styles that are the same for every schema set; `did-studio build` adds the rest. */
const client: BuildEnvironmentOptions = {
  outDir: 'dist/client',
  manifest: 'manifest.json',
  license: { fileName: 'assets/licenses.txt' },
  modulePreload: { polyfill: false },
  rolldownOptions: { input: 'web/main.tsx' },
};

const node: BuildEnvironmentOptions = {
  outDir: 'dist/node',
  target: 'node20',
  rolldownOptions: {
    input: { cli: 'cli/main.ts', 'submission-action': 'actions/submission/main.ts' },
  },
};

export default defineConfig(({ isSsrBuild }) => ({
  base: './',
  publicDir: false,
  plugins: [react()],
  build: isSsrBuild ? node : client,
  // Node cannot import it as it is published.
  ssr: { noExternal: ['@actions/expressions'] },
}));
