import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { CONFIG_FILE, type Config } from '../../core/config.ts';
import type { SourceFile } from '../../core/set/schema-set.ts';
import { readBytes } from '../../actions/checkout/read-text.ts';
import { repositoryFiles } from '../setup/repository-files.ts';

/** The set with the shipped workflows, so that none of the repository's own code is run. */
export function copyRepository(
  repo: string,
  files: readonly SourceFile[],
  config: Config,
  target: string,
): void {
  const write = (path: string, content: string | Buffer): void => {
    mkdirSync(dirname(join(target, path)), { recursive: true });
    writeFileSync(join(target, path), content);
  };
  for (const file of files) {
    const path = join(config.schemaDir, file.path);
    write(path, readBytes(join(repo, path)));
  }
  for (const { path, text } of repositoryFiles()) write(path, text);
  write(CONFIG_FILE, `${JSON.stringify(config, null, 2)}\n`);
}
