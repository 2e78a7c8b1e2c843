import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { CONFIG_FILE, type Config } from '../../core/config.ts';
import { checkSet } from '../../core/rules/check-set.ts';
import { compileShape } from '../../core/rules/compile-shape.ts';
import { isError } from '../../core/rules/finding.ts';
import { readSchemaSet } from '../../core/set/read-set.ts';
import { quote } from '../../core/text/quote.ts';
import { count } from '../../core/text/wording.ts';
import { UnreadableInput } from '../../core/unreadable-input.ts';
import { workingTree } from '../../repository/file-trees.ts';
import { readRemote } from '../../repository/open-checkout.ts';
import { readText } from '../../repository/read-text.ts';
import { writeFiles } from '../../repository/write-files.ts';
import { EXIT, print, printMessage, type ExitCode, type RepoOption } from '../outcome.ts';
import { PACKAGE_ROOT } from '../package-root.ts';
import { packageSource, parseActionsSource, type ActionsSource } from '../setup/actions-source.ts';
import { findDefaultBranch } from '../setup/default-branch.ts';
import { nextSteps } from '../setup/next-steps.ts';
import { planConfig, type ConfigFlags } from '../setup/plan-config.ts';
import {
  pagesWorkflows,
  readWorkflows,
  studioSteps,
  type Workflow,
} from '../setup/read-workflows.ts';
import { repositoryFiles, type RepositoryFile } from '../setup/repository-files.ts';

interface InitOptions extends RepoOption, ConfigFlags {
  actions?: string;
  branch?: string;
  force?: boolean;
}

type FileStatus = 'wrote' | 'updated' | 'unchanged' | 'kept';

function chooseActions(
  given: string | undefined,
  workflows: Workflow[],
  config: Config,
): ActionsSource {
  const source =
    given === undefined
      ? (studioSteps(workflows).find((step) => step.source)?.source ??
        packageSource(PACKAGE_ROOT, new URL(config.githubUrl).hostname))
      : parseActionsSource(given);
  if (source) return source;
  const cause =
    given === undefined
      ? 'Cannot tell where on GitHub this package lives, and the workflows fetch its actions from there.'
      : `--actions cannot be ${quote(given)}.`;
  throw new UnreadableInput(
    `${cause}\nPass --actions OWNER/REPO@REF: a repository that holds the source of DID Schema Studio, and a commit, tag or branch of it.`,
  );
}

function statusOf(root: string, { path, text }: RepositoryFile, force = false): FileStatus {
  if (!existsSync(join(root, path))) return 'wrote';
  // Git may have converted the line ends.
  const lines = (of: string): string => of.replaceAll('\r\n', '\n');
  if (lines(readText(join(root, path))) === lines(text)) return 'unchanged';
  // The config's new text is the old one with only the changes that were asked for.
  return force || path === CONFIG_FILE ? 'updated' : 'kept';
}

function* warnings(root: string, config: Config, workflows: Workflow[]): Generator<string> {
  const host = readRemote(root)?.host;
  if (!config.repository) {
    yield 'There is no `origin` remote on GitHub. For exact links, run again with --repository OWNER/NAME.';
  } else if (host && host !== new URL(config.githubUrl).hostname) {
    yield `The remote is on ${host}, not ${config.githubUrl}. If that is GitHub Enterprise, run again with --github-url https://${host}.`;
  }
  for (const path of pagesWorkflows(workflows).others) {
    yield `${path} also publishes to GitHub Pages, and each site would replace the other. Keep one of the two before you push.`;
  }
}

export function init(options: InitOptions): ExitCode {
  const root = options.repo;
  if (options.branch !== undefined && !/^[^\s~^:?*[\\]+$/.test(options.branch)) {
    throw new UnreadableInput(`--branch ${quote(options.branch)} is not a valid branch name.`);
  }
  const { text, config } = planConfig(root, options);
  const set = readSchemaSet(workingTree(root), config.schemaDir);
  const errors = checkSet(set, compileShape(set.format.metaSchema)).filter(isError).length;
  const workflows = readWorkflows(root);
  const actions = chooseActions(options.actions, workflows, config);
  const defaultBranch = options.branch ?? findDefaultBranch(root, workflows);

  const files = [{ path: CONFIG_FILE, text }, ...repositoryFiles({ actions, defaultBranch })].map(
    (file) => ({ ...file, status: statusOf(root, file, options.force) }),
  );
  writeFiles(
    root,
    files.filter(({ status }) => status === 'wrote' || status === 'updated'),
  );

  print(
    [
      `Schema set:      ${set.format.dir} (${count(set.classFiles.length, 'class', 'classes')})`,
      `Repository:      ${config.repository ?? 'not known'}`,
      `Default branch:  ${defaultBranch}`,
      `Actions from:    ${actions.repository}@${actions.ref}`,
      '',
      ...files.map(({ status, path }) => `${status} ${path}`),
      '',
      ...nextSteps({ config, actions, defaultBranch, errors }),
    ].join('\n'),
  );
  for (const { path } of files.filter(({ status }) => status === 'kept')) {
    printMessage(
      `warning: Kept ${path}, which differs from what init writes. --force replaces it.`,
    );
  }
  for (const warning of warnings(root, config, workflows)) printMessage(`warning: ${warning}`);
  return EXIT.fine;
}
