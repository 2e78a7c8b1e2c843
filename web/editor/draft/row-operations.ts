import { differingKeys, listChange, mergeRows } from '../../../core/changes/merge-rows.ts';
import { toSnakeCase } from '../../../core/class/names.ts';
import { printRows } from '../../../core/proposal/row/issue-block.ts';
import {
  withKeys,
  type RowOperation,
  type RowShape,
  type RowSpec,
} from '../../../core/proposal/row/operation.ts';
import type { SchemaSet } from '../../../core/set/schema-set.ts';
import { nameOf, type DraftRow } from './draft.ts';
import { pendingIn } from './entry-tree.ts';
import type { ItemOperations } from './item-kind.ts';
import { draftRow, rowOperation } from './row-item.ts';
import { unfinishedInputs } from './unfinished.ts';

/** An issue holds only what a change touches. The form shows the whole row. */
function withWholeRow(spec: RowShape | RowSpec, set: SchemaSet, given: RowOperation): RowOperation {
  const { base, values } = given;
  const current = base && 'read' in spec && spec.read(set, given.name)?.values;
  if (!current) return given;
  // A list is merged item by item, so only other values need the base that they began with.
  const touched = differingKeys(base, values).filter((key) => !listChange(base, values, key));
  return {
    ...given,
    values: mergeRows({ base, current, proposed: values }).values,
    base: withKeys(current, base, touched, []),
  };
}

export function rowOperations(spec: RowShape | RowSpec): ItemOperations<DraftRow> {
  return {
    toOperations: (item) => [rowOperation(item)],
    fromOperations: (operations, set) =>
      operations.flatMap((operation) =>
        'values' in operation && operation.kind === spec.kind
          ? draftRow(withWholeRow(spec, set, operation))
          : [],
      ),
    unfinished: unfinishedInputs,
    file: (item) => ({
      name: `${spec.kind}-${toSnakeCase(nameOf(item))}.json`,
      text: `${printRows(spec, [rowOperation(item)])}\n`,
      isPartial: pendingIn(item.root).length > 0,
    }),
  };
}
