import type { TopicPath } from '../set/topics.ts';

export interface ProposedClass {
  /** The class file as the contributor wrote it. */
  text: string;
  /** The git blob id of the file it started from; null for a new class. */
  base: string | null;
  topic?: TopicPath;
  /** Where the contributor chose one. A new class otherwise joins its first superclass, and an edit stays. */
  family?: string;
}

export interface Proposal {
  classes: ProposedClass[];
  rationale: string;
  /** What the contributor says about the latest revision. */
  note?: string;
}

/** Texts of earlier class files by blob id, for merging a class that has changed since. */
export type BaseTexts = ReadonlyMap<string, string>;
