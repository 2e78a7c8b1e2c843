import { memo, useMemo, useState, type ReactNode } from 'react';
import { isExact, searchTerms, type TermHit } from '../../core/terms/search.ts';

import { count } from '../../core/text/wording.ts';
import { queryValue, replaceQuery } from '../site/address.ts';
import type { TermData } from '../site/load-terms.ts';
import { routes } from '../site/routes.ts';
import { useSite } from '../site/site-context.ts';
import { download } from '../ui/download.ts';
import { Switcher } from '../ui/switcher.tsx';
import type { Loaded } from '../ui/use-loaded.ts';
import { filterNamed, TERM_FILTERS, termTest, type TermFilter } from './term-filter.ts';
import {
  Conversion,
  hasConversion,
  MatchBadge,
  NamedTerm,
  Replacement,
  TermId,
  TermLink,
  TermsPending,
} from './term-components.tsx';

const PAGE_SIZE = 50;

const Row = memo(function Row({ term, match, data }: TermHit & { data: TermData }): ReactNode {
  const { name, node, definition, synonyms, obsolete, numberUnit } = term;
  return (
    <li>
      <div>
        <strong>
          <TermLink name={name} />
        </strong>{' '}
        <MatchBadge match={match} />
        <div>
          <TermId node={node} prefixes={data.prefixes} />
        </div>
      </div>
      <div>
        {obsolete !== false && (
          <p>
            <Replacement term={term} data={data} />
          </p>
        )}
        {definition && <p className="term-definition">{definition}</p>}
        {synonyms.length > 0 && <p className="muted">Also called {synonyms.join('; ')}.</p>}
        {match === 'dataset' && <p className="muted">First used in {term.firstUsedIn}</p>}
        {numberUnit && (
          <p className="muted">
            Its number is in <NamedTerm term={numberUnit} data={data} />.
          </p>
        )}
        {hasConversion(term) && (
          <p className="muted">
            <Conversion term={term} data={data} />.
          </p>
        )}
      </div>
    </li>
  );
});

function Results({
  query,
  filter,
  data,
}: {
  query: string;
  filter: TermFilter;
  data: TermData;
}): ReactNode {
  const { root } = useSite();
  const { registry, prefixes } = data;
  const matches = useMemo(
    () => searchTerms(registry.terms, query, prefixes),
    [registry, query, prefixes],
  );
  const hits = useMemo(() => {
    const passes = termTest(filter, registry);
    return matches.filter(({ term }) => passes(term));
  }, [matches, filter, registry]);
  const save = async (): Promise<void> => {
    const { termTable } = await import('../../core/terms/term-table.ts');
    download(
      'terms.tsv',
      termTable(
        hits.map(({ term }) => term),
        registry,
      ),
    );
  };
  const [more, setMore] = useState({ query, size: PAGE_SIZE });
  const size = more.query === query ? more.size : PAGE_SIZE;
  const wanted = query.trim();
  const found =
    hits.length === 0
      ? 'No term matches.'
      : `${count(hits.length, 'term matches', 'terms match')}.`;
  return (
    <>
      <div className="term-count">
        <span className="muted" role="status">
          {wanted ? found : `${count(hits.length, 'term')}.`}
          {wanted &&
            matches.length > hits.length &&
            ` ${matches.length - hits.length} more under “All”.`}
        </span>
        {wanted && !matches.some(isExact) && (
          <a
            className={matches.length === 0 ? 'button primary' : undefined}
            href={root + routes.newTerm({ name: wanted })}
          >
            Propose the term “{wanted}”
          </a>
        )}
        {hits.length === registry.terms.length ? (
          <a className="term-download" href={root + routes.termTable} download>
            Download as TSV
          </a>
        ) : (
          hits.length > 0 && (
            <button type="button" className="link-button term-download" onClick={() => void save()}>
              Download these as TSV
            </button>
          )
        )}
      </div>
      <ul className="term-list" aria-label="Terms">
        {hits.slice(0, size).map((hit, at) => (
          <Row key={at} {...hit} data={data} />
        ))}
      </ul>
      {hits.length > size && (
        <div className="actions">
          <button type="button" onClick={() => setMore({ query, size: size + 4 * PAGE_SIZE })}>
            Show more
          </button>
          <span className="muted">
            These are the first {size} of {hits.length.toLocaleString('en')}.
          </span>
        </div>
      )}
    </>
  );
}

export function TermList({
  loaded,
  start,
}: {
  loaded: Loaded<TermData>;
  start: string;
}): ReactNode {
  const { root } = useSite();
  const [query, setQuery] = useState(start);
  const [filter, setFilter] = useState(() => filterNamed(queryValue('only')));
  return (
    <>
      <div className="term-heading">
        <h1>Terms</h1>
        <a className="button" href={root + routes.newTerm()}>
          Propose terms
        </a>
      </div>
      <p className="lead">
        A term names what is measured, done or found. A new measurement needs a registered term, and
        seldom a new class.
      </p>
      <input
        className="search-input"
        type="search"
        aria-label="Search the terms"
        placeholder="A name, a synonym, an id, a dataset, or a word of a definition"
        autoFocus
        value={query}
        onChange={({ target }) => {
          setQuery(target.value);
          replaceQuery({ q: target.value, term: '' });
        }}
      />
      <Switcher
        label="Show"
        options={TERM_FILTERS}
        value={filter}
        onChange={(next) => {
          setFilter(next);
          replaceQuery({ only: next === 'all' ? '' : next });
        }}
      />
      {filter === 'variables' && (
        <p className="muted">
          These have a binding or a unit. Any other term can be a variable too.
        </p>
      )}
      {loaded.kind === 'loaded' ? (
        <Results query={query} filter={filter} data={loaded.value} />
      ) : (
        <TermsPending loaded={loaded} />
      )}
    </>
  );
}
