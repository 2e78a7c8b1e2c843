import react from '@vitejs/plugin-react';
import { resolve } from 'node:path';
import { ENTRIES } from './web/page/entries.ts';
import { defineConfig, type BuildEnvironmentOptions } from 'vite';

/** Scripts and styles that are the same for every schema set; `did-studio build` adds the rest. */
const client: BuildEnvironmentOptions = {
  outDir: 'dist/client',
  manifest: 'manifest.json',
  license: { fileName: 'assets/licenses.txt' },
  modulePreload: { polyfill: false },
  rolldownOptions: { input: ENTRIES },
};

const node: BuildEnvironmentOptions = {
  outDir: 'dist/node',
  target: 'node20',
  license: { fileName: 'licenses.txt' },
  rolldownOptions: {
    input: { cli: 'cli/main.ts', 'submission-action': 'actions/submission/main.ts' },
  },
};

/** `check` needs these, and Node is slow to find and load them file by file. */
const SLOW_TO_LOAD = [
  'ajv',
  'ajv-formats',
  'big.js',
  'commander',
  'fastest-levenshtein',
  'jsonc-parser',
  're2js',
];

/**
 * Ajv's own dependencies. They must be bundled too, since Ajv is not installed with the package.
 */
const INSIDE_AJV = ['fast-deep-equal', 'fast-uri', 'json-schema-traverse'];

/** Bundling React fixes it in production mode, which renders a site much faster. */
const REACT = ['react', 'react-dom'];

export default defineConfig(({ command, isSsrBuild }) => {
  // The package is also built on install, under whatever NODE_ENV its user has set.
  if (command === 'build') process.env.NODE_ENV = 'production';
  return {
    base: './',
    publicDir: false,
    plugins: [react()],
    // RJSF uses it only for Markdown in descriptions, which is off. It is half of RJSF's size.
    resolve: {
      alias: {
        'markdown-to-jsx/react': resolve(import.meta.dirname, 'web/editor/form/no-markdown.ts'),
      },
    },
    build: isSsrBuild ? node : client,
    define: isSsrBuild ? { 'process.env.NODE_ENV': '"production"' } : {},
    ssr: {
      // Node cannot import `@actions/expressions` as it is published.
      noExternal: [
        '@actions/expressions',
        ...(isSsrBuild ? [...SLOW_TO_LOAD, ...INSIDE_AJV, ...REACT] : []),
      ],
    },
  };
});
