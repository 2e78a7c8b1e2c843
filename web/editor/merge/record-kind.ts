import type { Side, Versions } from '../../../core/changes/merge-values.ts';
import type { Json } from '../../../core/json/value.ts';
import type { SchemaSet } from '../../../core/set/schema-set.ts';
import type { Item } from '../draft/draft.ts';
import type { Entry } from '../draft/entry.ts';
import type { Merge } from './merge.ts';

/** Gives the side to take at a place that both have changed. */
export type ChooseSide = (place: string, values: Record<Side, Json | undefined>) => Side;

/** What it takes to merge one kind of item. A record is an item that holds just one, such as one term. */
export interface RecordKind<I extends Item> {
  records(item: I): I[];
  /** The items that hold these records. `own` is the draft's item of this kind, whose other content stays. */
  items(records: readonly I[], own: I | undefined): I[];
  /** The entry that has the record's name. */
  entry(record: I): Entry;
  /** Equal for two names that are one to the set. */
  key(name: string): string;
  /** The name in the set of what it edits. Undefined for a new record. */
  editedName(record: I): string | undefined;
  asNew(record: I): I;
  /** What its author began with: its base, or a blank. */
  origin(record: I, set: SchemaSet): I;
  /**
   * An edit of the set's record that changes nothing yet. Null if the set has none, and undefined if that cannot be told.
   * The base of `edit` tells which record is meant where the name has passed to another.
   */
  published(set: SchemaSet, name: string, edit?: I): I | null | undefined;
  /** The result has the ids of `proposed`, and builds on the base of `current`. */
  merge(versions: Versions<I>, choose: ChooseSide, merge: Merge): I;
}
