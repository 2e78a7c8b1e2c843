/** @file The occasions on which a draft is merged. Each says what the base and the other side are. */
import { readIssue } from '../../../core/issue/read-issue.ts';
import { jsonEqual } from '../../../core/json/compare.ts';
import { type Named, baseBlobOf } from '../../../core/proposal/proposal.ts';
import { plainText } from '../../../core/text/plain-text.ts';
import { quote } from '../../../core/text/quote.ts';
import type { Draft, Item } from '../draft/draft.ts';
import { asPasted } from '../draft/revised.ts';
import { baseTextsOf, toItems } from '../draft/to-proposal.ts';
import { isSameRecord, mergeRecords, successors, mergeRecord } from './merge-records.ts';
import { THEIRS, type Merge } from './merge.ts';
import { hasName, itemsOf, RECORD_KINDS, recordKind, recordName, recordsOf } from './records.ts';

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

/** Nothing tells the site whether a copied text was pasted, unless the issue still has just that. */
function withKnownStart(merge: Merge, draft: Draft, issueDigest?: string): Draft {
  const { revised } = draft;
  if (!revised?.copied) return draft;
  const isKnown =
    issueDigest !== undefined && [revised.digest, revised.copiedDigest].includes(issueDigest);
  const isPasted = isKnown
    ? issueDigest === revised.copiedDigest
    : merge.ask({
        title: `Did you paste the text that you last copied here into issue #${revised.issue}?`,
        options: [
          { key: 'pasted', label: 'Yes, I pasted it' },
          { key: 'unsent', label: 'No, I only copied it' },
        ],
      }) === 'pasted';
  return { ...draft, revised: isPasted ? asPasted(revised) : { ...revised, copied: undefined } };
}

/** Puts each edit, and each new record that is `taken`, onto what the set has now. */
function ontoSet(merge: Merge, records: readonly Item[], taken: readonly Named[]): Item[] {
  return records.map((record) => {
    const kind = recordKind(record);
    const edited = kind.editedName(record);
    const name = edited ?? taken.find((named) => hasName(record, named.kind, named.name))?.name;
    const published = name === undefined ? undefined : kind.published(merge.set, name, record);
    if (published === null && edited !== undefined) return kind.asNew(record);
    const base = kind.origin(record, merge.set);
    if (!published || isSameRecord(merge, base, published)) return record;
    return mergeRecord(merge, { base, current: published, proposed: record }, THEIRS.published);
  });
}

/** What has become of the edited records in the set, where that is not what the draft began with. */
function movesOf({ set }: Merge, records: readonly Item[]): string[] {
  return records.flatMap((record) => {
    const kind = recordKind(record);
    const name = kind.editedName(record);
    const published = name === undefined ? undefined : kind.published(set, name, record);
    if (name === undefined || published === undefined) return [];
    if (published === null)
      return `${quote(name)} is no longer in the set, so this draft adds it as a new ${record.kind}.`;
    if (recordName(published) !== name && record.kind === 'class')
      return `${quote(name)} has been renamed to ${quote(recordName(published))}, and this draft follows it.`;
    const isSame = jsonEqual(kind.entry(published).json, kind.entry(kind.origin(record, set)).json);
    return isSame
      ? []
      : `${quote(name)} has changed since this draft began. Those changes are merged with yours.`;
  });
}

/** Those of the submitted records that the draft still has. */
function keptOf(merge: Merge, submitted: readonly Item[], mine: readonly Item[]): Item[] {
  return [...successors(merge, submitted, mine).keys()];
}

/**
 * The set has moved, or has `taken` the name of a new record. It may have done so by merging this
 * draft's own submission. So the submitted version is brought up to date first, and the changes
 * since then go on top. So a change that the submission has brought into the set is not made twice.
 */
export function withSet(merge: Merge, given: Draft, taken: readonly Named[] = []): Draft {
  const mine = recordsOf(given.items);
  const moves = movesOf(merge, mine);
  merge.notes.push(...moves);
  const draft = moves.length + taken.length > 0 ? withKnownStart(merge, given) : given;
  const submitted = submittedRecords(merge, draft);
  const base = keptOf(merge, submitted, mine);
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
  const own = withSet(merge, withKnownStart(merge, draft, submission.revised?.digest));
  const other = withSet(merge, submission);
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
export interface SubmissionFate {
  /** Its records that the set has got from it. */
  merged: readonly Named[];
  /** Its last version has been merged as a whole. */
  isComplete: boolean;
}

/** The draft as an edit of what its submission has brought into the set, without what has gone in. */
export function withMerged(
  merge: Merge,
  draft: Draft,
  { merged, isComplete }: SubmissionFate,
): Draft {
  const own = withSet(
    merge,
    merged.length > 0 ? withKnownStart(merge, draft) : draft,
    isComplete ? [] : merged,
  );
  const published = merged.flatMap(
    ({ kind, name }) => RECORD_KINDS[kind as Item['kind']].published(merge.set, name) ?? [],
  );
  const mine = recordsOf(own.items);
  const base = keptOf(merge, submittedRecords(merge, own), mine);
  const records = isComplete
    ? mergeRecords(merge, { base, theirs: published, mine, label: THEIRS.published })
    : mine;
  const left = records.filter(
    (record) => !published.some((other) => isSameRecord(merge, record, other)),
  );
  const { revised } = own;
  return {
    ...own,
    items: itemsOf(left.length > 0 ? left : records, own.items),
    revised: revised && isComplete ? { ...revised, items: itemsOf(published, []) } : revised,
  };
}

export function asNewSubmission(merge: Merge, draft: Draft, outcome: SubmissionFate): Draft {
  const { items, rationale } = withMerged(merge, draft, outcome);
  return { items, rationale };
}
