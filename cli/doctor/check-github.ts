import type { Octokit } from '@octokit/rest';
import { connect } from '../../actions/submission/github/connect.ts';
import { CONFIG_FILE, type Config } from '../../core/config.ts';
import { githubLinks, PULL_REQUEST_SETTING } from '../setup/github-links.ts';
import { pagesWorkflows, type Workflow } from '../setup/read-workflows.ts';
import { ask, unanswered } from './ask-github.ts';
import { checkRepository } from './check-repository.ts';
import { error, ok, skipped, warning, type Diagnosis } from './diagnosis.ts';

export interface Target {
  api: Octokit;
  repo: { owner: string; repo: string };
  config: Config;
  workflows: readonly Workflow[];
}

export interface GitHubReport {
  diagnoses: Diagnosis[];
  defaultBranch?: string;
  /** Where Pages serves the site, when the config says otherwise. */
  pagesUrl?: string;
}

async function checkPullRequests({ api, repo, config }: Target): Promise<Diagnosis> {
  const area = 'pull-requests';
  const link = githubLinks(config).actions;
  const answer = await ask(api.actions.getGithubActionsDefaultWorkflowPermissionsRepository(repo));
  if (answer.kind === 'failed') return unanswered(area, answer);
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

async function checkPages(target: Target, hasPages: boolean): Promise<GitHubReport> {
  const { api, repo, config, workflows } = target;
  const only = (diagnosis: Diagnosis): GitHubReport => ({ diagnoses: [diagnosis] });
  if (pagesWorkflows(workflows).ours.length === 0) {
    return only(skipped('pages', 'No workflow publishes the site to GitHub Pages.'));
  }
  const fix = `Set the source to "GitHub Actions" at ${githubLinks(config).pages}`;
  const answer = await ask(api.repos.getPages(repo));
  if (answer.kind === 'failed') return only(unanswered('pages', answer));
  if (answer.kind !== 'answered') {
    return only(
      hasPages
        ? skipped('pages', 'GitHub Pages is on, but the token may not read its source.', fix)
        : error('pages', 'GitHub Pages is off.', fix),
    );
  }
  if (answer.data.build_type !== 'workflow') {
    return only(error('pages', 'GitHub Pages publishes a branch, not the built site.', fix));
  }
  const pagesUrl = answer.data.html_url?.replace(/\/$/, '');
  // The site may lie in a subfolder of what Pages serves.
  const agrees =
    !pagesUrl || `${config.siteUrl}/`.toLowerCase().startsWith(`${pagesUrl}/`.toLowerCase());
  const diagnosis = agrees
    ? ok('pages', `GitHub Pages serves the site at ${pagesUrl ?? config.siteUrl}/`)
    : warning(
        'pages',
        `GitHub Pages serves the site at ${pagesUrl}/, which the Action's comments do not link to.`,
        `Set \`siteUrl\` in ${CONFIG_FILE} to that address.`,
      );
  return { diagnoses: [diagnosis], pagesUrl: agrees ? undefined : pagesUrl };
}

/** Only reads. The token goes to the config's API address and nowhere else. */
export async function checkGitHub(
  config: Config,
  token: string,
  workflows: readonly Workflow[],
): Promise<GitHubReport> {
  const [owner, name] = config.repository?.split('/') ?? [];
  if (!owner || !name) return { diagnoses: [skipped('repository', 'Its name is not known.')] };
  const api = connect(config.apiUrl, token, false);
  const target = { api, repo: { owner, repo: name }, config, workflows };

  const answer = await ask(api.repos.get(target.repo));
  if (answer.kind === 'failed') return { diagnoses: [unanswered('repository', answer)] };
  // Some other server's page, such as a proxy's sign-in form, is an answer too.
  if (answer.kind !== 'answered' || !answer.data.full_name) {
    const message = `${config.apiUrl} shows this token no repository ${config.repository}.`;
    const fix = `Check \`repository\` and \`apiUrl\` in ${CONFIG_FILE}, and the token's access.`;
    return { diagnoses: [error('repository', message, fix)] };
  }
  const [repository, pullRequests, pages] = await Promise.all([
    checkRepository(target, answer.data),
    checkPullRequests(target),
    checkPages(target, answer.data.has_pages),
  ]);
  return {
    diagnoses: [...repository, pullRequests, ...pages.diagnoses],
    defaultBranch: answer.data.default_branch,
    pagesUrl: pages.pagesUrl,
  };
}
