import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

function findRoot(folder: string): string {
  const isRoot = existsSync(join(folder, 'package.json')) || dirname(folder) === folder;
  return isRoot ? folder : findRoot(dirname(folder));
}

/** Found by searching upwards, because this code runs both from source and from `dist/`. */
export const PACKAGE_ROOT = findRoot(dirname(fileURLToPath(import.meta.url)));

export const CLI_SCRIPT = join(PACKAGE_ROOT, 'dist/node/cli.js');
export const BUILT_ACTIONS = join(PACKAGE_ROOT, 'dist/actions');
export const CLIENT_FOLDER = join(BUILT_ACTIONS, 'site/client');
export const BUILT_RELAY = join(PACKAGE_ROOT, 'dist/relay.js');

/** The command line that runs a built action. */
export function actionCommand(name: 'submission' | 'check'): string[] {
  return [process.execPath, join(BUILT_ACTIONS, name, 'index.mjs')];
}
