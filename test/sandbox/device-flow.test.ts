import { expect, test } from 'vitest';
import { CLIENT_ID } from '../../sandbox/identity.ts';
import type { Sandbox, Settings } from '../../sandbox/start-sandbox.ts';
import { client, openSandbox, refusal, repo, statusOf, visit } from './harness.ts';

type Reply = Record<string, string>;

async function send(sandbox: Sandbox, path: string, fields: object = {}): Promise<Reply> {
  const response = await fetch(`${sandbox.url}/login/${path}`, {
    method: 'POST',
    headers: { Accept: 'application/json', 'Content-Type': 'application/json' },
    body: JSON.stringify({ client_id: CLIENT_ID, ...fields }),
  });
  expect(response.status).toBe(200);
  return response.json();
}

async function begin(settings: Partial<Settings> = {}) {
  const sandbox = await openSandbox();
  Object.assign(sandbox.settings, { pollIntervalSeconds: 0, ...settings });
  const { device_code, user_code } = await send(sandbox, 'device/code');
  const grant_type = 'urn:ietf:params:oauth:grant-type:device_code';
  return {
    sandbox,
    poll: (fields = {}) =>
      send(sandbox, 'oauth/access_token', { device_code, grant_type, ...fields }),
    enter: (decision = 'authorize', code = user_code.toLowerCase()) =>
      visit(sandbox, '/login/device', undefined, {
        user_code: code,
        account: 'demo-maintainer',
        decision,
      }),
  };
}

test('an entered code gives one token, which writes issues and nothing else', async () => {
  const { sandbox, poll, enter } = await begin();
  expect((await poll()).error).toBe('authorization_pending');
  await enter();
  const reply = await poll();
  expect(reply).toMatchObject({ expires_in: 28_800, scope: '', token_type: 'bearer' });
  expect((await poll()).error).toBe('incorrect_device_code');

  const api = client(sandbox, reply.access_token);
  expect((await api.issues.create({ ...repo, title: 'A' })).data.user?.login).toBe(
    'demo-maintainer',
  );
  await expect(api.git.deleteRef({ ...repo, ref: 'heads/a' })).rejects.toSatisfy(
    refusal(403, 'not accessible by integration'),
  );
});

test('polling too soon raises the interval each time', async () => {
  const { poll } = await begin({ pollIntervalSeconds: 600 });
  await poll();
  expect(await poll()).toMatchObject({ error: 'slow_down', interval: 605 });
  expect(await poll()).toMatchObject({ error: 'slow_down', interval: 610 });
});

test.each([
  [{ deviceCodeSeconds: 0 }, {}, 'expired_token'],
  [{}, {}, 'access_denied'],
  [{}, { client_id: 'other' }, 'incorrect_client_credentials'],
  [{}, { grant_type: 'password' }, 'unsupported_grant_type'],
])(
  'with the settings %j, polling a denied code with %j gives %s',
  async (settings, fields, error) => {
    const { poll, enter } = await begin(settings);
    await enter('deny');
    expect((await poll(fields)).error).toBe(error);
  },
);

test('no code is given while device flow is off', async () => {
  const sandbox = await openSandbox();
  sandbox.settings.deviceFlowEnabled = false;
  expect((await send(sandbox, 'device/code')).error).toBe('device_flow_disabled');
});

test('an expired token is refreshed once, without a secret', async () => {
  const { sandbox, poll, enter } = await begin({ userTokenSeconds: 0 });
  await enter();
  const { access_token, refresh_token } = await poll();
  expect(await statusOf(client(sandbox, access_token).users.getAuthenticated())).toBe(401);
  sandbox.settings.userTokenSeconds = 600;
  const refresh = () =>
    send(sandbox, 'oauth/access_token', { grant_type: 'refresh_token', refresh_token });
  expect(
    await statusOf(client(sandbox, (await refresh()).access_token).users.getAuthenticated()),
  ).toBe(200);
  expect((await refresh()).error).toBe('bad_refresh_token');
});

test('the app gets 50 code entries an hour', async () => {
  const { enter } = await begin();
  for (let count = 0; count < 50; count++)
    expect((await enter('authorize', 'wrong')).status).toBe(422);
  expect(await (await enter()).text()).toContain('Too many codes');
});

test('a form gets a form back, and nothing carries CORS headers', async () => {
  const url = `${(await openSandbox()).url}/login/device/code`;
  const headers = { Origin: 'http://127.0.0.1:1' };
  const reply = await fetch(url, {
    method: 'POST',
    headers,
    body: new URLSearchParams({ client_id: CLIENT_ID }),
  });
  expect(new URLSearchParams(await reply.text()).get('user_code')).toMatch(/^[A-Z]{4}-[A-Z]{4}$/);
  const preflight = await fetch(url, { method: 'OPTIONS', headers });
  for (const response of [reply, preflight])
    expect(response.headers.has('Access-Control-Allow-Origin')).toBe(false);
  expect(
    (await fetch(url, { method: 'POST', body: new URLSearchParams({ client_id: 'other' }) }))
      .status,
  ).toBe(404);
});
