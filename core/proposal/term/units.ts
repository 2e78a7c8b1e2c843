/** @file The units of a proposal's terms: which term a canonical unit is, and whether a conversion is likely. */

import type { OntologyTerm } from '../../class/model.ts';
import type { CuriePrefixes } from '../../format/prefixes.ts';
import { curieInText } from '../../format/curie-in-text.ts';
import { findUnit, NO_UNIT } from '../../format/units.ts';
import { jsonEqual } from '../../json/compare.ts';
import { hint, listed, say } from '../../phrase.ts';
import type { RawFinding } from '../../rules/finding.ts';
import type { TermRegistry } from '../../terms/registry.ts';
import { isSameName } from '../../terms/same-name.ts';
import { areRelated } from '../../terms/search.ts';
import { indexOfTerms } from '../../terms/term-index.ts';
import { changedKeys, rowValue, UNIT_KEYS, type TermValues } from '../../terms/term.ts';
import {
  factorBetween,
  isCanonical,
  isUnit,
  tableConversion,
  tableUnit,
} from '../../terms/unit-terms.ts';
import { quote } from '../../text/quote.ts';
import { tidyTerm, type TermResult } from './judge.ts';
import type { TermOperation } from './operation.ts';

/** A unit is given by its name, a synonym, an id or a symbol. It may be one of the proposed terms. */
function meantUnit(
  given: OntologyTerm,
  proposed: readonly TermValues[],
  { terms }: TermRegistry,
  prefixes: CuriePrefixes,
): OntologyTerm {
  const index = indexOfTerms(terms, prefixes);
  const id = curieInText(given.node || given.name, prefixes);
  const ownWith = (name: string): TermValues | undefined =>
    proposed.find((term) => isSameName(term.name, name));
  const inTable = tableUnit(given.name)?.unit;
  const found =
    (id === undefined
      ? undefined
      : (index.withNode(id) ?? proposed.find(({ node }) => node === id))) ??
    index.named(given.name)?.term ??
    ownWith(given.name) ??
    (inTable &&
      [...terms.filter(isUnit), ...proposed].find(({ name }) => findUnit(name, [inTable])));
  // An id and a name that disagree stay as they are, for the rules to report.
  if (found && given.node && given.name && !areRelated(given.name, found)) return given;
  // A staged unit may get its id in this very proposal.
  return found
    ? { node: found.node || (ownWith(found.name)?.node ?? ''), name: found.name }
    : given;
}

/** With each canonical unit named as its own row will be. */
export function withMeantUnits(
  operations: readonly TermOperation[],
  registry: TermRegistry,
  prefixes: CuriePrefixes,
): readonly TermOperation[] {
  if (!operations.some(({ term }) => term.canonical_unit)) return operations;
  const proposed = operations.map(({ term }) => tidyTerm(term, prefixes));
  return operations.map((operation) => {
    const { term, base } = operation;
    const given = term.canonical_unit;
    if (
      !given ||
      (given.node &&
        jsonEqual(rowValue(term, 'canonical_unit'), base && rowValue(base, 'canonical_unit')))
    )
      return operation;
    return {
      ...operation,
      term: { ...term, canonical_unit: meantUnit(given, proposed, registry, prefixes) },
    };
  });
}

/** Ontologies of units also have quantities, which `om` writes with a capital. */
const UNIT_ID = /^(om:[a-z]|[Uu][Oo]:)/;

function missingUnit(term: TermValues, all: readonly TermValues[]): RawFinding[] {
  const { name, node } = term;
  const { unit } = tableUnit(name) ?? {};
  const conversion = tableConversion(name, all);
  const isKnown = conversion !== undefined && unit?.symbol !== NO_UNIT;
  // A unit with an offset, such as Fahrenheit, has no factor.
  if (!isKnown && (unit?.offset !== undefined || unit?.symbol === NO_UNIT || !UNIT_ID.test(node)))
    return [];
  const advice = conversion?.canonical_unit
    ? `give it the canonical unit ${quote(conversion.canonical_unit.name)} and the factor ${conversion.factor}`
    : 'give it its canonical unit and factor';
  const message = say`${name} reads as a unit, but has no conversion, so no number can be stored in it. If it is one, ${hint(advice)}.`;
  return [['unit-missing', ['canonical_unit'], message]];
}

function unlikelyConversion(term: TermValues): RawFinding[] {
  const { name, canonical_unit: canonical, factor } = term;
  const [from, to] = [tableUnit(name), canonical ? tableUnit(canonical.name) : undefined];
  if (!canonical || !from || !to || factor === '') return [];
  if (from.dimension !== to.dimension)
    return [
      [
        'term-slip',
        ['canonical_unit'],
        say`${name} does not measure what ${canonical.name} does. Check its canonical unit.`,
      ],
    ];
  const known = factorBetween(from.unit, to.unit);
  if (known === undefined)
    return [
      [
        'term-slip',
        ['factor'],
        say`no factor converts ${name} to ${canonical.name} exactly. Leave both empty.`,
      ],
    ];
  return Math.abs(Number(factor) / Number(known) - 1) < 1e-6
    ? []
    : [
        [
          'term-slip',
          ['factor'],
          say`one ${name} is ${known} of ${canonical.name}, and not ${factor}. Check the factor.`,
        ],
      ];
}

/** `all` are the registered terms and the proposed ones. */
export function unitFindings(
  { action, term, registered }: TermResult,
  all: readonly TermValues[],
  { keys }: TermRegistry,
): RawFinding[] {
  if (action === 'none' || !keys.includes('canonical_unit')) return [];
  if (action === 'add' || !registered)
    return term.canonical_unit ? unlikelyConversion(term) : missingUnit(term, all);
  if (!changedKeys(registered, term).some((key) => UNIT_KEYS.includes(key))) return [];

  const users = all.filter(
    ({ name, canonical_unit: unit }) => name !== term.name && unit && unit.name === term.name,
  );
  if (users.length === 0 || isCanonical(term)) return unlikelyConversion(term);
  const message = say`${term.name} is the canonical unit of ${listed(
    users.map(({ name }) => name),
    5,
  )}, so it has to stay canonical.`;
  return [['term-unit', ['canonical_unit'], message]];
}
