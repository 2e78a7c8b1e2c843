import { CONFIG_FILE, type Config } from '../../core/config.ts';
import { UnreadableInput } from '../../core/unreadable-input.ts';
import { loadConfig, loadSettings } from '../../repository/open-checkout.ts';
import { remoteDefaultBranch } from '../setup/default-branch.ts';
import { EXECUTION_PROTECTIONS, WORKFLOW_SCOPE } from '../setup/github-links.ts';
import { readWorkflows, type Workflow } from '../setup/read-workflows.ts';
import { checkConfig } from './check-config.ts';
import { checkGitHub, type GitHubReport } from './check-github.ts';
import { error, skipped, type CheckResult } from './check-result.ts';
import { checkHistory, checkProfile, checkSchemas } from './check-schemas.ts';
import { checkSignIn } from './check-sign-in.ts';
import { checkWorkflows } from './check-workflows.ts';

async function checkOnline(
  config: Config,
  token: string | undefined,
  workflows: readonly Workflow[],
): Promise<GitHubReport> {
  const fix = "Put a token, ideally an administrator's, in GITHUB_TOKEN or GH_TOKEN.";
  if (!token) {
    const message =
      'Without a token, its settings, Pages, the relay and device flow are not checked.';
    return {
      results: [
        skipped('repository', `${message} ${EXECUTION_PROTECTIONS} ${WORKFLOW_SCOPE}`, fix),
      ],
    };
  }
  if (!/^[!-~]+$/.test(token)) {
    return { results: [error('repository', 'The token has a space or a stray character.', fix)] };
  }
  const github = await checkGitHub(config, token, workflows);
  const signIn = await checkSignIn(config, github.pagesUrl ?? config.siteUrl);
  return { ...github, results: [...github.results, ...signIn] };
}

/** Without a token in `env`, nothing leaves this machine. */
export async function diagnose(root: string, env: NodeJS.ProcessEnv): Promise<CheckResult[]> {
  const workflows = readWorkflows(root);
  let config: Config;
  try {
    config = loadConfig(root, env);
  } catch (failure) {
    if (!(failure instanceof UnreadableInput)) throw failure;
    const fix = `Correct ${CONFIG_FILE}. The set and GitHub cannot be checked until then.`;
    return [
      ...failure.message.split('\n').map((message) => error('config', message, fix)),
      ...checkWorkflows(root, workflows, remoteDefaultBranch(root)),
    ];
  }
  const token = env.GITHUB_TOKEN?.trim() || env.GH_TOKEN?.trim();
  const online = await checkOnline(config, token, workflows);
  return [
    ...checkConfig(root, config),
    checkSchemas(root),
    ...checkProfile(root, config),
    ...checkHistory(root),
    ...checkWorkflows(
      root,
      workflows,
      online.defaultBranch ?? remoteDefaultBranch(root),
      loadSettings(root),
    ),
    ...online.results,
  ];
}
