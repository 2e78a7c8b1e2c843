/** @file Merges a list of entries by identity, so that a change follows an entry that was renamed or moved. */
import { isSameType } from '../format/types.ts';
import { jsonEqual } from '../json/compare.ts';
import { withValue } from '../json/path.ts';
import { member, textAt, type Json, type JsonObject } from '../json/value.ts';
import { entryName, type EntryNode, type EntryTree } from './entry-trees.ts';
import {
  each,
  leadingSide,
  mergeMembers,
  pathsTo,
  type Choose,
  type Paths,
  type Side,
  type Values,
  type Versions,
} from './merge-values.ts';

type Nodes = Versions<EntryNode | undefined>;

/** What these keys mean depends on the type: 900 is a number for a `double`, and metres for a `length`. */
const TYPE_DEPENDENT_KEYS = ['type', 'constraints', 'default_value', 'blank_value', 'fields'];

const OTHER = { current: 'proposed', proposed: 'current' } as const;

/** Each side's own entries stay after the one that they follow there, the published ones first. */
function mergedOrder(
  shared: readonly string[],
  { current, proposed }: Versions<string[]>,
): string[] {
  const followers = new Map<string | undefined, string[]>(
    [undefined, ...shared].map((id) => [id, []]),
  );
  const end = proposed.findLastIndex((id) => followers.has(id)) + 1;
  for (const ids of [current, proposed.slice(0, end)]) {
    let anchor: string | undefined;
    for (const id of ids) {
      if (followers.has(id)) anchor = id;
      else followers.get(anchor)?.push(id);
    }
  }
  const ids = [...followers].flatMap(([id, after]) => (id === undefined ? after : [id, ...after]));
  return [...new Set([...ids, ...proposed.slice(end)])];
}

