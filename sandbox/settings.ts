/** What a repository's owner, or GitHub, could change. Every value is read when it is needed. */
export interface Settings {
  actionsMayOpenPullRequests: boolean;
  issuesEnabled: boolean;
  issuesOpenToAll: boolean;
  pullRequestsEnabled: boolean;
  /** "Auto-close issues with merged linked pull requests". The API does not show it. */
  mergeClosesIssues: boolean;
  /** Then only a token with the scope for it reads pull requests, checks and files. */
  isPrivate: boolean;
  actionsPolicy: {
    enabled: boolean;
    allowed_actions: 'all' | 'local_only' | 'selected';
    sha_pinning_required: boolean;
  };
  /** The types of the rules that apply to every branch. They are only reported, not enforced. */
  branchRules: string[];
  /** The branches that may deploy to Pages. Undefined admits all. */
  pagesBranches: string[] | undefined;
  deviceFlowEnabled: boolean;
  pagesEnabled: boolean;
  /** `legacy` publishes a branch. */
  pagesBuildType: 'workflow' | 'legacy';
  maintainerIsAdmin: boolean;
  /** Where GitHub denies a maintainer's write access to a sign-in that may only write issues. Its docs leave that open. */
  appHidesPush: 'nowhere' | 'in the repository' | 'everywhere';
  pollIntervalSeconds: number;
  deviceCodeSeconds: number;
  userTokenSeconds: number;
  hourlyLimits: { anonymous: number; user: number; workflow: number; codeEntries: number };
  /** The secondary limit, for each account. Every write counts, since GitHub does not say which do. */
  writeLimits: { minute: number; hour: number };
  /** The `vars` context of workflows. */
  vars: Record<string, string>;
  /** When false, runs stay queued until `rerun()`, so that a test chooses their order. */
  runWorkflows: boolean;
}

export function defaultSettings(): Settings {
  return {
    actionsMayOpenPullRequests: true,
    issuesEnabled: true,
    issuesOpenToAll: true,
    pullRequestsEnabled: true,
    mergeClosesIssues: true,
    isPrivate: false,
    actionsPolicy: { enabled: true, allowed_actions: 'all', sha_pinning_required: false },
    branchRules: [],
    pagesBranches: undefined,
    deviceFlowEnabled: true,
    pagesEnabled: true,
    pagesBuildType: 'workflow',
    maintainerIsAdmin: false,
    appHidesPush: 'nowhere',
    pollIntervalSeconds: 1,
    deviceCodeSeconds: 900,
    userTokenSeconds: 28_800,
    hourlyLimits: { anonymous: 60, user: 5000, workflow: 1000, codeEntries: 50 },
    writeLimits: { minute: 80, hour: 500 },
    vars: {},
    runWorkflows: true,
  };
}
