import { parsedValue } from '../json/parse.ts';
import { member, type Json } from '../json/value.ts';

export interface SourceFile {
  /** From the root of the repository, with forward slashes. */
  path: string;
  text: string;
  blobId: string;
  /** The class's name, if already known. The file is then parsed only when needed. */
  name?: string;
}

export interface FileChange {
  /** From the root of the repository. */
  path: string;
  /** Null deletes the file. */
  text: string | null;
}

/** The JSON files of a working tree or a commit. */
export interface FileTree {
  /** Every JSON file below a folder, sorted. The empty string is the whole repository. */
  list: (folder: string) => string[];
  /** Leaves out a path that `list` would not return. */
  read: (paths: readonly string[]) => SourceFile[];
  /** Where a path lies, for messages. */
  describe: (path: string) => string;
}

const values = new WeakMap<SourceFile, Json | undefined>();

/** Parses each file once, since a registry can be large. Undefined if it is not JSON. */
export function jsonOf(file: SourceFile | undefined): Json | undefined {
  if (file && !values.has(file)) values.set(file, parsedValue(file.text));
  return file && values.get(file);
}

/** A stored document has a `document_class` too, but no `fields`. */
export function holdsClass(file: SourceFile | undefined): boolean {
  return (
    file?.text.includes('"document_class"') === true &&
    ['document_class', 'fields'].every((key) => member(jsonOf(file), key) !== undefined)
  );
}

export function folderOf(path: string): string {
  return path.slice(0, Math.max(path.lastIndexOf('/'), 0));
}

export function lastStep(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

export function stemOf(path: string): string {
  return lastStep(path).replace(/\.json$/, '');
}

export function joinPath(...steps: string[]): string {
  return steps.filter(Boolean).join('/');
}

export function isInside(path: string, folder: string): boolean {
  return folder === '' || path.startsWith(`${folder}/`);
}

/** The innermost folder that holds, or is, each of these. */
export function commonFolder(folders: readonly string[]): string {
  let common = folders[0] ?? '';
  while (!folders.every((folder) => isInside(`${folder}/`, common))) common = folderOf(common);
  return common;
}

/** True for a relative path that cannot leave its folder or enter a hidden one. */
export function isSafePath(path: string): boolean {
  return path.split('/').every((step) => /^[^.\\:][^\\:]*$/.test(step));
}
