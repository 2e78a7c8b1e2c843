/**
 * @file Finds the term registry by what it holds, since upstream keeps renaming and moving it. It can
 * be two files: the source, which people edit, and a generated copy, which the index names.
 */
import { listAt, member, textAt } from '../json/value.ts';
import { jsonOf, type FileTree, type SourceFile } from './file-tree.ts';
import type { SetLayout } from './format.ts';
import { outside } from './locate-files.ts';
import { holdsForMost } from './majority.ts';

export const TERM_LIST = 'terms';

/** Folders in which a copy of the registry is not the registry. */
const COPIES = /(^|\/)(tests?|fixtures?|examples?|docs?|public|dist|build)\//;

function termNames(file: SourceFile | undefined): string[] {
  return listAt(jsonOf(file), TERM_LIST).map((row) => textAt(row, 'name'));
}

/** A file that a bad merge has left unreadable still counts, so that `check` reports it. */
function isTermRegistry(file: SourceFile | undefined): boolean {
  if (!file?.text.includes(`"${TERM_LIST}"`)) return false;
  if (jsonOf(file) === undefined) return file.text.includes('"node"');
  const rows = member(jsonOf(file), TERM_LIST);
  return (
    Array.isArray(rows) &&
    (rows.length === 0 || holdsForMost(rows, (row) => member(row, 'node') !== undefined))
  );
}

/** Counts how many of `copy`'s terms a file has too. */
function sharedTermCounter(copy: SourceFile): (file: SourceFile) => number {
  const names = new Set(termNames(copy));
  return (file) => termNames(file).filter((name) => names.has(name)).length;
}

/** Far from the set, any JSON file could list terms, so a source has to have most of the copy's. */
function distantSource(
  tree: FileTree,
  { dir, paths }: SetLayout,
  copy: SourceFile,
): SourceFile | undefined {
  const countShared = sharedTermCounter(copy);
  const half = new Set(termNames(copy)).size / 2;
  const isCandidate = (path: string): boolean => !COPIES.test(path) && !paths.meta.includes(path);
  // The files are read one at a time, the nearest first, since a repository may have thousands.
  for (const path of outside(tree, dir, isCandidate)) {
    const [file] = tree.read([path]);
    if (file && isTermRegistry(file) && countShared(file) > half) return file;
  }
  return undefined;
}

/**
 * Gives the source first and then the copy, or the only one of them that the set has.
 * `inside` has the files in the set's own folder that are not classes.
 */
export function locateTerms(
  tree: FileTree,
  layout: SetLayout,
  inside: readonly SourceFile[],
): SourceFile[] {
  // The meta files are those that the index names, and the neighbours lie beside those, outside the set.
  const { meta, neighbours } = layout.paths;
  const [indexed, alsoIndexed] = tree.read(meta).filter(isTermRegistry);
  const nearby = [...inside, ...tree.read(neighbours)].filter(
    (file) => !meta.includes(file.path) && isTermRegistry(file),
  );

  // The index names none, so there is no copy.
  if (!indexed) return nearby.slice(0, 1);
  // The index names both, so only their paths tell them apart.
  if (alsoIndexed)
    return indexed.path.includes('generated') ? [alsoIndexed, indexed] : [indexed, alsoIndexed];

  // The index names the copy. Any registry nearby is its source, and of several the one most like it.
  const countShared = sharedTermCounter(indexed);
  const [likest] = nearby.toSorted((a, b) => countShared(b) - countShared(a));
  const source = likest ?? distantSource(tree, layout, indexed);
  return source ? [source, indexed] : [indexed];
}
