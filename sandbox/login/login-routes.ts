import { type Context, Hono } from 'hono';
import { CLIENT_ID } from '../identity.ts';
import type { Settings } from '../settings.ts';
import { type DeviceFlow, oauthError, type OAuthReply } from './device-flow.ts';

const DEVICE_GRANT = 'urn:ietf:params:oauth:grant-type:device_code';

/** These send no CORS headers, which is why a static site needs a relay. */
export function loginRoutes(settings: Settings, flow: DeviceFlow): Hono {
  const whenEnabled = (step: () => OAuthReply): OAuthReply =>
    settings.deviceFlowEnabled
      ? step()
      : oauthError('device_flow_disabled', 'Device flow is switched off for this app.');

  function exchange(fields: Record<string, unknown>): OAuthReply {
    if (fields.client_id !== CLIENT_ID)
      return oauthError('incorrect_client_credentials', 'The client id is not valid.');
    if (fields.grant_type === 'refresh_token') return flow.refresh(String(fields.refresh_token));
    if (fields.grant_type === DEVICE_GRANT)
      return whenEnabled(() => flow.poll(String(fields.device_code)));
    return oauthError('unsupported_grant_type', 'The grant type is not supported.');
  }

  return new Hono()
    .post('/login/device/code', async (c) => {
      if ((await readFields(c)).client_id !== CLIENT_ID) return c.json({ error: 'Not Found' }, 404);
      return reply(
        c,
        whenEnabled(() => flow.start()),
      );
    })
    .post('/login/oauth/access_token', async (c) => reply(c, exchange(await readFields(c))));
}

async function readFields(c: Context): Promise<Record<string, unknown>> {
  const isJson = c.req.header('Content-Type')?.includes('json');
  // A body that cannot be read has no client id, and is refused for that.
  const body = await (isJson ? c.req.json<object>() : c.req.parseBody()).catch(() => ({}));
  return { ...c.req.query(), ...body };
}

/** GitHub answers with a form unless JSON is asked for. */
function reply(c: Context, fields: OAuthReply): Response {
  c.header('Cache-Control', 'no-store');
  if (c.req.header('Accept')?.includes('json')) return c.json(fields);
  const form = new URLSearchParams(
    Object.entries(fields).map(([name, value]) => [name, String(value)]),
  );
  return c.body(form.toString(), 200, { 'Content-Type': 'application/x-www-form-urlencoded' });
}
