/** @file Finds entries in a tree, by their ids or by paths in its JSON, and replaces them. */
import { fromPointer, toPointer, type JsonPath } from '../../../core/json/path.ts';
import { listOf, withList, type Entry } from './entry.ts';

/** Where an input writes. Unlike a path, it stays true when entries are moved. */
export interface Place {
  /** The id of the innermost entry around it. */
  entry: string;
  /** From that entry. */
  path: JsonPath;
}

export interface LocatedEntry {
  entry: Entry;
  /** From the root. */
  path: JsonPath;
}

const indexes = new WeakMap<Entry, ReadonlyMap<string, LocatedEntry>>();

/** By id, each before those inside it. */
export function entriesIn(root: Entry): ReadonlyMap<string, LocatedEntry> {
  const known = indexes.get(root);
  if (known) return known;
  const index = new Map<string, LocatedEntry>();
  const add = (entry: Entry, path: JsonPath): void => {
    index.set(entry.id, { entry, path });
    for (const [pointer, items] of Object.entries(entry.lists)) {
      const listPath = [...path, ...fromPointer(pointer)];
      items.forEach((item, at) => add(item, [...listPath, at]));
    }
  };
  add(root, []);
  indexes.set(root, index);
  return index;
}

/** The innermost entry on the path, and the rest of the path from there. */
export function entryAround(entry: Entry, path: JsonPath): { entry: Entry; rest: JsonPath } {
  for (let length = 1; length < path.length; length += 1) {
    const item = listOf(entry, path.slice(0, length))[Number(path[length])];
    if (item) return entryAround(item, path.slice(length + 1));
  }
  return { entry, rest: path };
}

/** The entries of the list at a path from the root. */
export function entriesAt(root: Entry, path: JsonPath): readonly Entry[] {
  const { entry, rest } = entryAround(root, path);
  return listOf(entry, rest);
}

export function placeAt(root: Entry, path: JsonPath): Place {
  const { entry, rest } = entryAround(root, path);
  return { entry: entry.id, path: rest };
}

export function placeKey({ entry, path }: Place): string {
  return entry + toPointer(path);
}

/** Changes each entry, the inner ones first. What does not change stays the same object. */
export function mapEntries(
  entry: Entry,
  change: (entry: Entry, path: JsonPath) => Entry,
  path: JsonPath = [],
): Entry {
  let changed = entry;
  for (const [pointer, items] of Object.entries(entry.lists)) {
    const listPath = fromPointer(pointer);
    const mapped = items.map((item, at) => mapEntries(item, change, [...path, ...listPath, at]));
    if (mapped.some((item, at) => item !== items[at]))
      changed = withList(changed, listPath, mapped);
  }
  return change(changed, path);
}

/** The pending text of all entries, by pointers from the root. */
export function pendingIn(root: Entry): [pointer: string, text: string][] {
  return [...entriesIn(root).values()].flatMap(({ entry, path }) =>
    Object.entries(entry.pending).map(([pointer, text]): [string, string] => [
      toPointer(path) + pointer,
      text,
    ]),
  );
}
