/** @file Finds a set's files in a commit, going by the names that they have today. */
import { isInside, stemOf } from '../core/format/file-tree.ts';
import { isForeign } from '../core/format/folders.ts';
import type { BlobRef, StateFiles } from '../core/history/past-sets.ts';
import { bindingFileOf, prefixFileOf } from '../core/set/registry-files.ts';
import type { SchemaSet } from '../core/set/schema-set.ts';

/** A commit's JSON files: the blob id of each, by path. */
export type Blobs = ReadonlyMap<string, string>;

function classesIn({ format }: SchemaSet, blobs: Blobs, dir: string): StateFiles['classes'] {
  const { index, topics, dispositions, meta } = format.paths;
  const others = new Set([index, topics ?? '', dispositions ?? '', ...meta].map(stemOf));
  const classes = new Map<string, BlobRef>();
  for (const [path, blobId] of blobs) {
    const name = isInside(path, dir) ? stemOf(path) : '';
    if (!/^\w+$/.test(name) || others.has(name) || isForeign({ ...format, dir }, path)) continue;
    // Of two files with one name, the same one has to win in every commit.
    if (path < (classes.get(name)?.path ?? `${path}~`)) classes.set(name, { path, blobId });
  }
  return classes;
}

/** Where it is today, or else by its name: in the set's folder, or the only such file anywhere. */
function findFile(blobs: Blobs, dir: string, today: string | undefined): BlobRef | undefined {
  if (today === undefined) return undefined;
  const stem = stemOf(today);
  const named = blobs.has(today)
    ? [today]
    : [...blobs.keys()].filter((path) => stemOf(path) === stem);
  const path = named.length === 1 ? named[0] : named.find((other) => isInside(other, dir));
  return path === undefined ? undefined : { path, blobId: blobs.get(path) ?? '' };
}

export function locateState(today: SchemaSet, blobs: Blobs, dir: string): StateFiles {
  const { paths, dispositions } = today.format;
  const classes = classesIn(today, blobs, dir);
  // Without a class there is no set yet, and a file of such a name is another set's.
  const find = (path: string | undefined): BlobRef | undefined =>
    classes.size > 0 ? findFile(blobs, dir, path) : undefined;
  return {
    dir,
    classes,
    side: {
      metaSchema: find(paths.metaSchema),
      bindings: find(bindingFileOf(today)?.path),
      prefixes: find(prefixFileOf(today)?.path),
      standing: dispositions && find(paths.dispositions ?? paths.index),
      terms: today.termFiles?.map(({ path }) => find(path)).find(Boolean),
    },
  };
}
