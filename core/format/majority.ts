/** @file A set's habits are read by majority, so that one odd file does not change them. */

export function holdsForMost<T>(items: readonly T[], test: (item: T) => boolean): boolean {
  return items.filter(test).length * 2 > items.length;
}

/** Of items with the same key, the first stands for all. A tie goes to the earlier one. */
export function commonest<T>(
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
