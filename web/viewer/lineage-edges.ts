import type { DocumentClass } from '../../core/class/model.ts';
import { reachable } from '../../core/set/reachable.ts';

/** An arrow from the class in row `from` to its superclass in row `to`. */
export interface Edge {
  from: number;
  to: number;
}

/**
 * Leaves out an arrow that a longer path already implies, since nearly every class also lists
 * `base`.
 */
export function lineageEdges(rows: readonly DocumentClass[]): Edge[] {
  const rowOf = new Map(rows.map(({ name }, row) => [name, row]));
  const superclassesOf = (name: string): string[] =>
    rows[rowOf.get(name) ?? -1]?.superclasses ?? [];
  const above = new Map(rows.map(({ name }) => [name, new Set(reachable(name, superclassesOf))]));
  return rows.flatMap(({ name, superclasses }, from) => {
    // In a cycle every arrow would be implied by another.
    const ways = superclasses.filter((way) => !above.get(way)?.has(way));
    return [...new Set(superclasses)].flatMap((superclass) => {
      const to = rowOf.get(superclass);
      const isImplied = ways.some((way) => above.get(way)?.has(superclass));
      return to === undefined || superclass === name || isImplied ? [] : { from, to };
    });
  });
}
