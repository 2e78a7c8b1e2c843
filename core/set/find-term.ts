import type { OntologyTerm } from '../class/model.ts';
import { areRelated } from '../terms/search.ts';
import { indexOfTerms } from '../terms/term-index.ts';
import type { Term } from '../terms/term.ts';
import type { SchemaSet } from './schema-set.ts';

/** The registered term that is meant: by its id, or else by its name or a synonym. None where the two disagree. */
export function findTerm(
  { registry, format }: SchemaSet,
  { node, name }: OntologyTerm,
): Term | undefined {
  const index = registry && indexOfTerms(registry.terms, format.prefixes);
  const found = (node ? index?.holder('node', node) : index?.named(name))?.term;
  return found && (!node || !name || areRelated(name, found)) ? found : undefined;
}
