import { errorMessage } from '../../core/text/wording.ts';
import { RenewalFailure } from '../sign-in/relay.ts';

interface Reply {
  status: number;
  headers: Record<string, string | undefined>;
  data?: { message?: string; errors?: { message?: string }[] };
}

const ANONYMOUS_LIMIT = 60;

function replyOf(error: unknown): Reply | undefined {
  return (error as { response?: Reply } | undefined)?.response;
}

/** Undefined when GitHub did not answer. */
export function statusOf(error: unknown): number | undefined {
  return replyOf(error)?.status;
}

function rateLimit({ status, headers, data }: Reply): string | undefined {
  const isSpent = headers['x-ratelimit-remaining'] === '0';
  const saysSo =
    status === 403 &&
    (isSpent || headers['retry-after'] || /rate limit/i.test(data?.message ?? ''));
  if (status !== 429 && !saysSo) return undefined;
  const reset = isSpent ? Number(headers['x-ratelimit-reset']) - Date.now() / 1000 : 0;
  const minutes = Math.max(1, Math.ceil((Number(headers['retry-after']) || reset || 0) / 60));
  const isAnonymous = isSpent && Number(headers['x-ratelimit-limit']) <= ANONYMOUS_LIMIT;
  return `GitHub's limit on requests is reached. Try again in ${minutes === 1 ? 'a minute' : `${minutes} minutes`}${isAnonymous ? ', or sign in, which lifts it' : ''}.`;
}

/** Why a call to GitHub failed and what to do about it, for someone who does not know HTTP. */
export function explainFailure(error: unknown): string {
  const reply = replyOf(error);
  if (!reply) {
    const isNetwork = error instanceof Error && error.name === 'HttpError';
    if (!isNetwork) return errorMessage(error);
    if (error.cause instanceof RenewalFailure && navigator.onLine) return error.cause.message;
    return navigator.onLine
      ? 'GitHub did not answer. Check your connection and try again.'
      : 'You are offline. Try again once you are connected.';
  }
  const { status, data } = reply;
  const said = [data?.message, ...(data?.errors ?? []).map(({ message }) => message)]
    .filter(Boolean)
    .join(': ');
  if (status >= 500)
    return `GitHub has a fault of its own (${status}). Try again in a few minutes.`;
  const messages: Record<number, string> = {
    401: 'GitHub no longer accepts your sign-in. Sign in again.',
    403: `GitHub does not let this sign-in do that ("${said}"). A fine-grained token cannot write to a repository of others, and the sign-in App has to be installed on it. Sign out and use a classic token with the scope \`public_repo\`, or go on without signing in.`,
    404: 'GitHub does not show this to you. The repository may be private or renamed, or your token may lack the scope `public_repo`.',
    410: 'Issues are switched off in the repository, or this one was deleted. Ask a maintainer.',
    422: `GitHub refused the content ("${said}").`,
  };
  return rateLimit(reply) ?? messages[status] ?? `GitHub answered ${status} ("${said}").`;
}
