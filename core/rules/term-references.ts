/** @file Where a row of either registry names a term, which has to be registered just so. */
import type { OntologyTerm } from '../class/model.ts';
import { splitCurie } from '../format/prefixes.ts';
import type { JsonPath } from '../json/path.ts';
import { hint, say, type Phrase } from '../phrase.ts';
import { VARIABLE } from '../terms/bindings.ts';
import type { TermRegistry } from '../terms/registry.ts';
import type { TermIndex } from '../terms/term-index.ts';
import { termPhrase, type Term, type TermValues } from '../terms/term.ts';
import { isCanonical } from '../terms/unit-terms.ts';
import { didYouMean } from '../text/near-names.ts';
import type { RawFinding } from './finding.ts';

/** A proposed term has fewer keys than a registered one. */
type Row = TermValues & Partial<Term>;

/** The ontologies of units. */
const UNIT_PREFIXES = ['om', 'uo'];

/** Why a `{node, name}` does not name a registered term as the registry does. Follows "X". */
function referenceError(named: OntologyTerm, index: TermIndex<Row>): Phrase | undefined {
  const term = index.withNode(named.node) ?? index.withName(named.name);
  if (!term) return say`is not a registered term`;
  return term.name === named.name && term.node === named.node
    ? undefined
    : say`is registered as ${termPhrase(term)}`;
}

function obsoleteError(term: Row, index: TermIndex<Row>): Phrase | undefined {
  const { name, obsolete } = term;
  if (obsolete === false) return undefined;
  if (obsolete === '') return say`${name} is obsolete, but names no term to use instead.`;
  const successor = index.withNode(obsolete);
  if (successor?.node !== obsolete || successor === term)
    return say`${name} is replaced by ${obsolete}, which is not the id of another registered term.`;
  const chain = new Set([successor]);
  for (const link of chain) {
    const next = link.obsolete && index.withNode(link.obsolete);
    if (next) chain.add(next);
  }
  return chain.has(term)
    ? say`${name} is replaced by ${termPhrase(successor)}, which leads back to it, so no term is left to use. Keep one of them.`
    : undefined;
}

function* factorFindings(term: Row, index: TermIndex<Row>): Generator<RawFinding> {
  const { name, canonical_unit: canonicalUnit, factor, numberUnit } = term;
  if (canonicalUnit && factor === '')
    yield [
      'term-unit',
      ['factor'],
      say`${name} has a canonical unit, but no factor that converts to it. Give both, or neither.`,
    ];
  if (!canonicalUnit && factor !== '')
    yield [
      'term-unit',
      ['canonical_unit'],
      say`${name} has a factor, but no canonical unit that it converts to. Give both, or neither.`,
    ];
  if (factor !== '' && !(Number(factor) > 0 && Number.isFinite(Number(factor))))
    yield ['term-unit', ['factor'], say`the factor ${factor} of ${name} has to be above 0.`];

  const target = canonicalUnit && index.withName(canonicalUnit.name);
  if (target === term && factor !== '' && Number(factor) !== 1)
    yield [
      'term-unit',
      ['factor'],
      say`${name} is its own canonical unit, so its factor has to be 1.`,
    ];
  if (target && !isCanonical(target))
    yield [
      'term-unit',
      ['canonical_unit'],
      say`the canonical unit ${target.name} of ${name} is not canonical itself: its own row has to name it, with the factor 1.`,
    ];

  const prefix = splitCurie(numberUnit?.node ?? '')?.prefix.toLowerCase() ?? '';
  if (numberUnit && !UNIT_PREFIXES.includes(prefix))
    yield [
      'term-unit',
      ['number_unit'],
      say`the \`number_unit\` ${termPhrase(numberUnit)} of ${name} has to be a term of \`om\` or \`uo\`.`,
    ];
}

export function* referenceFindings(term: Row, index: TermIndex<Row>): Generator<RawFinding> {
  const obsolete = obsoleteError(term, index);
  if (obsolete) yield ['term-reference', ['obsolete'], obsolete];
  for (const [key, unit] of [
    ['number_unit', term.numberUnit],
    ['canonical_unit', term.canonical_unit],
  ] as const) {
    const error = unit && referenceError(unit, index);
    if (unit && error)
      yield ['term-reference', [key], say`the unit ${termPhrase(unit)} of ${term.name} ${error}.`];
  }
  yield* factorFindings(term, index);
}

export interface StaleBinding {
  /** The name of the row's variable. */
  variable: string;
  named: OntologyTerm;
  path: JsonPath;
  message: Phrase;
}

/** Upstream's tools match a variable in any letter case. */
function variableError(
  variable: OntologyTerm,
  { terms }: TermRegistry,
  index: TermIndex<Row>,
): Phrase | undefined {
  const registered = index.withName(variable.name) ?? index.withNode(variable.node);
  const subject = say`the variable ${termPhrase(variable)}`;
  if (!registered) {
    const advice = didYouMean(
      variable.name,
      terms.map(({ name }) => name),
    );
    return say`${subject} is not a registered term.${hint(advice)}`;
  }
  const isSame = registered.node === variable.node && index.withName(variable.name) === registered;
  return isSame ? undefined : say`${subject} is registered as ${termPhrase(registered)}.`;
}

/** Each place where the binding registry has to name a term as the term registry does. */
export function staleBindings(registry: TermRegistry, index: TermIndex<Row>): StaleBinding[] {
  return registry.bindings
    .filter(({ role }) => role === VARIABLE)
    .flatMap(({ term, path, lists }) => {
      const [variable, message] = [term.name, variableError(term, registry, index)];
      const members = lists.flatMap(({ key, terms }) =>
        terms.flatMap((named, at) => {
          const error = referenceError(named, index);
          if (!error) return [];
          const phrase = say`${termPhrase(named)}, which ${variable} admits, ${error}.`;
          return { variable, named, path: [...path, key, at], message: phrase };
        }),
      );
      const own = message ? [{ variable, named: term, path: [...path, VARIABLE], message }] : [];
      return [...own, ...members];
    });
}
