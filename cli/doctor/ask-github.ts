import { GitHubError } from '../../actions/submission/github/github-error.ts';
import { error, type Area, type Diagnosis } from './diagnosis.ts';

export type Answer<T> =
  | { kind: 'answered'; data: T }
  /** The thing is not there, or the token may not see it: GitHub does not always tell which. */
  | { kind: 'missing' | 'forbidden' }
  | { kind: 'failed'; message: string; fix: string };

function failed(message: string, fix: string): Answer<never> {
  return { kind: 'failed', message, fix };
}

export async function ask<T>(call: Promise<{ data: T }>): Promise<Answer<T>> {
  try {
    return { kind: 'answered', data: (await call).data };
  } catch (failure) {
    if (!(failure instanceof GitHubError)) throw failure;
    const { status, said } = failure;
    if (status === undefined) {
      return failed("GitHub's API did not answer.", 'Check the network, `githubUrl` and `apiUrl`.');
    }
    if (status === 401) {
      return failed('GitHub does not accept the token.', 'Put a valid token in GITHUB_TOKEN.');
    }
    if (status === 429 || /rate limit/i.test(said)) {
      return failed("The token's rate limit is used up.", 'Try again in an hour.');
    }
    if (status === 403 || status === 404) return { kind: status === 404 ? 'missing' : 'forbidden' };
    return failed(`GitHub answered with HTTP ${status}.`, 'Try again in a few minutes.');
  }
}

export function unanswered(
  area: Area,
  { message, fix }: { message: string; fix: string },
): Diagnosis {
  return error(area, message, fix);
}
