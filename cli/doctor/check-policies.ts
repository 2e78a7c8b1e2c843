/** @file Policies that stop the loop. Not every token or server shows them, and then nothing is said. */
import { member, textAt, type Json } from '../../core/json/value.ts';
import { submissionBranch } from '../../core/submission.ts';
import { quoteAll } from '../../core/text/quote.ts';
import { githubLinks } from '../setup/github-links.ts';
import { stepsOf, studioSteps, triggersOf } from '../setup/read-workflows.ts';
import { error, warning, type CheckResult } from './check-result.ts';
import { tryRequest, type Target } from './request.ts';

const AREA = 'repository';

async function checkActionsPolicy({
  api,
  repo,
  config,
  workflows,
}: Target): Promise<CheckResult[]> {
  const answer = await tryRequest(api.actions.getGithubActionsPermissionsRepository(repo));
  if (answer.kind !== 'answered') return [];
  const { enabled, allowed_actions: allowed, sha_pinning_required: mustPin } = answer.data;
  const link = githubLinks(config).actions;
  if (!enabled)
    return [
      error(AREA, 'GitHub Actions is switched off, so no workflow runs.', `Turn it on at ${link}`),
    ];
  const ours = [...new Set(studioSteps(workflows).map(({ workflow }) => workflow))];
  const used = [...new Set(stepsOf(ours).map(({ uses }) => uses))].filter((uses) =>
    uses.includes('@'),
  );
  const unpinned = mustPin ? used.filter((uses) => !/@[0-9a-f]{40}$/.test(uses)) : [];
  const allow = `See that ${quoteAll(used)} are allowed at ${link}`;
  return [
    allowed === 'local_only' &&
      error(AREA, "Only the owner's own actions may run, and the workflows need GitHub's.", allow),
    allowed === 'selected' && warning(AREA, 'Only listed actions may run.', allow),
    unpinned.length > 0 &&
      error(
        AREA,
        `Actions have to be pinned to a commit here, and ${quoteAll(unpinned)} are not.`,
        'Replace each tag in the workflows with its full commit id.',
      ),
  ].filter((result) => result !== false);
}

/** Only GraphQL has this setting. */
async function checkIssuePolicy({ api, repo, config }: Target): Promise<CheckResult[]> {
  const query =
    'query($owner: String!, $repo: String!) { repository(owner: $owner, name: $repo) { issueCreationPolicy } }';
  const answer = await api.graphql<Json>(query, repo).catch(() => null);
  if (!/collaborators/i.test(textAt(member(answer, 'repository'), 'issueCreationPolicy')))
    return [];
  const fix = `If anyone should, change who may create issues under "Features" at ${githubLinks(config).settings}`;
  return [warning(AREA, 'Only collaborators may open issues, so nobody else can submit.', fix)];
}

/** Rules that keep a branch from being created or force-pushed. */
const BLOCKING_RULES = [
  'creation',
  'update',
  'non_fast_forward',
  'pull_request',
  'required_status_checks',
];

async function checkBranchRules({ api, repo, config }: Target): Promise<CheckResult[]> {
  const answer = await tryRequest(
    api.repos.getBranchRules({ ...repo, branch: submissionBranch(1) }),
  );
  const rules = answer.kind === 'answered' ? answer.data.map(({ type }) => type) : [];
  const blocking = BLOCKING_RULES.filter((rule) => rules.some((type) => type === rule));
  if (blocking.length === 0) return [];
  const message = `The rules ${quoteAll(blocking)} apply to the branches of submissions, which the Action has to create and force-push.`;
  return [
    warning(
      AREA,
      message,
      `Exclude \`schema-submission/*\` at ${githubLinks(config).settings}/rules`,
    ),
  ];
}

async function checkMergeQueue(
  { api, repo, workflows }: Target,
  branch: string,
): Promise<CheckResult[]> {
  const step = studioSteps(workflows).find(({ action }) => action === 'check');
  if (!step || triggersOf(step.workflow).has('merge_group')) return [];
  const answer = await tryRequest(api.repos.getBranchRules({ ...repo, branch }));
  if (answer.kind !== 'answered' || !answer.data.some(({ type }) => type === 'merge_queue'))
    return [];
  const message = `${branch} has a merge queue, in which ${step.workflow.path} does not run.`;
  return [
    warning(AREA, message, 'Add `merge_group` under `on`, or run `did-studio init --force`.'),
  ];
}

export async function checkPolicies(target: Target, branch: string): Promise<CheckResult[]> {
  const checks = [checkActionsPolicy, checkIssuePolicy, checkBranchRules, checkMergeQueue];
  return (await Promise.all(checks.map((check) => check(target, branch)))).flat();
}
