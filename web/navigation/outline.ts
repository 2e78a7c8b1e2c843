import { reachable } from '../../core/set/reachable.ts';
import type { Catalog, CatalogTopic } from '../site/catalog.ts';

export const VIEWS = { tree: 'Tree', topics: 'Topics', letters: 'A-Z' };
export type TreeView = keyof typeof VIEWS;

/**
 * A view of the classes as a graph of nodes. A class's node is its name; a topic's starts with `#`.
 * A node can have several parents, so a row is known by the path of nodes that leads to it.
 */
export interface Outline {
  children: ReadonlyMap<string, readonly string[]>;
  topicNames: ReadonlyMap<string, string>;
}

export const TOP = '';

function superclassTree({ classes, rootClass }: Catalog): Outline {
  const children = new Map(classes.map(({ name }): [string, string[]] => [name, []]));
  for (const { name, superclasses } of classes) {
    for (const superclass of superclasses) children.get(superclass)?.push(name);
  }
  const below = (name: string): string[] => reachable(name, (at) => children.get(at) ?? []);
  const roots = classes
    .filter(({ superclasses }) => superclasses.length === 0)
    .map(({ name }) => name)
    .sort((a, b) => Number(b === rootClass) - Number(a === rootClass));
  const shown = new Set([...roots, ...roots.flatMap(below)]);
  // A class in a cycle has superclasses, yet no root may lead to it.
  for (const { name } of classes) {
    if (shown.has(name) || !below(name).includes(name)) continue;
    roots.push(name);
    for (const found of below(name)) shown.add(found);
  }
  return { children: children.set(TOP, roots), topicNames: new Map() };
}

function topicTree({ classes, metaFiles, topics }: Catalog): Outline {
  const known = new Set([...classes.map(({ name }) => name), ...metaFiles]);
  const children = new Map<string, string[]>();
  const topicNames = new Map<string, string>();
  const add = (topic: CatalogTopic, node: string): string => {
    const names = [...new Set(topic.classes)].filter((name) => known.has(name));
    const inner = topic.children.map((child, index) => add(child, `${node}#${index}`));
    children.set(node, node === TOP ? [...names, ...inner] : [...inner, ...names]);
    topicNames.set(node, topic.name);
    return node;
  };
  add(topics, TOP);
  const listed = new Set([...children.values()].flat());
  const unlisted = classes.map(({ name }) => name).filter((name) => !listed.has(name));
  if (unlisted.length > 0) {
    children
      .get(TOP)
      ?.push(add({ name: 'Not in a topic', classes: unlisted, children: [] }, '#rest'));
  }
  return { children, topicNames };
}

export function outlineOf(catalog: Catalog, view: TreeView): Outline {
  if (view === 'tree') return superclassTree(catalog);
  if (view === 'topics') return topicTree(catalog);
  return {
    children: new Map([[TOP, catalog.classes.map(({ name }) => name)]]),
    topicNames: new Map(),
  };
}

export function nodeOf(row: string): string {
  return row.slice(row.lastIndexOf('/') + 1);
}

/** A node that is on the path already is left out, so that a cycle ends. */
export function childRows(outline: Outline, row: string): string[] {
  const path = row.split('/');
  const nodes = outline.children.get(nodeOf(row)) ?? [];
  return nodes.filter((node) => !path.includes(node)).map((node) => `${row}/${node}`);
}

/** The shallowest row of a class. */
export function rowOf(outline: Outline, name: string): string | undefined {
  const rows = new Map([[TOP, TOP]]);
  for (const [node, row] of rows) {
    for (const child of outline.children.get(node) ?? []) {
      if (!rows.has(child)) rows.set(child, `${row}/${child}`);
    }
  }
  return rows.get(name);
}

export function isRow(outline: Outline, row: string): boolean {
  const nodes = row.split('/');
  return nodes
    .slice(1)
    .every((node, index) => outline.children.get(nodes[index] ?? '')?.includes(node));
}

export function rowsAbove(row: string): string[] {
  const nodes = row.split('/');
  return nodes.slice(2).map((_, index) => nodes.slice(0, index + 2).join('/'));
}
