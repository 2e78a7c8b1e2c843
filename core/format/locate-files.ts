import { member, objectAt, textAt } from '../json/value.ts';
import { quote, quoteAll } from '../text/quote.ts';
import { UnreadableInput } from '../unreadable-input.ts';
import {
  commonFolder,
  folderOf,
  holdsClass,
  isInside,
  jsonOf,
  lastStep,
  stemOf,
  type FileTree,
  type SourceFile,
} from './file-tree.ts';
import { findSets, hasClasses, isNamedIndex, META_SCHEMA } from './find-sets.ts';
import { classRows, indexedFolder, indexRows, isMetaRow, rowName } from './index-rows.ts';
import { holdsForMost } from './majority.ts';

/** Where a set's own files lie, as paths from the root of the repository. */
export interface SetPaths {
  /** Where it is, or where a new one would go. */
  index: string;
  topics?: string;
  dispositions?: string;
  metaSchema: string;
  /** All meta files, the meta-schema included. */
  meta: string[];
  /** Other JSON files in the folders outside the set that hold the above. */
  neighbours: string[];
}

/** These count as meta files even if the index does not list them. */
const USUAL_META_FILES = [META_SCHEMA, 'CURIE_lookups_meta', 'ndi_reserved_keys'];

/** Files outside the set, nearest first, without those that lie among another set's classes. */
export function* outside(
  tree: FileTree,
  dir: string,
  wanted: (path: string) => boolean,
): Generator<string> {
  const shared = (path: string): string => commonFolder([dir, folderOf(path)]);
  const paths = tree
    .list('')
    .filter((path) => !isInside(path, dir) && wanted(path))
    .sort((a, b) => shared(b).length - shared(a).length);
  for (const path of paths) {
    if (folderOf(path) === shared(path) || !hasClasses(tree, folderOf(path))) yield path;
  }
}

function describesSet(tree: FileTree, dir: string, file: SourceFile): boolean {
  // An index that a merge has left unreadable must be reported, not replaced by a second one.
  if (jsonOf(file) === undefined) return isNamedIndex(file.path) && file.text.includes(`"${dir}/`);
  const named = indexedFolder(file);
  if (named === undefined || named === dir) return named === dir;
  // After the set's folder was renamed, its index still has the old paths.
  const stems = new Set(tree.list(dir).map(stemOf));
  return (
    tree.list(named).length === 0 && holdsForMost(classRows(file), (row) => stems.has(rowName(row)))
  );
}

function findIndex(tree: FileTree, dir: string): SourceFile | undefined {
  const inside = tree.list(dir);
  const [own] = tree.read(inside.filter((path) => path === `${dir}/index.json`));
  if (own && !holdsClass(own)) return own;
  for (const wanted of [isNamedIndex, (path: string) => !isNamedIndex(path)]) {
    for (const paths of [inside.filter(wanted), outside(tree, dir, wanted)]) {
      for (const path of paths) {
        const [file] = tree.read([path]);
        if (file?.text.includes('"schemas"') && describesSet(tree, dir, file)) return file;
      }
    }
  }
  return undefined;
}

/** By the index's path for it, or else by its name: in the set first, then near it. */
function findMetaFile(
  tree: FileTree,
  dir: string,
  name: string,
  listed: string,
  mayBeOutside: boolean,
): string | undefined {
  const isIt = (path: string): boolean =>
    stemOf(path) === name && member(jsonOf(tree.read([path])[0]), 'document_class') === undefined;
  const inside = tree.list(dir).filter(isIt);
  if (inside.length > 0 || !mayBeOutside)
    return inside.find((path) => path === listed) ?? inside[0];
  if (tree.list('').includes(listed) && isIt(listed)) return listed;
  const [nearest] = outside(tree, dir, isIt);
  return nearest;
}

function findMetaFiles(tree: FileTree, dir: string, index: SourceFile | undefined): string[] {
  const rows = indexRows(index).filter(isMetaRow);
  const listed = new Map(rows.map((row) => [rowName(row), textAt(row, 'path')]));
  const home = (index && indexedFolder(index)) ?? dir;
  // A self-contained set must not pick up a missing file from another set.
  const keepsOutside = !index || !isInside(index.path, dir);
  return [...new Set([...listed.keys(), META_SCHEMA])].flatMap((name) => {
    const path = listed.get(name) ?? '';
    const isListedOutside = path !== '' && !isInside(path, home) && !isInside(path, dir);
    return findMetaFile(tree, dir, name, path, keepsOutside || isListedOutside) ?? [];
  });
}

