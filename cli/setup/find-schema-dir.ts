import { existsSync, readdirSync } from 'node:fs';
import { join, posix } from 'node:path';
import { classPath, META_SCHEMA, UnreadableInput } from '../../core/set/schema-set.ts';
import { quoteAll } from '../../core/text/quote.ts';

const META_SCHEMA_PATH = classPath('stable', META_SCHEMA);
const DEEPEST = 5;

function subFolders(folder: string): string[] {
  try {
    return readdirSync(folder, { withFileTypes: true })
      .filter((entry) => entry.isDirectory() && !/^(\.|node_modules$)/.test(entry.name))
      .map(({ name }) => name);
  } catch {
    // A folder that we may not read cannot be the set that is meant.
    return [];
  }
}

export function isSchemaDir(root: string, dir: string): boolean {
  return existsSync(join(root, dir, META_SCHEMA_PATH));
}

function setsUnder(root: string, dir: string, depth: number): string[] {
  return subFolders(join(root, dir)).flatMap((name) => {
    const path = posix.join(dir, name);
    if (isSchemaDir(root, path)) return path;
    return depth < DEEPEST ? setsUnder(root, path, depth + 1) : [];
  });
}

/** The one folder that holds a meta-schema. Of several, only the maintainer knows the current one. */
export function findSchemaDir(root: string): string {
  const [first, ...others] = setsUnder(root, '', 1).sort();
  if (first && others.length === 0) return first;
  throw new UnreadableInput(
    first
      ? `There are several schema sets: ${quoteAll([first, ...others])}. Choose one with --schema-dir.`
      : `There is no schema set in ${root}: no folder holds ${META_SCHEMA_PATH}. Point --repo at the root of the schema repository.`,
  );
}
