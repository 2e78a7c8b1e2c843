/**
 * @file What merged pull requests did. Each records the files that it wrote, so the set is put back
 * to either version of a file, and the two are compared. `texts` holds those versions.
 */
import { compareSets, type SetDiff } from '../compare/compare-sets.ts';
import type { Sets } from '../compare/reach.ts';
import type { SchemaSet } from '../set/schema-set.ts';
import type { BaseTexts, MergedFile, Written } from './kind.ts';
import {
  baseBlobOf,
  byKind,
  KINDS,
  namesOf,
  operationsBetween,
  type Named,
  type Operation,
  type Proposal,
} from './proposal.ts';
import { refactoringKind } from './refactoring/kind.ts';

/** Undefined if that version's text is not known. A null id stands for no file. */
function withVersion(
  set: SchemaSet,
  { kind, name }: Named,
  blobId: string | null,
  texts: BaseTexts,
): SchemaSet | undefined {
  const own = KINDS.find((known) => known.name === kind);
  if (blobId === null) return own?.withFile(set, name, undefined);
  const text = texts.get(blobId);
  return text === undefined ? undefined : own?.withFile(set, name, { blobId, text });
}

function setsAround(set: SchemaSet, written: Written, texts: BaseTexts): Sets | undefined {
  const before = withVersion(set, written, written.before, texts);
  const after = withVersion(set, written, written.after, texts);
  return before && after && { before, after };
}

/** What one pull request changed within its files. They are compared together, so that a rename is told as one. */
export function mergedDiff(set: SchemaSet, merged: readonly Written[], texts: BaseTexts): SetDiff {
  const known = merged.filter((written) => setsAround(set, written, texts));
  const at = (side: 'before' | 'after'): SchemaSet =>
    known.reduce((next, file) => withVersion(next, file, file[side], texts) ?? next, set);
  return compareSets(at('before'), at('after'));
}

function withOperations(set: SchemaSet, written: Written, texts: BaseTexts): MergedFile<Operation> {
  const sets = setsAround(set, written, texts);
  return { ...written, operations: sets ? operationsBetween(sets.before, sets.after) : [] };
}

/** Whether the set has each of these files as it was before they were written. */
export function isAsBefore(set: SchemaSet, merged: readonly Written[]): boolean {
  return merged.every(({ kind, name, before }) => {
    const files = KINDS.find((known) => known.name === kind)?.filesIn(set);
    return (files?.get(name)?.blobId ?? null) === before;
  });
}

export function isReverted(set: SchemaSet, merged: readonly Written[]): boolean {
  const changed = merged.filter(({ before, after }) => before !== after);
  return changed.length > 0 && isAsBefore(set, changed);
}

/** What is left of a proposal after earlier versions of it were merged, the oldest first. */
export function remainderOf(
  set: SchemaSet,
  proposal: Proposal,
  merged: readonly Written[],
  texts: BaseTexts,
): Proposal {
  const operations = byKind(proposal.operations).flatMap(([kind, own]) => {
    const files = kind.filesIn(set);
    // A site that was built before the merge does not have it yet. A file that only moved keeps its id.
    const landed = merged
      .filter((written) => written.kind === kind.name)
      .filter(
        ({ name, before, after }) =>
          before === after || (files.get(name)?.blobId ?? before) !== before,
      )
      .map((written) => withOperations(set, written, texts));
    return kind.remainder(set, own, landed, texts, merged.length > 0);
  });
  return { ...proposal, operations };
}

/** Of several operations on one record, the last says what became of it, and the first what it was. */
function combined(operations: readonly Operation[]): Operation[] {
  const byRecord = new Map<string, Operation>();
  for (const operation of operations) {
    const key = JSON.stringify(namesOf([operation]));
    const { base } = byRecord.get(key) ?? operation;
    byRecord.set(key, { ...operation, base } as Operation);
  }
  return [...byRecord.values()];
}

/** What went in, and the set before it. `proposed` stands in where no pull request has a record. */
export function replayMerges(
  set: SchemaSet,
  merged: readonly Written[],
  proposed: readonly Operation[],
  texts: BaseTexts,
): { before: SchemaSet; operations: Operation[] } {
  // One file at a time, a rename would look like a removal and an addition.
  const isRefactored = proposed.some(({ kind }) => kind === refactoringKind.name);
  const landed = isRefactored
    ? []
    : combined(merged.flatMap((written) => withOperations(set, written, texts).operations));
  const files =
    landed.length > 0 || (isRefactored && merged.length > 0)
      ? merged
      : proposed.flatMap((operation) =>
          namesOf([operation]).map((named) => ({ ...named, before: baseBlobOf(operation) })),
        );
  return {
    before: files.reduceRight(
      (later, file) => withVersion(later, file, file.before, texts) ?? later,
      set,
    ),
    operations: landed.length > 0 ? landed : [...proposed],
  };
}
