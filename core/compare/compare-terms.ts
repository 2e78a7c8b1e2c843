import type { Bump } from '../class/version.ts';
import type { Term } from '../terms/term.ts';
import { pairRecords, type RecordChange } from './record-change.ts';

export type TermChange = RecordChange<Term>;

/** What stored documents rely on. Each may be filled in later, but not changed. */
const RELIED_ON: Record<string, (term: Term) => string | undefined> = {
  name: ({ name }) => name,
  node: ({ node }) => node,
  number_unit: ({ numberUnit }) => numberUnit?.name,
  canonical_unit: ({ canonical_unit: unit }) => (unit ? unit.name : undefined),
  factor: ({ factor }) => factor,
};

/** The keys of a row whose change is breaking. */
export function brokenKeys(before: Term, after: Term): string[] {
  return Object.entries(RELIED_ON)
    .filter(([, valueOf]) => valueOf(before) && valueOf(before) !== valueOf(after))
    .map(([key]) => key);
}

function bumpOf(before: Term | undefined, after: Term | undefined): Bump {
  if (!before) return 'minor';
  return after && brokenKeys(before, after).length === 0 ? 'patch' : 'major';
}

/** A row is known by its name, or by its node if a maintainer has renamed it. */
export function compareTerms(before: readonly Term[], after: readonly Term[]): TermChange[] {
  if (before === after) return [];
  // The states of a history share the rows that did not change, so most need no further look.
  const [had, has] = [new Set(before), new Set(after)];
  return pairRecords(
    before.filter((term) => !has.has(term)),
    after.filter((term) => !had.has(term)),
    [({ name }) => name, ({ node }) => node],
  )
    .filter(([old, now]) => JSON.stringify(old) !== JSON.stringify(now))
    .map(([old, now]) => ({
      name: (now ?? old)?.name ?? '',
      before: old,
      after: now,
      changes: [],
      bump: bumpOf(old, now),
      reach: [],
    }));
}
