import { once } from 'node:events';
import { request, type IncomingMessage } from 'node:http';
import { json } from 'node:stream/consumers';
import { describe, expect, it } from 'vitest';
import { maxBodyBytes } from '../../relay/request-body.ts';
import { clientId, codePath, deviceGrant, site, startRelay, tokenPath } from './servers.ts';

const start = { client_id: clientId };
const poll = { ...start, grant_type: deviceGrant };

describe('origins', () => {
  it("allows the headers that Octokit sends in a listed origin's preflight", async () => {
    const { url, received } = await startRelay();
    const response = await fetch(url + codePath, { method: 'OPTIONS', headers: { origin: site } });
    expect(response.status).toBe(204);
    expect(response.headers.get('access-control-allow-origin')).toBe(site);
    expect(response.headers.get('access-control-allow-methods')).toBe('POST');
    expect(response.headers.get('access-control-allow-headers')?.split(', ')).toEqual(
      expect.arrayContaining(['accept', 'content-type', 'user-agent']),
    );
    expect(received).toEqual([]);
  });

  it.each([`${site}.other.example`, `${site}:8443`, 'http://site.example', 'null', undefined])(
    'refuses %s in a way that its page can read, and forwards nothing',
    async (origin) => {
      const { url, received } = await startRelay();
      for (const method of ['OPTIONS', 'POST']) {
        const headers = { 'content-type': 'application/json', ...(origin && { origin }) };
        const body = JSON.stringify(start);
        const response = await fetch(url + codePath, { method, headers, body });
        expect(response.status).toBe(method === 'POST' ? 403 : 204);
        if (method === 'POST')
          expect(await response.json()).toMatchObject({ error: 'origin_not_allowed' });
        expect(response.headers.get('access-control-allow-origin')).toBe('*');
        expect(response.headers.get('vary')).toBe('Origin');
      }
      expect(received).toEqual([]);
    },
  );
});

describe('a request from a listed origin', () => {
  it.each<[string, object | string, number, string, string]>([
    ['/login/oauth/authorize', start, 404, 'not_found', codePath],
    [`${codePath}/more`, start, 404, 'not_found', codePath],
    [codePath, { client_id: 'other' }, 403, 'client_not_allowed', 'client_id'],
    [codePath, { client_id: [clientId] }, 403, 'client_not_allowed', 'client_id'],
    [codePath, {}, 403, 'client_not_allowed', 'client_id'],
    [codePath, '{', 400, 'invalid_request', 'valid JSON'],
    [codePath, 'null', 400, 'invalid_request', 'JSON object'],
    [codePath, { ...start, scope: {} }, 400, 'invalid_request', 'scope'],
    [tokenPath, poll, 400, 'invalid_request', 'device_code'],
    [tokenPath, { ...start, code: 'code' }, 400, 'unsupported_grant_type', 'refresh_token'],
    [tokenPath, { ...start, grant_type: 'password' }, 400, 'unsupported_grant_type', 'device_code'],
  ])('to %s with %j gets %i %s', async (path, body, status, error, cause) => {
    const { post, received } = await startRelay();
    const response = await post(path, body);
    expect(response.status).toBe(status);
    expect(await response.json()).toEqual({
      error,
      error_description: expect.stringContaining(cause),
    });
    expect(response.headers.get('access-control-allow-origin')).toBe(site);
    expect(response.headers.get('cache-control')).toBe('no-store');
    expect(received).toEqual([]);
  });

  it('must be a POST', async () => {
    const { url } = await startRelay();
    const response = await fetch(url + codePath, { headers: { origin: site } });
    expect([response.status, response.headers.get('allow')]).toEqual([405, 'POST, OPTIONS']);
  });

  it('must be JSON or a form', async () => {
    const { post } = await startRelay();
    expect((await post(codePath, start, { 'content-type': 'text/plain' })).status).toBe(415);
  });

  it('may fill the size limit but not pass it', async () => {
    const { post } = await startRelay();
    const full = JSON.stringify(start).padEnd(maxBodyBytes);
    expect((await post(codePath, full)).status).toBe(200);
    expect((await post(codePath, `${full} `)).status).toBe(413);
  });

  it('is refused as too large while its body is still arriving', async () => {
    const { url, received } = await startRelay();
    const headers = { origin: site, 'content-type': 'application/json' };
    const unfinished = request(url + codePath, { method: 'POST', headers });
    unfinished.write(' '.repeat(maxBodyBytes));
    unfinished.write(' ');
    const [response] = (await once(unfinished, 'response')) as [IncomingMessage];
    expect(await json(response)).toMatchObject({ error: 'body_too_large' });
    unfinished.destroy();
    expect(received).toEqual([]);
  });
});
