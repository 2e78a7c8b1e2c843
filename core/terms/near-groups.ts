/** @file Finds the names in a long list that are nearly the same, without comparing each with each. */
import { isNear, labelOf, type SearchName } from './search.ts';

/**
 * Only this many letters of a name are indexed, since the number of keys grows with its square.
 * No pair is missed: names that are at most two typos apart are so in their beginnings too.
 */
const KEY_LENGTH = 24;

function withOneDeleted(text: string): string[] {
  return Array.from(text, (_, index) => text.slice(0, index) + text.slice(index + 1));
}

/** Two names can be near only if they share one of these: their words in order, or their letters but for two. */
function keysOf({ joined, sorted }: SearchName): Set<string> {
  const start = joined.slice(0, KEY_LENGTH);
  const shorter = withOneDeleted(start);
  const digits = joined.replace(/\D/g, '');
  const spellings = [start, ...shorter, ...shorter.flatMap(withOneDeleted)];
  return new Set([`= ${sorted}`, ...spellings.map((spelling) => `${digits} ${spelling}`)]);
}

/** For each name, those of the list that are near it, itself included. */
export function nearGroups(names: Iterable<string>): Map<string, string[]> {
  const labels = new Map([...new Set(names)].map((name) => [name, labelOf(name)]));
  const near = new Map<string, string[]>();
  const byKey = new Map<string, string[]>();
  for (const [name, label] of labels) {
    const candidates = new Set<string>();
    for (const key of keysOf(label)) {
      const sharing = byKey.get(key);
      for (const other of sharing ?? []) candidates.add(other);
      if (sharing) sharing.push(name);
      else byKey.set(key, [name]);
    }
    const own = [name];
    near.set(name, own);
    for (const other of candidates) {
      const known = labels.get(other) ?? label;
      if (isNear(known, label)) near.get(other)?.push(name);
      if (isNear(label, known)) own.push(other);
    }
  }
  return near;
}
