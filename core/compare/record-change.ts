import type { Change } from '../changes/change.ts';
import type { Bump } from '../class/version.ts';

/** How a change gets to a class that it does not edit. */
export type Route = 'inheritance' | 'type' | 'value kind' | 'binding';

/** The classes that a change gets to by one route, and the part of it that they get. */
export interface Reach {
  route: Route;
  classes: string[];
  changes: Change[];
  bump: Bump;
}

/** What happened to one class, term, binding or prefix between two sets. */
export interface RecordChange<T> {
  name: string;
  /** Undefined for a record that was added. */
  before: T | undefined;
  /** Undefined for a record that was removed. */
  after: T | undefined;
  changes: Change[];
  /** What it needs, whatever a version number did. */
  bump: Bump;
  reach: Reach[];
  /** Only a class can be retired. Its file need not have changed for that. */
  isRetirement?: boolean;
}

export function actionOf({
  before,
  after,
  isRetirement,
}: RecordChange<unknown>): 'add' | 'update' | 'remove' | 'retire' {
  if (isRetirement) return 'retire';
  if (!after) return 'remove';
  return before ? 'update' : 'add';
}

export function isBreaking({
  bump,
  isRetirement,
}: {
  bump: Bump;
  isRetirement?: boolean;
}): boolean {
  return bump === 'major' || isRetirement === true;
}

export function reachedBy(
  { reach }: Pick<RecordChange<unknown>, 'reach'>,
  ...routes: Route[]
): string[] {
  return reach.flatMap(({ route, classes }) => (routes.includes(route) ? classes : [])).sort();
}

/**
 * Pairs the records of two lists. Each key is tried in turn on those that are still unpaired, and
 * an empty key pairs nothing. The result is in the order of `after`, with the removed ones last.
 */
export function pairRecords<T>(
  before: readonly T[],
  after: readonly T[],
  keys: readonly ((record: T) => string)[],
): [before: T | undefined, after: T | undefined][] {
  const unpaired = new Set(before);
  const partners = new Map<T, T>();
  for (const keyOf of keys) {
    const waiting = new Map<string, T[]>();
    for (const old of unpaired) waiting.set(keyOf(old), [...(waiting.get(keyOf(old)) ?? []), old]);
    for (const record of after.filter((candidate) => !partners.has(candidate))) {
      const old = keyOf(record) === '' ? undefined : waiting.get(keyOf(record))?.shift();
      if (old === undefined) continue;
      partners.set(record, old);
      unpaired.delete(old);
    }
  }
  return [
    ...after.map((record): [T | undefined, T] => [partners.get(record), record]),
    ...[...unpaired].map((old): [T, undefined] => [old, undefined]),
  ];
}
