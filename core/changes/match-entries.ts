/** @file Which entry of one version of a class is which of another. The diff and the merge both ask here. */
import {
  allFields,
  locateFields,
  type DocumentClass,
  type ClassEntry,
  type Field,
  type LocatedField,
} from '../class/model.ts';
import { alignItems } from '../json/align.ts';
import { contentKey } from '../json/compare.ts';
import { toPointer } from '../json/path.ts';
import { member } from '../json/value.ts';
import { nearNames } from '../text/near-names.ts';

export interface Matches {
  /** Indexes before and after, in the new order. The names differ where one was renamed. */
  pairs: [number, number][];
  added: number[];
  removed: number[];
  reordered: boolean;
}

function apartFromName(entry: ClassEntry): string {
  return contentKey({ ...entry.json, name: null });
}

/** Only for two entries at the same position in their lists. */
function looksRenamed(before: ClassEntry, after: ClassEntry): boolean {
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
export function matchEntries(before: ClassEntry[], after: ClassEntry[]): Matches {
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

export type FieldMatch =
  | { kind: 'kept' | 'moved'; old: LocatedField; now: LocatedField }
  | { kind: 'reordered'; parent?: LocatedField; before: LocatedField[]; after: LocatedField[] };

export interface FieldMatches {
  /** Each field before its sub-fields. */
  matches: FieldMatch[];
  /** Only the outermost of each. */
  added: LocatedField[];
  removed: LocatedField[];
}

/** Fields that left one structure and appear, with their name and type, in another. */
function findMoves({ added, removed }: FieldMatches): [LocatedField, LocatedField][] {
  const withInner = (at: LocatedField): LocatedField[] => [at, ...allFields(at.field.fields, at)];
  const key = ({ field }: LocatedField): string => `${field.name} ${field.type}`;
  const arrivals = new Map(
    added
      .flatMap(withInner)
      .reverse()
      .map((at) => [key(at), at]),
  );
  const movesOf = (old: LocatedField): [LocatedField, LocatedField][] => {
    const now = arrivals.get(key(old));
    if (!now) return locateFields(old.field.fields, old).flatMap(movesOf);
    for (const inner of withInner(now)) arrivals.delete(key(inner));
    return [[old, now]];
  };
  return removed.flatMap(movesOf);
}

/** Matches fields at every depth. */
export function matchFields(fieldsBefore: Field[], fieldsAfter: Field[]): FieldMatches {
  const found: FieldMatches = { matches: [], added: [], removed: [] };
  function pair(kind: 'kept' | 'moved', old: LocatedField, now: LocatedField): void {
    found.matches.push({ kind, old, now });
    matchSiblings(locateFields(old.field.fields, old), locateFields(now.field.fields, now), now);
  }
  function matchSiblings(
    before: LocatedField[],
    after: LocatedField[],
    parent?: LocatedField,
  ): void {
    const { pairs, added, removed, reordered } = matchEntries(
      before.map((at) => at.field),
      after.map((at) => at.field),
    );
    for (const at of added.flatMap((index) => after[index] ?? [])) found.added.push(at);
    for (const at of removed.flatMap((index) => before[index] ?? [])) found.removed.push(at);
    if (reordered) found.matches.push({ kind: 'reordered', parent, before, after });
    for (const [oldIndex, newIndex] of pairs) {
      const [old, now] = [before[oldIndex], after[newIndex]];
      if (old && now) pair('kept', old, now);
    }
  }
  matchSiblings(locateFields(fieldsBefore), locateFields(fieldsAfter));
  const moves = findMoves(found);
  for (const [old, now] of moves) pair('moved', old, now);
  const moved = new Set(moves.flat());
  return {
    matches: found.matches,
    added: found.added.filter((at) => !moved.has(at)),
    removed: found.removed.filter((at) => !moved.has(at)),
  };
}

/** For each entry of `after` that continues one of `before`, that one's pointer by its own. */
export function matchClasses(before: DocumentClass, after: DocumentClass): Map<string, string> {
  const lists = { depends_on: 'dependencies', file: 'files', directory: 'directories' } as const;
  return new Map([
    ...matchFields(before.fields, after.fields).matches.flatMap((match): [string, string][] =>
      match.kind === 'reordered' ? [] : [[toPointer(match.now.path), toPointer(match.old.path)]],
    ),
    ...Object.entries(lists).flatMap(([key, list]) =>
      matchEntries(before[list], after[list]).pairs.map(([old, now]): [string, string] => [
        `/${key}/${now}`,
        `/${key}/${old}`,
      ]),
    ),
  ]);
}
