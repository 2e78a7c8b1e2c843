/** @file The set's registries of bindings and of prefixes, as files. */

import { jsonOf, stemOf, type SourceFile } from '../format/file-tree.ts';
import { readPrefixes } from '../format/prefixes.ts';
import { registryWith } from '../format/read-format.ts';
import { hasEscapes, hasRawCharacters } from '../format/text-style.ts';
import { rewriteJson } from '../json/rewrite.ts';
import { objectAt, type Json, type JsonObject } from '../json/value.ts';
import { holdsBindings, readBindings } from '../terms/bindings.ts';
import type { SchemaSet } from './schema-set.ts';

export function bindingFileOf({ metaFiles }: SchemaSet): SourceFile | undefined {
  return [...metaFiles.values()].find(holdsBindings);
}

export function prefixFileOf({ metaFiles }: SchemaSet): SourceFile | undefined {
  return registryWith([...metaFiles.values()], 'prefixes');
}

/** The set with another version of one of these files, and with all that is read from it. */
export function withRegistryFile(set: SchemaSet, file: SourceFile): SchemaSet {
  const next = { ...set, metaFiles: new Map(set.metaFiles).set(stemOf(file.path), file) };
  if (file === prefixFileOf(next))
    return { ...next, format: { ...set.format, prefixes: readPrefixes(jsonOf(file)) } };
  const bindings = readBindings(jsonOf(bindingFileOf(next)));
  return { ...next, registry: set.registry && { ...set.registry, bindings } };
}

/** A file that is all ASCII gives no sign. A generated one then follows the set's other files. */
function escapesText({ format }: SchemaSet, { path, text }: SourceFile): boolean {
  if (hasRawCharacters(text)) return false;
  return hasEscapes(text) || (format.paths.meta.includes(path) && format.text.asciiOnly === true);
}

/** The file's text with this content. Its bytes change only where the content does. */
export function registryText(set: SchemaSet, file: SourceFile, json: Json): string {
  return rewriteJson(file.text, json, { asciiOnly: escapesText(set, file) });
}

export function withRegistryJson(
  set: SchemaSet,
  file: SourceFile | undefined,
  json: Json,
): SchemaSet {
  const text = file && registryText(set, file, json);
  if (!file || text === undefined || text === file.text) return set;
  return withRegistryFile(set, { path: file.path, text, blobId: '' });
}

/** By their keys. */
export function prefixEntries(set: SchemaSet): JsonObject {
  return objectAt(jsonOf(prefixFileOf(set)), 'prefixes');
}
