import {
  cpSync,
  existsSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { CONFIG_FILE, type Config } from '../../core/config.ts';
import { allFiles, type SchemaSet } from '../../core/set/schema-set.ts';
import { gitBytes, isGitRoot } from '../../repository/git.ts';
import { readBytes } from '../../repository/read-text.ts';
import { repositoryFiles, WORKFLOW_FOLDER } from '../setup/repository-files.ts';

/** All that git does not ignore. */
function ownFiles(repo: string): string[] {
  const args = ['ls-files', '-z', '--cached', '--others', '--exclude-standard'];
  const listing = isGitRoot(repo) && gitBytes(repo, args);
  const paths = listing ? listing.toString().split('\0') : readdirSync(repo);
  return paths.filter((path) => path && path !== 'node_modules' && existsSync(join(repo, path)));
}

/**
 * The set with the shipped workflows, so that none of the repository's own code is run. A config
 * with a generator gets the other files too, which that may need.
 */
export function copyRepository(repo: string, set: SchemaSet, config: Config, target: string): void {
  const write = (path: string, content: string | Buffer): void => {
    mkdirSync(dirname(join(target, path)), { recursive: true });
    // What was copied may be read-only, or a link to the user's own file.
    rmSync(join(target, path), { force: true });
    writeFileSync(join(target, path), content);
  };
  const filter = (from: string, to: string): boolean => {
    if (to.startsWith(join(target, WORKFLOW_FOLDER))) return false;
    const stats = lstatSync(from);
    // A folder is made here, since a copy of a read-only one could not be filled or removed.
    if (stats.isDirectory()) mkdirSync(to, { recursive: true });
    return !stats.isDirectory() || basename(from) !== '.git';
  };
  for (const path of config.generate ? ownFiles(repo) : [])
    cpSync(join(repo, path), join(target, path), {
      recursive: true,
      verbatimSymlinks: true,
      filter,
    });
  for (const { path } of allFiles(set)) write(path, readBytes(join(repo, path)));
  if (config.profile) write(config.profile, readBytes(join(repo, config.profile)));
  for (const { path, text } of repositoryFiles()) write(path, text);
  write(CONFIG_FILE, `${JSON.stringify(config, null, 2)}\n`);
}
