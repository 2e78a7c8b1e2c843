/** @file A set's conventions are taken from the majority, so one odd file does not change them. */

export function holdsForMost<T>(items: readonly T[], test: (item: T) => boolean): boolean {
  return items.filter(test).length * 2 > items.length;
}

/** The first item of the largest group with the same key. The earlier group wins a tie. */
export function mostCommon<T>(
  items: readonly T[],
  keyOf: (item: T) => string = String,
): T | undefined {
  const groups = new Map<string, { item: T; size: number }>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key) ?? { item, size: 0 };
    groups.set(key, { ...group, size: group.size + 1 });
  }
  return [...groups.values()].sort((a, b) => b.size - a.size)[0]?.item;
}
