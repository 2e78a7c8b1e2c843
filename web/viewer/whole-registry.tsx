import { useCallback, useDeferredValue, useMemo, useState, type ReactNode } from 'react';
import { ONE_LINE, printJson } from '../../core/json/print.ts';
import { count, errorMessage } from '../../core/text/wording.ts';
import { fetchMetaFile } from '../site/load-meta-file.ts';
import { useSite } from '../site/site-context.ts';
import { useLoaded } from '../ui/use-loaded.ts';
import { LoadFailure, Loading } from '../ui/when-loaded.tsx';
import { RegistrySection, type RegistryLinks } from './registry-table.tsx';
import { readRegistry, type RegistryTable } from './registry.ts';

function Filtered({ tables, links }: { tables: RegistryTable[]; links: RegistryLinks }): ReactNode {
  const [query, setQuery] = useState('');
  const wanted = useDeferredValue(query);
  const texts = useMemo(
    () =>
      tables.map(({ rows }) =>
        rows.map((row) => printJson(Object.values(row), ONE_LINE).toLowerCase()),
      ),
    [tables],
  );
  const sections = useMemo(() => {
    const words = wanted.toLowerCase().split(/\s+/);
    return tables.map((table, index) => {
      const rows = table.rows.filter((_, at) =>
        words.every((word) => texts[index]?.[at]?.includes(word)),
      );
      return (
        <RegistrySection key={index} table={{ ...table, rows }} links={links}>
          <p className="muted" role="status">
            {count(rows.length, 'row')}
          </p>
        </RegistrySection>
      );
    });
  }, [tables, texts, wanted, links]);
  return (
    <>
      <div className="filters">
        <input
          type="search"
          aria-label="Filter the rows"
          placeholder="Filter the rows"
          autoFocus
          value={query}
          onChange={({ target }) => setQuery(target.value)}
        />
      </div>
      {sections}
    </>
  );
}

/** All rows of a registry that is too large for its page, with a filter. */
export default function WholeRegistry({
  name,
  links,
}: {
  name: string;
  links: RegistryLinks;
}): ReactNode {
  const data = useSite();
  const loaded = useLoaded(
    useCallback(async () => readRegistry(await fetchMetaFile(data, name)).tables, [data, name]),
  );
  if (loaded.kind === 'loading') return <Loading what="registry" />;
  if (loaded.kind === 'failed')
    return <LoadFailure what="registry" cause={errorMessage(loaded.error)} />;
  return <Filtered tables={loaded.value} links={links} />;
}
