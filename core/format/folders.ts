import { isObject, keysOfAll, member, objectAt, textAt, type Json } from '../json/value.ts';
import {
  folderOf,
  isInside,
  isSafePath,
  joinPath,
  jsonOf,
  lastStep,
  stemOf,
  type SourceFile,
} from './file-tree.ts';
import { classRows, indexedFolder } from './index-rows.ts';
import { mostCommon, holdsForMost } from './majority.ts';
import { choicesAt, schemaAt } from './meta-schema.ts';

/** A tier or a family. */
export interface Folder {
  /** Empty in a set that does not group its classes. */
  name: string;
  /** From the set's folder. Empty for the set's folder itself. */
  path: string;
}

export interface Folders {
  /** What the set calls one, such as `tier`. The index's rows name it under this key. */
  noun: string;
  /** The key under which the index lists them. */
  plural: string;
  list: Folder[];
  /** The header key whose value decides the folder. Without one, the contributor chooses. */
  follows?: string;
}

/** All that says where a class file may lie. */
export interface ClassFolders {
  dir: string;
  folders: Folders;
}

/** Used only for a set with no index to learn from. */
const DEFAULT_WORDS = {
  following: { noun: 'tier', plural: 'tiers' },
  chosen: { noun: 'family', plural: 'families' },
  top: 'core',
};

/** Folders of a set that hold other things than classes, unless the index lists them. */
const FOREIGN_FOLDERS = ['conversions', 'examples', 'microschemas'];

function headerKeys(metaSchema: Json): string[] {
  return Object.keys(objectAt(schemaAt(metaSchema, ['document_class']), 'properties'));
}

/** The key of the rows that names their folder, and the list of such names if the index has one. */
function groupingOf(
  index: SourceFile | undefined,
  metaSchema: Json,
): { noun: string; plural?: string; names: string[] } | undefined {
  const rows = classRows(index);
  const [json, header] = [jsonOf(index), headerKeys(metaSchema)];
  const lists = Object.entries(isObject(json) ? json : {}).flatMap(([plural, list]) =>
    Array.isArray(list) && list.every((name) => typeof name === 'string')
      ? { plural, names: list }
      : [],
  );
  // `tier` and `maturity_level` have the same values, so prefer the key that is not in the header.
  const keys = keysOfAll(...rows.filter(isObject))
    .filter((key) => key !== 'class_name')
    .sort((a, b) => Number(header.includes(a)) - Number(header.includes(b)));
  const namesFolder = (key: string): boolean =>
    rows.some((row) => textAt(row, key) === lastStep(folderOf(textAt(row, 'path'))));
  const listOf = (key: string): (typeof lists)[number] | undefined =>
    lists.find(({ names }) => holdsForMost(rows, (row) => names.includes(textAt(row, key))));
  const noun = keys.find(namesFolder) ?? keys.find(listOf);
  if (noun === undefined) return undefined;
  return { noun, names: rows.map((row) => textAt(row, noun)), ...listOf(noun) };
}

/** A folder has its group's name, unless the rows of that group agree on another place. */
function pathOfGroup(name: string, noun: string, index: SourceFile | undefined): string {
  const home = index && indexedFolder(index);
  const paths = classRows(index)
    .filter((row) => textAt(row, noun) === name)
    .map((row) => textAt(row, 'path'))
    .filter((path) => home !== undefined && isSafePath(path) && isInside(path, home))
    .map((path) => folderOf(path.slice(`${home}/`.length)));
  return mostCommon(paths) ?? name;
}

/** `classPaths` are the JSON files inside `dir` that may be classes. */
export function readFolders(
  dir: string,
  classPaths: readonly string[],
  index: SourceFile | undefined,
  metaSchema: Json,
): Folders {
  const onDisk = [
    ...new Set(classPaths.map((path) => folderOf(path.slice(dir.length + 1)))),
  ].filter((path) => !path.includes('/') && !FOREIGN_FOLDERS.includes(path));
  const grouping = groupingOf(index, metaSchema);
  const known = grouping?.names ?? onDisk;
  const choicesOf = (key: string): string[] => choicesAt(metaSchema, ['document_class', key]);
  const follows = headerKeys(metaSchema).find((key) =>
    holdsForMost(known, (name) => choicesOf(key).includes(name)),
  );
  const words = DEFAULT_WORDS[follows ? 'following' : 'chosen'];

  if (!grouping && !follows) {
    const top = onDisk.some(Boolean) ? DEFAULT_WORDS.top : '';
    const list = [...new Set(['', ...onDisk])].map((path) => ({ name: path || top, path }));
    return { ...words, list };
  }
  const { noun = words.noun, plural = grouping ? `${noun}s` : words.plural } = grouping ?? {};
  const names = [
    ...new Set([...(grouping?.plural ? known : []), ...(follows ? choicesOf(follows) : known)]),
  ].filter(isSafePath);
  const list = names.map((name) => {
    const path = pathOfGroup(name, noun, index);
    // Most rows decide a group's folder, so that one wrong row cannot move it.
    return { name, path: onDisk.includes(name) || names.includes(path) ? name : path };
  });
  return { noun, plural, list, follows };
}

export function isForeign({ dir, folders }: ClassFolders, path: string): boolean {
  return FOREIGN_FOLDERS.some(
    (name) =>
      isInside(path, `${dir}/${name}`) && !folders.list.some((folder) => folder.path === name),
  );
}

/** The name of the folder in which a file lies. Undefined outside the class folders. */
export function folderAt({ dir, folders }: ClassFolders, path: string): string | undefined {
  return folders.list.find((folder) => joinPath(dir, folder.path) === folderOf(path))?.name;
}

/** Also gives a path for an unknown folder, so that findings have a file. `isClassPath` refuses it. */
export function classPath({ dir, folders }: ClassFolders, folder: string, name: string): string {
  const known = folders.list.find((listed) => listed.name === folder);
  return joinPath(dir, known?.path ?? folder, `${name}.json`);
}

export function isClassPath(layout: ClassFolders, path: string, name: string): boolean {
  return folderAt(layout, path) !== undefined && stemOf(path) === name;
}

/** The folder that a class's own header asks for, in a set where it does. */
export function declaredFolder(
  { folders }: ClassFolders,
  json: Json | undefined,
): string | undefined {
  return folders.follows && textAt(member(json, 'document_class'), folders.follows);
}

/** A path for a message: from the set's folder where it lies inside. */
export function shortPath({ dir }: ClassFolders, path: string): string {
  return isInside(path, dir) ? path.slice(dir.length + 1) : path;
}