function findMetaSchema(tree: FileTree, meta: string[]): string | undefined {
  const describesClasses = (file: SourceFile): boolean =>
    Object.hasOwn(objectAt(jsonOf(file), 'properties'), 'document_class');
  return (
    meta.find((path) => stemOf(path) === META_SCHEMA) ??
    tree.read(meta).find(describesClasses)?.path
  );
}

/** Sets that share a folder tell their files apart by name, as in `did_v2_topics.json`. */
function findSideFile(
  tree: FileTree,
  dir: string,
  paths: string[],
  word: string,
): string | undefined {
  const candidates = paths.filter(
    (path) => stemOf(path).endsWith(word) && !holdsClass(tree.read([path])[0]),
  );
  const own = candidates.find(
    (path) => isInside(path, dir) || stemOf(path).startsWith(`${lastStep(dir)}_`),
  );
  if (own !== undefined || candidates.length === 0) return own;
  const others = findSets(tree).filter((other) => other !== dir);
  return candidates.find(
    (path) => !others.some((other) => stemOf(path).startsWith(`${lastStep(other)}_`)),
  );
}

function setsAdvice(sets: string[]): string {
  return sets.length === 0
    ? 'Point --repo at the root of the schema repository.'
    : `This repository has ${sets.length === 1 ? 'a set' : 'sets'} at ${quoteAll(sets)}: set schemaDir in the config to ${sets.length === 1 ? 'that' : 'one of them'}.`;
}

/** A folder above or inside a set holds classes too, but writing there would misplace files. */
function refuseWrongFolder(tree: FileTree, dir: string): void {
  const sets = findSets(tree);
  const isNested = sets.some((other) => isInside(other, dir) || isInside(dir, other));
  if (!sets.includes(dir) && (isNested || tree.list(dir).length === 0)) {
    // With no set at all, the likely mistake is the repository, so its path is given too.
    const place = sets.length > 0 ? quote(dir) : tree.describe(dir);
    throw new UnreadableInput(`There is no schema set at ${place}. ${setsAdvice(sets)}`);
  }
}

function missingMetaSchema(dir: string, index: SourceFile | undefined): UnreadableInput {
  const row = indexRows(index).find((listed) => rowName(listed) === META_SCHEMA);
  const places = [
    ...(row === undefined ? [] : [`at ${quote(textAt(row, 'path'))}, which the index names`]),
    `in ${quote(dir)} and its folders`,
    ...(index && isInside(index.path, dir)
      ? []
      : ['in the folders of the repository that hold no classes']),
  ];
  const noIndex = index ? '' : ' No index of this set was found there either.';
  return new UnreadableInput(
    `The meta-schema ${META_SCHEMA}.json is missing. It was looked for ${places.join('; ')}.${noIndex}`,
  );
}

export function locateFiles(tree: FileTree, dir: string): SetPaths {
  const index = tree.list(dir).length > 0 ? findIndex(tree, dir) : undefined;
  if (!index) refuseWrongFolder(tree, dir);
  const found = findMetaFiles(tree, dir, index);
  const metaSchema = findMetaSchema(tree, found);
  if (!metaSchema) throw missingMetaSchema(dir, index);

  const homes = new Set([dir, ...[...found, ...(index ? [index.path] : [])].map(folderOf)]);
  const isSpread = [...homes].some((home) => !isInside(`${home}/`, dir));
  const beside = [...new Set([...tree.list(dir), ...(isSpread ? tree.list('') : [])])].filter(
    (path) => homes.has(folderOf(path)) && path !== index?.path && !found.includes(path),
  );
  const unlisted = USUAL_META_FILES.filter(
    (name) => !found.some((path) => stemOf(path) === name),
  ).flatMap((name) => beside.find((path) => stemOf(path) === name) ?? []);
  const rows = classRows(index);
  const hasDispositions =
    rows.length === 0 || rows.some((row) => member(row, 'disposition') !== undefined);
  return {
    index: index?.path ?? `${dir}/index.json`,
    topics: findSideFile(tree, dir, beside, 'topics'),
    dispositions: hasDispositions ? findSideFile(tree, dir, beside, 'dispositions') : undefined,
    metaSchema,
    meta: [...found, ...unlisted].sort(),
    neighbours: beside.filter((path) => !isInside(path, dir)),
  };
}
