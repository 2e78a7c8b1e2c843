import { existsSync } from 'node:fs';
import { join } from 'node:path';
import {
  CONFIG_FILE,
  readSettings,
  resolveConfig,
  type Config,
  type Settings,
} from '../../core/config.ts';
import { findSets, META_SCHEMA } from '../../core/format/find-sets.ts';
import { parsedValue } from '../../core/json/parse.ts';
import { FILE_LAYOUT, printFile } from '../../core/json/print.ts';
import { rewriteJson } from '../../core/json/rewrite.ts';
import { isObject, type JsonObject } from '../../core/json/value.ts';
import { quoteAll } from '../../core/text/quote.ts';
import { UnreadableInput } from '../../core/unreadable-input.ts';
import { workingTree } from '../../repository/file-trees.ts';
import { loadSettings, readRemote } from '../../repository/open-checkout.ts';
import { readText } from '../../repository/read-text.ts';

export type ConfigFlags = Pick<Settings, 'schemaDir' | 'repository' | 'githubUrl'>;

/** Of several sets, only the maintainer knows the current one. */
function findSchemaDir(root: string): string {
  const [first, ...others] = findSets(workingTree(root));
  if (first && others.length === 0) return first;
  throw new UnreadableInput(
    first
      ? `There are several schema sets: ${quoteAll([first, ...others])}. Choose one with --schema-dir.`
      : `There is no schema set in ${root}: no folder below it has classes with an index or with ${META_SCHEMA}.json. Files that git ignores do not count. Point --repo at the root of the schema repository.`,
  );
}

/** The config's text after `init`. In one that exists, only what a flag asks for changes. */
export function planConfig(root: string, flags: ConfigFlags): { text: string; config: Config } {
  const path = join(root, CONFIG_FILE);
  const old = existsSync(path) ? readText(path) : undefined;
  const settings = loadSettings(root);
  const keepsSchemaDir =
    settings.schemaDir !== undefined ||
    (old !== undefined && findSets(workingTree(root)).includes(resolveConfig(settings).schemaDir));
  const wanted: ConfigFlags = {
    schemaDir:
      flags.schemaDir?.replaceAll('\\', '/') ?? (keepsSchemaDir ? undefined : findSchemaDir(root)),
    // The repository is not copied from the remote, since a fork would then submit to its origin.
    repository: flags.repository,
    githubUrl: flags.githubUrl,
  };
  const changes: JsonObject = Object.fromEntries(
    Object.entries(wanted).filter(([, value]) => value !== undefined),
  );

  const before = parsedValue(old);
  const text =
    old !== undefined && isObject(before)
      ? rewriteJson(old, { ...before, ...changes })
      : printFile(changes, { ...FILE_LAYOUT, indent: '  ' });
  const after = readSettings(text);
  const repository = after.repository ?? readRemote(root)?.repository;
  return { text, config: resolveConfig({ ...after, repository }) };
}
