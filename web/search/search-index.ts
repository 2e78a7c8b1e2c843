import MiniSearch, { type Query } from 'minisearch';
import { displayTerm } from '../../core/format/display.ts';
import { findUnit, KNOWN_DIMENSIONS } from '../../core/format/units.ts';
import { reachable } from '../../core/set/reachable.ts';
import { fieldAnchor, routes } from '../site/routes.ts';
import { passes, type ClassFilter } from '../ui/class-filter.tsx';
import type { SearchEntry } from './search-entries.ts';

export interface Hit {
  entry: SearchEntry;
  /** The entry's words that matched, in lower case. They differ from the query's after a typo. */
  terms: readonly string[];
  /** Only a similar spelling matched. */
  isGuess?: boolean;
  /** The class that the query names, which inherits the entry. */
  subclass?: string;
  /** The name of the unit that the query is. */
  unit?: string;
}

export type Search = (query: string, filter: ClassFilter) => Hit[];

function words(text: string): string[] {
  return text
    .toLowerCase()
    .split(/[^\p{L}\p{N}]+/u)
    .filter(Boolean);
}

/** With more typos allowed, a short word or a number would match almost anything. */
function typosAllowed(word: string): number | false {
  if (word.length < 4 || /\d\d/.test(word)) return false;
  return word.length < 6 ? 1 : 2;
}

/** Swapped letters count as two edits, more than a short word is allowed. */
function withSwaps(word: string): Query {
  if (typosAllowed(word) !== 1) return word;
  const swaps = Array.from(
    word.slice(1),
    (next, at) => word.slice(0, at) + next + word.charAt(at) + word.slice(at + 2),
  );
  return { combineWith: 'OR', queries: [word, { queries: swaps, prefix: false, fuzzy: false }] };
}

function joined(text: string): string {
  return words(text).join('');
}

/** How a name matches the query, the best first. */
const RANKS = { class: 7, qualified: 6, member: 5, word: 4, allowed: 3, inClassName: 2, nested: 1 };

/** An entry that the query names exactly comes before any that only scores well. */
function exactness({
  kind,
  className,
  name,
  allowed = [],
  words: own = [],
}: SearchEntry): Map<string, number> {
  if (kind === 'class')
    return new Map([
      ...own.map((word) => [joined(word), RANKS.word] as const),
      [joined(name), RANKS.class],
    ]);
  return new Map([
    [joined(name.slice(name.lastIndexOf('.') + 1)), RANKS.nested],
    ...allowed
      .flatMap((term) => [term.name, term.node].filter(Boolean))
      .map((text) => [joined(text), RANKS.allowed] as const),
    [joined(name), RANKS.member],
    [joined(`${className}.${name}`), RANKS.qualified],
  ]);
}

/** As `session` is of `session_id`. */
function startsWordsOf(queryWords: readonly string[], name: string): boolean {
  const own = words(name.slice(name.lastIndexOf('.') + 1));
  return queryWords
    .flatMap(words)
    .every((queryWord) => own.some((word) => word.startsWith(queryWord)));
}

/** Units differ by their letter case and have signs, so the index of words cannot find them. */
function unitHits(entries: readonly SearchEntry[], query: string): Hit[] {
  const units = new Map(
    [...KNOWN_DIMENSIONS].map(([key, dimension]) => [key, findUnit(query, dimension.units)?.name]),
  );
  return entries
    .flatMap((entry) => {
      const unit = entry.dimensions?.map((key) => units.get(key)).find(Boolean);
      return unit ? { entry, terms: [], unit } : [];
    })
    .sort((a, b) => Number(b.entry.kind === 'class') - Number(a.entry.kind === 'class'));
}

