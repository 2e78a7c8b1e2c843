import {
  explainRateLimit,
  isDeletedIssue,
  isLockedIssue,
  responseOf,
  type RateLimit,
} from '../../../core/github.ts';
import { errorMessage } from '../../../core/text/wording.ts';
import type { Removal } from './client.ts';

function explain(error: unknown, route: string, isApp: boolean): string {
  const response = responseOf(error);
  const githubMessage = errorMessage(error).replace(/ - https?:\S+$/, '');
  if (!response) return `GitHub did not answer \`${route}\`. Wait a few minutes.`;

  const { status } = response;
  if (/not permitted to create or approve pull requests/i.test(githubMessage)) {
    return 'GitHub Actions may not open pull requests here. An administrator has to turn on "Allow GitHub Actions to create and approve pull requests" under Settings → Actions → General → Workflow permissions.';
  }
  const rateLimit = explainRateLimit(response);
  if (rateLimit) return `${rateLimit.message} ${rateLimit.fix}`;
  if (status >= 500) {
    return `GitHub had a server error (${status} on \`${route}\`). Wait a few minutes.`;
  }
  if (status < 400)
    return `GitHub answered \`${route}\` with a redirect, so it has moved to another repository.`;
  const answer = `GitHub answered \`${route}\` with ${status}: ${githubMessage.slice(0, 300).replace(/\.$/, '')}.`;
  if (isLockedIssue(response))
    return `${answer} Unlock the conversation, so that the Action can comment.`;
  if (isDeletedIssue(response)) return `${answer} There is nothing left to do for it.`;
  if (status === 410) return `${answer} Turn issues on under Settings → General → Features.`;
  if (status === 422 || status === 409) {
    // Branch rules apply when a branch moves, and to no tree, commit or comment.
    return /\/git\/refs\b/.test(route) && !/already exists|does not exist/i.test(githubMessage)
      ? `${answer} Check that no branch rule keeps the Action from creating, force-pushing and deleting \`schema-submission/*\`.`
      : answer;
  }
  return isApp
    ? `${answer} Check that the App behind \`app_token\` is installed here and may write contents and pull requests.`
    : `${answer} Check that the workflow passes its own token and grants \`contents: write\`, \`issues: write\` and \`pull-requests: write\`.`;
}

/** A failed call, with a message that names the fix. */
export class GitHubError extends Error {
  readonly status: number | undefined;
  /** What has become of the issue that was asked for. */
  readonly removal: Removal | undefined;
  readonly rateLimit: RateLimit | undefined;
  /** GitHub's own words. */
  readonly githubMessage: string;

  constructor(cause: unknown, route: string, isApp: boolean) {
    super(explain(cause, route, isApp), { cause });
    const response = responseOf(cause);
    this.status = response?.status;
    if (response && response.status < 400) this.removal = 'transferred';
    else if (response && isDeletedIssue(response)) this.removal = 'deleted';
    this.rateLimit = response && explainRateLimit(response);
    this.githubMessage = errorMessage(cause);
  }
}

/** Resolves to undefined for an expected error, such as a 404 for a label that is already gone. */
export async function ignoring<T>(
  status: number,
  call: Promise<T>,
  githubMessage = /(?:)/,
): Promise<T | undefined> {
  try {
    return await call;
  } catch (error) {
    if (
      error instanceof GitHubError &&
      error.status === status &&
      githubMessage.test(error.githubMessage)
    )
      return undefined;
    throw error;
  }
}

/** For a write to a conversation that may be locked. A blocked account gets a 403 too, which stays an error. */
export function unlessLocked<T>(call: Promise<T>): Promise<T | undefined> {
  return ignoring(403, call, /\blocked/i);
}
