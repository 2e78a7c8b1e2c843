import { fieldColumns, type Role } from '../../../core/table/columns.ts';
import {
  toGrid,
  withCell,
  type Grid,
  type GridRow,
  type Sheet,
} from '../../../core/table/read-grid.ts';
import { usedColumns } from '../../../core/table/read-rows.ts';

/** @file What someone has changed in a table's grid. It carries over to a corrected text or file. */

export interface Mends {
  /** The grid as it was read, and as it was left. */
  from: Grid<Role>;
  to: Grid<Role>;
  isHeaderChosen?: boolean;
  hasAddedType?: boolean;
}

function withTypeColumn(grid: Grid<Role>): Grid<Role> {
  const column = (usedColumns(grid).at(-1) ?? -1) + 1;
  return {
    ...grid,
    header: grid.header.cells.length > 0 ? withCell(grid.header, column, 'type') : grid.header,
    roles: Array.from({ length: column + 1 }, (_, at) => (at === column ? 'type' : grid.roles[at])),
    body: grid.body.map((line) => withCell(line, column, 'char')),
  };
}

/** For each row of `next`, the index of the row of `from` that it is: by all its cells, else by its name. */
function sourceRows(from: Grid<Role>, next: Grid<Role>): (number | undefined)[] {
  const sources: (number | undefined)[] = next.body.map(() => undefined);
  const keys = [
    ({ cells }: GridRow): string => cells.filter(Boolean).join('\n'),
    ({ cells }: GridRow, { roles }: Grid<Role>): string =>
      cells[Math.max(roles.indexOf('name'), 0)] ?? '',
    // Its name was corrected.
    ({ cells, row }: GridRow, { roles }: Grid<Role>): string => {
      const others = cells.toSpliced(Math.max(roles.indexOf('name'), 0), 1).filter(Boolean);
      return others.length > 0 ? [row, ...others].join('\n') : '';
    },
  ];
  for (const keyOf of keys) {
    const [taken, waiting] = [new Set(sources), new Map<string, number[]>()];
    for (const [at, line] of from.body.entries()) {
      const key = keyOf(line, from);
      if (key && !taken.has(at)) waiting.set(key, [...(waiting.get(key) ?? []), at]);
    }
    for (const [at, line] of next.body.entries())
      sources[at] ??= waiting.get(keyOf(line, next))?.shift();
  }
  return sources;
}

/** A cell that has changed in the source wins over its mend. */
function carried({ from, to }: Mends, next: Grid<Role>): Grid<Role> {
  const sources = sourceRows(from, next);
  const [old, now] = [from.header.cells, next.header.cells];
  const isSameTable = sources.some((source) => source !== undefined);
  const columnOf = (column: number): number => {
    const heading = old[column];
    if (heading && now.includes(heading))
      return now[column] === heading ? column : now.indexOf(heading);
    return isSameTable && !(now[column] && old.includes(now[column])) ? column : -1;
  };
  const roles = [...next.roles];
  for (const [column, role] of to.roles.entries()) {
    if (role === from.roles[column] || columnOf(column) < 0) continue;
    if (role && role !== 'ignore' && roles.includes(role)) roles[roles.indexOf(role)] = undefined;
    roles[columnOf(column)] = role;
  }
  const body = next.body.map((given, at) => {
    const [read, left] = [from, to].map((grid) => grid.body[sources[at] ?? -1]);
    if (!read || !left) return given;
    let line = read.leftOut === left.leftOut ? given : { ...given, leftOut: left.leftOut };
    for (const [column, text] of left.cells.entries()) {
      const [was, place] = [read.cells[column] ?? '', columnOf(column)];
      if (text !== was && place >= 0 && (given.cells[place] ?? '') === was)
        line = withCell(line, place, text);
    }
    return line;
  });
  return { ...next, roles: Array.from(roles), body };
}

/** The sheet's grid, with those mends that still apply. */
export function mendedGrid(sheet: Sheet, mends: Mends | undefined, headerRow?: number): Mends {
  const has = ({ cells }: GridRow): GridRow | undefined =>
    sheet.rows.find((line) => line.cells.every((cell, at) => cell === cells[at]));
  const chosen = mends?.isHeaderChosen ? mends.from : undefined;
  const row =
    headerRow ??
    (chosen && (chosen.header.row === 0 && chosen.body.some(has) ? 0 : has(chosen.header)?.row));
  const read = toGrid(sheet, fieldColumns(), row);
  const hasAddedType = mends?.hasAddedType && !read.roles.includes('type');
  const from = hasAddedType ? withTypeColumn(read) : read;
  return {
    from,
    to: mends ? carried(mends, from) : from,
    isHeaderChosen: row !== undefined,
    hasAddedType,
  };
}
