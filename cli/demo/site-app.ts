import { Hono } from 'hono';
import { getMimeType } from 'hono/utils/mime';
import type { SiteFiles } from '../site/site-files.ts';

/** Serves a site from memory as GitHub Pages would, with the relay beside it. */
export function siteApp(
  current: () => SiteFiles,
  relay: (request: Request) => Promise<Response>,
): Hono {
  return new Hono()
    .all('/relay/*', (context) => relay(context.req.raw))
    .get('*', (context) => {
      const files = current();
      const asked = context.req.path.slice(1).replace(/(^|\/)$/, '$1index.html');
      if (files.has(`${asked}/index.html`)) {
        const url = new URL(context.req.url);
        return context.redirect(`${url.pathname}/${url.search}`);
      }
      const path = files.has(asked) ? asked : '404.html';
      const content = files.get(path)?.() ?? '';
      return new Response(typeof content === 'string' ? content : new Uint8Array(content), {
        status: path === asked ? 200 : 404,
        headers: {
          'content-type': getMimeType(path) ?? 'application/octet-stream',
          'cache-control': 'no-cache',
        },
      });
    });
}
