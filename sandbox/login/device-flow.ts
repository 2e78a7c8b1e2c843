import { randomInt } from 'node:crypto';
import { UsageCounter } from '../hub/usage-counter.ts';
import type { Hub } from '../hub/hub.ts';
import { Refusal } from '../hub/refusal.ts';
import { newSecret } from '../hub/tokens.ts';
import type { Account } from '../identity.ts';

const REFRESH_TOKEN_SECONDS = 15_897_600;
const SLOW_DOWN_SECONDS = 5;
// A timer set to the interval may fire a moment early.
const POLL_TOLERANCE_MS = 50;

export type OAuthReply = Record<string, string | number>;
export type DeviceDecision = { kind: 'authorized'; account: Account } | { kind: 'denied' };

interface DeviceCode {
  userCode: string;
  expiresAt: number;
  interval: number;
  polledAt: number;
  decision?: DeviceDecision;
}

export function oauthError(error: string, description: string): OAuthReply {
  return {
    error,
    error_description: description,
    error_uri: 'https://docs.github.com/apps/oauth-apps',
  };
}

function newUserCode(): string {
  const letters = 'BCDFGHJKLMNPQRSTVWXZ';
  return Array.from({ length: 8 }, () => letters.charAt(randomInt(letters.length))).join('');
}

/** The device flow of a GitHub App that has `issues: write` and expiring user tokens. */
export class DeviceFlow {
  readonly #hub: Hub;
  readonly #codes = new Map<string, DeviceCode>();
  readonly #refreshable = new Map<string, { account: Account; accessToken: string }>();
  readonly #entries = new UsageCounter();

  constructor(hub: Hub) {
    this.#hub = hub;
  }

  start(): OAuthReply {
    const { deviceCodeSeconds, pollIntervalSeconds: interval } = this.#hub.settings;
    const deviceCode = newSecret('');
    const userCode = newUserCode();
    this.#codes.set(deviceCode, {
      userCode,
      interval,
      polledAt: 0,
      expiresAt: Date.now() + deviceCodeSeconds * 1000,
    });
    return {
      device_code: deviceCode,
      user_code: `${userCode.slice(0, 4)}-${userCode.slice(4)}`,
      verification_uri: `${this.#hub.url}/login/device`,
      expires_in: deviceCodeSeconds,
      interval,
    };
  }

  decide(enteredCode: string, decision: DeviceDecision): void {
    if (this.#entries.count('app').used > this.#hub.settings.hourlyLimits.codeEntries) {
      throw new Refusal(403, 'Too many codes were entered for this app. Try again in an hour.');
    }
    const userCode = enteredCode.toUpperCase().replace(/[\s-]/g, '');
    const code = [...this.#codes.values()].find((candidate) => candidate.userCode === userCode);
    if (!code || code.decision || Date.now() >= code.expiresAt) {
      throw new Refusal(
        422,
        'That code is wrong, used or expired. Check it, or sign in again for a new one.',
      );
    }
    code.decision = decision;
  }

  poll(deviceCode: string): OAuthReply {
    const code = this.#codes.get(deviceCode);
    const now = Date.now();
    if (!code) return oauthError('incorrect_device_code', 'The device code is not valid.');
    if (now >= code.expiresAt) return oauthError('expired_token', 'The device code has expired.');
    const tooSoon = now - code.polledAt + POLL_TOLERANCE_MS < code.interval * 1000;
    code.polledAt = now;
    if (tooSoon) {
      code.interval += SLOW_DOWN_SECONDS;
      return { ...oauthError('slow_down', 'Polled too soon.'), interval: code.interval };
    }
    if (!code.decision)
      return oauthError('authorization_pending', 'The code has not been entered yet.');
    if (code.decision.kind === 'denied')
      return oauthError('access_denied', 'The user denied the request.');
    this.#codes.delete(deviceCode);
    return this.#grant(code.decision.account);
  }

  /** Using a refresh token ends both it and the access token that came with it. */
  refresh(refreshToken: string): OAuthReply {
    const earlier = this.#refreshable.get(refreshToken);
    if (!earlier)
      return oauthError('bad_refresh_token', 'The refresh token is wrong or has been used.');
    this.#refreshable.delete(refreshToken);
    this.#hub.tokens.revoke(earlier.accessToken);
    return this.#grant(earlier.account);
  }

  #grant(account: Account): OAuthReply {
    const seconds = this.#hub.settings.userTokenSeconds;
    const accessToken = this.#hub.tokens.issue('ghu_', { account, mayWrite: ['issues'] }, seconds);
    const refreshToken = newSecret('ghr_');
    this.#refreshable.set(refreshToken, { account, accessToken });
    return {
      access_token: accessToken,
      expires_in: seconds,
      refresh_token: refreshToken,
      refresh_token_expires_in: REFRESH_TOKEN_SECONDS,
      token_type: 'bearer',
      scope: '',
    };
  }
}
