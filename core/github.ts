/** @file How to read GitHub's responses. The Action, the site and `doctor` share this. */
import { count } from './text/wording.ts';

/** The account that a workflow's own token acts as. */
export const ACTIONS_BOT = { id: 41898282, login: 'github-actions[bot]' };

export type PullState = 'open' | 'closed' | 'merged';

export function pullState({
  state,
  merged_at,
}: {
  state: string;
  merged_at: string | null;
}): PullState {
  return state === 'open' ? 'open' : merged_at ? 'merged' : 'closed';
}

/** The response inside an error that Octokit throws. */
export interface ErrorResponse {
  status: number;
  headers: Record<string, string | number | undefined>;
  data?: { message?: string; errors?: { message?: string }[] };
}

/** Undefined when GitHub did not answer. Octokit's own `status` is then a made-up 500. */
export function responseOf(error: unknown): ErrorResponse | undefined {
  return (error as { response?: ErrorResponse } | undefined)?.response;
}

export interface RateLimit {
  message: string;
  /** A sentence that says how long to wait. */
  fix: string;
}

const ANONYMOUS_LIMIT = 60;

/** Undefined unless the response is about a rate limit. */
export function explainRateLimit({ status, headers, data }: ErrorResponse): RateLimit | undefined {
  const isUsedUp = headers['x-ratelimit-remaining'] === '0';
  const retryAfter = Number(headers['retry-after']);
  const saysSo = isUsedUp || retryAfter >= 0 || /rate limit/i.test(data?.message ?? '');
  if (status !== 429 && !(status === 403 && saysSo)) return undefined;

  const reset = isUsedUp ? Number(headers['x-ratelimit-reset']) - Date.now() / 1000 : 0;
  // Without either header, GitHub asks for a wait of at least a minute.
  const minutes = Math.max(1, Math.ceil((retryAfter || reset || 0) / 60));
  const isAnonymous = isUsedUp && Number(headers['x-ratelimit-limit']) <= ANONYMOUS_LIMIT;
  return {
    message: "GitHub's rate limit has been reached.",
    fix: `Try again in ${count(minutes, 'minute')}${isAnonymous ? ', or sign in, which raises the limit' : ''}.`,
  };
}

/** GitHub answers 410 both for a deleted issue and when issues are switched off. */
export function isDeletedIssue({ status, data }: ErrorResponse): boolean {
  return status === 410 && /deleted/i.test(data?.message ?? '');
}

export function isLockedIssue({ status, data }: ErrorResponse): boolean {
  return status === 403 && /\blocked/i.test(data?.message ?? '');
}
