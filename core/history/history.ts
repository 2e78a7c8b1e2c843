import type { BindingChange } from '../compare/compare-bindings.ts';
import type { ClassChange } from '../compare/compare-classes.ts';
import type { SetDiff } from '../compare/compare-sets.ts';
import { isBreaking, type Reach } from '../compare/record-change.ts';
import type { SchemaSet } from '../set/schema-set.ts';

/** @file How a set has changed, commit by commit. */

/** Each edit of a class becomes a page, so these bound the site's size and the build's time. */
export const MAX_COMMITS = 1_000;
export const MAX_CLASS_CHANGES = 5_000;
/** Each state of the term registry is read whole, and can be megabytes. */
export const MAX_REGISTRY_STATES = 300;

export interface Commit {
  id: string;
  /** The day on which it reached the branch, as `2026-05-22`. */
  date: string;
  /** That moment, in ISO 8601 with its offset. */
  time: string;
  authors: string[];
  title: string;
  pull: number | undefined;
}

/** What one commit did to the set. */
export interface SetChange extends SetDiff {
  commit: Commit;
  /** The set just before it. */
  before: SchemaSet;
  /** The set's folder before and after, where the commit started a new one. */
  succession: [from: string, to: string] | undefined;
}

export interface History {
  /** Newest first. */
  changes: SetChange[];
  /** Why there are none. */
  missing?: 'shallow' | 'no-git';
  /** Older commits were left out. */
  isCapped?: boolean;
  /** It is that of a demo, whose repository had none to give. */
  isDemoOnly?: boolean;
}

/** A change to another record, and the part of it that got to a class. */
export interface ReachingChange extends Omit<Reach, 'classes'> {
  source: ClassChange | BindingChange;
}

/** What one commit did to a class, directly or through other records. */
export interface ClassEvent {
  commit: Commit;
  before: SchemaSet;
  own?: ClassChange;
  effects: ReachingChange[];
}

export function breaksClass({ own, effects }: ClassEvent): boolean {
  return own?.renamedFrom !== undefined || [own ?? [], effects].flat().some(isBreaking);
}

/** Each class's events, newest first. Those from before a rename are there under both names. */
export function eventsByClass({ changes }: History): Map<string, ClassEvent[]> {
  const byClass = new Map<string, ClassEvent[]>();
  for (const { commit, before, classes, bindings } of changes) {
    const eventOf = (name: string): ClassEvent => {
      const events = byClass.get(name) ?? [];
      const last = events.at(-1);
      if (last?.commit === commit) return last;
      const event = { commit, before, effects: [] };
      byClass.set(name, events);
      events.push(event);
      return event;
    };
    for (const change of classes) eventOf(change.name).own = change;
    for (const source of [...classes, ...bindings])
      for (const { classes: reached, ...reach } of source.reach)
        for (const name of reached) eventOf(name).effects.push({ ...reach, source });
  }
  const age = new Map(changes.map(({ commit }, at) => [commit, at]));
  // Renames are followed from the oldest on, so that a class renamed twice keeps its whole history.
  for (const [at, { classes }] of [...changes.entries()].reverse())
    for (const { name, renamedFrom } of classes) {
      if (renamedFrom === undefined) continue;
      const isEarlier = ({ commit }: ClassEvent): boolean => (age.get(commit) ?? 0) > at;
      const later = (byClass.get(name) ?? []).filter((event) => !isEarlier(event));
      byClass.set(name, [...later, ...(byClass.get(renamedFrom) ?? []).filter(isEarlier)]);
    }
  return byClass;
}

/**
 * Today's names of the classes that were renamed, by each former name. Where another class has taken
 * that name since, the keys are the blob ids that the renamed class had under it.
 */
export function newNames({ changes }: History, set: SchemaSet): Map<string, string> {
  const states = new Map<string, { name: string; blobId: string }[]>();
  // A name that two classes have had and given up stands for the later of them.
  const lastOwners = new Map<string, string>();
  for (const { classes } of changes.toReversed())
    for (const { name, before, after, renamedTo } of classes) {
      const known = [
        ...(states.get(name) ?? []),
        ...(before ? [{ name, blobId: before.blobId }] : []),
      ];
      if (after) states.set(name, known);
      else states.delete(name);
      if (renamedTo) states.set(renamedTo, known);
      if (before && !after) lastOwners.set(name, before.blobId);
    }

  return new Map(
    [...states].flatMap(([now, earlier]) =>
      earlier.flatMap(({ name, blobId }): [string, string][] => {
        if (name === now || !set.classes.has(now)) return [];
        if (set.classes.has(name)) return [[blobId, now]];
        return lastOwners.get(name) === blobId ? [[name, now]] : [];
      }),
    ),
  );
}

/** The newest of a class's events that changed the class itself. */
export function lastOwnEvent(events: readonly ClassEvent[] = []): ClassEvent | undefined {
  return events.find(({ own }) => own);
}
