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
export const ACTION_SCRIPT = join(PACKAGE_ROOT, 'dist/node/submission-action.js');
export const CLIENT_FOLDER = join(PACKAGE_ROOT, 'dist/client');
