import type { Site } from '../site/page-data.ts';
import type { Credentials } from './session.ts';

/** What GitHub's two login endpoints and the relay answer, as far as it is read here. */
export interface LoginReply {
  error?: string;
  error_description?: string;
  interval?: number;
  expires_in?: number;
  access_token?: string;
  refresh_token?: string;
}

const TIMEOUT_MS = 30_000;

/** Returns network failures as an error reply, so that callers handle one shape. */
export async function askRelay(
  url: string,
  body: string,
  signal?: AbortSignal,
): Promise<LoginReply> {
  const headers = { accept: 'application/json', 'content-type': 'application/json' };
  try {
    // A request that the user cannot cancel has to end by itself.
    const end = signal ?? AbortSignal.timeout(TIMEOUT_MS);
    const response = await fetch(url, { method: 'POST', headers, body, signal: end });
    const reply = (await response.json()) as LoginReply;
    return response.ok || reply.error ? reply : { error: 'relay_unreachable' };
  } catch {
    signal?.throwIfAborted();
    return { error: 'relay_unreachable' };
  }
}

export const TRANSIENT_ERRORS = [
  'relay_unreachable',
  'github_unreachable',
  'github_timeout',
  'github_bad_reply',
];

export class RenewalFailure extends Error {
  override message =
    'Your sign-in has expired, and the relay that renews it does not answer. Try again later, or sign out and use another way.';
}

/** Undefined when GitHub will not renew the token. Throws when it could not be asked. */
export async function refreshCredentials(
  site: Site,
  refreshToken: string,
): Promise<Credentials | undefined> {
  const body = {
    client_id: site.clientId,
    grant_type: 'refresh_token',
    refresh_token: refreshToken,
  };
  const reply = await askRelay(`${site.relayUrl}/login/oauth/access_token`, JSON.stringify(body));
  if (TRANSIENT_ERRORS.includes(reply.error ?? '')) throw new RenewalFailure();
  if (!reply.access_token) return undefined;
  const expiresAt = reply.expires_in && Date.now() + reply.expires_in * 1000;
  return { token: reply.access_token, refreshToken: reply.refresh_token, expiresAt };
}