/** Undefined if an entry that both sides have would be left with no place, as when each moves one structure into the other. */
export function mergeEntries(
  trees: Versions<EntryTree>,
  listPaths: Paths,
  choose: Choose,
): Json[] | undefined {
  const nodesOf = (id: string): Nodes => each(trees, ({ nodes }) => nodes.get(id));
  const childrenOf = (side: keyof Nodes, id: string): EntryNode[] =>
    trees[side].children.get(id) ?? [];
  const wholes = (nodes: Nodes): Values => each(nodes, (node) => node?.json);
  const pathsOf = ({ current, proposed }: Nodes, list = listPaths): Paths => ({
    current: current?.path ?? list.current,
    proposed: proposed?.path ?? list.proposed,
  });

  /** Whether dropping it would drop some of that side's work. */
  function isTouched(side: Side, node: EntryNode): boolean {
    const { base, [OTHER[side]]: elsewhere } = nodesOf(node.id);
    if (base?.parent !== node.parent) return true;
    // The other side has moved it out, and it is merged there.
    if (elsewhere) return false;
    return (
      !jsonEqual(base.own, node.own) ||
      childrenOf(side, node.id).some((child) => isTouched(side, child))
    );
  }

  // The merged parent of each entry that the base and both sides have.
  const parents = new Map<string, string | undefined>();
  for (const id of trees.base.nodes.keys()) {
    const nodes = nodesOf(id);
    if (!nodes.current || !nodes.proposed) continue;
    const places = each(
      nodes,
      (node, side) => entryName(trees[side].nodes.get(node?.parent ?? '')?.json) || 'the top level',
    );
    const side =
      leadingSide(each(nodes, (node) => node?.parent)) ?? choose(places, pathsOf(nodes), 'place');
    parents.set(id, nodes[side]?.parent);
  }

  /** The side whose type is taken with all that depends on it, if one side's new type meets the other's work. */
  function retypingSide(nodes: Nodes): Side | undefined {
    const [values, types] = [wholes(nodes), each(nodes, (node) => textAt(node?.json, 'type'))];
    const changed = (side: Side): string[] =>
      TYPE_DEPENDENT_KEYS.filter(
        (key) => !jsonEqual(member(values.base, key), member(values[side], key)),
      );
    if (
      isSameType(types.current, types.proposed) ||
      changed('current').length === 0 ||
      changed('proposed').length === 0
    )
      return undefined;
    const kept = isSameType(types.base, types.current)
      ? 'current'
      : isSameType(types.base, types.proposed) && 'proposed';
    const shown = each(values, (json, side): Json | undefined =>
      side === kept
        ? Object.fromEntries(
            ['type', ...changed(side)].map((key) => [key, member(json, key) ?? null]),
          )
        : types[side],
    );
    return choose(shown, pathsTo(pathsOf(nodes), 'type'));
  }

  /** `only` is the side that alone says what is inside it. */
  function mergeNode(
    nodes: Nodes,
    list: Paths,
    only: Side | undefined,
  ): { own: JsonObject | undefined; only: Side | undefined } {
    const paths = pathsOf(nodes, list);
    if (nodes.base && nodes.current && nodes.proposed) {
      const retyping = retypingSide(nodes);
      const values = each(nodes, (node) =>
        retyping
          ? TYPE_DEPENDENT_KEYS.reduce<Json>(
              (json, key) => withValue(json, [key], member(nodes[retyping]?.own, key)),
              node?.own ?? {},
            )
          : node?.own,
      );
      const own = mergeMembers(values, paths, choose, (key, inner, at) =>
        key === 'constraints' ? mergeMembers(inner, at, choose) : undefined,
      );
      return { own, only: retyping };
    }
    const side = nodes.current ? 'current' : 'proposed';
    const isDropped = nodes.base && nodes[side] && !isTouched(side, nodes[side]);
    // A new structure may hold an entry that the other side removes, so its contents are still merged.
    const isPlainlyNew = !nodes.base && !(nodes.current && nodes.proposed);
    const taken =
      only ??
      (isPlainlyNew
        ? side
        : isDropped
          ? OTHER[side]
          : (!nodes.base && leadingSide(wholes(nodes))) || choose(wholes(nodes), paths));
    return { own: nodes[taken]?.own, only: isPlainlyNew ? only : taken };
  }

  function mergeChildren(parent: string, list: Paths, only?: Side): Json[] {
    const ids = each(trees, (_, side) => childrenOf(side, parent).map(({ id }) => id));
    const isShared = (id: string): boolean =>
      Object.values(nodesOf(id)).every((node?: EntryNode) => node?.parent === parent);
    const orders = each(ids, (own) => own.filter(isShared));
    const names = each(orders, (own, side) => own.map((id) => entryName(nodesOf(id)[side]?.json)));
    const side = leadingSide(orders) ?? choose(names, list, 'order');
    return mergedOrder(orders[side], ids).flatMap((id) => {
      if ((parents.get(id) ?? parent) !== parent || placed.has(id)) return [];
      const nodes = nodesOf(id);
      const merged = mergeNode(nodes, list, only);
      if (!merged.own) return [];
      placed.add(id);
      const fields = mergeChildren(id, pathsTo(pathsOf(nodes), 'fields'), merged.only);
      return fields.length > 0 ? { ...merged.own, fields } : merged.own;
    });
  }

  const placed = new Set<string>();
  let merged = mergeChildren('', listPaths);
  // One that was moved into a structure whose removal is chosen stays where the other side has it.
  const strays = [...parents].filter(
    ([id, parent = '']) => !placed.has(id) && !parents.has(parent),
  );
  for (const [id, parent = ''] of strays) {
    const remover = trees.base.nodes.has(parent)
      ? nodesOf(parent).current
        ? 'proposed'
        : 'current'
      : undefined;
    if (remover) parents.set(id, nodesOf(id)[remover]?.parent);
  }
  if (strays.length > 0) {
    placed.clear();
    merged = mergeChildren('', listPaths);
  }
  return [...parents.keys()].every((id) => placed.has(id)) ? merged : undefined;
}
