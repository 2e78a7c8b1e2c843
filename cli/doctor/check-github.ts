import { connect } from '../../actions/submission/github/connect.ts';
import { CONFIG_FILE, type Config } from '../../core/config.ts';
import { githubLinks, PULL_REQUEST_SETTING } from '../setup/github-links.ts';
import { type Workflow } from '../setup/read-workflows.ts';
import type { PagesReport } from './check-pages.ts';
import { checkPages } from './check-pages.ts';
import { checkRepository } from './check-repository.ts';
import { error, ok, skipped, type CheckResult } from './check-result.ts';
import { requestFailed, tryRequest, type Target } from './request.ts';

export interface GitHubReport extends PagesReport {
  defaultBranch?: string;
}

async function checkPullRequests({ api, repo, config }: Target): Promise<CheckResult> {
  const area = 'pull-requests';
  const link = githubLinks(config).actions;
  const answer = await tryRequest(
    api.actions.getGithubActionsDefaultWorkflowPermissionsRepository(repo),
  );
  if (answer.kind === 'failed') return requestFailed(area, answer);
  if (answer.kind !== 'answered') {
    const message = `Only an administrator's token can read ${PULL_REQUEST_SETTING}.`;
    return skipped(area, message, `See that it is on at ${link}`);
  }
  return answer.data.can_approve_pull_request_reviews
    ? ok(area, 'GitHub Actions may open pull requests.')
    : error(
        area,
        "GitHub Actions may not open pull requests, so approving fails without a private App's token.",
        `Turn on ${PULL_REQUEST_SETTING} at ${link}`,
      );
}

/** Only reads. The token goes to the config's API address and nowhere else. */
export async function checkGitHub(
  config: Config,
  token: string,
  workflows: readonly Workflow[],
): Promise<GitHubReport> {
  const [owner, name] = config.repository?.split('/') ?? [];
  if (!owner || !name) return { results: [skipped('repository', 'Its name is not known.')] };
  const api = connect(config.apiUrl, token, false);
  const target = { api, repo: { owner, repo: name }, config, workflows };

  const answer = await tryRequest(api.repos.get(target.repo));
  if (answer.kind === 'failed') return { results: [requestFailed('repository', answer)] };
  // A proxy's sign-in page also answers with 200, but has no `full_name`.
  if (answer.kind !== 'answered' || !answer.data.full_name) {
    const message = `${config.apiUrl} has no repository ${config.repository} that this token can see.`;
    const fix = `Check \`repository\` and \`apiUrl\` in ${CONFIG_FILE}, and the token's access.`;
    return { results: [error('repository', message, fix)] };
  }
  const [repository, pullRequests, pages] = await Promise.all([
    checkRepository(target, answer.data),
    checkPullRequests(target),
    checkPages(target, answer.data),
  ]);
  return {
    results: [...repository, pullRequests, ...pages.results],
    defaultBranch: answer.data.default_branch,
    pagesUrl: pages.pagesUrl,
  };
}
