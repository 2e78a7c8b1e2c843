import { Octokit } from '@octokit/rest';
import { refreshCredentials } from './relay.ts';
import { currentSession, setSession, type Session } from './session.ts';
import type { Site } from '../site/page-data.ts';

/** The schema repository on GitHub, as whoever is signed in. */
export interface Connection {
  octokit: Octokit;
  repo: { owner: string; repo: string };
}

const RENEW_AHEAD_MS = 60_000;
const TIMEOUT_MS = 30_000;

let renewal: Promise<void> | undefined;

/** A refresh token works once, so calls that find it stale together share one renewal. */
async function renew(site: Site, stale: Session): Promise<void> {
  if (currentSession(site) !== stale) return;
  renewal ??= (async () => {
    const fresh = stale.refreshToken
      ? await refreshCredentials(site, stale.refreshToken)
      : undefined;
    if (currentSession(site) === stale) setSession(site, fresh && { ...stale, ...fresh });
  })().finally(() => (renewal = undefined));
  await renewal;
}

function send(
  site: Site,
  url: string,
  init: RequestInit,
  token: string | undefined,
): Promise<Response> {
  // Pagination follows links from the response, and the token must not go to another host.
  if (!url.startsWith(`${site.apiUrl}/`)) throw new Error(`${url} is not the configured API.`);
  const headers = new Headers(init.headers);
  if (token) headers.set('authorization', `Bearer ${token}`);
  // Browsers keep GitHub's replies for a minute, which would hide an issue just made.
  return fetch(url, {
    ...init,
    headers,
    cache: 'no-cache',
    signal: AbortSignal.timeout(TIMEOUT_MS),
  });
}

async function sendSignedIn(site: Site, url: string, init: RequestInit): Promise<Response> {
  const stored = currentSession(site);
  const expires = stored?.expiresAt ?? Infinity;
  if (stored && expires < Date.now() + RENEW_AHEAD_MS) await renew(site, stored);
  const session = currentSession(site);
  const response = await send(site, url, init, session?.token);
  if (response.status !== 401 || !session) return response;
  await renew(site, session);
  const renewed = currentSession(site);
  return renewed ? send(site, url, init, renewed.token) : response;
}

function octokitWith(
  site: Site,
  fetch: (url: string, init: RequestInit) => Promise<Response>,
): Octokit {
  const quiet = (): void => undefined;
  const log = { debug: quiet, info: quiet, warn: quiet, error: quiet };
  return new Octokit({ baseUrl: site.apiUrl, request: { fetch }, log });
}

export function connect(site: Site): Connection {
  const [owner = '', repo = ''] = site.repository?.split('/') ?? [];
  return {
    octokit: octokitWith(site, (url, init) => sendSignedIn(site, url, init)),
    repo: { owner, repo },
  };
}

/** Refuses a request that a page has no allowance for. It is not sent. */
export class OverBudget extends Error {}

/** A connection that makes at most as many requests as `budget.left` says, and counts it down. */
export function connectWithin(site: Site, budget: { left: number }): Connection {
  const github = connect(site);
  github.octokit.hook.before('request', () => {
    if (budget.left-- <= 0) throw new OverBudget();
  });
  return github;
}

export async function loginOf(site: Site, token: string): Promise<string> {
  const octokit = octokitWith(site, (url, init) => send(site, url, init, token));
  return (await octokit.users.getAuthenticated()).data.login;
}
