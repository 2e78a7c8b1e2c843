import type { Format } from '../../../core/format/format.ts';
import { bindingSpec } from '../../../core/proposal/binding/spec.ts';
import type { BaseTexts } from '../../../core/proposal/kind.ts';
import { prefixSpec } from '../../../core/proposal/prefix/spec.ts';
import type { Operation } from '../../../core/proposal/proposal.ts';
import { refactoringShape } from '../../../core/proposal/refactoring/operation.ts';
import type { SchemaSet } from '../../../core/set/schema-set.ts';
import { classOperations } from './class-operations.ts';
import { classesOf, type Item } from './draft.ts';
import type { ItemOperations } from './item-kind.ts';
import { rowOperations } from './row-operations.ts';
import { termOperations } from './term-operations.ts';

const ITEM_OPERATIONS: Record<Item['kind'], ItemOperations<Item>> = {
  prefix: rowOperations(prefixSpec),
  term: termOperations,
  class: classOperations,
  binding: rowOperations(bindingSpec),
  refactoring: rowOperations(refactoringShape),
};

export function operationsFor(item: Item): ItemOperations<Item> {
  return ITEM_OPERATIONS[item.kind];
}

export function toOperations(items: readonly Item[], format: Format): Operation[] {
  return items.flatMap((item) => operationsFor(item).toOperations(item, format));
}

export function toItems(
  operations: readonly Operation[],
  set: SchemaSet,
  texts: BaseTexts,
): Item[] {
  return Object.values(ITEM_OPERATIONS).flatMap((kind) =>
    kind.fromOperations(operations, set, texts),
  );
}

export function baseTextsOf(items: readonly Item[]): BaseTexts {
  return new Map(
    classesOf({ items }).flatMap(({ base }) => (base ? [[base.blobId, base.text]] : [])),
  );
}
