import { Octokit } from '@octokit/rest';
import { setTimeout } from 'node:timers/promises';
import { GitHubError } from './github-error.ts';

/** A call that hangs would hold up every submission queued behind it. */
const TIMEOUT_MS = 60_000;

/** GitHub allows 80 writes a minute. A run makes this many at once, and then keeps to 55 a minute. */
const BURST = 24;
const WRITE_GAP_MS = 1_100;

export type Sleep = (milliseconds: number) => Promise<unknown>;

const silent = (): void => undefined;

/** Never retries: after a 502 the call may have taken effect, and a rerun finds that out first. */
export function connect(
  apiUrl: string,
  token: string,
  isApp: boolean,
  sleep: Sleep = setTimeout,
): Octokit {
  let writes = 0;
  const fetchFromApi = async (url: string, init: RequestInit): Promise<Response> => {
    // Pagination follows links from the response, and the token must not go to another host.
    if (new URL(url).origin !== new URL(apiUrl).origin) throw new Error('Not the API address.');
    if (init.method !== 'GET' && ++writes > BURST) await sleep(WRITE_GAP_MS);
    // A transferred issue redirects to another repository, where we have no business.
    const redirect = url.includes('/issues/') ? 'manual' : 'follow';
    const response = await fetch(url, {
      ...init,
      redirect,
      signal: AbortSignal.timeout(TIMEOUT_MS),
    });
    // Octokit treats a truncated body as an empty one. Reading it here makes that an error.
    await response.clone().arrayBuffer();
    return response;
  };
  const octokit = new Octokit({
    auth: token,
    baseUrl: apiUrl.replace(/\/$/, ''),
    userAgent: 'did-schema-studio',
    request: { fetch: fetchFromApi },
    log: { debug: silent, info: silent, warn: silent, error: silent },
  });
  octokit.hook.error('request', (error, { method, url }) => {
    throw new GitHubError(error, `${method} ${url.replace(apiUrl, '')}`, isApp);
  });
  octokit.hook.after('request', (response, { method, url }) => {
    if (response.status >= 300)
      throw new GitHubError(
        Object.assign(new Error('Moved'), { response }),
        `${method} ${url.replace(apiUrl, '')}`,
        isApp,
      );
  });
  return octokit;
}
