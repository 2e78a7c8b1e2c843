import type { Term } from './term.ts';

/** What happened to one row between two states of the registry. */
export interface TermChange {
  /** Undefined for a row that was added. */
  before: Term | undefined;
  /** Undefined for a row that was removed. */
  after: Term | undefined;
}

/** A row is known by its name, or by its node if a maintainer has renamed it. */
export function compareTerms(before: readonly Term[], after: readonly Term[]): TermChange[] {
  const byName = new Map(before.map((term) => [term.name, term]));
  const byNode = new Map(before.map((term) => [term.node, term]));
  const names = new Set(after.map(({ name }) => name));
  const left = new Set(before);
  const changes = after.flatMap((term): TermChange[] => {
    const renamed = term.node ? byNode.get(term.node) : undefined;
    const old =
      byName.get(term.name) ?? (renamed && !names.has(renamed.name) ? renamed : undefined);
    if (old) left.delete(old);
    return JSON.stringify(old) === JSON.stringify(term) ? [] : [{ before: old, after: term }];
  });
  const removed = [...left].filter(({ name }) => !names.has(name));
  return [...changes, ...removed.map((term) => ({ before: term, after: undefined }))];
}
