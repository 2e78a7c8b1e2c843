import { successorsOf } from '../set/dispositions.ts';
import type { SchemaSet } from '../set/schema-set.ts';
import { lastOwnEvent, type ClassEvent } from './history.ts';

/** A class that the set no longer has, or that only an earlier set had. */
export interface RemovedClass {
  name: string;
  /** Its last change, if the history has one. */
  last: ClassEvent | undefined;
  /** In the set's own words. */
  successors: string[];
  /** Set if it was only renamed. */
  newName: string | undefined;
}

export function removedClasses(
  set: SchemaSet,
  events: ReadonlyMap<string, readonly ClassEvent[]>,
): RemovedClass[] {
  const names = new Set([...events.keys(), ...Object.keys(set.format.successors)]);
  // A name becomes a folder of the site, and some file systems ignore its letter case.
  const taken = new Set(
    [...set.classes.keys(), ...set.metaFiles.keys()].map((name) => name.toLowerCase()),
  );
  return [...names]
    .filter((name) => !set.classes.has(name))
    .filter((name) => events.has(name) || (/^\w+$/.test(name) && !taken.has(name.toLowerCase())))
    .map((name) => ({
      name,
      last: lastOwnEvent(events.get(name)),
      successors: successorsOf(set, name),
      newName: set.newNameOf?.(name),
    }));
}
