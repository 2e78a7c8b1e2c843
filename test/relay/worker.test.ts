import { expect, it } from 'vitest';
import worker from '../../relay/worker.ts';
import { clientId, codePath, site, startHandler, startUpstream } from './servers.ts';

async function callWorker(overrides: Record<string, string | undefined>) {
  const { githubUrl, received } = await startUpstream();
  const variables = { CLIENT_ID: clientId, ALLOWED_ORIGINS: site, GITHUB_URL: githubUrl };
  const { post } = await startHandler((request) =>
    worker.fetch(request, { ...variables, ...overrides }),
  );
  return { response: await post(codePath, { client_id: clientId }), received };
}

it.each([site, `https://other.example, ${site},`, `${site}/schemas/`])(
  'relays for the site when ALLOWED_ORIGINS is "%s"',
  async (origins) => {
    const { response, received } = await callWorker({ ALLOWED_ORIGINS: origins });
    expect(response.headers.get('access-control-allow-origin')).toBe(site);
    expect(await response.json()).toEqual({ ok: true });
    expect(received.map(({ path }) => path)).toEqual([codePath]);
  },
);

it.each([
  ['CLIENT_ID', undefined],
  ['CLIENT_ID', ''],
  ['ALLOWED_ORIGINS', undefined],
  ['ALLOWED_ORIGINS', ' , '],
  ['ALLOWED_ORIGINS', '*'],
  ['ALLOWED_ORIGINS', 'localhost:8080'],
  ['GITHUB_URL', 'not an address'],
])('names %s when it is %j', async (variable, value) => {
  const { response, received } = await callWorker({ [variable]: value });
  expect(response.status).toBe(500);
  expect(await response.json()).toEqual({
    error: 'relay_not_configured',
    error_description: expect.stringContaining(variable),
  });
  expect(received).toEqual([]);
});
