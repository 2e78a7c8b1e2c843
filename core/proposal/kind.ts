/** @file What a kind of operation has to provide. The rest of the loop knows a kind only through this. */
import type { Bump } from '../class/version.ts';
import type { SetDiff } from '../compare/compare-sets.ts';
import type { Sets } from '../compare/reach.ts';
import type { FileChange, SourceFile } from '../format/file-tree.ts';
import type { Format } from '../format/format.ts';
import type { Layout } from '../json/print.ts';
import type { Report } from '../report/report.ts';
import type { Finding } from '../rules/finding.ts';
import type { ShapeValidator } from '../rules/shape.ts';
import type { SchemaSet } from '../set/schema-set.ts';
import { quote } from '../text/quote.ts';

/** Texts of earlier files by blob id, for merging what has changed since. */
export type BaseTexts = ReadonlyMap<string, string>;

/** Who approved a proposal, and when. It never comes from the issue. */
export interface Decision {
  approver: string;
  /** In UTC, as `2026-10-21`. */
  day: string;
}

export function decisionBy(approver: string): Decision {
  return { approver, day: new Date().toISOString().slice(0, 10) };
}

/** What the review says of any operation. */
export interface Reviewed {
  kind: string;
  name: string;
  /** With `none` it is left out, because the set has it already. */
  action: 'add' | 'update' | 'none';
  /** For one that is left out, the name under which the set has it. */
  knownAs?: string;
  /** Absent for a kind that has no versions. */
  bump?: Bump;
  /** For such a kind, whether stored documents may become invalid. */
  isBreaking?: boolean;
}

/** The names that the set has for operations that are left out. */
export function leftOutNames(operations: readonly Reviewed[]): string {
  return operations
    .map(({ name, knownAs = name }) =>
      knownAs === name ? quote(name) : `${quote(knownAs)} (proposed as ${quote(name)})`,
    )
    .join(', ');
}

/** The name of the one file of a kind whose records are rows. */
export const REGISTRY = 'registry';

/** A file that operations are about, under the name that commits and pull requests record. */
export interface Subject {
  kind: string;
  name: string;
  /** The blob id of the file before. Null for a new one. */
  before: string | null;
  /** Undefined for one that is deleted. */
  file: SourceFile | undefined;
}

/** A registry's file as a subject, if it changes. */
export function changedFile(
  kind: string,
  before: SourceFile | undefined,
  file: SourceFile | undefined,
): (Subject & { file: SourceFile })[] {
  return before && file && file.text !== before.text
    ? [{ kind, name: REGISTRY, before: before.blobId, file }]
    : [];
}

/** A subject as a pull request writes it. */
export interface Written extends Omit<Subject, 'file'> {
  /** Null for one that is deleted. */
  after: string | null;
}

export interface ReviewOf<R> {
  /** One for each operation. */
  operations: R[];
  /** The findings that the proposal causes. An error here blocks it. */
  findings: Finding[];
  /** What was there before. These never block. */
  oldFindings: Finding[];
  /** The set as it would be. */
  after: SchemaSet;
  subjects: Subject[];
  /** The files that change. */
  write(decision: Decision): FileChange[];
}

export interface ReviewOptions {
  validate: ShapeValidator;
  baseTexts: BaseTexts;
  /** The set without any of the proposal. A kind's review gets one with the kinds before it. */
  original: SchemaSet;
}

/** A section of a review, under a heading of its own. */
export interface Section<R> {
  title: string;
  operations: readonly R[];
  report: Report;
}

/** The first format of an issue's body that holds units, bindings, prefixes, refactorings and patches. */
export const VOCABULARY_FORMAT = 4;

/** A folded `json` block of an issue's body. */
export interface IssueBlock {
  heading: string;
  json: string;
  /** The first format of the body that can hold it. */
  format: number;
  /** Its line in the footer, without the bullet. */
  footer(format: number): string;
}

/** Gives a block's operations, or the reason why it cannot be read. */
export type BlockReader<Op> = (json: string) => Op[] | string;

/** How operations stand in an issue's body. */
export interface BlockFormat<Op> {
  write(operations: readonly Op[], layout: Layout): IssueBlock[];
  /** Undefined unless the footer's line is one of this kind. */
  readFooter(line: string, format: number): BlockReader<Op> | undefined;
  /** What a code block holds of this kind, if it holds any. */
  nameIn(json: string): string | undefined;
}

/** Reviewed operations in words. */
export interface Description<R> {
  /** For the issue, the commit and the pull request, so GitHub must find nothing in it to act on. */
  title(room: number): string;
  /** Phrases for the review's first line, such as "adds `lick`". */
  headline: string[];
  /** Sentences for the top of the issue. */
  summary: string[];
  sections(after: SchemaSet): Section<R>[];
}

/** A file that an earlier version of a proposal wrote, with the operations that this amounted to. */
export interface MergedFile<Op> extends Written {
  operations: Op[];
}

/** What an operation can be recognised by under another name. */
export interface Fingerprint {
  /** Names the thing outside the set, as an ontology's id does. Absent or empty if it has none. */
  id?: string;
  /** The same exactly for operations that differ in nothing but their names. */
  apartFromName: string;
  /** What the contributor wrote, in small pieces. Empty for one that has little more than a name. */
  pieces: ReadonlySet<string>;
}

export interface Kind<Op extends { kind: string }, R extends Reviewed> {
  name: Op['kind'];
  plural: string;
  /** How many of them one issue takes, whatever their size. */
  most: number;
  /** Undefined if the operation cannot be read. */
  nameOf(operation: Op): string | undefined;
  /** All that decides its files, as plain data. */
  contentOf(operation: Op): unknown;
  fingerprintOf(operation: Op): Fingerprint;
  block: BlockFormat<Op>;

  /** The set's files of this kind, by the names of their subjects. */
  filesIn(set: SchemaSet): ReadonlyMap<string, Pick<SourceFile, 'blobId'>>;
  /** The set with another version of one of these files, or without it. */
  withFile(set: SchemaSet, name: string, file: Omit<SourceFile, 'path'> | undefined): SchemaSet;
  /** The operations that make this kind's changes in a comparison, as far as operations can. */
  operationsOf(diff: SetDiff, sets: Sets): Op[];
  /** What is left to do after these were merged, the oldest first. `texts` holds their blobs. `wasMerged` is also set by another kind's. */
  remainder(
    set: SchemaSet,
    operations: readonly Op[],
    merged: readonly MergedFile<Op>[],
    texts: BaseTexts,
    wasMerged: boolean,
  ): Op[];
  /** Checks the operations against the set, and works out the files that they write. */
  review(set: SchemaSet, operations: readonly Op[], options: ReviewOptions): ReviewOf<R>;

  describe(reviewed: readonly R[]): Description<R>;
  /** How two versions of one operation differ in what they propose, names aside. Empty if they do not. */
  compare(format: Format, earlier: Op, later: Op, texts: BaseTexts): Report;
  /** The address of its page, from the site's top folder. Undefined if the set does not have it. */
  pageOf(set: SchemaSet, name: string): string | undefined;
}
