import type { Hub } from '../hub/hub.ts';
import { DEFAULT_BRANCH, ORGANIZATION, REPOSITORY, REPOSITORY_NAME } from '../identity.ts';
import { nodeId, urlFields, userJson } from './user.ts';

const REPOSITORY_ID = 500;

const PLAIN_PATHS =
  'contributors deployments downloads events forks hooks languages merges stargazers subscribers subscription tags teams';

const PATHS = {
  ...Object.fromEntries(PLAIN_PATHS.split(' ').map((name) => [name, `/${name}`])),
  archive: '/{archive_format}{/ref}',
  assignees: '/assignees{/user}',
  blobs: '/git/blobs{/sha}',
  branches: '/branches{/branch}',
  collaborators: '/collaborators{/collaborator}',
  comments: '/comments{/number}',
  commits: '/commits{/sha}',
  compare: '/compare/{base}...{head}',
  contents: '/contents/{+path}',
  git_commits: '/git/commits{/sha}',
  git_refs: '/git/refs{/sha}',
  git_tags: '/git/tags{/sha}',
  issue_comment: '/issues/comments{/number}',
  issue_events: '/issues/events{/number}',
  issues: '/issues{/number}',
  keys: '/keys{/key_id}',
  labels: '/labels{/name}',
  milestones: '/milestones{/number}',
  notifications: '/notifications{?since,all,participating}',
  pulls: '/pulls{/number}',
  releases: '/releases{/id}',
  statuses: '/statuses/{sha}',
  trees: '/git/trees{/sha}',
};

export function repositoryJson(hub: Hub): object {
  const openIssues = hub.issues.filter((issue) => !issue.closed).length;
  return {
    id: REPOSITORY_ID,
    node_id: nodeId('Repository', REPOSITORY_ID),
    name: REPOSITORY_NAME,
    full_name: REPOSITORY,
    owner: userJson(hub, ORGANIZATION),
    description: 'A sandbox repository',
    default_branch: DEFAULT_BRANCH,
    visibility: hub.settings.isPrivate ? 'private' : 'public',
    private: hub.settings.isPrivate,
    has_pull_requests: hub.settings.pullRequestsEnabled,
    has_issues: hub.settings.issuesEnabled,
    has_pages: hub.settings.pagesEnabled,
    homepage: hub.siteUrl ?? null,
    open_issues: openIssues,
    open_issues_count: openIssues,
    url: hub.repoApiUrl,
    ...urlFields(hub.repoApiUrl, PATHS),
    ...urlFields(hub.repoUrl, { html: '', svn: '', clone: '.git', git: '.git', ssh: '.git' }),
    ...{ created_at: hub.createdAt, updated_at: hub.createdAt, pushed_at: hub.createdAt },
    ...{ fork: false, archived: false, disabled: false },
    ...{ has_projects: false, has_wiki: false, has_downloads: false, has_discussions: false },
    ...{ mirror_url: null, language: null, license: null },
    ...{ forks: 0, forks_count: 0, watchers: 0, watchers_count: 0, stargazers_count: 0 },
    ...{ subscribers_count: 0, network_count: 0, size: 0 },
  };
}
