/** @file Searches the registry. One pass over plain strings is quick enough, and needs no index to be built. */
import { distance } from 'fastest-levenshtein';
import type { CuriePrefixes } from '../format/prefixes.ts';
import { curieInText } from '../format/curie-in-text.ts';
import { compareText } from '../json/compare.ts';
import { isSameName } from './same-name.ts';
import { indexOfTerms } from './term-index.ts';
import type { Term, TermValues } from './term.ts';

/** How a term matches, the best first. */
export const MATCHES = [
  'name',
  'id',
  'synonym',
  'alike',
  'start',
  'words',
  'substring',
  'near',
  'definition',
  'dataset',
] as const;

export interface TermHit {
  term: Term;
  match: (typeof MATCHES)[number];
}

/** A name or a synonym. */
export interface SearchName {
  words: string[];
  /** Each word after a space, so that `includes` finds the start of a word. */
  spaced: string;
  joined: string;
  sorted: string;
}

interface Entry {
  term: Term;
  /** The name comes first. */
  labels: SearchName[];
  ids: string[];
  spacedIds: string;
  text: string;
}

/** Characters that are drawn like the one after them: mathematical signs, then Cyrillic and Greek letters. */
const LOOK_ALIKES = new Map(
  '∆Δ △Δ ∑Σ ∏Π ∂δ ßβ ×x АA ВB ЕE КK МM НH ОO РP СC ТT ХX аa еe іi оo рp сc уy хx ΑA ΒB ΕE ΖZ ΗH ΙI ΚK ΜM ΝN ΟO ΡP ΤT ΥY ΧX οo'
    .split(' ')
    .map(([from = '', to = '']) => [from, to]),
);

/** In lower case, without accents or punctuation, and the same for letters that look alike. */
export function wordsOf(text: string): string[] {
  const plain = text
    .normalize('NFKD')
    .replace(/\P{ASCII}/gu, (letter) => LOOK_ALIKES.get(letter) ?? letter)
    .replace(/[\p{M}\p{Cf}]/gu, '')
    .toLowerCase();
  return plain.match(/[\p{L}\p{N}%]+/gu) ?? [];
}

function singular(word: string): string {
  return word.length > 3
    ? word.replace(/ies$/, 'y').replace(/(?<=ch|sh|x|ss)es$|(?<!s)s$/, '')
    : word;
}

export function labelOf(text: string): SearchName {
  const words = wordsOf(text);
  return {
    words,
    spaced: ` ${words.join(' ')}`,
    joined: words.join(''),
    sorted: words.map(singular).sort().join(''),
  };
}

const prepared = new WeakMap<readonly Term[], Entry[]>();

/** Sorted by name. A page can call it early, so that the first key does not wait. */
export function prepareSearch(terms: readonly Term[]): readonly Entry[] {
  const entries =
    prepared.get(terms) ??
    terms
      .map((term): Entry => {
        const labels = [term.name, ...term.synonyms].map(labelOf);
        const ids = [term.node, ...term.equivalent].map((id) => id.toLowerCase());
        const spacedIds = labelOf(ids.join(' ')).spaced;
        const text = `${labels.map(({ spaced }) => spaced).join('')} ${wordsOf(term.definition).join(' ')}`;
        return { term, labels, ids, spacedIds, text };
      })
      .sort((a, b) => compareText(a.labels[0]?.spaced ?? '', b.labels[0]?.spaced ?? ''));
  prepared.set(terms, entries);
  return entries;
}

/** The same words in another order or number, or a typo. */
export function isNear(wanted: SearchName, other: SearchName): boolean {
  const [a, b] = [wanted.joined, other.joined];
  if (a === '' || wanted.sorted === other.sorted) return a !== '';
  // In a short name one letter makes another word, as in `lick` and `tick`.
  const allowed = a.length < 5 ? 0 : a.length < 10 ? 1 : 2;
  if (Math.abs(a.length - b.length) > allowed) return false;
  const edits = distance(a, b);
  if (edits > 2) return false;
  const [digits, letters] = [
    (text: string): string => text.replace(/\D/g, ''),
    (text: string): string => [...text].sort().join(''),
  ];
  // `layer 2` is not `layer 3`. Two swapped letters count as one typo.
  return (
    digits(a) === digits(b) && (edits <= allowed || (a.length > 3 && letters(a) === letters(b)))
  );
}

export function areNearNames(name: string, other: string): boolean {
  return isNear(labelOf(name), labelOf(other));
}

