import { contentKey } from './compare.ts';
import { textAt, type Json } from './value.ts';

function identity(item: Json): string {
  const name = textAt(item, 'name') || textAt(item, 'class_name');
  return name ? `name ${name}` : contentKey(item);
}

/** For each item of `after`, the index of the item in `before` that it continues, if any. */
export function alignItems(before: Json[], after: Json[]): (number | undefined)[] {
  const waiting = new Map<string, number[]>();
  for (const [index, item] of [...before.entries()].reverse()) {
    const key = identity(item);
    waiting.set(key, waiting.get(key) ?? []);
    waiting.get(key)?.push(index);
  }
  const sources = after.map((item) => waiting.get(identity(item))?.pop());

  // An unmatched item at the position of a removed item of the same type counts as that item.
  const taken = new Set(sources);
  let place = 0;
  return sources.map((source, index) => {
    const isVacant = place < before.length && !taken.has(place);
    const isAlike = textAt(before[place], 'type') === textAt(after[index], 'type');
    const found = source ?? (isVacant && isAlike ? place : undefined);
    taken.add(found);
    if (found !== undefined) place = found + 1;
    return found;
  });
}

/**
 * Keeps the order of `leading`. Each key that only `other` has goes after the key it follows there.
 */
export function mergeOrder(leading: readonly string[], other: readonly string[]): string[] {
  const known = new Set(leading);
  const followers = new Map<string | undefined, string[]>([[undefined, []]]);
  let anchor: string | undefined;
  for (const key of other) {
    if (known.has(key)) followers.set((anchor = key), []);
    else followers.get(anchor)?.push(key);
  }
  return [
    ...(followers.get(undefined) ?? []),
    ...leading.flatMap((key) => [key, ...(followers.get(key) ?? [])]),
  ];
}
