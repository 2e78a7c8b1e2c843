import { differingKeys, mergeRows } from '../../changes/merge-rows.ts';
import type { SetDiff } from '../../compare/compare-sets.ts';
import type { Sets } from '../../compare/reach.ts';
import { contentKey } from '../../json/compare.ts';
import { withRegistryFile } from '../../set/registry-files.ts';
import type { SchemaSet } from '../../set/schema-set.ts';
import { isEmptyValue } from '../../terms/registry.ts';
import { capitalise } from '../../text/wording.ts';
import { REGISTRY, type Kind, type MergedFile } from '../kind.ts';
import { describeByNames } from '../name-phrases.ts';
import { rowBlock, rowJson } from './issue-block.ts';
import type { RowOperation, RowReview, RowSpec } from './operation.ts';
import { outcomeOf, reviewRows } from './review-rows.ts';
import { compareRowOperations, rowReport } from './row-report.ts';

/** A reviewer can read this many. */
const MOST_ROWS = 50;

/** A row that is gone has no operation. */
function operationsOf(spec: RowSpec, diff: SetDiff, { before, after }: Sets): RowOperation[] {
  const rows = spec.changesIn(diff).flatMap(({ name }) => spec.read(after, name) ?? []);
  return [...new Map(rows.map((row) => [row.name, row])).values()].flatMap(({ name, values }) => {
    const base = spec.read(before, name)?.values ?? null;
    return base && differingKeys(base, values).length === 0
      ? []
      : { kind: spec.kind, name, values, base };
  });
}

/** A row that an earlier version has written is now the base, so that the two do not conflict. */
function remainder(
  spec: RowSpec,
  set: SchemaSet,
  operations: readonly RowOperation[],
  merged: readonly MergedFile<RowOperation>[],
): RowOperation[] {
  if (merged.length === 0) return [...operations];
  const landed = merged.flatMap((file) => file.operations);
  return operations
    .map((given): RowOperation => {
      const operation = spec.resolve(set, given);
      const name = spec.read(set, operation.name)?.name;
      const row = landed.findLast((earlier) => earlier.name === name)?.values;
      if (!row) return given;
      const { values } = mergeRows({
        base: operation.base ?? {},
        current: row,
        proposed: operation.values,
      });
      return { ...operation, values, base: row };
    })
    .filter((operation) => outcomeOf(spec, set, operation).changed.length > 0);
}

/** A kind of operation whose records are the rows of one registry. */
export function rowKind(spec: RowSpec): Kind<RowOperation, RowReview> {
  const { kind, nouns } = spec;
  return {
    name: kind,
    plural: nouns.plural,
    most: MOST_ROWS,
    nameOf: ({ name }) => name,
    contentOf: (operation) => [kind, contentKey(rowJson(operation))],
    fingerprintOf: ({ values }) => ({
      apartFromName: contentKey(values),
      pieces: new Set(
        Object.entries(values).flatMap(([key, value]) =>
          typeof value === 'boolean' || isEmptyValue(value) ? [] : contentKey([key, value]),
        ),
      ),
    }),
    block: rowBlock(spec),
    filesIn(set) {
      const file = spec.fileOf(set);
      return new Map(file && [[REGISTRY, file]]);
    },
    withFile(set, name, file) {
      const path = spec.fileOf(set)?.path;
      return path && file && name === REGISTRY ? withRegistryFile(set, { ...file, path }) : set;
    },
    operationsOf: (diff, sets) => operationsOf(spec, diff, sets),
    remainder: (set, operations, merged) => remainder(spec, set, operations, merged),
    review: (set, operations, options) => reviewRows(spec, set, operations, options),
    describe: (reviewed) => ({
      ...describeByNames(reviewed, nouns),
      sections: () => [
        {
          title: capitalise(nouns.plural),
          operations: reviewed,
          report: rowReport(spec, reviewed),
        },
      ],
    }),
    compare: (_, earlier, later) => compareRowOperations(spec, earlier, later),
    pageOf: (set, name) => (spec.read(set, name) ? spec.pageOf(set, name) : undefined),
  };
}
