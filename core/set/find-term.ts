import type { OntologyTerm } from '../class/model.ts';
import { indexOfTerms } from '../terms/term-index.ts';
import type { Term } from '../terms/term.ts';
import type { SchemaSet } from './schema-set.ts';

/** The registered term that is meant: by its id, or else by its name or a synonym. */
export function findTerm(
  { registry, format }: SchemaSet,
  { node, name }: OntologyTerm,
): Term | undefined {
  const index = registry && indexOfTerms(registry.terms, format.prefixes);
  return (index?.holder('node', node) ?? index?.named(name))?.term;
}
