import { errorMessage } from '../../../core/text/wording.ts';

/** What Octokit throws. Without a reply, it makes up the status 500. */
interface RequestFailure {
  response?: { status: number; headers: Record<string, string | number | undefined> };
}

function explain(error: unknown, route: string, isApp: boolean): string {
  const { response } = error as RequestFailure;
  const said = errorMessage(error).replace(/ - https?:\S+$/, '');
  if (!response) return `GitHub did not answer \`${route}\`. Wait a few minutes.`;

  const { status, headers } = response;
  if (/not permitted to create or approve pull requests/i.test(said)) {
    return 'GitHub Actions may not open pull requests here. An administrator has to turn on "Allow GitHub Actions to create and approve pull requests" under Settings → Actions → General → Workflow permissions.';
  }
  const isSpent = headers['retry-after'] !== undefined || headers['x-ratelimit-remaining'] === '0';
  if (status === 429 || (status === 403 && (isSpent || /rate limit/i.test(said)))) {
    const seconds = Number(headers['retry-after'] ?? 3600);
    const wait = seconds > 0 && seconds < 3600 ? `${Math.ceil(seconds / 60)} min` : 'up to an hour';
    return `GitHub's rate limit is used up. Wait ${wait}.`;
  }
  if (status >= 500) {
    return `GitHub had a fault of its own (${status} on \`${route}\`). Wait a few minutes.`;
  }
  const answer = `GitHub answered \`${route}\` with ${status}: ${said.slice(0, 300).replace(/\.$/, '')}.`;
  if (status === 410) return `${answer} Turn issues on under Settings → General → Features.`;
  if (status === 422 || status === 409) {
    return `${answer} Check that no branch rule keeps the Action from creating and force-pushing \`schema-submission/*\`.`;
  }
  return isApp
    ? `${answer} Check that the App behind \`app_token\` is installed here and may write contents and pull requests.`
    : `${answer} Check that the workflow passes its own token and grants \`contents: write\`, \`issues: write\` and \`pull-requests: write\`.`;
}

/** A failed call, with a message that names the fix. */
export class GitHubError extends Error {
  readonly status: number | undefined;
  /** GitHub's own words. */
  readonly said: string;

  constructor(cause: unknown, route: string, isApp: boolean) {
    super(explain(cause, route, isApp), { cause });
    this.status = (cause as RequestFailure).response?.status;
    this.said = errorMessage(cause);
  }
}

/** Undefined for a refusal that only says how things already stand. */
export async function tolerating<T>(
  status: number,
  call: Promise<T>,
  said = /(?:)/,
): Promise<T | undefined> {
  try {
    return await call;
  } catch (error) {
    if (error instanceof GitHubError && error.status === status && said.test(error.said))
      return undefined;
    throw error;
  }
}
