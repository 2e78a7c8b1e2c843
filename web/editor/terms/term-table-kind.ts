import { readBatchText } from '../../../core/proposal/term/batch-source.ts';
import type { TermOperation } from '../../../core/proposal/term/operation.ts';
import {
  TERM_ROLES,
  termColumns,
  termGrid,
  withGuessedRoles,
  type TermRole,
} from '../../../core/proposal/term/term-columns.ts';
import { usedColumns } from '../../../core/table/read-rows.ts';
import type { TableKind } from '../../intake/table-kind.ts';
import type { TermData } from '../../site/load-terms.ts';
import { withWholeRow } from '../draft/term-operations.ts';

/** Besides a table, it takes terms as the site downloads them, which can also change rows. */
export function termTableKind({
  registry,
  prefixes,
}: TermData): TableKind<TermRole, TermOperation[]> {
  const columns = termColumns(prefixes);
  return {
    columns,
    roles: TERM_ROLES,
    toGrid: (sheet) => termGrid(sheet, columns),
    readText(text) {
      const batch = readBatchText(text, columns);
      if (batch.kind === 'table') return batch;
      return {
        kind: 'other',
        value: batch.operations.map((operation) => withWholeRow(operation, registry.terms)),
      };
    },
    // With a column each for the name, the id and the definition, any row can be corrected in place.
    complete(given) {
      const grid = withGuessedRoles(given, prefixes);
      const width = Math.max(grid.roles.length, (usedColumns(grid).at(-1) ?? -1) + 1);
      const missing = (['name', 'node', 'definition'] as const).filter(
        (role) => !grid.roles.includes(role),
      );
      return {
        ...grid,
        roles: [...Array.from({ length: width }, (_, at) => grid.roles[at]), ...missing],
      };
    },
  };
}
