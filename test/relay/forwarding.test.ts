import { createOAuthDeviceAuth } from '@octokit/auth-oauth-device';
import { request } from '@octokit/request';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import {
  clientId,
  codePath,
  deviceGrant,
  site,
  startRelay,
  tokenPath,
  type Reply,
} from './servers.ts';

const start = { client_id: clientId };
const form = { 'content-type': 'application/x-www-form-urlencoded' };

describe('a request that the relay accepts', () => {
  it("carries Octokit's device flow, under a path prefix", async () => {
    const { url, received } = await startRelay((response, { path }) => {
      const code = { device_code: 'device', user_code: 'ABCD-1234', interval: 0 };
      const token = { access_token: 'token', scope: '', refresh_token: 'refresh' };
      const expiry = { expires_in: 3600, refresh_token_expires_in: 7200 };
      response.setHeader('date', 'Thu, 01 Jan 2026 00:00:00 GMT');
      response.end(JSON.stringify(path === codePath ? code : { ...token, ...expiry }));
    });
    const shown: string[] = [];
    const auth = createOAuthDeviceAuth({
      clientType: 'github-app',
      clientId,
      onVerification: ({ user_code }) => void shown.push(user_code),
      request: request.defaults({
        baseUrl: `${url}/relay`,
        request: {
          fetch: (target: string, init: RequestInit) =>
            fetch(target, { ...init, headers: { ...init.headers, origin: site } }),
        },
      }),
    });

    expect(await auth({ type: 'oauth' })).toMatchObject({
      token: 'token',
      expiresAt: '2026-01-01T01:00:00.000Z',
    });
    expect(shown).toEqual(['ABCD-1234']);
    expect(received.map(({ path, body }) => [path, body])).toEqual([
      [codePath, start],
      [tokenPath, { ...start, grant_type: deviceGrant, device_code: 'device' }],
    ]);
  });

  it.each([
    [codePath, { scope: 'public_repo' }],
    [tokenPath, { grant_type: deviceGrant, device_code: 'device', repository_id: '7' }],
    [tokenPath, { grant_type: 'refresh_token', refresh_token: 'refresh' }],
  ])('reaches %s with %j alone, from JSON or a form', async (path, parameters) => {
    const { post, received } = await startRelay();
    const known = { ...start, ...parameters };
    const sent = { ...known, client_secret: 'secret', code: 'code' };
    await post(`${path}?client_id=other`, sent);
    await post(path, new URLSearchParams(sent).toString(), form);
    expect(received.map((entry) => [entry.path, entry.body])).toEqual([
      [path, known],
      [path, known],
    ]);
  });

  it('names one client id, however many were sent', async () => {
    const { post, received } = await startRelay();
    await post(codePath, `{"client_id":"other","client_id":"${clientId}"}`);
    await post(codePath, `client_id=other&client_id=${clientId}`, form);
    const refused = await post(codePath, `client_id=${clientId}&client_id=other`, form);
    expect(refused.status).toBe(403);
    expect(received.map(({ body }) => body)).toEqual([start, start]);
  });

  it('takes no cookie or credential in either direction', async () => {
    const { post, received } = await startRelay((response) => {
      response.writeHead(200, { 'set-cookie': 'a=b', authorization: 'token c' }).end('{}');
    });
    const response = await post(codePath, start, { cookie: 'd=e', authorization: 'token f' });
    expect(response.status).toBe(200);
    for (const name of ['cookie', 'set-cookie', 'authorization']) {
      expect(received[0]?.headers).not.toHaveProperty(name);
      expect(response.headers.has(name)).toBe(false);
    }
  });
});

describe("GitHub's answer", () => {
  it.each([200, 429])('keeps its body and status %i, readable and uncached', async (status) => {
    const { post } = await startRelay((response) => {
      response.writeHead(status, { 'retry-after': '30' }).end('{"error":"slow_down"}');
    });
    const response = await post(codePath, start);
    expect([response.status, await response.json()]).toEqual([status, { error: 'slow_down' }]);
    expect(Object.fromEntries(response.headers)).toMatchObject({
      'access-control-allow-origin': site,
      'access-control-expose-headers': 'Date, Retry-After',
      'cache-control': 'no-store',
      'retry-after': '30',
      vary: 'Origin',
    });
  });

  it('gets a date when it has none that can be read', async () => {
    const { post } = await startRelay((response) => {
      response.writeHead(200, { date: 'unknown' }).end('{}');
    });
    const response = await post(codePath, start);
    expect(Date.parse(response.headers.get('date') ?? '')).not.toBeNaN();
  });

  it.each<[string, Reply, string]>([
    ['a dropped connection', (response) => response.destroy(), 'github_unreachable'],
    ['an error page', (response) => response.writeHead(503).end('<html>'), 'github_bad_reply'],
    [
      'a redirect',
      (response) => response.writeHead(307, { location: '/elsewhere' }).end('{}'),
      'github_bad_reply',
    ],
  ])('becomes a 502 when it is %s', async (_, reply, error) => {
    const { post, received } = await startRelay(reply);
    const response = await post(codePath, start);
    expect([response.status, await response.json()]).toMatchObject([502, { error }]);
    expect(response.headers.get('access-control-allow-origin')).toBe(site);
    expect(received).toHaveLength(1);
  });

  it('is not awaited beyond the timeout', async () => {
    const deadline = new AbortController();
    const timeout = vi.spyOn(AbortSignal, 'timeout').mockReturnValue(deadline.signal);
    onTestFinished(() => timeout.mockRestore());
    const { post } = await startRelay(() => deadline.abort());
    const response = await post(codePath, start);
    expect(response.status).toBe(504);
    expect(await response.json()).toMatchObject({ error: 'github_timeout' });
  });
});
