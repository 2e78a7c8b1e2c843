import type { Bump } from '../class/version.ts';
import type { Term } from '../terms/term.ts';
import { pairRecords, type RecordChange } from './record-change.ts';

export type TermChange = RecordChange<Term>;

/** Upstream's tools refuse a document whose term is gone, or has another name or id. */
function bumpOf(before: Term | undefined, after: Term | undefined): Bump {
  if (!before) return 'minor';
  const isKept = before.name === after?.name && (before.node === '' || before.node === after.node);
  return isKept ? 'patch' : 'major';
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
