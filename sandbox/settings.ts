/** What a repository's owner, or GitHub, could change. Every value is read when it is needed. */
export interface Settings {
  actionsMayOpenPullRequests: boolean;
  issuesEnabled: boolean;
  deviceFlowEnabled: boolean;
  pagesEnabled: boolean;
  /** `legacy` publishes a branch. */
  pagesBuildType: 'workflow' | 'legacy';
  maintainerIsAdmin: boolean;
  pollIntervalSeconds: number;
  deviceCodeSeconds: number;
  userTokenSeconds: number;
  hourlyLimits: { anonymous: number; user: number; workflow: number; codeEntries: number };
  /** The `vars` context of workflows. */
  vars: Record<string, string>;
  /** When false, runs stay queued until `rerun()`, so that a test chooses their order. */
  runWorkflows: boolean;
}

export function defaultSettings(): Settings {
  return {
    actionsMayOpenPullRequests: true,
    issuesEnabled: true,
    deviceFlowEnabled: true,
    pagesEnabled: true,
    pagesBuildType: 'workflow',
    maintainerIsAdmin: false,
    pollIntervalSeconds: 1,
    deviceCodeSeconds: 900,
    userTokenSeconds: 28_800,
    hourlyLimits: { anonymous: 60, user: 5000, workflow: 1000, codeEntries: 50 },
    vars: {},
    runWorkflows: true,
  };
}
