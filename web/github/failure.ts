import { explainRateLimit, isDeletedIssue, isLockedIssue, responseOf } from '../../core/github.ts';
import { errorMessage } from '../../core/text/wording.ts';
import { RenewalFailure } from './relay.ts';

/** Undefined when GitHub did not answer. */
export function statusOf(error: unknown): number | undefined {
  return responseOf(error)?.status;
}

/** Why a call to GitHub failed and what to do about it, for someone who does not know HTTP. */
export function explainFailure(error: unknown): string {
  const reply = responseOf(error);
  if (!reply) {
    const isNetwork = error instanceof Error && error.name === 'HttpError';
    if (!isNetwork) return errorMessage(error);
    if (error.cause instanceof RenewalFailure && navigator.onLine) return error.cause.message;
    return navigator.onLine
      ? 'GitHub did not answer. Check your connection and try again.'
      : 'You are offline. Try again once you are connected.';
  }
  const rateLimit = explainRateLimit(reply);
  if (rateLimit) return `${rateLimit.message} ${rateLimit.fix}`;
  const { status, data } = reply;
  const githubMessage = [data?.message, ...(data?.errors ?? []).map(({ message }) => message)]
    .filter(Boolean)
    .join(': ');
  if (status >= 500) return `GitHub had a server error (${status}). Try again in a few minutes.`;
  if (isLockedIssue(reply))
    return 'A maintainer has locked this conversation, so only maintainers can comment.';
  const messages: Record<number, string> = {
    401: 'GitHub no longer accepts your sign-in. Sign in again.',
    403: `GitHub does not let this sign-in do that ("${githubMessage}"). A fine-grained token cannot write to someone else's repository, and the sign-in App has to be installed on it. Sign out and use a classic token with the scope \`public_repo\` (\`repo\` for a private repository), or continue without signing in.`,
    404: 'GitHub does not show this to you. The repository may have been renamed, or your token may not have the scope `public_repo`. A private one needs a sign-in, and a token needs the scope `repo`.',
    410: isDeletedIssue(reply)
      ? 'This issue has been deleted.'
      : 'Issues are switched off in the repository. Ask a maintainer.',
    422: `GitHub refused the content ("${githubMessage}").`,
  };
  return messages[status] ?? `GitHub answered ${status} ("${githubMessage}").`;
}

/** The request never left, since the sign-in could not be renewed. */
export function isUnsent(error: unknown): boolean {
  return error instanceof Error && error.cause instanceof RenewalFailure;
}

/** The sign-in is accepted, but lacks a permission. */
export function isForbidden(error: unknown): boolean {
  const reply = responseOf(error);
  return reply?.status === 403 && !explainRateLimit(reply);
}
