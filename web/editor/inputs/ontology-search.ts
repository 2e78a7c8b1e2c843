import type { OntologyTerm } from '../../../core/class/model.ts';
import {
  curieUrl,
  findPrefix,
  splitCurie,
  type CuriePrefixes,
} from '../../../core/format/prefixes.ts';
import { curieInText } from '../../../core/format/curie-in-text.ts';
import { listAt, member, textAt, textsIn, type Json } from '../../../core/json/value.ts';
import { anySignal } from '../../ui/any-signal.ts';

const TIMEOUT_MS = 8000;

export interface OntologyHit extends OntologyTerm {
  definition: string;
  isObsolete?: boolean;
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

function ontologyOf(node: string, registry: CuriePrefixes): string {
  return findPrefix(registry, splitCurie(node)?.prefix ?? '')?.key ?? '';
}

export function isSearchable(node: string, registry: CuriePrefixes): boolean {
  return searchablePrefixes(registry).includes(ontologyOf(node, registry));
}

async function select(
  serviceUrl: string,
  asked: Record<string, string>,
  registry: CuriePrefixes,
  signal: AbortSignal,
): Promise<OntologyHit[]> {
  const ontology = searchablePrefixes(registry).join(',');
  if (ontology === '') return [];
  // An ontology also lists the terms that it imports, at times with an older label.
  const query = new URLSearchParams({ ...asked, ontology, rows: '10', local: 'true' });
  const response = await fetch(`${serviceUrl}/api/select?${query.toString()}`, {
    signal: anySignal(signal, AbortSignal.timeout(TIMEOUT_MS)),
  });
  if (!response.ok) throw new Error(`The service answered ${response.status}.`);

  const hits = new Map<string, OntologyHit>();
  for (const found of listAt(member((await response.json()) as Json, 'response'), 'docs')) {
    const node =
      curieInText(textAt(found, 'obo_id'), registry) ?? curieInText(textAt(found, 'iri'), registry);
    const [name, definition = ''] = ['label', 'description'].map(
      (key) => textsIn([member(found, key) ?? null].flat())[0],
    );
    if (!node || !name || !isSearchable(node, registry)) continue;
    const isDefining = ontologyOf(node, registry) === textAt(found, 'ontology_name');
    if (isDefining || !hits.has(node)) hits.set(node, { node, name, definition });
  }
  return [...hits.values()];
}

/** The service cuts an id into words, but matches an address exactly. It leaves obsolete terms out unless asked. */
export async function lookUpId(
  serviceUrl: string,
  node: string,
  registry: CuriePrefixes,
  signal: AbortSignal,
): Promise<OntologyHit | undefined> {
  const q = curieUrl(node, registry) ?? node;
  const find = async (more = {}): Promise<OntologyHit | undefined> =>
    (await select(serviceUrl, { q, ...more }, registry, signal)).find((hit) => hit.node === node);
  const live = await find();
  const obsolete = live ? undefined : await find({ obsoletes: 'true' });
  return live ?? (obsolete && { ...obsolete, isObsolete: true });
}

/** Searches the Ontology Lookup Service (OLS4) for words, or for an id. It offers no obsolete term. */
export async function searchOntologies(
  serviceUrl: string,
  text: string,
  registry: CuriePrefixes,
  signal: AbortSignal,
): Promise<OntologyHit[]> {
  const node = curieInText(text, registry);
  if (node && !isSearchable(node, registry)) return [];
  return select(serviceUrl, { q: (node && curieUrl(node, registry)) ?? text }, registry, signal);
}
