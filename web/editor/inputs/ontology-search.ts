import { allFields, type OntologyTerm } from '../../../core/class/model.ts';
import { listAt, member, textAt, type Json } from '../../../core/json/value.ts';
import { splitCurie } from '../../../core/set/registries.ts';
import { modelOf, type SchemaSet } from '../../../core/set/schema-set.ts';

const PATIENCE_MS = 8000;

export function termsInSet(set: SchemaSet): OntologyTerm[] {
  const terms = [...set.classes.values()]
    .flatMap((file) => allFields(modelOf(file)?.fields ?? []))
    .flatMap(({ field }) => field.ontology ?? []);
  return [...new Map(terms.map((term) => [term.node.toLowerCase(), term])).values()];
}

/** The registry's prefixes of the OBO library and the EBI, which are the ones that OLS4 holds. */
export function searchablePrefixes(set: SchemaSet): string[] {
  return [...set.prefixes]
    .filter(([, { uriBase }]) =>
      /^https?:\/\/(purl\.obolibrary\.org|www\.ebi\.ac\.uk)\//.test(uriBase),
    )
    .map(([prefix]) => prefix);
}

/** Searches the Ontology Lookup Service (OLS4). */
export async function searchTerms(
  serviceUrl: string,
  text: string,
  prefixes: readonly string[],
  signal: AbortSignal,
): Promise<OntologyTerm[]> {
  const query = new URLSearchParams({ q: text, ontology: prefixes.join(','), rows: '10' });
  const response = await fetch(`${serviceUrl}/api/select?${query.toString()}`, {
    signal: AbortSignal.any([signal, AbortSignal.timeout(PATIENCE_MS)]),
  });
  if (!response.ok) throw new Error(`The service answered ${response.status}.`);
  const terms = listAt(member((await response.json()) as Json, 'response'), 'docs').flatMap(
    (found) => {
      const fromIri = /\/([A-Za-z]+)_(\w+)$/.exec(textAt(found, 'iri'))?.slice(1).join(':');
      const curie = splitCurie(textAt(found, 'obo_id') || (fromIri ?? ''));
      const [name] = [member(found, 'label')].flat();
      // An ontology also lists terms that it imports from others.
      const isUsable = curie && prefixes.includes(curie.prefix) && typeof name === 'string';
      return isUsable ? { node: `${curie.prefix}:${curie.local}`, name } : [];
    },
  );
  return [...new Map(terms.map((term) => [term.node, term])).values()];
}
