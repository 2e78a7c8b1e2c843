/**
 * @file How two versions of a proposed term differ in what they propose. A change that was read
 * from an issue holds only the values that it changes, so its other values say nothing of the row.
 */
import type { Format } from '../../format/format.ts';
import { sentences, type Report } from '../../report/report.ts';
import { changedTermsTable, KEY_WORDS } from '../../report/term-tables.ts';
import { changedKeys, readTermValues, rowValues, type TermValues } from '../../terms/term.ts';
import { quote } from '../../text/quote.ts';
import { capitalise } from '../../text/wording.ts';
import { mergeTerms } from './merge.ts';
import { MINTING_KEYS, type TermOperation } from './operation.ts';

/** What the later version is compared with, and what a reader has to know about that. */
interface Start {
  before: TermValues;
  notes: (string | false)[];
}

function startOf(earlier: TermOperation, { term, base }: TermOperation): Start {
  if (!earlier.base)
    return base
      ? {
          before: base,
          notes: ['was new, and is now a change to the registered term, with which it is compared'],
        }
      : { before: earlier.term, notes: [] };
  if (!base)
    return { before: earlier.term, notes: ['was a change, and is now proposed as a new term'] };

  const [oldKeys, keys] = [changedKeys(earlier.base, earlier.term), changedKeys(base, term)];
  const dropped = oldKeys.filter((key) => !keys.includes(key));
  const hasMoved = changedKeys(earlier.base, base).some(
    (key) => oldKeys.includes(key) && keys.includes(key),
  );
  const rebased = mergeTerms(earlier.base, base, earlier.term).term;
  // A dropped change may have been merged or withdrawn, so no value is shown for it.
  const droppedWords = dropped.map((key) => KEY_WORDS[key]).join(', ');
  return {
    before: readTermValues({ ...rowValues(rebased), ...rowValues(term, dropped) }),
    notes: [
      hasMoved && 'starts from another registered version, whose own changes are not listed',
      dropped.length > 0 && `no longer has a proposed change under ${droppedWords}`,
    ],
  };
}

export function compareTermOperations(
  { prefixes }: Format,
  earlier: TermOperation,
  later: TermOperation,
): Report {
  const { name } = later.term;
  const start = startOf(earlier, later);
  // The caller tells of a new name, and only a new term says where it is used.
  const mintingRows = (operation: TermOperation): [string, string][] =>
    MINTING_KEYS.map((key) => [capitalise(key), operation[key] ?? '']);
  const before = {
    ...start.before,
    name,
    firstUsedIn: later.base ? later.usedIn : earlier.usedIn,
    others: mintingRows(earlier),
  };
  const after = { ...later.term, firstUsedIn: later.usedIn, others: mintingRows(later) };
  return [
    ...sentences(...start.notes.map((note) => note && `The term ${quote(name)} ${note}.`)),
    ...changedTermsTable([{ before, after }], prefixes),
  ];
}
