import type { OntologyTerm } from '../../../core/class/model.ts';
import { findPrefix, splitCurie, type CuriePrefixes } from '../../../core/format/prefixes.ts';
import { typedCurie } from '../../../core/format/typed-curie.ts';
import { listAt, member, textAt, textsIn, type Json } from '../../../core/json/value.ts';
import { anySignal } from '../../ui/any-signal.ts';

const TIMEOUT_MS = 8000;

export interface OntologyHit extends OntologyTerm {
  definition: string;
}

/** Ontologies that OLS4 holds, beside those of the OBO library and the EBI. */
const OTHER_ONTOLOGIES = ['om', 'sio', 'prov'];

function searchablePrefixes(prefixes: CuriePrefixes): string[] {
  return prefixes
    .filter(
      ({ key, uriBase }) =>
        OTHER_ONTOLOGIES.includes(key) ||
        /^https?:\/\/(purl\.obolibrary\.org|www\.ebi\.ac\.uk)\//.test(uriBase),
    )
    .map(({ key }) => key);
}

export function isSearchable(node: string, registry: CuriePrefixes): boolean {
  const prefix = findPrefix(registry, splitCurie(node)?.prefix ?? '');
  return searchablePrefixes(registry).includes(prefix?.key ?? '');
}

/** Searches the Ontology Lookup Service (OLS4). */
export async function searchOntologies(
  serviceUrl: string,
  text: string,
  registry: CuriePrefixes,
  signal: AbortSignal,
): Promise<OntologyHit[]> {
  const prefixes = searchablePrefixes(registry);
  if (prefixes.length === 0) return [];
  const query = new URLSearchParams({ q: text, ontology: prefixes.join(','), rows: '10' });
  const response = await fetch(`${serviceUrl}/api/select?${query.toString()}`, {
    signal: anySignal(signal, AbortSignal.timeout(TIMEOUT_MS)),
  });
  if (!response.ok) throw new Error(`The service answered ${response.status}.`);
  const terms = listAt(member((await response.json()) as Json, 'response'), 'docs').flatMap(
    (found) => {
      const node =
        typedCurie(textAt(found, 'obo_id'), registry) ?? typedCurie(textAt(found, 'iri'), registry);
      const [name, definition = ''] = ['label', 'description'].map(
        (key) => textsIn([member(found, key) ?? null].flat())[0],
      );
      // An ontology also lists terms that it imports from others.
      return node && name && isSearchable(node, registry) ? { node, name, definition } : [];
    },
  );
  return [...new Map(terms.map((term) => [term.node, term])).values()];
}
