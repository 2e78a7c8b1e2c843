import { memo, useDeferredValue, useMemo, useState, type ReactNode } from 'react';
import { count } from '../../core/text/wording.ts';
import { queryValue, replaceQuery } from '../site/address.ts';
import type { CatalogClass } from '../site/catalog.ts';
import type { Facet } from '../site/facets.ts';
import { useSite } from '../site/site-context.ts';
import { Badge, StageBadge } from '../ui/badge.tsx';
import { ANY_CLASS, ClassFilterInputs, passes, type ClassFilter } from '../ui/class-filter.tsx';
import { Name } from '../ui/name.tsx';
import { Prose } from '../ui/prose.tsx';
import { ClassLink } from './class-link.tsx';

interface Column {
  title: string;
  text: (entry: CatalogClass) => string;
  /** Left out on a narrow screen. */
  isWide?: boolean;
  isBadge?: boolean;
}

/** Those after the name. A column that says the same of every class says nothing. */
function columnsOf(facets: readonly Facet[], classes: readonly CatalogClass[]): Column[] {
  // A phone has room for the sentences or for a badge, and the filters offer the badge's values.
  const badgesOnPhone = classes.some(({ sentence }) => sentence) ? 0 : 1;
  const columns: Column[] = [
    { title: 'Superclasses', text: ({ superclasses }) => superclasses.join(', '), isWide: true },
    ...facets.map(({ label, key }, index) => ({
      title: label,
      text: (entry: CatalogClass) => entry[key] ?? '',
      isWide: index >= badgesOnPhone,
      isBadge: true,
    })),
    { title: 'Version', text: ({ version }) => version, isWide: true },
    { title: 'Fields', text: ({ fieldCount }) => String(fieldCount) },
    { title: 'Its own', text: ({ ownFieldCount }) => String(ownFieldCount), isWide: true },
  ];
  return columns.filter(({ text }) => new Set(classes.map(text)).size > 1);
}

const NAME: Column = { title: 'Class', text: ({ name }) => name };

/** The filters and the order. Each key is one of the address's too. */
export interface TableView extends ClassFilter {
  name: string;
  /** A column's title, after a minus for the descending order. */
  sort: string;
}

const WHOLE_TABLE: TableView = { ...ANY_CLASS, name: '', sort: '' };

export function viewInAddress(): TableView {
  const view = Object.keys(WHOLE_TABLE).map((key) => [key, queryValue(key)]);
  return Object.fromEntries(view) as TableView;
}

const order = new Intl.Collator('en', { numeric: true });

const Row = memo(function Row({
  entry,
  columns,
}: {
  entry: CatalogClass;
  columns: Column[];
}): ReactNode {
  return (
    <tr>
      <th scope="row">
        <ClassLink name={entry.name} /> {entry.abstract && <Badge tone="info">abstract</Badge>}
        {entry.broken && <Badge tone="error">unreadable</Badge>}{' '}
        {entry.sentence && (
          <p className="class-sentence muted">
            <Prose text={entry.sentence} />
          </p>
        )}
      </th>
      {columns.map(({ title, text, isWide, isBadge }) => (
        <td key={title} className={isWide ? 'wide-only' : undefined}>
          {isBadge ? text(entry) && <StageBadge word={text(entry)} /> : <Name text={text(entry)} />}
        </td>
      ))}
    </tr>
  );
});

export function ClassTable({
  classes,
  start = WHOLE_TABLE,
}: {
  classes: CatalogClass[];
  start?: TableView;
}): ReactNode {
  const { facets } = useSite().site;
  const [view, setView] = useState(start);
  const change = (changes: Partial<TableView>): void => {
    replaceQuery({ ...view, ...changes });
    setView({ ...view, ...changes });
  };
  const words = useDeferredValue(view.name).toLowerCase().split(/\s+/);
  const columns = useMemo(() => columnsOf(facets, classes), [facets, classes]);
  const sorted = columns.find(({ title }) => title === view.sort.replace('-', '')) ?? NAME;
  const sign = view.sort.startsWith('-') ? -1 : 1;
  const rows = classes
    .filter(
      (entry) =>
        passes(view, entry) && words.every((word) => entry.name.toLowerCase().includes(word)),
    )
    .sort((a, b) => sign * order.compare(sorted.text(a), sorted.text(b)));
  const direction = sign > 0 ? 'ascending' : 'descending';
  return (
    <>
      <div className="filters needs-script">
        <input
          type="search"
          aria-label="Filter by name"
          placeholder="Filter by name"
          value={view.name}
          onChange={({ target }) => change({ name: target.value })}
        />
        <ClassFilterInputs value={view} onChange={change} />
        <span className="muted" role="status">
          {count(rows.length, 'class', 'classes')}
        </span>
      </div>
      <table className="class-table" aria-label="All classes">
        <thead>
          <tr>
            {[NAME, ...columns].map((column) => (
              <th
                key={column.title}
                scope="col"
                className={column.isWide ? 'wide-only' : undefined}
                aria-sort={column === sorted ? direction : undefined}
              >
                <button
                  type="button"
                  onClick={() =>
                    change({ sort: `${column === sorted && sign > 0 ? '-' : ''}${column.title}` })
                  }
                >
                  {column.title}
                </button>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((entry) => (
            <Row key={entry.name} entry={entry} columns={columns} />
          ))}
        </tbody>
      </table>
    </>
  );
}
