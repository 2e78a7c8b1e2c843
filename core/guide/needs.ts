/** @file What a plan needs that the set lacks. */

import { knownTerm } from '../format/curie-in-text.ts';
import { KNOWN_DIMENSIONS, unitKey, type Unit } from '../format/units.ts';
import type { Need } from '../terms/needs-address.ts';
import { isSameName, sameNameKey } from '../terms/same-name.ts';
import type { Term } from '../terms/term.ts';
import { factorBetween, termOfUnit } from '../terms/unit-terms.ts';
import type { Measure } from './find-kind.ts';
import type { Planning } from './planning.ts';
import { Vocabulary } from './vocabulary.ts';

export function labelOfNeed(need: Need): string {
  if ('term' in need) return need.term.name;
  return need.kind === 'admission' ? `${need.name} for ${need.variable}` : need.name;
}

/** Each once, since rows share units and terms. Of two rows for one term, the first with a definition gives it. */
export function distinctNeeds(needs: readonly Need[]): Need[] {
  const found = new Map<string, Need>();
  for (const need of needs) {
    const key = `${'term' in need ? 'term' : need.kind} ${sameNameKey(labelOfNeed(need))}`;
    const earlier = found.get(key);
    const addsDefinition =
      earlier &&
      'term' in earlier &&
      !earlier.term.definition &&
      'term' in need &&
      need.term.definition;
    if (!earlier || addsDefinition) found.set(key, need);
  }
  return [...found.values()];
}

/** The need for a term, with what the profile knows of it. None if it is registered, or the set has no registry. */
export function termNeeds(
  name: string,
  definition: string,
  { profile }: Planning,
  vocabulary: Vocabulary,
): Need[] {
  const { terms } = vocabulary;
  if (!terms || name === '' || vocabulary.lookUp(name).term) return [];
  const [usualName = name, usual = {}] =
    Object.entries(profile?.terms ?? {}).find(([other]) => isSameName(other, name)) ?? [];
  const node = knownTerm(usual.node ?? '', terms.prefixes)?.node ?? '';
  if (node && vocabulary.lookUp(node).term) return [];
  return [
    {
      kind: 'term',
      term: {
        name: usualName,
        node, // A term with an id is defined by its ontology.
        definition: definition || (node ? '' : (usual.definition ?? '')),
      },
    },
  ];
}

/** The unit table has American spellings, and a registry may have British ones. */
function spelledAs(terms: readonly Term[], name: string): string {
  return terms.some((term) => term.canonical_unit && /(met|lit)re/.test(term.name))
    ? name.replace(/(met|lit)er/g, '$1re')
    : name;
}

export interface UnitTerms {
  /** Of the unit's term, which may be a needed one. */
  name: string;
  canonical: string;
  needs: Need[];
}

/** A unit converts to the canonical one of the number that holds it. A kind may have several such numbers. */
export function unitTerms(
  { dimension, noun, unit }: Measure,
  planning: Planning,
  { terms: known }: Vocabulary,
): UnitTerms {
  const terms = known?.registry.terms ?? [];
  const [first = unit] = KNOWN_DIMENSIONS.get(dimension)?.units ?? [];
  const termFor = (own: Unit): Term | undefined =>
    termOfUnit(own, terms) ??
    terms.find(
      ({ name }) =>
        (own === first && name === planning.canonical[dimension]) ||
        unitKey(name) === unitKey(own.name),
    );
  const nameOf = (own: Unit): string => termFor(own)?.name ?? spelledAs(terms, own.name);
  const canonical = nameOf(first);
  const hasFactors = known?.registry.keys.includes('factor');

  const needOf = (own: Unit): Need[] => {
    const [registered, factor] = [termFor(own), hasFactors ? factorBetween(own, first) : undefined];
    if (!known || (registered && (registered.canonical_unit || factor === undefined))) return [];
    const definition = `The unit ${own.symbol}, which measures ${noun}.`;
    return [
      {
        kind: 'unit',
        term: { name: nameOf(own), definition, ...(factor && { canonical, factor }) },
      },
    ];
  };
  const own = needOf(unit);
  return {
    name: nameOf(unit),
    canonical,
    needs: own.length > 0 && unit !== first ? [...needOf(first), ...own] : own,
  };
}
