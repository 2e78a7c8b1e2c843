import type { Change } from '../changes/change.ts';
import type { DocumentClass } from '../class/model.ts';
import { largestBump, type Bump } from '../class/version.ts';
import { modelOf, type ClassFile } from '../set/schema-set.ts';
import type { TermChange } from '../terms/compare-terms.ts';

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
  authors: string[];
  title: string;
  pull: number | undefined;
}

/** What one commit did to one class. */
export interface ClassChange {
  name: string;
  commit: Commit;
  /** Undefined for a class that it added. */
  before: ClassFile | undefined;
  /** Undefined for a class that it removed. */
  after: ClassFile | undefined;
  /** The last state before it that can be read. */
  compared: DocumentClass | undefined;
  changes: Change[];
  /** What it needed, whatever the version did. */
  bump: Bump;
  /** It is retired from here on. Its file need not have changed for that. */
  isRetirement: boolean;
  /** The classes that descended from it, and still exist afterwards. */
  heirs: string[];
  /** All classes as they were just before it. */
  classesBefore: () => Map<string, ClassFile>;
}

export interface SetChange {
  commit: Commit;
  /** The set's folder before and after, where the commit started a new one. */
  succession: [from: string, to: string] | undefined;
  classes: ClassChange[];
  terms: TermChange[];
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

/** Each class's changes, newest first. */
export function changesByClass({ changes }: History): Map<string, ClassChange[]> {
  const byClass = new Map<string, ClassChange[]>();
  for (const change of changes.flatMap(({ classes }) => classes)) {
    const earlier = byClass.get(change.name);
    if (earlier) earlier.push(change);
    else byClass.set(change.name, [change]);
  }
  return byClass;
}

/** Whether the file's content differs. It does not when the file only moved. */
export function isEdited({ before, after }: ClassChange): boolean {
  return before?.blobId !== after?.blobId;
}

export function isBreaking({ bump, isRetirement }: ClassChange): boolean {
  return bump === 'major' || isRetirement;
}

/** Of a class's header, a subclass inherits only these. */
const INHERITED_HEADER = /^\/document_class\/(superclasses|value_kind)/;

/** What a change is to the class's heirs. Undefined if it is nothing to them. */
export function asInherited(change: ClassChange): ClassChange | undefined {
  const changes = change.changes.filter(
    ({ pointer }) => !pointer.startsWith('/document_class/') || INHERITED_HEADER.test(pointer),
  );
  const isLost = !modelOf(change.after) && change.bump === 'major';
  if (change.heirs.length === 0 || (changes.length === 0 && !isLost)) return undefined;
  const bump = isLost ? 'major' : largestBump(changes.map((one) => one.bump));
  return { ...change, changes, bump, isRetirement: false };
}

/** What one commit did to a class, and to those that it inherited from. */
export interface ClassEvent {
  commit: Commit;
  own?: ClassChange;
  inherited: ClassChange[];
}

export function breaksClass({ own, inherited }: ClassEvent): boolean {
  return [own ?? [], inherited].flat().some(isBreaking);
}

/** Each class's events, newest first. */
export function eventsByClass({ changes }: History): Map<string, ClassEvent[]> {
  const byClass = new Map<string, ClassEvent[]>();
  for (const { commit, classes } of changes) {
    const eventOf = (name: string): ClassEvent => {
      const events = byClass.get(name) ?? [];
      const last = events.at(-1);
      if (last?.commit === commit) return last;
      const event = { commit, inherited: [] };
      byClass.set(name, events);
      events.push(event);
      return event;
    };
    for (const change of classes) {
      eventOf(change.name).own = change;
      const inherited = asInherited(change);
      if (inherited) for (const heir of change.heirs) eventOf(heir).inherited.push(inherited);
    }
  }
  return byClass;
}

/** Upstream's tools refuse a document whose term is gone, or has another name or id. */
export function breaksTerm({ before, after }: TermChange): boolean {
  if (!before) return false;
  return before.name !== after?.name || (before.node !== '' && before.node !== after.node);
}
