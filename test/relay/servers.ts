import { serve } from '@hono/node-server';
import { once } from 'node:events';
import {
  createServer,
  type IncomingHttpHeaders,
  type Server,
  type ServerResponse,
} from 'node:http';
import type { AddressInfo } from 'node:net';
import { json } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';
import { createRelay } from '../../relay/handler.ts';

export const clientId = 'Iv1.example';
export const site = 'https://site.example';
export const codePath = '/login/device/code';
export const tokenPath = '/login/oauth/access_token';
export const deviceGrant = 'urn:ietf:params:oauth:grant-type:device_code';

interface Received {
  path: string | undefined;
  headers: IncomingHttpHeaders;
  body: unknown;
}

export type Reply = (response: ServerResponse, received: Received) => void;

async function urlOf(server: Server): Promise<string> {
  onTestFinished(() => {
    server.closeAllConnections();
    server.close();
  });
  await once(server, 'listening');
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}

/** Stands in for GitHub until the test ends, and records what reaches it. */
export async function startUpstream(reply: Reply = (response) => response.end('{"ok":true}')) {
  const received: Received[] = [];
  const server = createServer(async (request, response) => {
    const body = await json(request).catch(() => undefined);
    const entry = { path: request.url, headers: request.headers, body };
    received.push(entry);
    reply(response, entry);
  });
  return { githubUrl: await urlOf(server.listen(0, '127.0.0.1')), received };
}

/** Serves a handler until the test ends. `post` calls it as the allowed site would. */
export async function startHandler(handler: (request: Request) => Promise<Response>) {
  const url = await urlOf(serve({ fetch: handler, hostname: '127.0.0.1', port: 0 }) as Server);
  const post = (path: string, body: object | string, headers: Record<string, string> = {}) =>
    fetch(url + path, {
      method: 'POST',
      headers: { origin: site, 'content-type': 'application/json', ...headers },
      body: typeof body === 'string' ? body : JSON.stringify(body),
      redirect: 'manual',
    });
  return { url, post };
}

export async function startRelay(reply?: Reply) {
  const { githubUrl, received } = await startUpstream(reply);
  const relay = await startHandler(createRelay({ clientId, allowedOrigins: [site], githubUrl }));
  return { ...relay, received };
}
