/** @file Compares terms with what their ids stand for, which no rule can do without the ontology service. */
import type { CuriePrefixes } from '../../../core/format/prefixes.ts';
import { say } from '../../../core/phrase.ts';
import { termsIn } from '../../../core/proposal/term/operation.ts';
import type { TermReview } from '../../../core/proposal/term/review-terms.ts';
import { type RawFinding, toFindings } from '../../../core/rules/finding.ts';
import type { TermRegistry } from '../../../core/terms/registry.ts';
import { isSameName } from '../../../core/terms/same-name.ts';
import { termPhrase, type TermValues } from '../../../core/terms/term.ts';
import type { OntologyChecks } from '../editor-context.ts';
import { isSearchable, lookUpId, type OntologyHit } from '../inputs/ontology-search.ts';

/** For as long as the page is open. Null for an id that the service does not know. */
const answers = new Map<string, OntologyHit | null>();
const asked = new Map<string, Promise<unknown>>();
/** One request at a time, since a batch has many ids. */
let queue: Promise<unknown> = Promise.resolve();

/** What the service has said about the id, if it knows it as a live term. */
export function knownHit(node: string): OntologyHit | undefined {
  const hit = answers.get(node);
  return hit && !hit.isObsolete ? hit : undefined;
}

/** The hit whose definition this is. */
function sourceOf(definition: string): OntologyHit | undefined {
  return definition
    ? ([...answers.values()].find((hit) => hit?.definition === definition) ?? undefined)
    : undefined;
}

/** A definition that someone wrote stays. One that came from another hit does not. */
export function takeHit(
  hit: OntologyHit,
  present: string,
  { keys }: TermRegistry,
): Partial<TermValues> {
  const { name, node, definition } = hit;
  const isFree = present.trim() === '' || sourceOf(present) !== undefined;
  answers.set(node, hit);
  return { name, node, ...(isFree && keys.includes('definition') && { definition }) };
}

/** Whether the proposal brings the term's id, and it is worth asking about. */
function isIdOpen({ action, registered, findings }: TermReview): boolean {
  const hasId = action === 'update' && Boolean(registered?.node);
  return action !== 'none' && !hasId && !findings.some(([rule]) => rule === 'term-id');
}

function* termFindings(
  { term: { name, node, definition } }: TermReview,
  at: number,
): Generator<RawFinding> {
  const [hit, source] = [answers.get(node), sourceOf(definition)];
  if (hit === null)
    yield [
      'term-slip',
      [at, 'node'],
      say`The ontology service does not know ${node}. Check the id.`,
    ];
  if (hit?.isObsolete)
    yield [
      'term-slip',
      [at, 'node'],
      say`In its ontology, ${node} is obsolete. Its page there may name the term to use instead.`,
    ];
  else if (hit && !isSameName(hit.name, name))
    yield ['term-slip', [at, 'node'], say`In its ontology, ${node} is ${hit.name}. Check the id.`];
  if (source && source.node !== node && hit?.definition !== definition)
    yield [
      'term-slip',
      [at, 'definition'],
      say`This definition is that of ${termPhrase(source)}, which the term no longer has as its id.`,
    ];
}

export function ontologyChecks(serviceUrl: string): OntologyChecks {
  const lookUp = (node: string, prefixes: CuriePrefixes): Promise<unknown> =>
    (queue = queue
      .then(() => lookUpId(serviceUrl, node, prefixes, new AbortController().signal))
      .then(
        (hit) => answers.set(node, hit ?? null),
        // The next review asks again.
        () => asked.delete(node),
      ));
  return {
    ask(review, onAnswer) {
      const { prefixes } = review.after.format;
      for (const { node } of termsIn(review)
        .filter(isIdOpen)
        .map(({ term }) => term)) {
        if (answers.has(node) || !isSearchable(node, prefixes)) continue;
        const answer = asked.get(node) ?? lookUp(node, prefixes);
        asked.set(node, answer);
        void answer.then(onAnswer);
      }
    },
    findings: (review) =>
      termsIn(review).flatMap((reviewed, at) =>
        isIdOpen(reviewed)
          ? toFindings({ kind: 'term', name: reviewed.name, path: '' }, termFindings(reviewed, at))
          : [],
      ),
  };
}
