import { createOAuthDeviceAuth } from '@octokit/auth-oauth-device';
import { request } from '@octokit/request';
import { askRelay, TRANSIENT_ERRORS, type LoginReply } from '../github/relay.ts';
import type { Credentials } from '../github/session.ts';
import { anySignal } from '../ui/any-signal.ts';

export interface DeviceCode {
  code: string;
  url: string;
}

const ASK_MAINTAINER = 'Tell a maintainer, and use another way for now.';
const EXPIRED = 'The code has expired. Start again to get a new one.';
const WRONG_APP = `This site's client id is not that of the sign-in App. ${ASK_MAINTAINER}`;
const NO_GITHUB = 'The sign-in relay got no answer from GitHub. Try again in a minute.';

const FAILURES = new Map([
  ['expired_token', EXPIRED],
  ['token_expired', EXPIRED],
  ['access_denied', 'The sign-in was denied on GitHub. Start again if that was a mistake.'],
  ['device_flow_disabled', `The sign-in App has device flow switched off. ${ASK_MAINTAINER}`],
  ['incorrect_client_credentials', WRONG_APP],
  ['client_not_allowed', WRONG_APP],
  ['origin_not_allowed', `The sign-in relay does not list this site's address. ${ASK_MAINTAINER}`],
  [
    'relay_unreachable',
    'The sign-in relay cannot be reached. Check your connection, or use another way.',
  ],
  ['relay_not_configured', `The sign-in relay has not been set up. ${ASK_MAINTAINER}`],
  ['github_unreachable', NO_GITHUB],
  ['github_timeout', NO_GITHUB],
]);

const MAX_MISSED_POLLS = 3;
const DEFAULT_INTERVAL_S = 5;

function sleep(seconds: number, signal: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    const end = anySignal(signal, AbortSignal.timeout(seconds * 1000));
    if (end.aborted) resolve();
    end.addEventListener('abort', () => resolve());
  });
}

/**
 * Paces the polling. The library forgets `slow_down`, ignores `expires_in` and cannot be
 * interrupted, so it is told to poll at once and each poll waits here.
 */
function pacedRelay(signal: AbortSignal): (url: string, body: string) => Promise<LoginReply> {
  let [interval, deadline, missed] = [DEFAULT_INTERVAL_S, Infinity, 0];
  return async (url, body) => {
    if (url.endsWith('/device/code')) {
      const reply = await askRelay(url, body, signal);
      interval = reply.interval ?? interval;
      deadline = Date.now() + (reply.expires_in ?? Infinity) * 1000;
      return { ...reply, interval: 0 };
    }
    await sleep(interval, signal);
    if (Date.now() > deadline) return { error: 'expired_token' };
    const reply = await askRelay(url, body, signal);
    missed = TRANSIENT_ERRORS.includes(reply.error ?? '') ? missed + 1 : 0;
    if (reply.error === 'slow_down') interval = reply.interval ?? interval + DEFAULT_INTERVAL_S;
    const continues = reply.error === 'slow_down' || (missed > 0 && missed <= MAX_MISSED_POLLS);
    return continues ? { error: 'authorization_pending' } : reply;
  };
}

/** Rejects with a message for the contributor. */
export async function runDeviceFlow(
  app: { clientId: string; relayUrl: string },
  onCode: (code: DeviceCode) => void,
  signal: AbortSignal,
): Promise<Credentials> {
  const ask = pacedRelay(signal);
  let last: LoginReply = {};
  const relayFetch = async (url: string, { body }: { body: string }): Promise<Response> => {
    last = await ask(url, body);
    // The library needs `scope` and `Date`. Our own date keeps the expiry on this browser's clock.
    const headers = { date: new Date().toUTCString(), 'content-type': 'application/json' };
    return new Response(JSON.stringify({ scope: '', ...last }), { headers });
  };
  const auth = createOAuthDeviceAuth({
    clientType: 'github-app',
    clientId: app.clientId,
    request: request.defaults({ baseUrl: app.relayUrl, request: { fetch: relayFetch } }),
    onVerification: ({ user_code, verification_uri }) =>
      onCode({ code: user_code, url: verification_uri }),
  });
  try {
    const granted = await auth({ type: 'oauth' });
    if (!('refreshToken' in granted)) return { token: granted.token };
    return {
      token: granted.token,
      refreshToken: granted.refreshToken,
      expiresAt: Date.parse(granted.expiresAt),
    };
  } catch (cause) {
    if (!last.error) throw cause;
    const message =
      FAILURES.get(last.error) ??
      `GitHub refused the sign-in: ${last.error_description ?? last.error}`;
    throw new Error(message, { cause });
  }
}
