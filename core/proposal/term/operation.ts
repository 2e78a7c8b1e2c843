import type { TermValues } from '../../terms/term.ts';

/** Adds a term, or changes its row. */
export interface TermOperation {
  kind: 'term';
  term: TermValues;
  /** The row that a change started from; null for a new term. Only what differs from it is proposed. */
  base: TermValues | null;
  /** The dataset or paper that needs a new term. */
  usedIn: string;
}

export function termsIn<T extends { kind: string }>(of: {
  operations: readonly T[];
}): Extract<T, { kind: 'term' }>[] {
  return of.operations.filter((one): one is Extract<T, { kind: 'term' }> => one.kind === 'term');
}

/** A reviewer can read this many, and with definitions of the usual length they fit an issue. */
export const MOST_TERMS = 100;
