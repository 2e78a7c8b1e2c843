/** @file The demo with its pages served by Vite, which updates them as the source changes. */
import { getRequestListener } from '@hono/node-server';
import { parseArgs } from 'node:util';
import { createServer } from 'vite';

const { values } = parseArgs({
  options: {
    repo: { type: 'string', default: 'example' },
    port: { type: 'string', default: '5173' },
  },
});
const port = Number(values.port);
const origin = `http://127.0.0.1:${port}`;

/** @type {import('vite').Plugin} */
const reloadRenderedPages = {
  name: 'reload-rendered-pages',
  // What is rendered to HTML on the server cannot be swapped in a running page.
  handleHotUpdate({ file, server }) {
    if (server.environments.ssr.moduleGraph.getModulesByFile(file))
      server.ws.send({ type: 'full-reload' });
  },
};

const vite = await createServer({
  base: '/',
  appType: 'custom',
  logLevel: 'error',
  plugins: [reloadRenderedPages],
  server: { host: '127.0.0.1', port, strictPort: true },
});

await vite.listen();

const { startDemo } = await vite.ssrLoadModule('/cli/demo/start-demo.ts');
const { readClient } = await vite.ssrLoadModule('/cli/site/client-files.ts');
const { mapEntries } = await vite.ssrLoadModule('/web/page/entries.ts');
const { createRelay } = await vite.ssrLoadModule('/relay/handler.ts');
/** @type {import('../cli/demo/start-demo.ts').Demo} */
const demo = await startDemo({
  repo: values.repo,
  port: port + 1,
  client: readClient(),
  log: console.error,
});

/** @type {(request: Request) => Promise<Response>} */
async function answer(request) {
  const { siteFiles } = await vite.ssrLoadModule('/cli/site/site-files.ts');
  const { siteApp } = await vite.ssrLoadModule('/cli/demo/site-app.ts');
  const source = demo.source();
  const config = { ...source.config, relayUrl: `${origin}/relay` };
  const client = {
    scripts: mapEntries((/** @type {string} */ entry) => [entry]),
    files: new Map(),
  };
  const app = siteApp(
    () => siteFiles({ ...source, config }, client),
    createRelay({ ...config, allowedOrigins: [origin] }),
  );
  /** @type {Response} */
  const response = await app.fetch(request);
  if (!response.headers.get('content-type')?.includes('html')) return response;
  // Vite's updates come as inline scripts and styles, which the policy forbids.
  const html = (await response.text()).replace(
    /<meta http-equiv="Content-Security-Policy"[^>]*>/,
    '',
  );
  return new Response(await vite.transformIndexHtml(new URL(request.url).pathname, html), response);
}

vite.middlewares.use(getRequestListener(answer, { overrideGlobalObjects: false }));
console.log(`Site with hot reload: ${origin}/\nSandbox GitHub:       ${demo.sandbox.url}/`);
process.once('SIGINT', () => Promise.all([vite.close(), demo.close()]));
