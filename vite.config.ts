/** @file For `npm run dev`. `scripts/build.js` builds the package. */
import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';

export default defineConfig({
  publicDir: false,
  plugins: [react()],
  // Node cannot import `@actions/expressions` as it is published.
  ssr: { noExternal: ['@actions/expressions'] },
});
