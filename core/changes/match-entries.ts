import type { Entry } from '../class/model.ts';
import { alignItems } from '../json/align.ts';
import { contentKey } from '../json/compare.ts';
import { member } from '../json/value.ts';
import { nearNames } from '../text/near-names.ts';

export interface Matches {
  /** Indexes before and after, in the new order. The names differ where one was renamed. */
  pairs: [number, number][];
  added: number[];
  removed: number[];
  reordered: boolean;
}

function apartFromName(entry: Entry): string {
  return contentKey({ ...entry.json, name: null });
}

/** Only for two entries at the same position in their lists. */
function looksRenamed(before: Entry, after: Entry): boolean {
  if (member(before.json, 'type') !== member(after.json, 'type')) return false;
  return (
    apartFromName(before) === apartFromName(after) ||
    (before.documentation !== '' && before.documentation === after.documentation) ||
    nearNames(before.name, [after.name]).length > 0
  );
}

/**
 * Matches entries by name. An unmatched pair is a rename if it is in the same position and similar,
 * or if only the name differs.
 */
export function matchEntries(before: Entry[], after: Entry[]): Matches {
  const aligned = alignItems(
    before.map(({ json }) => json),
    after.map(({ json }) => json),
  );
  const sources = after.map((entry, index) => {
    const old = before[aligned[index] ?? -1];
    return old && (old.name === entry.name || looksRenamed(old, entry))
      ? aligned[index]
      : undefined;
  });

  const taken = new Set(sources);
  const byContent = new Map<string, number>();
  for (const [index, old] of before.entries()) {
    if (!taken.has(index) && old.documentation !== '') byContent.set(apartFromName(old), index);
  }
  const pairs: Matches['pairs'] = [];
  const added: number[] = [];
  for (const [index, entry] of after.entries()) {
    let source = sources[index];
    if (source === undefined) {
      source = byContent.get(apartFromName(entry));
      byContent.delete(apartFromName(entry));
    }
    taken.add(source);
    if (source === undefined) added.push(index);
    else pairs.push([source, index]);
  }
  return {
    pairs,
    added,
    removed: [...before.keys()].filter((index) => !taken.has(index)),
    reordered: pairs.some(([source], index) => source < (pairs[index - 1]?.[0] ?? -1)),
  };
}
