import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { Git } from './run-git.ts';

function contentOf(path: string): unknown {
  try {
    if (statSync(path).isFile()) return readFileSync(path, 'latin1');
    return readdirSync(path).map((name) => [name, contentOf(join(path, name))]);
  } catch {
    // Not there, or removed just now by a git command.
    return null;
  }
}

/** Changes whenever a branch does, however git stores them. Far cheaper than starting git. */
export function refStamp({ dir }: Git): string {
  const stores = ['refs/heads', 'packed-refs', 'reftable/tables.list'];
  return JSON.stringify(stores.map((store) => contentOf(join(dir, store))));
}
