import type { Change } from '../changes/change.ts';
import type { DocumentClass } from '../class/model.ts';
import type { Bump } from '../class/version.ts';
import type { ClassFile } from '../set/schema-set.ts';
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
