import { preflightResponse, refuseAnyOrigin, withBrowserHeaders } from './browser-headers.ts';
import { endpoints, selectParameters } from './device-flow.ts';
import { forward } from './forward.ts';
import { RelayRefusal } from './refusal.ts';
import { readParameters } from './request-body.ts';

export interface RelayOptions {
  clientId: string;
  /** Exactly as a browser sends them, such as `https://example.github.io`. */
  allowedOrigins: readonly string[];
  githubUrl?: string;
}

/** Lets a static page use GitHub's device flow, whose two endpoints send no CORS headers. */
export function createRelay(options: RelayOptions): (request: Request) => Promise<Response> {
  const githubUrl = (options.githubUrl ?? 'https://github.com').replace(/\/+$/, '');

  async function answer(request: Request): Promise<Response> {
    // The relay may be mounted under a prefix.
    const { pathname } = new URL(request.url);
    const endpoint = endpoints.find((path) => pathname.endsWith(path));
    // A failed preflight would hide the refusals below from the page.
    if (request.method === 'OPTIONS') return preflightResponse();
    if (!endpoint) {
      throw new RelayRefusal('not_found', `This relay serves only ${endpoints.join(' and ')}.`);
    }
    if (request.method !== 'POST') {
      throw new RelayRefusal('method_not_allowed', 'This relay forwards only POST requests.');
    }
    const parameters = selectParameters(endpoint, await readParameters(request), options.clientId);
    return forward(githubUrl + endpoint, parameters);
  }

  return async (request) => {
    const origin = request.headers.get('origin');
    if (!origin || !options.allowedOrigins.includes(origin)) {
      return refuseAnyOrigin(request, originRefusal(origin));
    }
    try {
      return withBrowserHeaders(await answer(request), origin);
    } catch (error) {
      if (!(error instanceof RelayRefusal)) throw error;
      return withBrowserHeaders(error.toResponse(), origin);
    }
  };
}

function originRefusal(origin: string | null): RelayRefusal {
  return new RelayRefusal(
    'origin_not_allowed',
    origin
      ? `The origin ${origin} is not among this relay's allowed origins.`
      : 'The request has no Origin header. This relay serves only the sites it lists.',
  );
}