/** Every term that matches, the best first. All of them, by name, for an empty query. */
export function searchTerms(
  terms: readonly Term[],
  query: string,
  prefixes: CuriePrefixes,
): TermHit[] {
  const entries = prepareSearch(terms);
  if (query.trim() === '') return entries.map(({ term }) => ({ term, match: 'substring' }));
  const id = curieInText(query, prefixes)?.toLowerCase();
  const meant = indexOfTerms(terms, prefixes).named(query);
  const datasets = new Map<string, boolean>();
  const wanted = labelOf(id ?? query);
  const starts = wanted.words.map((word) => ` ${singular(word).replace(/(?<=...)y$/, '')}`);
  const hasAll = (text: string): boolean => starts.every((start) => text.includes(start));

  function matchOf({ term, labels, ids, spacedIds, text }: Entry): TermHit['match'] | undefined {
    if (term === meant?.term) return meant.key === 'name' ? 'name' : 'synonym';
    // A name such as `°` has no words.
    if (wanted.joined === '') return undefined;
    if (id && ids.includes(id)) return 'id';
    if (labels.some(({ joined }) => joined === wanted.joined)) return 'alike';
    if (labels[0]?.spaced.startsWith(wanted.spaced)) return 'start';
    if (labels.some(({ spaced }) => hasAll(spaced))) return 'words';
    const isInside =
      wanted.joined.length > 2 &&
      labels.some(({ spaced }) => spaced.includes(wanted.spaced.slice(1)));
    if (
      isInside ||
      spacedIds.includes(/^\d{3}/.test(wanted.joined) ? wanted.joined : wanted.spaced)
    )
      return 'substring';
    if (labels.some((label) => isNear(wanted, label))) return 'near';
    if (hasAll(text)) return 'definition';
    const isInDataset = datasets.get(term.firstUsedIn) ?? hasAll(labelOf(term.firstUsedIn).spaced);
    datasets.set(term.firstUsedIn, isInDataset);
    return isInDataset ? 'dataset' : undefined;
  }

  const groups = new Map(MATCHES.map((match): [string, TermHit[]] => [match, []]));
  for (const entry of entries) {
    const match = matchOf(entry);
    if (match) groups.get(match)?.push({ term: entry.term, match });
  }
  return [...groups.values()].flat();
}

/** Whether it matches by what the term is called, and not only by what is said about it. */
export function isByName({ match }: TermHit): boolean {
  return match !== 'definition' && match !== 'dataset';
}

export function isExact({ match }: TermHit): boolean {
  return match === 'name' || match === 'id' || match === 'synonym';
}

export interface Neighbour {
  term: Term;
  /** So alike that it may well be the same term. */
  isNear: boolean;
}

const MAX_NEIGHBOURS = 3;
const SMALL_WORDS = ['a', 'an', 'the', 'of', 'in', 'per', 'to', 'and', 'or', 'for', 'by', 'on'];
const neighbours = new WeakMap<readonly Term[], Map<string, Neighbour[]>>();

/** The registered terms that are most like a name: near duplicates, then those that share its words. */
export function nearestTerms(terms: readonly Term[], name: string): Neighbour[] {
  const known = neighbours.get(terms) ?? new Map<string, Neighbour[]>();
  neighbours.set(terms, known);
  const earlier = known.get(name);
  if (earlier) return earlier;
  const wanted = labelOf(name);
  const words = wanted.words.filter((word) => !SMALL_WORDS.includes(word)).map(singular);
  const likeness = (label: SearchName): number => {
    if (isNear(wanted, label)) return Infinity;
    const shared = words.filter(
      (word) =>
        label.spaced.includes(word.slice(0, -1)) &&
        label.words.some((own) => singular(own) === word),
    );
    return (2 * shared.length) / (words.length + label.words.length);
  };
  const found = prepareSearch(terms)
    .map(({ term, labels }) => ({ term, score: Math.max(...labels.map(likeness)) }))
    .filter(({ score }) => score >= 0.5)
    .sort((a, b) => (a.score === b.score ? 0 : b.score - a.score))
    .slice(0, MAX_NEIGHBOURS)
    .map(({ term, score }) => ({ term, isNear: score === Infinity }));
  known.set(name, found);
  return found;
}

/** Whether the name can be taken for one that the term has. A shared word is not enough, since neighbouring ids often share one. */
export function areRelated(name: string, { name: own, synonyms }: TermValues): boolean {
  const wanted = labelOf(name);
  return [own, ...synonyms].some((text) => isSameName(name, text) || isNear(wanted, labelOf(text)));
}
