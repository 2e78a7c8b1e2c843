import type { Conflict } from '../../../core/changes/merge-classes.ts';
import type { Side } from '../../../core/changes/merge-values.ts';
import type { Format } from '../../../core/format/format.ts';
import type { Json } from '../../../core/json/value.ts';
import type { BaseTexts } from '../../../core/proposal/kind.ts';
import type { Named, Operation } from '../../../core/proposal/proposal.ts';
import type { Finding } from '../../../core/rules/finding.ts';
import type { SchemaSet } from '../../../core/set/schema-set.ts';
import type { Part } from './draft.ts';

/** What it takes to keep one kind of part in a draft. */
export interface PartKind<P extends Part> {
  /** For its tab, and for the list of drafts. */
  title(part: P): string;
  /** Two parts with one key are versions of the same thing. */
  key(part: P): string;
  names(part: P): Named[];
  /** As plain data, for the browser's storage. */
  store(part: P): object;
  restore(stored: Json): P;
  owns(part: P, finding: Finding): boolean;
}

/** What it takes to review and send a part. The form can start without it, so it loads later. */
export interface PartOperations<P extends Part> {
  toOperations(part: P, format: Format): Operation[];
  /** Takes the operations of its own kind, and ignores the others. */
  fromOperations(operations: readonly Operation[], set: SchemaSet, texts: BaseTexts): P[];
  /** Input that the operations leave out. It counts as an error, or it would be lost unseen. */
  unfinished(part: P): Finding[];
  /** Merges a part into its version in a submission. `start` is the version that both began with, if it is known. */
  join(
    theirs: P,
    mine: P,
    start: P | undefined,
    format: Format,
    choices?: ReadonlyMap<string, Side>,
  ): { part: P; conflicts: Conflict[] };
  /** The file that it is downloaded as. */
  file(part: P, set: SchemaSet): { name: string; text: string; isPartial: boolean };
}
