/** @file A draft's items as the records that a merge pairs up: a class, a term, a binding or a prefix each. */
import { bindingSpec } from '../../../core/proposal/binding/spec.ts';
import { prefixSpec } from '../../../core/proposal/prefix/spec.ts';
import { refactoringShape } from '../../../core/proposal/refactoring/operation.ts';
import type { Item } from '../draft/draft.ts';
import { entryName } from '../draft/entry.ts';
import { classRecords } from './class-records.ts';
import type { RecordKind } from './record-kind.ts';
import { rowRecords } from './row-records.ts';
import { termRecords } from './term-records.ts';

export const RECORD_KINDS: Record<Item['kind'], RecordKind<Item>> = {
  prefix: rowRecords(prefixSpec),
  term: termRecords,
  class: classRecords,
  binding: rowRecords(bindingSpec),
  refactoring: rowRecords(refactoringShape),
};

export function recordKind({ kind }: Item): RecordKind<Item> {
  return RECORD_KINDS[kind];
}

export function recordsOf(items: readonly Item[]): Item[] {
  return items.flatMap((item) => recordKind(item).records(item));
}

export function recordName(record: Item): string {
  return entryName(recordKind(record).entry(record).json);
}

export function hasName(record: Item, kind: string, name: string | undefined): boolean {
  const own = recordKind(record);
  return (
    record.kind === kind && name !== undefined && own.key(recordName(record)) === own.key(name)
  );
}

/** Items that `own` has keep their order, and others follow. A draft is never left without an item. */
export function itemsOf(records: readonly Item[], own: readonly Item[]): readonly Item[] {
  const items = Object.entries(RECORD_KINDS).flatMap(([name, kind]) =>
    kind.items(
      records.filter((record) => record.kind === name),
      own.find((item) => item.kind === name),
    ),
  );
  const position = ({ root }: Item): number => {
    const at = own.findIndex((item) => item.root.id === root.id);
    return at < 0 ? own.length : at;
  };
  return items.length > 0 ? items.sort((a, b) => position(a) - position(b)) : own;
}
