import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { loadSettings, readRemote } from '../../actions/checkout/open-checkout.ts';
import { readText } from '../../actions/checkout/read-text.ts';
import {
  CONFIG_FILE,
  readSettings,
  resolveConfig,
  type Config,
  type Settings,
} from '../../core/config.ts';
import { parsedValue } from '../../core/json/parse.ts';
import { FILE_LAYOUT, printFile } from '../../core/json/print.ts';
import { rewriteJson } from '../../core/json/rewrite.ts';
import { isObject, type JsonObject } from '../../core/json/value.ts';
import { findSchemaDir, isSchemaDir } from './find-schema-dir.ts';

export type ConfigFlags = Pick<Settings, 'schemaDir' | 'repository' | 'githubUrl'>;

/** The config's text after `init`. In one that exists, only what a flag asks for changes. */
export function planConfig(root: string, flags: ConfigFlags): { text: string; config: Config } {
  const path = join(root, CONFIG_FILE);
  const old = existsSync(path) ? readText(path) : undefined;
  const settings = loadSettings(root);
  const keepsSchemaDir =
    settings.schemaDir !== undefined ||
    (old !== undefined && isSchemaDir(root, resolveConfig(settings).schemaDir));
  const wanted: ConfigFlags = {
    schemaDir:
      flags.schemaDir?.replaceAll('\\', '/') ?? (keepsSchemaDir ? undefined : findSchemaDir(root)),
    repository: flags.repository ?? (old === undefined ? readRemote(root)?.repository : undefined),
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
