import { readClass, type DocumentClass } from '../../../core/class/model.ts';
import type { Bump } from '../../../core/class/version.ts';
import { parsedValue } from '../../../core/json/parse.ts';
import type { Json, JsonObject } from '../../../core/json/value.ts';
import type { RowOperation } from '../../../core/proposal/row/operation.ts';
import { modelOf, type ClassFile } from '../../../core/set/schema-set.ts';
import type { TopicPath } from '../../../core/set/topics.ts';
import type { Intake } from '../../intake/intake.ts';
import type { SeenSubmission } from '../../submit/send-proposal.ts';
import { entryName, newEntry, type Entry } from './entry.ts';

export interface Base {
  blobId: string;
  text: string;
}

interface AnyItem {
  /** Its id is the item's. */
  root: Entry;
  /** A table or a file that has been given, and is not part of the proposal yet. */
  intake?: Intake;
}

/** In an edit, the root keeps the base's version, so that the bump can follow the changes. */
export interface DraftClass extends AnyItem {
  kind: 'class';
  /** The file that an edit started from; null for a new class. */
  base: Base | null;
  topic?: TopicPath;
  /** Only if the contributor chose one. */
  family?: string;
  /** The contributor's choice, where it is not simply the bump that the changes need. */
  bump?: Bump;
  /** What the changes needed when that was chosen. */
  bumpFor?: Bump;
}

/** All the terms of a draft, which share one form. `term-item.ts` has the shape of the root. */
export interface DraftTerms extends AnyItem {
  kind: 'term';
}

/** A binding, a prefix or a refactoring. The root has its name, and the keys of its row. */
export interface DraftRow extends AnyItem {
  kind: RowOperation['kind'];
  /** The row that a change started from; null for a new one. */
  published: JsonObject | null;
}

/** What one form edits. It stands for one operation, or for several of one kind. */
export type Item = DraftClass | DraftTerms | DraftRow;

export interface Revised extends SeenSubmission {
  /** The version from which both the draft and any later edit of the issue start. */
  items?: readonly Item[];
  /** The version that was last copied. Whether it has been pasted into the issue is not known. */
  copied?: { items: readonly Item[]; rationale: string };
  /** Drafts of earlier releases have that version as the body. */
  body?: string;
}

/** A proposal that is still being edited. */
export interface Draft {
  items: readonly Item[];
  rationale: string;
  revised?: Revised;
  /** What the contributor says about this revision. */
  note?: string;
}

/** A sentence, perhaps with text of the contributor's to show in full below it. */
export type DraftNote = string | { message: string; text: string };

export function addedClass(json: Json): DraftClass {
  return { kind: 'class', root: newEntry(json), base: null };
}

const baseModels = new WeakMap<Base, DocumentClass>();

export function editedClass(file: ClassFile, json: Json = modelOf(file)?.json ?? {}): DraftClass {
  const [base, model] = [{ blobId: file.blobId, text: file.text }, modelOf(file)];
  if (model) baseModels.set(base, model);
  return { ...addedClass(json), base };
}

/** Text past a limit of the format opens in the JSON view, where it can be fixed. */
export function classFromText(text: string): DraftClass {
  const json = parsedValue(text);
  if (json !== undefined) return addedClass(json);
  return { ...addedClass({}), root: { ...newEntry({}), pending: { '': text } } };
}

/** The text of the JSON view, while it cannot be read. */
export function pendingJson({ root }: Item): string | undefined {
  return root.pending[''];
}

export function nameOf({ root }: Item): string {
  return entryName(root.json);
}

export function classesOf({ items }: Pick<Draft, 'items'>): DraftClass[] {
  return items.filter((item) => item.kind === 'class');
}

export function baseModel(base: Base): DocumentClass {
  const model = baseModels.get(base) ?? readClass(parsedValue(base.text) ?? {});
  baseModels.set(base, model);
  return model;
}
