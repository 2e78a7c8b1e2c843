import type { TopicPath } from '../../set/topics.ts';

/** The classes among the operations of a proposal or a review, for what shows only classes. */
export function classesIn<T extends { kind: string }>(of: {
  operations: readonly T[];
}): Extract<T, { kind: 'class' }>[] {
  return of.operations.filter((one): one is Extract<T, { kind: 'class' }> => one.kind === 'class');
}

/** Adds a class, or edits one. */
export interface ClassOperation {
  kind: 'class';
  /** The class file as the contributor wrote it. */
  text: string;
  /** The git blob id of the file it started from; null for a new class. */
  base: string | null;
  topic?: TopicPath;
  /** Where the contributor chose one. A new class otherwise joins its first superclass, and an edit stays. */
  family?: string;
}
