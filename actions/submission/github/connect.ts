import { Octokit } from '@octokit/rest';
import { GitHubError } from './github-error.ts';

/** A call that hangs would hold up every submission queued behind it. */
const TIMEOUT_MS = 60_000;

const silent = (): void => undefined;

/** Never retries: after a 502 the call may have taken effect, and a rerun finds that out first. */
export function connect(apiUrl: string, token: string, isApp: boolean): Octokit {
  const fetchFromApi = async (url: string, init: RequestInit): Promise<Response> => {
    // Pagination follows links from the response, and the token must not go to another host.
    if (new URL(url).origin !== new URL(apiUrl).origin) throw new Error('Not the API address.');
    const response = await fetch(url, { ...init, signal: AbortSignal.timeout(TIMEOUT_MS) });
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
  return octokit;
}
