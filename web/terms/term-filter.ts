import { VARIABLE } from '../../core/terms/bindings.ts';
import type { TermRegistry } from '../../core/terms/registry.ts';
import { nameKey, type Term } from '../../core/terms/term.ts';
import { isUnit } from '../../core/terms/unit-terms.ts';

/** The values of `only` in the address of the list, with what its buttons say. */
export const TERM_FILTERS = {
  all: 'All',
  staged: 'Staged',
  units: 'Units',
  variables: 'Variables',
} as const;

export type TermFilter = keyof typeof TERM_FILTERS;

export function filterNamed(text: string): TermFilter {
  return Object.hasOwn(TERM_FILTERS, text) ? (text as TermFilter) : 'all';
}

/** The registry does not mark a variable, so these are the terms that a binding or a unit shows to be one. */
function variableTest({ bindings }: TermRegistry): (term: Term) => boolean {
  const bound = new Set(
    bindings.flatMap(({ role, term }) => (role === VARIABLE ? nameKey(term.name) : [])),
  );
  return (term) =>
    bound.has(nameKey(term.name)) ||
    term.numberUnit !== undefined ||
    (term.canonical_unit !== false && !isUnit(term));
}

export function termTest(filter: TermFilter, registry: TermRegistry): (term: Term) => boolean {
  if (filter === 'variables') return variableTest(registry);
  if (filter === 'units') return isUnit;
  return ({ node }) => filter === 'all' || node === '';
}
