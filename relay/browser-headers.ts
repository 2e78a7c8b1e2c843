import type { RelayRefusal } from './refusal.ts';

export function preflightResponse(): Response {
  return new Response(null, {
    status: 204,
    headers: {
      'access-control-allow-methods': 'POST',
      // Octokit sets User-Agent; Chromium drops it, but Firefox asks for permission to send it.
      'access-control-allow-headers': 'accept, content-type, user-agent, x-github-api-version',
      // As long as a device code lasts, so that polling needs one preflight.
      'access-control-max-age': '900',
    },
  });
}

/** Adds the headers of every response. Only a page at `allowedOrigin` can read the result. */
export function withBrowserHeaders(response: Response, allowedOrigin: string): Response {
  const { headers } = response;
  headers.set('cache-control', 'no-store');
  headers.set('vary', 'Origin');
  headers.set('x-content-type-options', 'nosniff');
  // Octokit works out a token's expiry from Date, and throws when it cannot read one.
  if (Number.isNaN(Date.parse(headers.get('date') ?? ''))) {
    headers.set('date', new Date().toUTCString());
  }
  headers.set('access-control-allow-origin', allowedOrigin);
  headers.set('access-control-expose-headers', 'Date, Retry-After');
  return response;
}

/** Any page may read this refusal. Otherwise its browser would report a network failure. */
export function refuseAnyOrigin(request: Request, refusal: RelayRefusal): Response {
  return withBrowserHeaders(
    request.method === 'OPTIONS' ? preflightResponse() : refusal.toResponse(),
    '*',
  );
}
