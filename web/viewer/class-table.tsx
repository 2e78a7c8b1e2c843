import { memo, useDeferredValue, useState, type ReactNode } from 'react';
import { count } from '../../core/text/wording.ts';
import type { CatalogClass } from '../site/catalog.ts';
import { Badge, TierBadge } from '../ui/badge.tsx';
import { ANY_CLASS, ClassFilterInputs, passes } from '../ui/class-filter.tsx';
import { Name } from '../ui/name.tsx';
import { ClassLink } from './class-link.tsx';

const COLUMNS = {
  Class: ({ name }) => name,
  Superclasses: ({ superclasses }) => superclasses.join(),
  Tier: ({ tier }) => tier,
  Version: ({ version }) => version,
  Fields: ({ fieldCount }) => String(fieldCount),
} satisfies Record<string, (entry: CatalogClass) => string>;

type Column = keyof typeof COLUMNS;

const order = new Intl.Collator('en', { numeric: true });

const Row = memo(function Row({ entry }: { entry: CatalogClass }): ReactNode {
  return (
    <tr>
      <th scope="row">
        <ClassLink name={entry.name} /> {entry.abstract && <Badge tone="info">abstract</Badge>}
        {entry.broken && <Badge tone="error">unreadable</Badge>}
      </th>
      <td className="muted">
        <Name text={entry.superclasses.join(', ')} />
      </td>
      <td>
        <TierBadge tier={entry.tier} />
      </td>
      <td>{entry.version}</td>
      <td>{entry.fieldCount}</td>
    </tr>
  );
});

export function ClassTable({ classes }: { classes: CatalogClass[] }): ReactNode {
  const [typed, setTyped] = useState('');
  const [filter, setFilter] = useState(ANY_CLASS);
  const [sort, setSort] = useState<{ column: Column; sign: number }>({ column: 'Class', sign: 1 });
  const words = useDeferredValue(typed).toLowerCase().split(/\s+/);
  const keyOf = COLUMNS[sort.column];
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
            {(Object.keys(COLUMNS) as Column[]).map((column) => (
              <th
                key={column}
                scope="col"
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
