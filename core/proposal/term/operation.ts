import { BLANK_TERM, changedKeys, UNIT_KEYS, type TermValues } from '../../terms/term.ts';

/** Adds a term, or changes its row. */
export interface TermOperation {
  kind: 'term';
  term: TermValues;
  /** The row that a change started from; null for a new term. Only what differs from it is proposed. */
  base: TermValues | null;
  /** The dataset or paper that needs a new term. */
  usedIn: string;
  /** For whoever mints its id: the class that it belongs under, and where it was looked for. Neither goes into its row. */
  parent?: string;
  searched?: string;
}

export const MINTING_KEYS = ['parent', 'searched'] as const;

export type Minting = Pick<TermOperation, (typeof MINTING_KEYS)[number]>;

/** Without the empty ones. */
export function mintingOf(given: Partial<Record<keyof Minting, unknown>>): Minting {
  return Object.fromEntries(
    MINTING_KEYS.flatMap((key) => {
      const text = given[key];
      return typeof text === 'string' && text.trim() ? [[key, text]] : [];
    }),
  );
}

/** Whether it has what the formats of earlier releases cannot hold. */
export function needsLaterFormat(operation: TermOperation): boolean {
  const keys = changedKeys(operation.base ?? BLANK_TERM, operation.term);
  return (
    keys.some((key) => UNIT_KEYS.includes(key)) || Object.keys(mintingOf(operation)).length > 0
  );
}

export function termsIn<T extends { kind: string }>(of: {
  operations: readonly T[];
}): Extract<T, { kind: 'term' }>[] {
  return of.operations.filter(
    (operation): operation is Extract<T, { kind: 'term' }> => operation.kind === 'term',
  );
}

/** A reviewer can read this many, and with definitions of the usual length they fit an issue. */
export const MOST_TERMS = 100;
