export type Neighbours = (name: string) => readonly string[];

/** Breadth first and each name once, so that a cycle ends. */
export function closure(starts: readonly string[], neighbours: Neighbours): string[] {
  const found = new Set(starts);
  for (const name of found) for (const next of neighbours(name)) found.add(next);
  return [...found];
}

/** Nearest first. Holds `start` only if a cycle does. */
export function reachable(start: string, neighbours: Neighbours): string[] {
  return closure(neighbours(start), neighbours);
}
