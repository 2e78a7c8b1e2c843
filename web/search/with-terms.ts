import { isExact, prepareSearch, searchTerms, type TermHit } from '../../core/terms/search.ts';
import { nameKey } from '../../core/terms/term.ts';
import type { TermData } from '../site/load-terms.ts';
import { ANY_CLASS, type ClassFilter } from '../ui/class-filter.tsx';
import type { Hit, Search } from './search-index.ts';

export type SiteSearch = (query: string, filter: ClassFilter) => (Hit | TermHit)[];

/** Only this many terms come before the classes' other hits. */
const MAX_LEADING_TERMS = 8;

export function isGuess(hit: Hit | TermHit): boolean {
  return 'term' in hit ? hit.match === 'near' : hit.isGuess === true;
}

/** The filters are about classes, so no term passes one. */
export function isFiltered(filter: ClassFilter): boolean {
  return JSON.stringify(filter) !== JSON.stringify(ANY_CLASS);
}

/** A class of that very name comes first, then terms by their names, and last terms by their definitions. */
export function withTerms(search: Search, { registry, prefixes }: TermData): SiteSearch {
  prepareSearch(registry.terms);
  return (query, filter) => {
    const hits = search(query, filter);
    if (query.trim() === '' || isFiltered(filter)) return hits;
    const terms = searchTerms(registry.terms, query, prefixes);
    const isNamed = ({ entry }: Hit): boolean =>
      entry.kind === 'class' && !entry.successors && nameKey(entry.name).startsWith(nameKey(query));
    const isStrong = (hit: TermHit): boolean =>
      isExact(hit) || ['alike', 'start', 'words'].includes(hit.match);
    const leading = terms.filter(isStrong).slice(0, MAX_LEADING_TERMS);
    const all = [...new Set([...hits.filter(isNamed), ...leading, ...hits, ...terms])];
    return [...all.filter((hit) => !isGuess(hit)), ...all.filter(isGuess)];
  };
}
