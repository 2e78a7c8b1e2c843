import { useCombobox } from 'downshift';
import {
  useCallback,
  useEffect,
  useEffectEvent,
  useId,
  useMemo,
  useState,
  type ReactNode,
} from 'react';
import { toSnakeCase } from '../../core/class/names.ts';
import { isExact, type TermHit } from '../../core/terms/search.ts';
import { termPage } from '../../core/terms/term.ts';
import { count, errorMessage } from '../../core/text/wording.ts';
import { followLink } from '../site/index-links.ts';
import { fetchData } from '../site/load-data.ts';
import { loadTerms } from '../site/load-terms.ts';
import type { PageData } from '../site/page-data.ts';
import { DATA_FILES, routes } from '../site/routes.ts';
import { useSite } from '../site/site-context.ts';
import { ANY_CLASS, ClassFilterInputs } from '../ui/class-filter.tsx';
import { useLoaded } from '../ui/use-loaded.ts';
import { LoadFailure, Loading } from '../ui/when-loaded.tsx';
import type { SearchEntry } from './search-entries.ts';
import { addressOf, createSearch, type Hit } from './search-index.ts';
import { SearchResult, TermResult } from './search-result.tsx';
import './search.css';
import { isFiltered, isGuess, withTerms, type SiteSearch } from './with-terms.ts';

const PAGE_SIZE = 30;

let loaded: SiteSearch | undefined;

async function loadSearch(data: PageData): Promise<SiteSearch> {
  if (loaded) return loaded;
  const [classes, terms] = await Promise.all([
    fetchData<SearchEntry[]>(data, DATA_FILES.search).then(createSearch),
    data.site.hasTerms && loadTerms(data),
  ]);
  return (loaded = terms ? withTerms(classes, terms) : classes);
}

interface Props {
  query: string;
  /** Enter was pressed before the results arrived, so the first result opens when they do. */
  isEntered: boolean;
  onQuery: (query: string) => void;
  onEarlyEnter: () => void;
  onClose: () => void;
  /** A result is being opened. */
  onLeave: () => void;
}

export function SearchBox({
  query,
  isEntered,
  onQuery,
  onEarlyEnter,
  onClose,
  onLeave,
}: Props): ReactNode {
  const data = useSite();
  const [filter, setFilter] = useState(ANY_CLASS);
  const index = useLoaded(useCallback(() => loadSearch(data), [data]));
  const search = index.kind === 'loaded' ? index.value : undefined;
  const all = useMemo(() => search?.(query, filter) ?? [], [search, query, filter]);
  const [more, setMore] = useState({ query, pages: 1 });
  const pages = more.query === query ? more.pages : 1;
  const results = all.slice(0, pages * PAGE_SIZE);
  const actionsId = useId();

  const open = (hit: Hit | TermHit | null | undefined): void => {
    if (!hit) return document.getElementById(actionsId)?.querySelector('a')?.focus();
    onLeave();
    followLink(data.root + ('term' in hit ? termPage(hit.term.name) : addressOf(hit)));
  };
  const openFirst = useEffectEvent(() => open(results[0]));
  useEffect(() => {
    if (isEntered && search) openFirst();
  }, [isEntered, search]);
  const { getInputProps, getMenuProps, getItemProps, highlightedIndex } = useCombobox({
    items: results,
    inputValue: query,
    isOpen: true,
    selectedItem: null,
    defaultHighlightedIndex: 0,
    itemToString: () => query,
    // Moving on to the filters must not open a result.
    stateReducer: (state, { type, changes }) =>
      type === useCombobox.stateChangeTypes.InputBlur ? state : changes,
    onSelectedItemChange: ({ selectedItem }) => open(selectedItem),
  });
  const isFailed = search !== undefined && query.trim() !== '' && all.every(isGuess);
  const isFilteredOut = isFailed && isFiltered(filter) && !search(query, ANY_CLASS).every(isGuess);
  const failure = isFilteredOut
    ? 'Nothing found with these filters.'
    : all.length > 0
      ? 'Nothing found with this spelling. These are guesses.'
      : 'Nothing found. Try fewer words.';
  const { hasGuide } = data.site;
  const newName = toSnakeCase(query);
  const active = Math.max(highlightedIndex, 0);
  const isUnregistered =
    data.site.hasTerms &&
    search &&
    query.trim() !== '' &&
    !isFiltered(filter) &&
    !results.some((hit) => 'term' in hit && isExact(hit));
  const proposeTerm = (className?: string): ReactNode =>
    isUnregistered && (
      <a className={className} href={data.root + routes.newTerm({ name: query.trim() })}>
        Propose the term “{query.trim()}”
      </a>
    );

  return (
    <>
      <input
        {...getInputProps({
          'aria-label': 'Search',
          onChange: ({ currentTarget }) => onQuery(currentTarget.value),
          onKeyDown: ({ key }) => {
            if (key === 'Escape') onClose();
            if (key === 'Enter' && !search) onEarlyEnter();
            else if (key === 'Enter' && (highlightedIndex < 0 || all.length === 0))
              open(results[0]);
          },
        })}
        className="search-input"
        placeholder="A class, a field, a term, a unit, a word from the documentation"
        autoFocus
        data-autofocus
      />
      <div className="filters">
        <ClassFilterInputs value={filter} onChange={setFilter} />
        <span className="muted" role="status">
          {isFailed && failure}
        </span>
      </div>
      {isFailed && !isFilteredOut && (
        <div className="actions" id={actionsId}>
          {hasGuide && (
            <a className="button primary" href={data.root + routes.guide({ name: query.trim() })}>
              How do I store “{query.trim()}”?
            </a>
          )}
          {proposeTerm(hasGuide ? 'button' : 'button primary')}
          {data.site.repository && (
            <a
              className={hasGuide ? undefined : 'button'}
              href={data.root + routes.submissionsAbout(query.trim())}
            >
              Look in open submissions
            </a>
          )}
          {newName && (
            <a
              className={hasGuide ? undefined : 'button'}
              href={data.root + routes.new({ name: newName })}
            >
              Create the class <code>{newName}</code>
            </a>
          )}
        </div>
      )}
      {index.kind === 'loading' && <Loading what="search" />}
      {index.kind === 'failed' && <LoadFailure what="search" cause={errorMessage(index.error)} />}
      <ul {...getMenuProps({ 'aria-label': 'Results' })} className="results">
        {results.map((hit, at) => (
          <li
            key={at}
            {...getItemProps({ item: hit, index: at })}
            className={at === active ? 'active' : undefined}
          >
            {'term' in hit ? <TermResult {...hit} query={query} /> : <SearchResult {...hit} />}
          </li>
        ))}
      </ul>
      {all.length > results.length && (
        <p className="muted">
          These are the first {results.length} of {count(all.length, 'hit')}.{' '}
          <button
            type="button"
            className="link-button"
            onClick={() => setMore({ query, pages: pages + 1 })}
          >
            Show more
          </button>
        </p>
      )}
      {!isFailed && isUnregistered && (
        <p className="muted">No registered term has this name. {proposeTerm()}</p>
      )}
    </>
  );
}
