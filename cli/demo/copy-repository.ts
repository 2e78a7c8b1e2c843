import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { CONFIG_FILE, type Config } from '../../core/config.ts';
import { allFiles, type SchemaSet } from '../../core/set/schema-set.ts';
import { readBytes } from '../../repository/read-text.ts';
import { repositoryFiles } from '../setup/repository-files.ts';

/** The set with the shipped workflows, so that none of the repository's own code is run. */
export function copyRepository(repo: string, set: SchemaSet, config: Config, target: string): void {
  const write = (path: string, content: string | Buffer): void => {
    mkdirSync(dirname(join(target, path)), { recursive: true });
    writeFileSync(join(target, path), content);
  };
  for (const { path } of allFiles(set)) write(path, readBytes(join(repo, path)));
  for (const { path, text } of repositoryFiles()) write(path, text);
  write(CONFIG_FILE, `${JSON.stringify(config, null, 2)}\n`);
}
