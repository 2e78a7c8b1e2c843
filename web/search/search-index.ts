import MiniSearch from 'minisearch';
import { passes, type ClassFilter } from '../ui/class-filter.tsx';
import type { SearchEntry } from './search-entries.ts';

const MOST_RESULTS = 30;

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

/** Two edits cover swapped letters. A short word or a number would then match almost anything. */
function typosAllowed(word: string): number | false {
  if (word.length < 4 || /\d/.test(word)) return false;
  return word.length < 6 ? 1 : 2;
}

export async function createSearch(entries: readonly SearchEntry[]): Promise<Search> {
  const index = new MiniSearch({
    fields: ['name', 'joined', 'className', 'documentation', 'ontology'],
    tokenize: words,
  });
  // `joined` finds `tuning_curve` by "tuningcurve".
  const documents = entries.map((entry, id) => ({
    ...entry,
    id,
    joined: words(entry.name).join(''),
    joinedEnd: words(entry.name.slice(entry.name.lastIndexOf('.') + 1)).join(''),
  }));
  await index.addAllAsync(documents, { chunkSize: 500 });

  return (query, filter) => {
    const whole = words(query).join('');
    const options = {
      boost: { name: 5, joined: 3, ontology: 3, className: 0.3 },
      prefix: true,
      fuzzy: typosAllowed,
    };
    const queries = [
      { combineWith: 'AND' as const, queries: [query] },
      { queries: [whole], fields: ['joined'] },
    ];
    return index
      .search({ combineWith: 'OR', queries }, options)
      .flatMap(({ id, score, match, terms }) => {
        const entry = documents[id as number];
        // The class's name narrows a search; on its own it must not bring up each of its fields.
        const saysMore = Object.values(match).some((fields) =>
          fields.some((name) => name !== 'className'),
        );
        if (!entry || !saysMore || !passes(filter, entry)) return [];
        const isExact = entry.joined === whole || entry.joinedEnd === whole;
        return {
          entry,
          terms,
          score: score * (entry.kind === 'class' ? 3 : 1) * (isExact ? 4 : 1),
        };
      })
      .sort((a, b) => b.score - a.score)
      .slice(0, MOST_RESULTS);
  };
}
