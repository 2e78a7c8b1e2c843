import type { Format } from '../../../core/format/format.ts';
import type { Json } from '../../../core/json/value.ts';
import type { BaseTexts } from '../../../core/proposal/kind.ts';
import type { Named, Operation } from '../../../core/proposal/proposal.ts';
import type { Finding } from '../../../core/rules/finding.ts';
import type { SchemaSet } from '../../../core/set/schema-set.ts';
import type { Item } from './draft.ts';

/** What it takes to keep one kind of item in a draft. */
export interface ItemKind<I extends Item> {
  /** For its tab, and for the list of drafts. */
  title(item: I): string;
  names(item: I): Named[];
  /** The first format of a stored draft that can hold it. */
  format(item: I): number;
  /** As plain data, for the browser's storage. What its entries know beside their JSON is stored for all kinds alike. */
  store(item: I): object;
  restore(stored: Json): I;
  /** Those of a review's findings that concern the item, with pointers from its root. */
  findingsOf(item: I, findings: readonly Finding[]): Finding[];
}

/** What it takes to review and send an item. The form can start without it, so it loads later. */
export interface ItemOperations<I extends Item> {
  toOperations(item: I, format: Format): Operation[];
  /** Takes the operations of its own kind, and ignores the others. */
  fromOperations(operations: readonly Operation[], set: SchemaSet, texts: BaseTexts): I[];
  /** Input that the operations leave out. It counts as an error, or it would be lost unseen. */
  unfinished(item: I): Finding[];
  /** The file that it is downloaded as. */
  file(item: I, set: SchemaSet): { name: string; text: string; isPartial: boolean };
}
