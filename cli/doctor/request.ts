import type { Octokit } from '@octokit/rest';
import { GitHubError } from '../../actions/submission/github/github-error.ts';
import type { Config } from '../../core/config.ts';
import type { Workflow } from '../setup/read-workflows.ts';
import { error, type Area, type CheckResult } from './check-result.ts';

/** The repository that `doctor` asks GitHub about. */
export interface Target {
  api: Octokit;
  repo: { owner: string; repo: string };
  config: Config;
  workflows: readonly Workflow[];
}

export type RequestResult<T> =
  | { kind: 'answered'; data: T }
  /** The thing is not there, or the token may not see it: GitHub does not always tell which. */
  | { kind: 'missing' | 'forbidden' }
  | { kind: 'failed'; message: string; fix: string };

function failed(message: string, fix: string): RequestResult<never> {
  return { kind: 'failed', message, fix };
}

export async function tryRequest<T>(call: Promise<{ data: T }>): Promise<RequestResult<T>> {
  try {
    return { kind: 'answered', data: (await call).data };
  } catch (failure) {
    if (!(failure instanceof GitHubError)) throw failure;
    const { status, rateLimit } = failure;
    if (status === undefined) {
      return failed("GitHub's API did not answer.", 'Check the network, `githubUrl` and `apiUrl`.');
    }
    if (status === 401) {
      return failed('GitHub does not accept the token.', 'Put a valid token in GITHUB_TOKEN.');
    }
    if (rateLimit) return failed(rateLimit.message, rateLimit.fix);
    if (status === 403 || status === 404) return { kind: status === 404 ? 'missing' : 'forbidden' };
    return failed(`GitHub answered with HTTP ${status}.`, 'Try again in a few minutes.');
  }
}

export function requestFailed(
  area: Area,
  { message, fix }: { message: string; fix: string },
): CheckResult {
  return error(area, message, fix);
}
