import { CONFIG_FILE } from '../../core/config.ts';
import { githubLinks } from '../setup/github-links.ts';
import { pagesWorkflows } from '../setup/pages.ts';
import { error, ok, skipped, warning, type CheckResult } from './check-result.ts';
import { requestFailed, tryRequest, type Target } from './request.ts';
import { matchesBranch } from './workflow-gaps.ts';

const ENVIRONMENT = 'github-pages';

export interface PagesReport {
  results: CheckResult[];
  /** Where Pages serves the site, when the config says otherwise. */
  pagesUrl?: string;
}

async function checkEnvironment(
  { api, repo, config }: Target,
  branch: string,
): Promise<CheckResult[]> {
  const at = { ...repo, environment_name: ENVIRONMENT };
  const environment = await tryRequest(api.repos.getEnvironment(at));
  if (
    environment.kind !== 'answered' ||
    !environment.data.deployment_branch_policy?.custom_branch_policies
  )
    return [];
  const policies = await tryRequest(
    api.repos.listDeploymentBranchPolicies({ ...at, per_page: 100 }),
  );
  if (policies.kind !== 'answered') return [];
  if (
    policies.data.branch_policies.some(
      ({ name = '', type }) => type !== 'tag' && matchesBranch(name, branch),
    )
  )
    return [];
  const fix = `Add ${branch} to its deployment branches at ${githubLinks(config).settings}/environments`;
  return [
    error(
      'pages',
      `The ${ENVIRONMENT} environment does not admit ${branch}, so the site is never deployed.`,
      fix,
    ),
  ];
}

export async function checkPages(
  target: Target,
  repository: { has_pages: boolean; private: boolean; default_branch: string },
): Promise<PagesReport> {
  const { api, repo, config, workflows } = target;
  const only = (result: CheckResult): PagesReport => ({ results: [result] });
  if (pagesWorkflows(workflows).ours.length === 0) {
    return only(skipped('pages', 'No workflow publishes the site to GitHub Pages.'));
  }
  const fix = `Set the source to "GitHub Actions" at ${githubLinks(config).pages}`;
  const answer = await tryRequest(api.repos.getPages(repo));
  if (answer.kind === 'failed') return only(requestFailed('pages', answer));
  if (answer.kind !== 'answered') {
    return only(
      repository.has_pages
        ? skipped('pages', 'GitHub Pages is on, but the token may not read its source.', fix)
        : error('pages', 'GitHub Pages is off.', fix),
    );
  }
  if (answer.data.build_type !== 'workflow') {
    return only(error('pages', 'GitHub Pages publishes a branch, not the built site.', fix));
  }
  // GitHub gives `http://` until HTTPS is enforced, and the config takes only `https://`.
  const pagesUrl = answer.data.html_url
    ?.replace(/^http:(?!\/\/(127\.0\.0\.1|localhost)\b)/, 'https:')
    .replace(/\/$/, '');
  // The site may lie in a subfolder of what Pages serves.
  const agrees =
    !pagesUrl || `${config.siteUrl}/`.toLowerCase().startsWith(`${pagesUrl}/`.toLowerCase());
  const result = agrees
    ? ok('pages', `GitHub Pages serves the site at ${pagesUrl ?? config.siteUrl}/`)
    : warning(
        'pages',
        `GitHub Pages serves the site at ${pagesUrl}/, which the Action's comments do not link to.`,
        `Set \`siteUrl\` in ${CONFIG_FILE} to that address.`,
      );
  const failed = [
    ...(await checkEnvironment(target, repository.default_branch)),
    ...(repository.private && answer.data.public
      ? [
          warning(
            'pages',
            'The repository is private, but Pages shows the whole set to anyone.',
            'If the set is confidential, switch Pages off and host the site behind a sign-in.',
          ),
        ]
      : []),
  ];
  return { results: [result, ...failed], pagesUrl: agrees ? undefined : pagesUrl };
}
