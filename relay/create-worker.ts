import { refuseAnyOrigin } from './browser-headers.ts';
import { createRelay, type RelayOptions } from './handler.ts';
import { RelayRefusal } from './refusal.ts';

interface Variables {
  CLIENT_ID?: string;
  ALLOWED_ORIGINS?: string;
  GITHUB_URL?: string;
}

export interface Worker {
  fetch(request: Request, variables?: Variables): Promise<Response>;
}

/** The relay as a Cloudflare Worker, whose variables override `settings`. */
export function createWorker(settings: Variables = {}): Worker {
  return {
    async fetch(request, variables) {
      try {
        return await createRelay(readOptions({ ...settings, ...variables }))(request);
      } catch (error) {
        if (!(error instanceof RelayRefusal)) throw error;
        return refuseAnyOrigin(request, error);
      }
    },
  };
}

function readOptions(variables: Variables): RelayOptions {
  const clientId = variables.CLIENT_ID?.trim();
  if (!clientId) throw notConfigured("Set CLIENT_ID to the GitHub App's client id");

  // People paste the site's address, but a browser sends only its origin.
  const allowedOrigins = (variables.ALLOWED_ORIGINS ?? '')
    .split(',')
    .map((entry) => entry.trim())
    .filter(Boolean)
    .map((entry) => parseWebUrl('ALLOWED_ORIGINS', entry).origin);
  if (allowedOrigins.length === 0) {
    throw notConfigured("Set ALLOWED_ORIGINS to the site's origins, separated by commas,");
  }

  const githubUrl = variables.GITHUB_URL?.trim();
  return {
    clientId,
    allowedOrigins,
    githubUrl: githubUrl ? parseWebUrl('GITHUB_URL', githubUrl).href : undefined,
  };
}

function parseWebUrl(variable: keyof Variables, text: string): URL {
  if (/^https?:\/\//i.test(text) && URL.canParse(text)) return new URL(text);
  throw notConfigured(`Use only full addresses, such as https://example.org, for ${variable}`);
}

function notConfigured(fix: string): RelayRefusal {
  return new RelayRefusal(
    'relay_not_configured',
    `${fix} in the relay's settings, then deploy again.`,
  );
}
