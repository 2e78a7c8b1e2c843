import { existsSync } from 'node:fs';
import { join } from 'node:path';
import {
  CONFIG_FILE,
  GITHUB_URL,
  readSettings,
  resolveConfig,
  type Config,
  type Generate,
  type Settings,
} from '../core/config.ts';
import { newNames } from '../core/history/history.ts';
import { compileShape } from '../core/rules/compile-shape.ts';
import type { ShapeValidator } from '../core/rules/shape.ts';
import { readSchemaSet } from '../core/set/read-set.ts';
import type { SchemaSet } from '../core/set/schema-set.ts';
import { UnreadableInput } from '../core/unreadable-input.ts';
import { workingTree } from './file-trees.ts';
import { gitText, isGitRoot } from './git.ts';
import { readHistory } from './read-history.ts';
import { schemaDirIn } from './read-set.ts';
import { readText } from './read-text.ts';

/** A schema repository's working tree. */
export interface Checkout {
  root: string;
  set: SchemaSet;
  validate: ShapeValidator;
}

export function loadSettings(root: string): Settings {
  const path = join(root, CONFIG_FILE);
  return existsSync(path) ? readSettings(readText(path)) : {};
}

/** For a command that was given `--generate`. */
export function requireGenerator(root: string): Generate {
  const { generate } = loadSettings(root);
  if (generate) return generate;
  throw new UnreadableInput(`--generate has nothing to run: ${CONFIG_FILE} has no \`generate\`.`);
}

interface Remote {
  host: string;
  /** `owner/name` */
  repository: string;
}

/** Reads a git address in its https or ssh spelling. */
export function parseRemote(url: string): Remote | undefined {
  const pattern =
    /^(?:\w+:\/\/(?:[^@/]+@)?|[^@/]+@)([^:/]+)(?::\d+\/|[:/])([\w.-]+\/[\w.-]+?)(?:\.git)?\/?$/;
  const [, host, repository] = pattern.exec(url) ?? [];
  return host && repository ? { host, repository } : undefined;
}

export function readRemote(root: string): Remote | undefined {
  const url = isGitRoot(root) ? gitText(root, ['config', '--get', 'remote.origin.url']) : undefined;
  return parseRemote(url ?? '');
}

/** The config file, completed from the Actions environment and the git remote. */
export function loadConfig(root: string, env: NodeJS.ProcessEnv = process.env): Config {
  const settings = loadSettings(root);
  return resolveConfig({
    ...settings,
    repository: settings.repository ?? (env.GITHUB_REPOSITORY || readRemote(root)?.repository),
    githubUrl: settings.githubUrl ?? (env.GITHUB_SERVER_URL || GITHUB_URL),
    apiUrl: settings.apiUrl ?? (settings.githubUrl ? undefined : env.GITHUB_API_URL || undefined),
  });
}

export function openCheckout(root: string): Checkout {
  const tree = workingTree(root);
  const settings = loadSettings(root);
  const set = readSchemaSet(tree, schemaDirIn(tree, settings), settings.format);
  // The history is read only once a proposal names a class that the set lacks, or edits one that has changed.
  let names: Map<string, string> | undefined;
  const newNameOf = (name: string): string | undefined =>
    (names ??= newNames(readHistory(root, set), set)).get(name);
  return { root, set: { ...set, newNameOf }, validate: compileShape(set.format.metaSchema) };
}
