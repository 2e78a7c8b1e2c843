/** @file The occasions on which a draft is merged. Each says what the base and the other side are. */
import { readIssue } from '../../../core/issue/read-issue.ts';
import { jsonEqual } from '../../../core/json/compare.ts';
import { type Named, baseBlobOf } from '../../../core/proposal/proposal.ts';
import { plainText } from '../../../core/text/plain-text.ts';
import { quote } from '../../../core/text/quote.ts';
import type { Draft, Item } from '../draft/draft.ts';
import { baseTextsOf, toItems } from '../draft/to-proposal.ts';
import { isSameRecord, mergeRecords, successors, mergeRecord } from './merge-records.ts';
import { THEIRS, type Merge } from './merge.ts';
import { hasName, itemsOf, RECORD_KINDS, recordKind, recordsOf } from './records.ts';

/** The records of the submission as the draft last saw it. */
function submittedRecords({ set }: Merge, { revised, items }: Draft): Item[] {
  if (revised?.items) return recordsOf(revised.items);
  const read = readIssue(revised?.body ?? '');
  if (read.kind !== 'proposal') return [];
  const texts = baseTextsOf(items);
  const known = read.proposal.operations.filter((operation) => {
    const blobId = baseBlobOf(operation);
    return blobId === null || texts.has(blobId);
  });
  return recordsOf(toItems(known, set, texts));
}

/** Puts each edit, and each new record that is `taken`, onto what the set has now. */
function ontoSet(merge: Merge, records: readonly Item[], taken: readonly Named[]): Item[] {
  return records.map((record) => {
    const kind = recordKind(record);
    const edited = kind.editedName(record);
    const name = edited ?? taken.find((named) => hasName(record, named.kind, named.name))?.name;
    const published = name === undefined ? undefined : kind.published(merge.set, name);
    if (published === null && edited !== undefined) return kind.asNew(record);
    const base = kind.origin(record, merge.set);
    if (!published || isSameRecord(merge, base, published)) return record;
    return mergeRecord(merge, { base, current: published, proposed: record }, THEIRS.published);
  });
}

/** What the contributor would not expect to find in their draft. */
function noteMoves({ set, notes }: Merge, records: readonly Item[]): void {
  for (const record of records) {
    const kind = recordKind(record);
    const name = kind.editedName(record);
    const published = name === undefined ? undefined : kind.published(set, name);
    if (name === undefined || published === undefined) continue;
    if (published === null)
      notes.push(
        `${quote(name)} is no longer in the set, so this draft adds it as a new ${record.kind}.`,
      );
    else if (!jsonEqual(kind.entry(published).json, kind.entry(kind.origin(record, set)).json))
      notes.push(
        `${quote(name)} has changed since this draft began. Those changes are merged with yours.`,
      );
  }
}

/**
 * The set has moved, or has `taken` the name of a new record. It may have done so by merging this
 * draft's own submission. So the submitted version is brought up to date first, and the changes
 * since then go on top. That is right whether or not the set has it.
 */
export function withSet(merge: Merge, draft: Draft, taken: readonly Named[] = []): Draft {
  const [submitted, mine] = [submittedRecords(merge, draft), recordsOf(draft.items)];
  noteMoves(merge, mine);
  const base = [...successors(merge, submitted, mine).keys()];
  const theirs = ontoSet(merge, base, taken);
  const records = ontoSet(
    merge,
    mergeRecords(merge, { base, theirs, mine, label: THEIRS.published }),
    taken,
  );
  const seen = [...theirs, ...submitted.filter((record) => !base.includes(record))];
  const { revised } = draft;
  return {
    ...draft,
    items: itemsOf(records, draft.items),
    revised:
      revised && seen.length > 0
        ? { ...revised, body: undefined, items: itemsOf(seen, []) }
        : revised,
  };
}

function mergedRationale(
  merge: Merge,
  base: string | undefined,
  given: string,
  own: string,
): string {
  const [theirs, mine] = [plainText(given), plainText(own)];
  if (theirs === '' || theirs === mine || theirs === base) return mine;
  if (mine === base || mine === '') return theirs;
  const texts = { mine, theirs, both: `${theirs}\n\n${mine}` };
  if (base === undefined)
    return theirs.includes(mine) ? theirs : mine.includes(theirs) ? mine : texts.both;
  const answer = merge.ask({
    title: 'The rationale',
    options: [
      { key: 'mine', label: 'Keep mine', shown: { value: mine, other: theirs } },
      { key: 'theirs', label: THEIRS.submitted, shown: { value: theirs, other: mine } },
      { key: 'both', label: 'Keep both' },
    ],
  });
  return texts[answer];
}

/** Adds the draft to a submission, or catches up with an edit of the one that it revises. */
export function withSubmission(merge: Merge, draft: Draft, submission: Draft): Draft {
  const [own, other] = [withSet(merge, draft), withSet(merge, submission)];
  const records = mergeRecords(merge, {
    base: submittedRecords(merge, own),
    theirs: recordsOf(other.items),
    mine: recordsOf(own.items),
    label: THEIRS.submitted,
  });
  const earlier = own.revised && plainText(own.revised.rationale);
  return {
    ...own,
    items: itemsOf(records, own.items),
    rationale: mergedRationale(merge, earlier, other.rationale, own.rationale),
    revised: other.revised,
  };
}

/** What became of the submission that a draft revises. */
export interface Outcome {
  /** Its records that the set has got from it. */
  merged: readonly Named[];
  /** Its last version has been merged as a whole. */
  isComplete: boolean;
}

/** The draft as a proposal of its own, without what its submission has brought into the set. */
export function asNewSubmission(
  merge: Merge,
  draft: Draft,
  { merged, isComplete }: Outcome,
): Draft {
  const own = withSet(merge, draft, isComplete ? [] : merged);
  const published = merged.flatMap(
    ({ kind, name }) => RECORD_KINDS[kind as Item['kind']].published(merge.set, name) ?? [],
  );
  const [base, mine] = [submittedRecords(merge, own), recordsOf(own.items)];
  const records = isComplete
    ? mergeRecords(merge, { base, theirs: published, mine, label: THEIRS.published })
    : mine;
  const left = records.filter(
    (record) => !published.some((other) => isSameRecord(merge, record, other)),
  );
  return { items: itemsOf(left.length > 0 ? left : records, own.items), rationale: own.rationale };
}
