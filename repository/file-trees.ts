import { createHash } from 'node:crypto';
import { existsSync, lstatSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { isInside, joinPath, type FileTree, type SourceFile } from '../core/format/file-tree.ts';
import { decodeText } from '../core/text/decode.ts';
import { UnreadableInput } from '../core/unreadable-input.ts';
import { gitBytes, gitText, isGitRoot, readBlobs } from './git.ts';
import { fileFailure, readBytes } from './read-text.ts';

/** How far a search goes where git cannot list the files. */
const MAX_SEARCH_DEPTH = 7;

const isSkipped = (name: string): boolean => name.startsWith('.') || name === 'node_modules';

function isWanted(path: string, folder: string): boolean {
  const below = folder ? path.slice(folder.length + 1) : path;
  return path.endsWith('.json') && isInside(path, folder) && !below.split('/').some(isSkipped);
}

/** Reads each file and lists each folder once, however often the search for a set asks. */
function cachedTree({ list, read, describe }: FileTree): FileTree {
  const [listings, files] = [
    new Map<string, string[]>(),
    new Map<string, SourceFile | undefined>(),
  ];
  const listed = new Set<string>();
  return {
    describe,
    list(folder) {
      const paths =
        listings.get(folder) ??
        list(folder)
          .filter((path) => isWanted(path, folder))
          .sort();
      if (!listings.has(folder)) for (const path of paths) listed.add(path);
      listings.set(folder, paths);
      return paths;
    },
    read(paths) {
      const wanted = paths.filter((path) => listed.has(path) && !files.has(path));
      for (const file of read(wanted)) files.set(file.path, file);
      return paths.flatMap((path) => files.get(path) ?? []);
    },
  };
}

/** Links are not followed: one could bring any file of this machine onto the public site. */
function filesUnder(
  root: string,
  folder: string,
  depth: number,
  onFailure: (error: unknown) => never[],
): string[] {
  try {
    return readdirSync(join(root, folder), { withFileTypes: true }).flatMap((entry) => {
      const path = joinPath(folder, entry.name);
      if (!entry.isDirectory()) return entry.isFile() ? path : [];
      return depth > 0 && !isSkipped(entry.name)
        ? filesUnder(root, path, depth - 1, onFailure)
        : [];
    });
  } catch (error) {
    return onFailure(error);
  }
}

/** Without what git ignores, such as a copy of the schemas that a build has made. */
function wholeRepository(root: string): string[] {
  const args = [
    'ls-files',
    '-z',
    '--cached',
    '--others',
    '--exclude-standard',
    '--deduplicate',
    '*.json',
  ];
  const listing = isGitRoot(root) ? gitBytes(root, args) : undefined;
  if (!listing) return filesUnder(root, '', MAX_SEARCH_DEPTH, () => []);
  const isFile = (path: string): boolean =>
    lstatSync(join(root, path), { throwIfNoEntry: false })?.isFile() === true;
  return listing
    .toString()
    .split('\0')
    .filter((path) => path !== '' && isFile(path));
}

export function blobIdOf(bytes: Buffer): string {
  return createHash('sha1').update(`blob ${bytes.length}\0`).update(bytes).digest('hex');
}

/** The blob ids in git's index. Empty outside a repository. */
function indexedIds(root: string): Set<string> {
  const listing = gitText(root, ['ls-files', '--stage', '-z', '*.json']) ?? '';
  return new Set(listing.match(/(?<=(?:^|\0)\d+ )\w+/g));
}

export function workingTree(root: string): FileTree {
  let indexed: Set<string> | undefined;
  // Where git converts line ends, a file's bytes are not those of its blob, which edits name as their base.
  const storedId = (bytes: Buffer): string => {
    const id = blobIdOf(bytes);
    if (!bytes.includes('\r\n') || (indexed ??= indexedIds(root)).has(id)) return id;
    const converted = blobIdOf(
      Buffer.from(bytes.toString('latin1').replaceAll('\r\n', '\n'), 'latin1'),
    );
    return indexed.has(converted) ? converted : id;
  };
  const fail =
    (folder: string) =>
    (error: unknown): never => {
      throw error instanceof UnreadableInput
        ? error
        : fileFailure('read', join(root, folder), error);
    };
  return cachedTree({
    describe: (path) => join(root, path),
    list: (folder) => {
      if (folder === '') return wholeRepository(root);
      return existsSync(join(root, folder)) ? filesUnder(root, folder, Infinity, fail(folder)) : [];
    },
    read: (paths) =>
      paths.map((path) => {
        const bytes = readBytes(join(root, path));
        return { path, text: decodeText(bytes), blobId: storedId(bytes) };
      }),
  });
}

/** The tree as it would be with these files written. Null deletes one. */
export function withFiles(
  tree: FileTree,
  files: readonly { path: string; bytes: Buffer | null }[],
): FileTree {
  const changed = new Map(files.map(({ path, bytes }) => [path, bytes]));
  return cachedTree({
    describe: tree.describe,
    list: (folder) =>
      [...new Set([...tree.list(folder), ...changed.keys()])].filter(
        (path) => changed.get(path) !== null,
      ),
    read: (paths) => [
      ...tree.read(paths.filter((path) => !changed.has(path))),
      ...paths.flatMap((path) => {
        const bytes = changed.get(path);
        return bytes ? { path, text: decodeText(bytes), blobId: blobIdOf(bytes) } : [];
      }),
    ],
  });
}

/** File texts by blob id. Commits share most of their files, so one cache serves many trees. */
export type BlobCache = Map<string, string>;

/** The blob id of each JSON file of a commit, by path. Undefined when git does not know `ref`. */
export function listBlobs(root: string, ref: string): Map<string, string> | undefined {
  const listing = gitBytes(root, ['ls-tree', '-r', '-z', '--end-of-options', ref]);
  const entries = listing?.toString().matchAll(/(?<=^|\0)100\d+ blob (\w+)\t([^\0]+\.json)(?=\0)/g);
  return entries && new Map([...entries].map(([, id = '', path = '']) => [path, id]));
}

/** Undefined when git does not know `ref`. */
export function commitTree(
  root: string,
  ref: string,
  cache: BlobCache = new Map(),
): FileTree | undefined {
  const ids = listBlobs(root, ref);
  if (!ids) return undefined;
  return cachedTree({
    describe: (path) => `${path} in ${ref}`,
    list: () => [...ids.keys()],
    read: (paths) => {
      const missing = paths.flatMap((path) => ids.get(path) ?? []).filter((id) => !cache.has(id));
      for (const [id, bytes] of readBlobs(root, missing)) cache.set(id, decodeText(bytes));
      return paths.map((path) => {
        const blobId = ids.get(path) ?? '';
        return { path, blobId, text: cache.get(blobId) ?? '' };
      });
    },
  });
}
