import type { OntologyTerm } from '../../../core/class/model.ts';
import { isByName, searchTerms } from '../../../core/terms/search.ts';
import { loadTerms } from '../../site/load-terms.ts';
import type { PageData } from '../../site/page-data.ts';

/** The best matches in the set's registry. A class can name only a term that has an id. */
export async function registeredTerms(data: PageData, text: string): Promise<OntologyTerm[]> {
  const { registry, prefixes } = await loadTerms(data);
  return searchTerms(registry.terms, text, prefixes)
    .filter((hit) => hit.term.node && hit.term.obsolete === false && isByName(hit))
    .map(({ term }) => term);
}
