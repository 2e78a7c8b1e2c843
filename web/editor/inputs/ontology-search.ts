import { allFields, readTerm, type OntologyTerm } from '../../../core/class/model.ts';
import { BINDING } from '../../../core/format/bindings.ts';
import { spellCurie, splitCurie, type CuriePrefixes } from '../../../core/format/prefixes.ts';
import { listAt, member, textAt, type Json } from '../../../core/json/value.ts';
import { modelOf, type SchemaSet } from '../../../core/set/schema-set.ts';
import { fetchMetaFile } from '../../site/load-meta-file.ts';
import type { PageData } from '../../site/page-data.ts';
import { anySignal } from '../../ui/any-signal.ts';

const TIMEOUT_MS = 8000;

export function termsInSet(set: SchemaSet): OntologyTerm[] {
  const terms = [...set.classes.values()]
    .flatMap((file) => allFields(modelOf(file)?.fields ?? []))
    .flatMap(({ field }) =>
      [field.ontology ?? [], listAt(field.constraints[BINDING], 'values').map(readTerm)].flat(),
    )
    .filter(({ node }) => node !== '');
  return [...new Map(terms.map((term) => [term.node.toLowerCase(), term])).values()];
}

let registered: Promise<OntologyTerm[]> | undefined;

/** The terms of the set's own registry. It is large, so it is fetched once, and only for a search. */
export function registeredTerms(data: PageData, name: string): Promise<OntologyTerm[]> {
  registered ??= fetchMetaFile(data, name).then(
    (json) =>
      listAt(json, 'terms')
        .filter((term) => textAt(term, 'node') && member(term, 'obsolete') !== true)
        .map(readTerm),
    (error: unknown) => {
      registered = undefined;
      throw error;
    },
  );
  return registered;
}

/** A term typed as its id, perhaps with its label after it. */
export function typedTerm(text: string, prefixes: CuriePrefixes): OntologyTerm | undefined {
  const [id = '', ...words] = text.trim().split(/\s+/);
  return splitCurie(id) && { node: spellCurie(id, prefixes), name: words.join(' ') };
}

/** The registry's prefixes of the OBO library and the EBI, which are the ones that OLS4 holds. */
function searchablePrefixes(prefixes: CuriePrefixes): string[] {
  return prefixes
    .filter(({ uriBase }) => /^https?:\/\/(purl\.obolibrary\.org|www\.ebi\.ac\.uk)\//.test(uriBase))
    .map(({ key }) => key);
}

/** Searches the Ontology Lookup Service (OLS4). */
export async function searchTerms(
  serviceUrl: string,
  text: string,
  registry: CuriePrefixes,
  signal: AbortSignal,
): Promise<OntologyTerm[]> {
  const prefixes = searchablePrefixes(registry);
  if (prefixes.length === 0) return [];
  const query = new URLSearchParams({ q: text, ontology: prefixes.join(','), rows: '10' });
  const response = await fetch(`${serviceUrl}/api/select?${query.toString()}`, {
    signal: anySignal(signal, AbortSignal.timeout(TIMEOUT_MS)),
  });
  if (!response.ok) throw new Error(`The service answered ${response.status}.`);
  const terms = listAt(member((await response.json()) as Json, 'response'), 'docs').flatMap(
    (found) => {
      const fromIri = /\/([A-Za-z]+)_(\w+)$/.exec(textAt(found, 'iri'))?.slice(1).join(':');
      const curie = splitCurie(textAt(found, 'obo_id') || (fromIri ?? ''));
      const [name] = [member(found, 'label')].flat();
      // An ontology also lists terms that it imports from others.
      const isUsable =
        curie && prefixes.includes(curie.prefix.toLowerCase()) && typeof name === 'string';
      return isUsable ? { node: spellCurie(`${curie.prefix}:${curie.local}`, registry), name } : [];
    },
  );
  return [...new Map(terms.map((term) => [term.node, term])).values()];
}
