/** @file What the ontology service has said about ids, for as long as the page is open. */
import type { CuriePrefixes } from '../../../core/format/prefixes.ts';
import type { TermRegistry } from '../../../core/terms/registry.ts';
import type { TermValues } from '../../../core/terms/term.ts';
import { searchOntologies, type OntologyHit } from '../inputs/ontology-search.ts';

const answers = new Map<string, Promise<OntologyHit | undefined>>();
const byDefinition = new Map<string, OntologyHit>();
let queue: Promise<unknown> = Promise.resolve();

/** Undefined for an id that the service does not know. One at a time, since a batch has many. */
export function lookUpId(
  serviceUrl: string,
  node: string,
  prefixes: CuriePrefixes,
): Promise<OntologyHit | undefined> {
  const answer =
    answers.get(node) ??
    queue
      .then(() => searchOntologies(serviceUrl, node, prefixes, new AbortController().signal))
      .then((hits) => hits.find((hit) => hit.node === node));
  answers.set(node, answer);
  queue = Promise.all([queue, answer.catch(() => answers.delete(node))]);
  return answer;
}

/** The hit that a definition was taken from. */
export function sourceOfDefinition(definition: string): OntologyHit | undefined {
  return definition ? byDefinition.get(definition) : undefined;
}

/** A definition that someone wrote stays. One that came from another hit does not. */
export function takeHit(
  hit: OntologyHit,
  present: string,
  { keys }: TermRegistry,
): Partial<TermValues> {
  const { name, node, definition } = hit;
  const isFree = present.trim() === '' || sourceOfDefinition(present) !== undefined;
  answers.set(node, Promise.resolve(hit));
  byDefinition.set(definition, hit);
  return { name, node, ...(isFree && keys.includes('definition') && { definition }) };
}
