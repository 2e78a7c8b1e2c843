import type { Bump } from '../../../core/class/version.ts';
import { member, textAt, type Json } from '../../../core/json/value.ts';
import { modelOf, type ClassFile } from '../../../core/set/schema-set.ts';
import type { TopicPath } from '../../../core/set/topics.ts';

export interface Base {
  blobId: string;
  text: string;
}

export interface DraftClass {
  /** In an edit it keeps the base's version, so that the bump can follow the changes. */
  value: Json;
  /** The file that an edit started from; null for a new class. */
  base: Base | null;
  topic?: TopicPath;
  /** Only if the contributor chose one. */
  family?: string;
  /** The contributor's choice, where it is not simply the bump that the changes need. */
  bump?: Bump;
  /** By pointer: what stands in an input, but is no value yet, such as `1e`. */
  typed: Readonly<Record<string, string>>;
}

/** A proposal in the making. */
export interface Draft {
  classes: readonly DraftClass[];
  rationale: string;
  /** The open submission that this revises. */
  issue?: number;
  /** Of that submission when this draft began, so that a later edit of it is not overwritten. */
  issueDigest?: string;
}

export function addedClass(value: Json): DraftClass {
  return { value, base: null, typed: {} };
}

export function editedClass(file: ClassFile, value: Json = modelOf(file)?.json ?? {}): DraftClass {
  return { value, base: { blobId: file.blobId, text: file.text }, typed: {} };
}

export function nameOf({ value }: DraftClass): string {
  return textAt(member(value, 'document_class'), 'class_name');
}
