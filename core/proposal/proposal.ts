/** @file A proposal is a list of operations. This is the one place that lists their kinds. */
import { compareSets, withoutRenames } from '../compare/compare-sets.ts';
import type { SchemaSet } from '../set/schema-set.ts';
import { count } from '../text/wording.ts';
import { bindingSpec } from './binding/spec.ts';
import { classKind } from './class/kind.ts';
import type { ClassOperation, ClassPatch } from './class/operation.ts';
import type { ClassReview } from './class/review-classes.ts';
import type { Kind, Written } from './kind.ts';
import { prefixSpec } from './prefix/spec.ts';
import { refactoringKind } from './refactoring/kind.ts';
import type { RefactoringReview } from './refactoring/review-refactorings.ts';
import type { RowOperation, RowReview } from './row/operation.ts';
import { rowKind } from './row/row-kind.ts';
import { termKind } from './term/kind.ts';
import type { TermOperation } from './term/operation.ts';
import type { TermReview } from './term/review-terms.ts';

export type Operation = TermOperation | ClassOperation | ClassPatch | RowOperation;
export type ReviewedOperation = TermReview | ClassReview | RowReview | RefactoringReview;
type AnyKind = Kind<Operation, ReviewedOperation>;

/** In the order in which they are reviewed, written and shown. Each may name what those before it add. */
export const KINDS: readonly AnyKind[] = [
  rowKind(prefixSpec),
  termKind,
  classKind,
  rowKind(bindingSpec),
  refactoringKind,
];

export interface Proposal {
  operations: Operation[];
  rationale: string;
  /** What the contributor says about the latest revision. */
  note?: string;
}

/** The kinds that the list has, each with its items. */
export function byKind<T extends { kind: string }>(list: readonly T[]): [AnyKind, T[]][] {
  return KINDS.map((kind): [AnyKind, T[]] => [
    kind,
    list.filter((item) => item.kind === kind.name),
  ]).filter(([, items]) => items.length > 0);
}

/** Why one issue cannot take these, whatever their size. It is asked before a review, which would take minutes. */
export function tooMany(operations: readonly { kind: string }[]): string | undefined {
  const [kind, own] = byKind(operations).find(([{ most }, list]) => list.length > most) ?? [];
  return (
    kind &&
    own &&
    `This proposal has ${count(own.length, kind.name, kind.plural)}, and one issue takes ${kind.most}.`
  );
}

/** What an operation is about. Two with the same kind and name are about one thing. */
export interface Named {
  kind: string;
  name: string;
}

/** Without those that cannot be read. */
export function namesOf(operations: readonly Operation[]): Named[] {
  return byKind(operations).flatMap(([kind, own]) =>
    own.flatMap((operation) => {
      const name = kind.nameOf(operation);
      return name === undefined ? [] : { kind: kind.name, name };
    }),
  );
}

/** The operations that lead from one set to the other. Applied to `before`, they give `after`. */
export function operationsBetween(
  before: SchemaSet,
  after: SchemaSet,
  diff = compareSets(before, after),
): Operation[] {
  // Renames come last, so the other operations know each class by its earlier name.
  const unrenamed = withoutRenames({ before, after }, diff);
  return KINDS.flatMap((kind) =>
    kind === refactoringKind
      ? kind.operationsOf(diff, { before, after })
      : kind.operationsOf(unrenamed.diff, unrenamed.sets),
  );
}

/** Whether two operations concern one record. A refactoring concerns its class. */
export function isAboutSame(a: Named, b: Named): boolean {
  const recordKind = ({ kind }: Named): string =>
    kind === refactoringKind.name ? classKind.name : kind;
  return recordKind(a) === recordKind(b) && a.name.toLowerCase() === b.name.toLowerCase();
}

/** The id of the file that an operation started from. One on a row holds the row itself. */
export function baseBlobOf({ base }: Operation): string | null {
  return typeof base === 'string' ? base : null;
}

/** The blobs that `remainderOf` and the review need. */
export function blobsNeeded(
  operations: readonly Operation[],
  merged: readonly Written[] = [],
): string[] {
  const ids = [
    ...operations.map(baseBlobOf),
    ...merged.flatMap(({ before, after }) => [before, after]),
  ];
  return [...new Set(ids.filter((id) => id !== null))];
}
