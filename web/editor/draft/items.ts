import { textAt } from '../../../core/json/value.ts';
import { capitalise } from '../../../core/text/wording.ts';
import { classItem } from './class-item.ts';
import { nameOf, type Item } from './draft.ts';
import type { ItemKind } from './item-kind.ts';
import { rowItem } from './row-item.ts';
import { termItem } from './term-item.ts';

export const ITEM_KINDS: Record<Item['kind'], ItemKind<Item>> = {
  prefix: rowItem('prefix'),
  term: termItem,
  class: classItem,
  binding: rowItem('binding'),
  refactoring: {
    ...rowItem('refactoring'),
    title: (item) => `${capitalise(textAt(item.root.json, 'action'))} ${nameOf(item)}`,
  },
};

export function kindOf(item: Item): ItemKind<Item> {
  return ITEM_KINDS[item.kind];
}

export function titleOf(item: Item): string {
  return kindOf(item).title(item);
}
