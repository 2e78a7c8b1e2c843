import { readClass, type DocumentClass } from '../../../core/class/model.ts';
import type { Bump } from '../../../core/class/version.ts';
import { parsedValue } from '../../../core/json/parse.ts';
import { member, textAt, type Json } from '../../../core/json/value.ts';
import type { TermRole } from '../../../core/proposal/term/batch-source.ts';
import type { TermOperation } from '../../../core/proposal/term/operation.ts';
import { modelOf, type ClassFile } from '../../../core/set/schema-set.ts';
import type { TopicPath } from '../../../core/set/topics.ts';
import type { Grid } from '../../../core/table/read-grid.ts';

export type ByPointer = Readonly<Record<string, string>>;

export interface Base {
  blobId: string;
  text: string;
}

export interface DraftClass {
  kind: 'class';
  /** In an edit it keeps the base's version, so that the bump can follow the changes. */
  value: Json;
  /** The file that an edit started from; null for a new class. */
  base: Base | null;
  topic?: TopicPath;
  /** Only if the contributor chose one. */
  family?: string;
  /** The contributor's choice, where it is not simply the bump that the changes need. */
  bump?: Bump;
  /** What the changes needed when that was chosen. */
  bumpFor?: Bump;
  /** Text in inputs that is not a valid value yet, such as `1e`, by JSON pointer. */
  typed: ByPointer;
  /** What the form remembers about a place, under its pointer and a last step such as `#unit`. */
  memos?: ByPointer;
}

/** All the terms of a draft, which share one form. */
export interface DraftTerms {
  kind: 'term';
  terms: readonly TermOperation[];
  /** For the new terms that name no dataset of their own. */
  usedIn: string;
  /** Text that has not been read as a table yet. */
  pasted: string;
  /** Rows that are not among the terms yet. */
  table?: Grid<TermRole>;
}

/** What one form edits. It stands for one operation, or for several of one kind. */
export type Part = DraftClass | DraftTerms;

/** A proposal that is still being edited. */
export interface Draft {
  parts: readonly Part[];
  rationale: string;
  /** The open submission that this revises. */
  issue?: number;
  /** That submission's digest when the draft began, so we never overwrite a later edit. */
  issueDigest?: string;
  /** Its rationale at that time, for the same reason. */
  issueRationale?: string;
  /** And its body, from which both the draft and any later edit start. */
  issueBody?: string;
  /** The digest of the text that was last copied, to be pasted on GitHub. */
  copiedDigest?: string;
  /** What the contributor says about this revision. */
  note?: string;
}

export function addedClass(value: Json): DraftClass {
  return { kind: 'class', value, base: null, typed: {} };
}

const baseModels = new WeakMap<Base, DocumentClass>();

export function editedClass(file: ClassFile, value: Json = modelOf(file)?.json ?? {}): DraftClass {
  const [base, model] = [{ blobId: file.blobId, text: file.text }, modelOf(file)];
  if (model) baseModels.set(base, model);
  return { kind: 'class', value, base, typed: {} };
}

export function nameOf({ value }: DraftClass): string {
  return textAt(member(value, 'document_class'), 'class_name');
}

export function classesOf({ parts }: Pick<Draft, 'parts'>): DraftClass[] {
  return parts.filter((part) => part.kind === 'class');
}

export function baseModel(base: Base): DocumentClass {
  const model = baseModels.get(base) ?? readClass(parsedValue(base.text) ?? {});
  baseModels.set(base, model);
  return model;
}
