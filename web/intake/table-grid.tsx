import { Fragment, useRef, useState, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { withGridCell } from '../../core/table/edit-grid.ts';
import type { FieldTable } from '../../core/table/field-table.ts';
import type { Grid, GridRow } from '../../core/table/read-grid.ts';
import { usedColumns } from '../../core/table/read-rows.ts';
import type { Tone } from '../ui/badge.tsx';
import { Prose } from '../ui/prose.tsx';

const PAGE_SIZE = 40;
/** Even on a phone. */
const ROWS_IN_VIEW = 3;

export interface RowRemark {
  row: number;
  tone: Tone;
  text: string;
}

/** A table's errors and notes that name a row. */
export function remarksOf({ errors, notes }: Pick<FieldTable, 'errors' | 'notes'>): RowRemark[] {
  return [
    ...errors.map(({ row = 0, message }): RowRemark => ({ row, tone: 'error', text: message })),
    ...notes.map(({ row = 0, message }): RowRemark => ({ row, tone: 'plain', text: message })),
  ].filter(({ row }) => row > 0);
}

interface Props<R extends string> {
  grid: Grid<R>;
  /** What each role is called. */
  roles: Record<R, string>;
  remarks: readonly RowRemark[];
  /** What each row's cell of choices was read as. */
  readings?: FieldTable['readings'];
  /** Goes below a row's remarks. */
  below?: (line: GridRow) => ReactNode;
  /** Keys that are typed into one cell have one `group`. */
  onChange: (grid: Grid<R>, group?: string) => void;
}

function RoleSelect<R extends string>({
  grid,
  roles,
  column,
  title,
  onChange,
}: Pick<Props<R>, 'grid' | 'roles' | 'onChange'> & { column: number; title: string }): ReactNode {
  const role = grid.roles[column];
  const choose = (next: R): void => {
    // A role is for one column, so the one that had it is asked about again.
    const other = (at: number): R | undefined =>
      grid.roles[at] === next && next !== 'ignore' ? undefined : grid.roles[at];
    const length = Math.max(grid.roles.length, column + 1);
    onChange({
      ...grid,
      roles: Array.from({ length }, (_, at) => (at === column ? next : other(at))),
    });
  };
  return (
    <select
      aria-label={`What ${title} holds`}
      className={role ? undefined : 'unanswered'}
      value={role ?? ''}
      onChange={({ target }) => choose(target.value as R)}
    >
      {!role && <option value="">What is this?</option>}
      {Object.entries<string>(roles).map(([value, label]) => (
        <option key={value} value={value}>
          {label}
        </option>
      ))}
    </select>
  );
}

/** The table as it was given, with a role for each column, and each row's errors and notes below it. */
export function TableGrid<R extends string>({
  grid,
  roles,
  remarks: all,
  readings,
  below,
  onChange,
}: Props<R>): ReactNode {
  const [chosenPage, setPage] = useState(0);
  const pages = Math.ceil(grid.body.length / PAGE_SIZE);
  const page = Math.min(chosenPage, pages - 1);
  const start = page * PAGE_SIZE;
  // A column stays while its last cell is being retyped.
  const [known] = useState(() => usedColumns(grid));
  const columns = [
    ...new Set([
      ...known,
      ...usedColumns(grid),
      ...grid.roles.flatMap((role, at) => (role ? at : [])),
    ]),
  ].sort((a, b) => a - b);
  const titleOf = (column: number): string => grid.header.cells[column] || `column ${column + 1}`;
  const changeRow = (index: number, line: GridRow): void =>
    onChange({ ...grid, body: grid.body.with(index, line) });
  const firstBad = grid.body.findIndex(
    ({ row }) => row === all.find(({ tone }) => tone === 'error')?.row,
  );
  const frame = useRef<HTMLDivElement>(null);
  const goToError = (): void => {
    flushSync(() => setPage(Math.floor(firstBad / PAGE_SIZE)));
    const cell = frame.current?.querySelector<HTMLElement>('.has-error textarea');
    cell?.focus({ preventScroll: true });
    cell?.scrollIntoView({ block: 'center', inline: 'nearest' });
  };
  if (grid.body.length === 0) return null;

  return (
    <>
      <div className="import-grid" ref={frame}>
        <table aria-label="Rows of the table">
          <thead>
            <tr>
              <th scope="col">Row</th>
              {columns.map((column) => (
                <th key={column} scope="col">
                  <div title={titleOf(column)}>{titleOf(column)}</div>
                  <RoleSelect
                    grid={grid}
                    roles={roles}
                    column={column}
                    title={titleOf(column)}
                    onChange={onChange}
                  />
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {grid.body.slice(start, start + PAGE_SIZE).map((line, offset) => {
              const { row, cells, leftOut } = line;
              const reading = readings?.get(row);
              const remarks = all.filter((remark) => remark.row === row);
              return (
                <Fragment key={row}>
                  <tr
                    className={
                      leftOut !== undefined
                        ? 'left-out'
                        : start + offset === firstBad
                          ? 'has-error'
                          : undefined
                    }
                  >
                    <td>
                      <label>
                        <input
                          type="checkbox"
                          aria-label={`Take row ${row}`}
                          checked={leftOut === undefined}
                          onChange={({ target }) =>
                            changeRow(start + offset, {
                              ...line,
                              leftOut: target.checked ? undefined : '',
                            })
                          }
                        />
                        {row}
                      </label>
                    </td>
                    {columns.map((column) => (
                      <td
                        key={column}
                        className={
                          (grid.roles[column] ?? 'ignore') === 'ignore' ? 'left-out' : undefined
                        }
                      >
                        <textarea
                          rows={1}
                          aria-label={`${titleOf(column)}, row ${row}`}
                          spellCheck={false}
                          value={cells[column] ?? ''}
                          onChange={({ target }) =>
                            onChange(
                              withGridCell(grid, start + offset, column, target.value),
                              `${row} ${column}`,
                            )
                          }
                        />
                        {reading && grid.roles[column] === 'choices' && (
                          <p className={reading.isKept ? 'reading' : 'reading tone-warning'}>
                            <Prose text={reading.text} />
                          </p>
                        )}
                      </td>
                    ))}
                  </tr>
                  {remarks.length > 0 && (
                    <tr>
                      <td colSpan={columns.length + 1}>
                        {remarks.map(({ tone, text }, index) => (
                          <p key={index} className={`inline-finding tone-${tone}`}>
                            <Prose text={text} />
                          </p>
                        ))}
                        {below?.(line)}
                      </td>
                    </tr>
                  )}
                </Fragment>
              );
            })}
          </tbody>
        </table>
      </div>
      <div className="actions">
        {pages > 1 && (
          <>
            <button
              type="button"
              data-repeats
              disabled={page === 0}
              onClick={() => setPage(page - 1)}
            >
              Earlier rows
            </button>
            <button
              type="button"
              data-repeats
              disabled={page === pages - 1}
              onClick={() => setPage(page + 1)}
            >
              Later rows
            </button>
            <span className="muted">
              Page {page + 1} of {pages}
            </span>
          </>
        )}
        {firstBad >= ROWS_IN_VIEW && (
          <button type="button" onClick={goToError}>
            Go to the first error
          </button>
        )}
      </div>
    </>
  );
}
