import type { Config } from '../../core/config.ts';

export const PULL_REQUEST_SETTING = '"Allow GitHub Actions to create and approve pull requests"';

export const WORKFLOW_SCOPE =
  'A token that pushes workflows needs the scope `workflow`: `gh auth refresh --scopes workflow` adds it.';

/** The API does not show them, so they can only be named. */
export const EXECUTION_PROTECTIONS =
  'If Settings → Actions → Policies has workflow execution protections, they must let anyone start a workflow by `issues` and `issue_comment`.';

/** GitHub's limit for an App's name. */
const MAX_APP_NAME_LENGTH = 34;

export interface GitHubLinks {
  settings: string;
  pages: string;
  actions: string;
  newApp: string;
  newOrganizationApp: string;
}

export function githubLinks(config: Config): GitHubLinks {
  const { githubUrl, repository = 'OWNER/NAME', siteUrl } = config;
  const settings = `${githubUrl}/${repository}/settings`;
  // Anyone can start a device flow with the App's public id, so it may write issues and no more.
  const app = new URLSearchParams({
    name: repository.replace('/', '-').slice(0, MAX_APP_NAME_LENGTH),
    url: siteUrl ?? `${githubUrl}/${repository}`,
    public: 'true',
    webhook_active: 'false',
    issues: 'write',
  }).toString();
  return {
    settings,
    pages: `${settings}/pages`,
    actions: `${settings}/actions`,
    newApp: `${githubUrl}/settings/apps/new?${app}`,
    newOrganizationApp: `${githubUrl}/organizations/${repository.split('/')[0]}/settings/apps/new?${app}`,
  };
}
