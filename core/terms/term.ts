/** @file A row of the term registry. */
import { readTerm, type OntologyTerm } from '../class/model.ts';
import {
  isNumber,
  isObject,
  member,
  spelling,
  textAt,
  textsIn,
  type Json,
  type JsonObject,
} from '../json/value.ts';
import { render, say, type Phrase } from '../phrase.ts';

/** What a contributor can say about a term. The keys are the registry's. */
export interface TermValues {
  name: string;
  /** Empty for a staged term. */
  node: string;
  definition: string;
  synonyms: string[];
  equivalent: string[];
  /** The node to use instead, which is empty while none is named. */
  obsolete: string | false;
  /** For a unit. A proposal may give only its name, and the review finds its id. */
  canonical_unit: OntologyTerm | false;
  /** How many of the canonical unit one of this is. Empty for none. */
  factor: string;
}

export type TermKey = keyof TermValues;

export interface Term extends TermValues {
  decided: string;
  firstUsedIn: string;
  numberUnit?: OntologyTerm;

  /** Keys that mean nothing to us and hold something, with their values as text. */
  others?: [key: string, value: string][];
}

export const USED_IN = 'first_used_in';

export const BLANK_TERM: TermValues = {
  name: '',
  node: '',
  definition: '',
  synonyms: [],
  equivalent: [],
  obsolete: false,
  canonical_unit: false,
  factor: '',
};

export const TERM_KEYS = Object.keys(BLANK_TERM) as TermKey[];

export const UNIT_KEYS: readonly TermKey[] = ['canonical_unit', 'factor'];

export function readTermValues(row: Json | undefined): TermValues {
  const [obsolete, unit, factor] = ['obsolete', ...UNIT_KEYS].map((key) => member(row, key));
  return {
    name: textAt(row, 'name'),
    node: textAt(row, 'node'),
    definition: textAt(row, 'definition'),
    synonyms: textsIn(member(row, 'synonyms')),
    equivalent: textsIn(member(row, 'equivalent')),
    obsolete: obsolete ? textAt(obsolete, 'consider') : false,
    canonical_unit: isObject(unit) && readTerm(unit),
    factor: isNumber(factor) ? String(Number(spelling(factor))) : '',
  };
}

/** One of the values as a row holds it. */
export function rowValue(term: TermValues, key: TermKey): Json {
  if (key === 'obsolete') return term.obsolete !== false && { consider: term.obsolete };
  if (key === 'canonical_unit') return term.canonical_unit && { ...term.canonical_unit };
  return key === 'factor' ? term.factor !== '' && Number(term.factor) : term[key];
}

export function rowValues(term: TermValues, keys: readonly TermKey[] = TERM_KEYS): JsonObject {
  return Object.fromEntries(keys.map((key) => [key, rowValue(term, key)]));
}

export function changedKeys(before: TermValues, after: TermValues): TermKey[] {
  return TERM_KEYS.filter((key) => JSON.stringify(before[key]) !== JSON.stringify(after[key]));
}

/** Upstream's tools refuse two names with the same key. Whether they mean the same is for `isSameName`. */
export function nameKey(name: string): string {
  return name.toLowerCase().replace(/[\s_-]/g, '');
}

/** The address of a term's page, from the site's top folder. A name lasts, while a node may come later. */
export function termPage(name: string): string {
  return `terms/?${new URLSearchParams({ term: name }).toString()}`;
}

export function termPhrase({ name, node }: OntologyTerm): Phrase {
  return node ? say`${name} (${node})` : say`${name}`;
}

export function termLabel(term: OntologyTerm): string {
  return render(termPhrase(term));
}
