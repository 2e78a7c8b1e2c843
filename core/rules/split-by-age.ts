import { matchClasses } from '../changes/match-entries.ts';
import type { DocumentClass } from '../class/model.ts';
import { ENTRY_LISTS, entryPointer } from '../class/place.ts';
import { fromPointer, valueAt } from '../json/path.ts';
import { textAt } from '../json/value.ts';
import { factsKey } from '../phrase.ts';
import { modelOf, type SchemaSet } from '../set/schema-set.ts';
import { classNameOf, type Finding } from './finding.ts';

type Classes = Pick<SchemaSet, 'classes'>;

/** The pointer of the class's field, dependency, file or directory that a finding is in. */
function entryOf({ pointer }: Finding): string | undefined {
  return ENTRY_LISTS.has(fromPointer(pointer)[0] ?? '') ? entryPointer(pointer) : undefined;
}

/** Positions in lists are left out, since they shift. `entry` stands for the entry's own. */
function identity(finding: Finding, entry: string | undefined): string {
  const { rule, record, pointer } = finding;
  const keys = fromPointer(pointer.slice(entryOf(finding)?.length)).filter(
    (step) => !/^\d+$/.test(step),
  );
  return JSON.stringify([rule, record.kind, record.name, entry, keys, factsKey(finding)]);
}

/**
 * Splits findings into new ones and those that `earlier` had too. A finding stays old when its
 * entry is renamed or moved, or its advice changes. An extra copy counts as new.
 */
export function splitByAge(
  findings: readonly Finding[],
  earlier: readonly Finding[],
  sets: { before: Classes; after: Classes },
): { fresh: Finding[]; old: Finding[] } {
  if (earlier.length === 0) return { fresh: [...findings], old: [] };
  const sourcesByClass = new Map<string, Map<string, string>>();
  const formerEntry = (finding: Finding): string | undefined => {
    const [name, entry] = [classNameOf(finding), entryOf(finding)];
    const [before, after] = [sets.before, sets.after].map(({ classes }) => classes.get(name));
    const [old, now] = [modelOf(before), modelOf(after)];
    if (!entry || !old || !now || before?.text === after?.text) return entry;
    const sources = sourcesByClass.get(name) ?? matchClasses(old, now);
    sourcesByClass.set(name, sources);
    const source = sources.get(entry);
    const nameIn = ({ json }: DocumentClass, pointer: string): string =>
      textAt(valueAt(json, fromPointer(pointer)), 'name');
    // A finding about a name is never old once that name has changed.
    const isAtName = finding.pointer === `${entry}/name`;
    return !source || (isAtName && nameIn(old, source) !== nameIn(now, entry)) ? 'new' : source;
  };

  const unmatched = new Map<string, number>();
  for (const finding of earlier) {
    const key = identity(finding, entryOf(finding));
    unmatched.set(key, (unmatched.get(key) ?? 0) + 1);
  }
  const split: ReturnType<typeof splitByAge> = { fresh: [], old: [] };
  for (const finding of findings) {
    const key = identity(finding, formerEntry(finding));
    const left = unmatched.get(key) ?? 0;
    unmatched.set(key, left - 1);
    split[left > 0 ? 'old' : 'fresh'].push(finding);
  }
  return split;
}
