import { Fragment, useState, type ReactNode } from 'react';
import { ROLES, type Role } from '../../../core/table/columns.ts';
import { rowOfNote } from '../../../core/table/field-table.ts';
import type { Grid, GridRow } from '../../../core/table/read-grid.ts';
import { usedColumns } from '../../../core/table/read-rows.ts';
import { Prose } from '../../ui/prose.tsx';
import type { FieldTable } from '../../../core/table/field-table.ts';

const PAGE_SIZE = 40;

export function withCell(line: GridRow, column: number, text: string): GridRow {
  const length = Math.max(line.cells.length, column + 1);
  const cells = Array.from({ length }, (_, at) => (at === column ? text : (line.cells[at] ?? '')));
  return { ...line, cells, hasBrokenQuotes: false };
}

interface Props {
  grid: Grid;
  table: FieldTable;
  onChange: (grid: Grid) => void;
}

function RoleSelect({
  grid,
  column,
  title,
  onChange,
}: Omit<Props, 'table'> & { column: number; title: string }): ReactNode {
  const role = grid.roles[column];
  const choose = (next: Role): void => {
    // A role is for one column, so the one that had it is asked about again.
    const other = (at: number): Role | undefined =>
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
      onChange={({ target }) => choose(target.value as Role)}
    >
      {!role && <option value="">What is this?</option>}
      {Object.entries(ROLES).map(([value, label]) => (
        <option key={value} value={value}>
          {label}
        </option>
      ))}
    </select>
  );
}

/** The table as it was given, with a role for each column, and each row's errors and notes below it. */
export function TableGrid({ grid, table, onChange }: Props): ReactNode {
  const [chosenPage, setPage] = useState(0);
  const pages = Math.ceil(grid.body.length / PAGE_SIZE);
  const page = Math.min(chosenPage, pages - 1);
  const start = page * PAGE_SIZE;
  // A column stays while its last cell is being retyped.
  const [known] = useState(() => usedColumns(grid));
  const columns = [...new Set([...known, ...usedColumns(grid)])].sort((a, b) => a - b);
  const titleOf = (column: number): string => grid.header.cells[column] || `column ${column + 1}`;
  const changeRow = (index: number, line: GridRow): void =>
    onChange({ ...grid, body: grid.body.with(index, line) });
  const firstBad = grid.body.findIndex(
    ({ row }) => row === table.errors.find((error) => error.row)?.row,
  );
  if (grid.body.length === 0) return null;

  return (
    <>
      <div className="import-grid">
        <table aria-label="Rows of the table">
          <thead>
            <tr>
              <th scope="col">Row</th>
              {columns.map((column) => (
                <th key={column} scope="col">
                  <div title={titleOf(column)}>{titleOf(column)}</div>
                  <RoleSelect
                    grid={grid}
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
              const remarks = [
                ...table.errors
                  .filter((error) => error.row === row)
                  .map(({ message }) => ['error', message] as const),
                ...table.notes
                  .filter((note) => rowOfNote(note) === row)
                  .map((note) => ['plain', note] as const),
              ];
              return (
                <Fragment key={row}>
                  <tr className={leftOut === undefined ? undefined : 'left-out'}>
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
                            changeRow(start + offset, withCell(line, column, target.value))
                          }
                        />
                      </td>
                    ))}
                  </tr>
                  {remarks.length > 0 && (
                    <tr>
                      <td colSpan={columns.length + 1}>
                        {remarks.map(([tone, text], index) => (
                          <p key={index} className={`inline-finding tone-${tone}`}>
                            <Prose text={text} />
                          </p>
                        ))}
                      </td>
                    </tr>
                  )}
                </Fragment>
              );
            })}
          </tbody>
        </table>
      </div>
      {pages > 1 && (
        <div className="actions">
          <button type="button" disabled={page === 0} onClick={() => setPage(page - 1)}>
            Earlier rows
          </button>
          <button type="button" disabled={page === pages - 1} onClick={() => setPage(page + 1)}>
            Later rows
          </button>
          <span className="muted">
            Page {page + 1} of {pages}
          </span>
          {firstBad >= 0 && (
            <button type="button" onClick={() => setPage(Math.floor(firstBad / PAGE_SIZE))}>
              Go to the first error
            </button>
          )}
        </div>
      )}
    </>
  );
}
