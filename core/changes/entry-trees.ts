/** @file The entries of one list in three versions of a class, with one id for what is the same entry. */
import { toPointer, type JsonPath } from '../json/path.ts';
import { isObject, member, textAt, type Json, type JsonObject } from '../json/value.ts';

export interface EntryNode {
  id: string;
  /** The id of its structure. Empty at the top. */
  parent: string;
  path: JsonPath;
  json: JsonObject;
  /** `json` without its sub-fields. */
  own: JsonObject;
}

export interface EntryTree {
  nodes: Map<string, EntryNode>;
  /** By the parent's id. */
  children: Map<string, EntryNode[]>;
}

export function entryName(json: Json | undefined): string {
  return textAt(json, 'name') || textAt(json, 'class_name');
}

/**
 * `sources` gives an entry's pointer in the base, which is its id. Any other entry is known by its
 * parent and its name. Undefined for a list that is malformed, or that has such a name twice.
 */
export function entryTree(
  list: Json | undefined,
  path: JsonPath,
  sources: (pointer: string) => string | undefined,
): EntryTree | undefined {
  const tree: EntryTree = { nodes: new Map(), children: new Map() };
  const add = (items: Json | undefined, at: JsonPath, parent: string): boolean => {
    if (items === undefined) return true;
    // Treating a malformed list as empty would look like the removal of every entry.
    if (!Array.isArray(items)) return false;
    const siblings: EntryNode[] = [];
    tree.children.set(parent, siblings);
    return items.every((json, index) => {
      const id = sources(toPointer([...at, index])) ?? `${parent}\n${entryName(json)}`;
      if (!isObject(json) || tree.nodes.has(id)) return false;
      const inner = path[0] === 'fields' ? member(json, 'fields') : undefined;
      const node = {
        id,
        parent,
        path: [...at, index],
        json,
        own: inner ? { ...json, fields: [] } : json,
      };
      tree.nodes.set(id, node);
      siblings.push(node);
      return add(inner, [...node.path, 'fields'], id);
    });
  };
  return add(list, path, '') ? tree : undefined;
}
