/** Drops from each side what the other has removed since the start, unless it has been changed. */
export function withoutRemoved<T>(
  [theirs, mine]: [readonly T[], readonly T[]],
  start: readonly T[],
  keyOf: (item: T) => string,
): [T[], T[]] {
  const untouched = new Set(start.map((item) => JSON.stringify(item)));
  const kept = (own: readonly T[], other: readonly T[]): T[] =>
    own.filter(
      (item) =>
        !untouched.has(JSON.stringify(item)) || other.some((one) => keyOf(one) === keyOf(item)),
    );
  return [kept(theirs, mine), kept(mine, theirs)];
}
