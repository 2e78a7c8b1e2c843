import { CONFIG_FILE } from '../../core/config.ts';
import { quoteAll } from '../../core/text/quote.ts';
import { EXECUTION_PROTECTIONS, githubLinks, WORKFLOW_SCOPE } from '../setup/github-links.ts';
import { studioSteps } from '../setup/read-workflows.ts';
import { VENDOR_FOLDER, WORKFLOW_FOLDER } from '../setup/repository-files.ts';
import { checkPolicies } from './check-policies.ts';
import { error, orOk, skipped, warning, type CheckResult } from './check-result.ts';
import { requestFailed, tryRequest, type Target } from './request.ts';

const AREA = 'repository';

interface Repository {
  full_name: string;
  default_branch: string;
  has_issues: boolean;
  has_pull_requests?: boolean;
  archived: boolean;
  private: boolean;
}

function* checkSettings({ config }: Target, repository: Repository): Generator<CheckResult> {
  const { settings } = githubLinks(config);
  if (repository.full_name.toLowerCase() !== config.repository?.toLowerCase()) {
    const message = `The repository is now called ${repository.full_name}.`;
    yield warning(AREA, message, `Set \`repository\` in ${CONFIG_FILE} to that.`);
  }
  if (repository.archived) {
    yield error(AREA, 'The repository is archived.', `Unarchive it at ${settings}`);
  }
  if (!repository.has_issues) {
    const fix = `Tick "Issues" under "Features" at ${settings}`;
    yield error(AREA, 'Issues are switched off, so nobody can submit.', fix);
  }
  if (repository.has_pull_requests === false) {
    const fix = `Tick "Pull requests" under "Features" at ${settings}`;
    yield error(AREA, 'Pull requests are switched off, so approving fails.', fix);
  }
  if (repository.private) {
    const message =
      'The repository is private, so only people with access can submit. To see pull requests on the site, they need a classic token with the scope `repo`.';
    yield warning(AREA, message, `If anyone should, make it public at ${settings}`);
  }
}

/** Issues start only the workflows on the default branch. */
async function checkPushed(target: Target, branch: string): Promise<CheckResult[]> {
  const { api, repo, workflows } = target;
  const answer = await tryRequest(api.repos.getContent({ ...repo, path: WORKFLOW_FOLDER }));
  if (answer.kind === 'failed') return [requestFailed(AREA, answer)];
  if (answer.kind === 'forbidden') {
    return [skipped(AREA, `The token may not read whether the workflows are on ${branch}.`)];
  }
  const there = answer.kind === 'answered' ? [answer.data].flat().map(({ path }) => path) : [];
  const here = new Set(studioSteps(workflows).map(({ workflow }) => workflow.path));
  const missing = [...here].filter((path) => !there.includes(path));
  if (missing.length === 0) return [];
  const message = `On GitHub, ${branch} is missing ${quoteAll(missing)}.`;
  return [
    error(AREA, message, `Commit the workflows and get them onto ${branch}. ${WORKFLOW_SCOPE}`),
  ];
}

async function checkVendoredPushed(
  { api, repo, workflows }: Target,
  branch: string,
): Promise<CheckResult[]> {
  const step = studioSteps(workflows).find(({ isVendored }) => isVendored);
  if (!step) return [];
  const path = `${VENDOR_FOLDER}/${step.action}/action.yml`;
  if ((await tryRequest(api.repos.getContent({ ...repo, path }))).kind !== 'missing') return [];
  const message = `On GitHub, ${branch} is missing the actions in ${VENDOR_FOLDER}.`;
  return [error(AREA, message, `Commit that folder and get it onto ${branch}.`)];
}

async function checkActionsSource({ api, workflows }: Target): Promise<CheckResult[]> {
  const step = studioSteps(workflows).find(({ source }) => source);
  if (!step?.source) return [];
  const { repository, ref } = step.source;
  const [owner = '', repo = ''] = repository.split('/');
  const path = `actions/${step.action}/action.yml`;
  const answer = await tryRequest(api.repos.getContent({ owner, repo, path, ref }));
  if (answer.kind === 'answered') return [];
  if (answer.kind === 'failed') return [requestFailed(AREA, answer)];
  // A private repository can share its actions with workflows and still be hidden from this token.
  const message = `The token cannot find ${path} in ${repository}@${ref}, where the workflows look.`;
  const fix = 'Unless that is private, run `did-studio init --force --actions OWNER/REPO@REF`.';
  return [warning(AREA, message, fix)];
}

export async function checkRepository(
  target: Target,
  repository: Repository,
): Promise<CheckResult[]> {
  const { full_name: name, default_branch: branch } = repository;
  const failedChecks = await Promise.all([
    checkPushed(target, branch),
    checkVendoredPushed(target, branch),
    checkActionsSource(target),
    checkPolicies(target, branch),
  ]);
  const message = `${name} takes issues, and its default branch is ${branch}. ${EXECUTION_PROTECTIONS}`;
  return orOk([...checkSettings(target, repository), ...failedChecks.flat()], AREA, message);
}
