import MiniSearch, { type Query } from 'minisearch';
import { passes, type ClassFilter } from '../ui/class-filter.tsx';
import type { SearchEntry } from './search-entries.ts';

const MAX_RESULTS = 30;

export interface Hit {
  entry: SearchEntry;
  /** The entry's words that matched, in lower case. They differ from the query's after a typo. */
  terms: readonly string[];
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
const RANKS = { class: 5, qualified: 4, member: 3, partOfClass: 2, nested: 1 };

/** An entry that the query names exactly comes before any that only scores well. */
function exactness({ kind, className, name }: SearchEntry): Map<string, number> {
  if (kind === 'class') return new Map([[joined(name), RANKS.class]]);
  return new Map([
    [joined(name.slice(name.lastIndexOf('.') + 1)), RANKS.nested],
    [joined(name), RANKS.member],
    [joined(`${className}.${name}`), RANKS.qualified],
  ]);
}

export async function createSearch(entries: readonly SearchEntry[]): Promise<Search> {
  const index = new MiniSearch({
    fields: ['name', 'joined', 'className', 'documentation', 'ontology'],
    tokenize: words,
    searchOptions: {
      boost: { name: 5, joined: 3, ontology: 3, className: 0.3 },
      prefix: true,
      fuzzy: typosAllowed,
    },
  });
  // `joined` finds `tuning_curve` by "tuningcurve".
  const documents = entries.map((entry, id) => ({ ...entry, id, joined: joined(entry.name) }));
  const exactNames = entries.map(exactness);
  await index.addAllAsync(documents, { chunkSize: 500 });

  return (query, filter) => {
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
        if (!entry || !saysMore || !passes(filter, entry)) return [];
        const isPart =
          entry.kind === 'class' && whole.length > 2 && joined(entry.name).includes(whole);
        const exact = exactNames[id as number]?.get(whole) ?? (isPart ? RANKS.partOfClass : 0);
        return { entry, terms, exact, score: score * (entry.kind === 'class' ? 3 : 1) };
      })
      .sort((a, b) => b.exact - a.exact || b.score - a.score)
      .slice(0, MAX_RESULTS);
  };
}
