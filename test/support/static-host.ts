import { getMimeType } from 'hono/utils/mime';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { readFileSync, statSync } from 'node:fs';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';

export interface Served {
  /** Without a slash at the end. */
  origin: string;
  close: () => Promise<void>;
}

export async function serve(listener: RequestListener): Promise<Served> {
  const server = createServer({ keepAliveTimeout: 120_000 }, listener);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    origin: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    close: () => new Promise((resolve) => server.close(() => resolve()).closeAllConnections()),
  };
}

const gzipCache = new Map<string, Buffer>();

/** Every test asks for the same scripts, and compressing them takes longer than hashing. */
function gzipped(content: Buffer): Buffer {
  const key = createHash('sha1').update(content).digest('hex');
  if (!gzipCache.has(key)) gzipCache.set(key, gzipSync(content));
  return gzipCache.get(key)!;
}

export const BASE_PATH = '/lab/did-schemas/';

/** Serves a folder as GitHub Pages does, or as a WebDAV share, which has no folder index and no 404 page. */
export function serveFolder(folder: string, kind: 'pages' | 'webdav' = 'pages'): Promise<Served> {
  const isFile = (path: string) => statSync(path, { throwIfNoEntry: false })?.isFile();
  return serve((request, response) => {
    const { pathname } = new URL(request.url ?? '', 'http://127.0.0.1');
    const index = kind === 'pages' && pathname.endsWith('/') ? 'index.html' : '';
    const asked = join(folder, decodeURIComponent(pathname.slice(BASE_PATH.length)), index);
    const isFound = pathname.startsWith(BASE_PATH) && isFile(asked);
    if (!isFound && kind === 'webdav') return void response.writeHead(404).end();
    const path = isFound ? asked : join(folder, '404.html');
    response
      .writeHead(isFound ? 200 : 404, {
        'content-type': getMimeType(path) ?? 'application/octet-stream',
        'content-encoding': 'gzip',
        'cache-control': 'max-age=600',
      })
      .end(gzipped(readFileSync(path)));
  });
}
