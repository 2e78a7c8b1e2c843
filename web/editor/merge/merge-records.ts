/**
 * @file The one merge of proposals. It finds out which record is which, and then merges each with
 * its counterpart. A flow only says what the base and the other side are.
 */
import type { Versions } from '../../../core/changes/merge-values.ts';
import type { Operation } from '../../../core/proposal/proposal.ts';
import { findRenames } from '../../../core/proposal/renames.ts';
import { quote } from '../../../core/text/quote.ts';
import { capitalise } from '../../../core/text/wording.ts';
import type { Item } from '../draft/draft.ts';
import { toOperations } from '../draft/to-proposal.ts';
import type { Merge } from './merge.ts';
import type { ChooseSide } from './record-kind.ts';
import { hasName, recordKind, recordName } from './records.ts';

export interface Sides {
  /** What both began with. A record that it lacks is merged from its own origin. */
  base: readonly Item[];
  theirs: readonly Item[];
  mine: readonly Item[];
  /** What to call the choice of their side. */
  label: string;
}

/** For each record of `base` that lives on in `side`, what it has become. */
export function successors(
  merge: Merge,
  base: readonly Item[],
  side: readonly Item[],
): Map<Item, Item> {
  const found = new Map<Item, Item>();
  const unmatched = (): [Item[], Item[]] => {
    const taken = new Set(found.values());
    return [
      base.filter((record) => !found.has(record)),
      side.filter((record) => !taken.has(record)),
    ];
  };
  const formerName = (record: Item): string | undefined =>
    recordKind(record).entry(record).formerName;
  for (const nameOf of [formerName, recordName]) {
    for (const record of unmatched()[1]) {
      const source = base.find(
        (other) => !found.has(other) && hasName(other, record.kind, nameOf(record)),
      );
      if (source) found.set(source, record);
    }
  }

  // An issue holds no ids, so a rename in it has to be told from the content.
  const [gone, come] = unmatched();
  const isNew = (record: Item): boolean => recordKind(record).editedName(record) === undefined;
  const [from, to] = [
    gone.filter(isNew),
    come.filter((record) => formerName(record) === undefined),
  ];
  const asOperations = (records: Item[]): Operation[] =>
    toOperations(
      records.map((record) => recordKind(record).asNew(record)),
      merge.set.format,
    );
  const [removed, added] = [asOperations(from), asOperations(to)];
  for (const rename of findRenames(removed, added)) {
    const [before, after] = [from[removed.indexOf(rename.from)], to[added.indexOf(rename.to)]];
    if (before && after && (rename.isCertain || confirmsRename(merge, before, after)))
      found.set(before, after);
  }
  return found;
}

function confirmsRename(merge: Merge, before: Item, after: Item): boolean {
  const answer = merge.ask({
    title: `Is ${quote(recordName(after))} the ${before.kind} that was called ${quote(recordName(before))}?`,
    options: [
      { key: 'same', label: 'Yes, it was renamed' },
      { key: 'other', label: 'No, they are two things' },
    ],
  });
  return answer === 'same';
}

export function isSameRecord({ set }: Merge, a: Item, b: Item): boolean {
  return (
    JSON.stringify(toOperations([a], set.format)) === JSON.stringify(toOperations([b], set.format))
  );
}

/** What is published cannot be renamed by a proposal, so a new name would be a second record. */
function staysApart(merge: Merge, base: Item, theirs: Item, mine: Item): boolean {
  const [published, own] = [recordKind(theirs).editedName(theirs), recordName(mine)];
  if (published === undefined || [base, theirs].some((other) => hasName(other, mine.kind, own)))
    return false;
  const answer = merge.ask({
    title: `You renamed ${quote(recordName(base))} to ${quote(own)}, but it is published as ${quote(published)}, and only a maintainer can rename it now.`,
    options: [
      { key: 'edit', label: `Keep the name ${published}, with my other changes` },
      { key: 'new', label: `Add ${own} beside it, as another ${mine.kind}` },
    ],
  });
  return answer === 'new';
}

/** One side has removed the record. It goes, unless the other has changed it and that is chosen. */
function unlessRemoved(merge: Merge, base: Item, changed: Item, title: string): Item[] {
  if (isSameRecord(merge, base, changed)) return [];
  const answer = merge.ask({
    title,
    options: [
      { key: 'keep', label: 'Keep it' },
      { key: 'remove', label: 'Remove it' },
    ],
  });
  return answer === 'keep' ? [changed] : [];
}

/** For two versions that are known to be of one record. */
export function mergeRecord(merge: Merge, versions: Versions<Item>, label: string): Item {
  const name = recordName(versions.proposed);
  const choose: ChooseSide = (place, values) =>
    merge.choose(`${name}: ${capitalise(place)}`, values, label);
  return recordKind(versions.proposed).merge(versions, choose, merge);
}

export function mergeRecords(merge: Merge, { base, theirs, mine, label }: Sides): Item[] {
  const [theirVersions, myVersions] = [
    successors(merge, base, theirs),
    successors(merge, base, mine),
  ];
  const sourceOf = (record: Item, versions: Map<Item, Item>): Item | undefined =>
    base.find((source) => versions.get(source) === record);
  const unmerged = new Set(theirs);

  const own = mine.flatMap((record) => {
    const [kind, source, name] = [
      recordKind(record),
      sourceOf(record, myVersions),
      recordName(record),
    ];
    const other = source
      ? theirVersions.get(source)
      : [...unmerged].find(
          (added) => !sourceOf(added, theirVersions) && hasName(added, record.kind, name),
        );
    if (!other) {
      const title = `You changed ${quote(name)}, and it has been removed from the submission.`;
      return source ? unlessRemoved(merge, source, record, title) : record;
    }
    unmerged.delete(other);
    if (source && staysApart(merge, source, other, record)) return record;
    const begun = source ?? kind.origin(record, merge.set);
    return mergeRecord(merge, { base: begun, current: other, proposed: record }, label);
  });

  const others = [...unmerged].flatMap((record) => {
    const source = sourceOf(record, theirVersions);
    const title = `You removed ${quote(recordName(record))}, and it has been changed in the submission.`;
    return source ? unlessRemoved(merge, source, record, title) : record;
  });
  return [...own, ...others];
}
