import type { ForwardedParameters } from './device-flow.ts';
import { RelayRefusal } from './refusal.ts';

const timeoutSeconds = 10;
const passedOnHeaders = ['date', 'retry-after'];

/** Posts to GitHub. Both messages are built anew, so no cookie or credential crosses the relay. */
export async function forward(url: string, parameters: ForwardedParameters): Promise<Response> {
  const { reply, text } = await post(url, parameters);
  if (reply.status >= 300 && reply.status < 400) {
    throw new RelayRefusal(
      'github_bad_reply',
      `GitHub answered with a redirect (HTTP ${reply.status}). Check the relay's GitHub URL.`,
    );
  }
  if (!isJson(text)) {
    throw new RelayRefusal(
      'github_bad_reply',
      `GitHub's answer (HTTP ${reply.status}) is not JSON.`,
    );
  }
  const headers = new Headers({ 'content-type': 'application/json; charset=utf-8' });
  for (const name of passedOnHeaders) {
    const value = reply.headers.get(name);
    if (value) headers.set(name, value);
  }
  return new Response(text, { status: reply.status, headers });
}

async function post(
  url: string,
  parameters: ForwardedParameters,
): Promise<{ reply: Response; text: string }> {
  const signal = AbortSignal.timeout(timeoutSeconds * 1000);
  try {
    const reply = await fetch(url, {
      method: 'POST',
      headers: {
        accept: 'application/json',
        'content-type': 'application/json',
        'user-agent': 'did-schema-studio-relay',
      },
      body: JSON.stringify(parameters),
      // Cloudflare Workers do not support 'error'.
      redirect: 'manual',
      signal,
    });
    return { reply, text: await reply.text() };
  } catch {
    throw signal.aborted
      ? new RelayRefusal(
          'github_timeout',
          `GitHub did not answer within ${timeoutSeconds} seconds.`,
        )
      : new RelayRefusal('github_unreachable', 'The relay could not reach GitHub.');
  }
}

function isJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}