export async function createSearch(entries: readonly SearchEntry[]): Promise<Search> {
  const index = new MiniSearch({
    fields: ['name', 'joined', 'className', 'documentation', 'ontology', 'allowed', 'words'],
    tokenize: words,
    searchOptions: {
      boost: { name: 5, joined: 3, ontology: 3, allowed: 2, words: 3, className: 0.3 },
      prefix: true,
      fuzzy: typosAllowed,
    },
  });
  // `joined` finds `tuning_curve` by "tuningcurve".
  const documents = entries.map((entry, id) => ({
    ...entry,
    id,
    joined: joined(entry.name),
    allowed: entry.allowed?.map(displayTerm).join(' '),
    words: entry.words?.join(' '),
  }));
  const exactNames = entries.map(exactness);
  await index.addAllAsync(documents, { chunkSize: 500 });

  const classes = new Map(
    entries.filter(({ superclasses }) => superclasses).map((entry) => [entry.name, entry]),
  );

  const byWords = (query: string): (Hit & { exact: number })[] => {
    const whole = joined(query);
    const queries: Query[] = [
      { combineWith: 'AND', queries: words(query).map(withSwaps) },
      { queries: [whole], fields: ['joined'] },
    ];
    return index
      .search({ combineWith: 'OR', queries })
      .flatMap(({ id, score, match, terms }) => {
        const entry = entries[id as number];
        // The class's name narrows a search; on its own it must not bring up each of its fields.
        const saysMore = Object.values(match).some((fields) =>
          fields.some((name) => name !== 'className'),
        );
        if (!entry || !saysMore) return [];
        const isWithinClassName =
          entry.kind === 'class' && whole.length > 2 && joined(entry.name).includes(whole);
        const exact =
          exactNames[id as number]?.get(whole) ?? (isWithinClassName ? RANKS.inClassName : 0);
        const isFound = (word: string): boolean =>
          terms.some((term) => term.startsWith(word) || `${term}s` === word);
        const isGuess = exact === 0 && !isFound(whole) && !words(query).every(isFound);
        const weight = entry.successors ? 0.5 : entry.kind === 'class' ? 3 : 1;
        // Retired and removed classes rank below the others, unless the query is their name.
        const rank = entry.successors && exact < RANKS.class ? 0 : exact;
        return { entry, terms, isGuess, exact: rank, score: score * weight };
      })
      .sort(
        (a, b) => Number(a.isGuess) - Number(b.isGuess) || b.exact - a.exact || b.score - a.score,
      );
  };

  /** For a class's name and something that it inherits, in either order. */
  const inherited = (query: string): Hit[] => {
    const queryWords = query
      .trim()
      .toLowerCase()
      .split(/[\s.]+/);
    const splits = queryWords.slice(1).flatMap((_, at) => {
      const [start, end] = [queryWords.slice(0, at + 1), queryWords.slice(at + 1)];
      return [
        [start, end],
        [end, start],
      ] as const;
    });
    return splits.flatMap(([name, rest]) => {
      const subclass = name.join('_');
      const ancestors = reachable(subclass, (at) => classes.get(at)?.superclasses ?? []);
      return (ancestors.length > 0 ? byWords(rest.join(' ')) : [])
        .filter(
          ({ entry, exact }) =>
            (exact > 0 || startsWordsOf(rest, entry.name)) &&
            entry.kind !== 'class' &&
            ancestors.includes(entry.className),
        )
        .map((hit) => ({ ...hit, subclass }));
    });
  };

  return (query, filter) => {
    const found = byWords(query);
    const hits = [
      ...found.filter(
        ({ exact }) => exact >= (query.includes('.') ? RANKS.qualified : RANKS.member),
      ),
      ...inherited(query),
      ...unitHits(entries, query),
      ...found,
    ];
    const seen = new Set<SearchEntry>();
    return hits.filter(
      ({ entry, subclass = '' }) =>
        passes(filter, classes.get(subclass) ?? entry) && !seen.has(entry) && seen.add(entry),
    );
  };
}

/** From the site's top folder. */
export function addressOf({ entry: { kind, className, name, anchor }, subclass }: Hit): string {
  if (!subclass) return routes.class(className, anchor);
  return routes.class(subclass, kind === 'field' ? fieldAnchor(name, className) : anchor);
}
