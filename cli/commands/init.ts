import { existsSync } from 'node:fs';
import { isAbsolute, join } from 'node:path';
import { CONFIG_FILE, type Config } from '../../core/config.ts';
import type { FileChange } from '../../core/format/file-tree.ts';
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
import { toTreeFiles } from '../../repository/tree-files.ts';
import { writeFiles } from '../../repository/write-files.ts';
import { EXIT, print, printMessage, type ExitCode, type RepoOption } from '../outcome.ts';
import { parseActionsSource, type ActionsSource } from '../setup/actions-source.ts';
import { findDefaultBranch } from '../setup/default-branch.ts';
import { nextSteps } from '../setup/next-steps.ts';
import { planPages } from '../setup/pages.ts';
import { planConfig, type ConfigFlags } from '../setup/plan-config.ts';
import { readWorkflows, studioSteps, type Workflow } from '../setup/read-workflows.ts';
import { RELAY_FILE, relayText } from '../setup/relay-file.ts';
import {
  repositoryFiles,
  SITE_WORKFLOW,
  VENDOR_FOLDER,
  type RepositoryFile,
} from '../setup/repository-files.ts';
import { vendoredState } from '../setup/vendored-actions.ts';
import { takeTurn } from '../take-turn.ts';

interface InitOptions extends RepoOption, ConfigFlags {
  actions?: string;
  vendor?: boolean;
  relay?: string | true;
  clientId?: string;
  branch?: string;
  force?: boolean;
  pages?: boolean;
}

type FileStatus = 'wrote' | 'updated' | 'unchanged' | 'kept';

function chooseActions(
  { actions, vendor }: InitOptions,
  workflows: Workflow[],
): ActionsSource | 'vendored' {
  if (actions !== undefined) {
    if (vendor) throw new UnreadableInput('Give either --actions or --vendor.');
    const given = parseActionsSource(actions);
    if (given) return given;
    throw new UnreadableInput(
      `--actions cannot be ${quote(actions)}.\nPass --actions OWNER/REPO@REF: a repository that holds the source of DID Schema Studio, and a commit, tag or branch of it.`,
    );
  }
  const steps = studioSteps(workflows);
  if (vendor || steps.some(({ isVendored }) => isVendored)) return 'vendored';
  return steps.find((step) => step.source)?.source ?? 'vendored';
}

/** A line of the report, with what is written unless it is kept. */
interface Planned {
  path: string;
  status: FileStatus;
  changes: FileChange[];
}

/** The built actions are replaced as a whole, because files of two versions would not work together. */
function planVendored(root: string, force = false): Planned {
  const { isAbsent, changes } = vendoredState(root);
  const status = isAbsent
    ? 'wrote'
    : changes.length === 0
      ? 'unchanged'
      : force
        ? 'updated'
        : 'kept';
  return { path: `${VENDOR_FOLDER}/`, status, changes };
}

function relayPath({ relay, clientId }: InitOptions): string | undefined {
  if (clientId !== undefined && relay === undefined)
    throw new UnreadableInput('--client-id goes into the relay, so give --relay too.');
  if (relay === true) return RELAY_FILE;
  if (relay === undefined || (/\.m?js$/.test(relay) && !isAbsolute(relay))) return relay;
  throw new UnreadableInput(
    `--relay cannot be ${quote(relay)}. Give a path from the repository's root that ends in .mjs.`,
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

function* warnings(root: string, config: Config): Generator<string> {
  const host = readRemote(root)?.host;
  if (!config.repository) {
    yield 'There is no `origin` remote on GitHub. For exact links, run again with --repository OWNER/NAME.';
  } else if (host && host !== new URL(config.githubUrl).hostname) {
    yield `The remote is on ${host}, not ${config.githubUrl}. If that is GitHub Enterprise, run again with --github-url https://${host}.`;
  }
}

function setUp(options: InitOptions): ExitCode {
  const root = options.repo;
  if (options.branch !== undefined && !/^[^\s~^:?*[\\]+$/.test(options.branch)) {
    throw new UnreadableInput(`--branch ${quote(options.branch)} is not a valid branch name.`);
  }
  const { text, config } = planConfig(root, options);
  const set = readSchemaSet(workingTree(root), config.schemaDir, config.format);
  const errors = checkSet(set, compileShape(set.format.metaSchema)).filter(isError).length;
  const workflows = readWorkflows(root);
  const actions = chooseActions(options, workflows);
  const defaultBranch = options.branch ?? findDefaultBranch(root, workflows);

  const pages = planPages(workflows, options.pages);
  const relay = relayPath(options);
  const clientId = options.clientId?.trim() ?? config.clientId;
  const files: Planned[] = [
    { path: CONFIG_FILE, text },
    ...repositoryFiles({ actions, defaultBranch, site: pages.site }),
    ...(relay ? [{ path: relay, text: relayText(config, clientId) }] : []),
  ].map((file) => ({
    path: file.path,
    status: statusOf(root, file, options.force || (options.pages && file.path === SITE_WORKFLOW)),
    changes: [file],
  }));
  if (actions === 'vendored') files.push(planVendored(root, options.force));
  writeFiles(
    root,
    files.flatMap(({ status, changes }) =>
      status === 'wrote' || status === 'updated' ? toTreeFiles(changes) : [],
    ),
  );

  print(
    [
      `Schema set:      ${set.format.dir} (${count(set.classFiles.length, 'class', 'classes')})`,
      `Repository:      ${config.repository ?? 'not known'}`,
      `Default branch:  ${defaultBranch}`,
      `Actions from:    ${actions === 'vendored' ? VENDOR_FOLDER : `${actions.repository}@${actions.ref}`}`,
      '',
      ...files.map(({ status, path }) => `${status} ${path}`),
      '',
      ...nextSteps({
        config,
        defaultBranch,
        errors,
        pages,
        relay: relay ? { path: relay, clientId } : undefined,
      }),
    ].join('\n'),
  );
  for (const { path } of files.filter(({ status }) => status === 'kept')) {
    printMessage(
      `warning: Kept ${path}, which differs from what init writes. --force replaces it.`,
    );
  }
  for (const warning of warnings(root, config)) printMessage(`warning: ${warning}`);
  return EXIT.fine;
}

export function init(options: InitOptions): Promise<ExitCode> {
  return takeTurn(options.repo, () => setUp(options));
}
