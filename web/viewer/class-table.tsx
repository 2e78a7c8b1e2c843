import { memo, useDeferredValue, useState, type ReactNode } from 'react';
import { count } from '../../core/text/wording.ts';
import type { CatalogClass } from '../site/catalog.ts';
import type { Facet } from '../site/facets.ts';
import { useSite } from '../site/site-context.ts';
import { Badge, StageBadge } from '../ui/badge.tsx';
import { ANY_CLASS, ClassFilterInputs, passes } from '../ui/class-filter.tsx';
import { Name } from '../ui/name.tsx';
import { ClassLink } from './class-link.tsx';

type SortKey = (entry: CatalogClass) => string;

function columnsOf(facets: readonly Facet[]): Map<string, SortKey> {
  return new Map<string, SortKey>([
    ['Class', ({ name }) => name],
    ['Superclasses', ({ superclasses }) => superclasses.join()],
    ...facets.map(({ label, key }): [string, SortKey] => [label, (entry) => entry[key] ?? '']),
    ['Version', ({ version }) => version],
    ['Fields', ({ fieldCount }) => String(fieldCount)],
  ]);
}

/** Left out on a narrow screen. */
const WIDE_ONLY = ['Superclasses', 'Version'];

const order = new Intl.Collator('en', { numeric: true });

const Row = memo(function Row({ entry }: { entry: CatalogClass }): ReactNode {
  return (
    <tr>
      <th scope="row">
        <ClassLink name={entry.name} /> {entry.abstract && <Badge tone="info">abstract</Badge>}
        {entry.broken && <Badge tone="error">unreadable</Badge>}
      </th>
      <td className="muted wide-only">
        <Name text={entry.superclasses.join(', ')} />
      </td>
      {useSite().site.facets.map(({ key }) => (
        <td key={key}>
          <StageBadge word={entry[key] ?? ''} />
        </td>
      ))}
      <td className="wide-only">{entry.version}</td>
      <td>{entry.fieldCount}</td>
    </tr>
  );
});

export function ClassTable({ classes }: { classes: CatalogClass[] }): ReactNode {
  const [typed, setTyped] = useState('');
  const [filter, setFilter] = useState(ANY_CLASS);
  const [sort, setSort] = useState({ column: 'Class', sign: 1 });
  const words = useDeferredValue(typed).toLowerCase().split(/\s+/);
  const columns = columnsOf(useSite().site.facets);
  const keyOf: SortKey = columns.get(sort.column) ?? (({ name }) => name);
  const rows = classes
    .filter(
      (entry) =>
        passes(filter, entry) && words.every((word) => entry.name.toLowerCase().includes(word)),
    )
    .sort((a, b) => sort.sign * order.compare(keyOf(a), keyOf(b)));
  const direction = sort.sign > 0 ? 'ascending' : 'descending';
  return (
    <>
      <div className="filters needs-script">
        <input
          type="search"
          aria-label="Filter by name"
          placeholder="Filter by name"
          value={typed}
          onChange={({ target }) => setTyped(target.value)}
        />
        <ClassFilterInputs value={filter} onChange={setFilter} />
        <span className="muted" role="status">
          {count(rows.length, 'class', 'classes')}
        </span>
      </div>
      <table className="class-table" aria-label="All classes">
        <thead>
          <tr>
            {[...columns.keys()].map((column) => (
              <th
                key={column}
                scope="col"
                className={WIDE_ONLY.includes(column) ? 'wide-only' : undefined}
                aria-sort={column === sort.column ? direction : undefined}
              >
                <button
                  type="button"
                  onClick={() => setSort({ column, sign: column === sort.column ? -sort.sign : 1 })}
                >
                  {column}
                </button>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((entry) => (
            <Row key={entry.name} entry={entry} />
          ))}
        </tbody>
      </table>
    </>
  );
}
