/** @file What the registries say about the names in a plan. */

import { splitClassList, type OntologyTerm } from '../class/model.ts';
import type { CuriePrefixes } from '../format/prefixes.ts';
import { knownTerm } from '../format/curie-in-text.ts';
import { factOf } from '../set/allowed-terms.ts';
import type { TermBinding } from '../terms/bindings.ts';
import type { TermRegistry } from '../terms/registry.ts';
import { isSameName, sameNameKey } from '../terms/same-name.ts';
import { nearestTerms } from '../terms/search.ts';
import { indexOfTerms } from '../terms/term-index.ts';
import type { Term } from '../terms/term.ts';
import { quote } from '../text/quote.ts';

export interface PlanTerms {
  registry: TermRegistry;
  prefixes: CuriePrefixes;
}

export interface LookUp {
  /** For an obsolete term, its replacement. */
  term?: Term;
  note?: string;
  /** Registered terms that may mean the same. */
  similar: Term[];
}

/** What the binding registry says of a variable, from all of its rows. */
export interface BoundVariable {
  /** Empty where any will do. */
  statements: string[];
  kind: string;
  entityType: string;
  root: string;
  /** Its closed lists, by their keys. */
  lists: Map<string, OntologyTerm[]>;
}

export class Vocabulary {
  readonly terms: PlanTerms | undefined;
  readonly #bindings = new Map<string, TermBinding[]>();
  readonly #known = new Map<string, LookUp>();

  constructor(bindings: readonly TermBinding[], terms: PlanTerms | undefined) {
    this.terms = terms;
    for (const binding of bindings) {
      const key = sameNameKey(binding.term.name);
      this.#bindings.set(key, [...(this.#bindings.get(key) ?? []), binding]);
    }
  }

  /** Each name is searched once, since every key plans all rows again. */
  lookUp(name: string): LookUp {
    const found = this.#known.get(name) ?? this.#search(name);
    this.#known.set(name, found);
    return found;
  }

  #search(name: string): LookUp {
    if (!this.terms || name === '') return { similar: [] };
    const { registry, prefixes } = this.terms;
    const index = indexOfTerms(registry.terms, prefixes);
    const term = index.named(name)?.term ?? index.withNode(knownTerm(name, prefixes)?.node ?? '');
    if (!term) {
      // A unit that shares a word with the name, as `time` does with `lick time`, is not what is meant.
      const similar = nearestTerms(registry.terms, name).filter(
        ({ isNear, term: other }) => other.obsolete === false && (isNear || !other.canonical_unit),
      );
      return { similar: similar.map((neighbour) => neighbour.term) };
    }
    if (term.obsolete === false)
      return {
        term,
        similar: [],
        note: isSameName(name, term.name)
          ? undefined
          : `${quote(name)} is registered as ${quote(term.name)}.`,
      };
    const successor = index.withNode(term.obsolete);
    const advice = successor
      ? `, and ${quote(successor.name)} replaces it`
      : '. Ask a maintainer what to use';
    return {
      term: successor ?? term,
      similar: [],
      note: `${quote(term.name)} is obsolete${advice}.`,
    };
  }

  /** Where a variable has a row for each of several statements, `statement` picks one. */
  bound(name: string, statement = ''): BoundVariable {
    const rows = this.#bindings.get(sameNameKey(this.lookUp(name).term?.name ?? name)) ?? [];
    const classesOf = (row: TermBinding): string[] => splitClassList(factOf(row, 'class'));
    const own = rows.filter(
      (row) => classesOf(row).length === 0 || classesOf(row).includes(statement),
    );
    const applying = own.some((row) => classesOf(row).length > 0) ? own : rows;
    const fact = (key: string): string =>
      applying.map((row) => factOf(row, key)).find(Boolean) ?? '';
    return {
      statements: [...new Set(rows.flatMap(classesOf))],
      kind: fact('value_kind'),
      entityType: fact('entity_type'),
      root: applying.find(({ root }) => root)?.root ?? '',
      lists: new Map(
        applying.flatMap(({ lists }) => lists.map(({ key, terms }) => [key, terms] as const)),
      ),
    };
  }
}
