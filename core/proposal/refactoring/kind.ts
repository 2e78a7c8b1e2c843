import type { SetDiff } from '../../compare/compare-sets.ts';
import type { Sets } from '../../compare/reach.ts';
import { contentKey } from '../../json/compare.ts';
import { successorsOf } from '../../set/dispositions.ts';
import { isRetiredAlready } from '../../set/edit-set.ts';
import type { SchemaSet } from '../../set/schema-set.ts';
import { classKind } from '../class/kind.ts';
import type { Kind } from '../kind.ts';
import { rowBlock, rowJson } from '../row/issue-block.ts';
import type { RowOperation } from '../row/operation.ts';
import { compareRowOperations } from '../row/row-report.ts';
import { describeRefactorings } from './describe.ts';
import { readRefactoring, refactoringOperation, refactoringShape } from './operation.ts';
import { reviewRefactorings, type RefactoringReview } from './review-refactorings.ts';

/** A reviewer can read this many. */
const MOST_REFACTORINGS = 50;

/** A working tree's versions are its author's, so a rename from there raises none. */
function operationsOf({ classes }: SetDiff, { after: set }: Sets): RowOperation[] {
  return classes.flatMap(({ name, after, renamedTo, isRetirement }) => {
    if (renamedTo)
      return refactoringOperation({ name, action: 'rename', to: renamedTo, keepsVersions: true });
    if (isRetirement)
      return refactoringOperation({ name, action: 'retire', successors: successorsOf(set, name) });
    return after ? [] : refactoringOperation({ name, action: 'remove' });
  });
}

function isDone(set: SchemaSet, operation: RowOperation): boolean {
  const [{ name }, { action, to = '' }] = [
    operation,
    readRefactoring(operation) ?? { action: undefined },
  ];
  if (action === 'retire') return isRetiredAlready(set, name);
  return !set.classes.has(name) && (action === 'remove' || set.classes.has(to));
}

/** Its files are classes and bindings, so those kinds record and restore them. */
export const refactoringKind: Kind<RowOperation, RefactoringReview> = {
  name: 'refactoring',
  plural: refactoringShape.nouns.plural,
  most: MOST_REFACTORINGS,
  nameOf: ({ name }) => name,
  contentOf: (operation) => [operation.kind, contentKey(rowJson(operation))],
  fingerprintOf: ({ name }) => ({ apartFromName: name, pieces: new Set() }),
  block: rowBlock(refactoringShape),
  filesIn: () => new Map(),
  withFile: (set) => set,
  operationsOf,
  remainder: (set, operations, _merged, _texts, wasMerged) =>
    operations.filter((operation) => !wasMerged || !isDone(set, operation)),
  review: reviewRefactorings,
  describe: describeRefactorings,
  compare: (_, earlier, later) => compareRowOperations(refactoringShape, earlier, later),
  pageOf: (set, name) => classKind.pageOf(set, name),
};
