import type { Conflict } from '../../../core/changes/merge-classes.ts';
import type { Side } from '../../../core/changes/merge-values.ts';
import type { Format } from '../../../core/format/format.ts';
import { say } from '../../../core/phrase.ts';
import { printTerms } from '../../../core/proposal/term/issue-block.ts';
import { mergeTerms } from '../../../core/proposal/term/merge.ts';
import { termsIn, type TermOperation } from '../../../core/proposal/term/operation.ts';
import { toFindings, type Finding } from '../../../core/rules/finding.ts';
import { BLANK_TERM, nameKey, rowValue } from '../../../core/terms/term.ts';
import { quote } from '../../../core/text/quote.ts';
import type { DraftTerms } from './draft.ts';
import type { PartOperations } from './part-kind.ts';
import { draftTerms, filledTerms, TABLE_KEY } from './term-part.ts';
import { withoutRemoved } from './without-removed.ts';

export function operationsOfTerms(part: DraftTerms): TermOperation[] {
  return filledTerms(part).map((one) =>
    one.base || one.usedIn ? one : { ...one, usedIn: part.usedIn },
  );
}

/** The dataset is asked once, so the first one that the terms name becomes the form's. */
export function partOfTerms(terms: readonly TermOperation[]): DraftTerms {
  const usedIn = terms.find((one) => one.usedIn)?.usedIn ?? '';
  return {
    ...draftTerms(terms.map((one) => (one.usedIn === usedIn ? { ...one, usedIn: '' } : one))),
    usedIn,
  };
}

function joinTerms(
  theirs: DraftTerms,
  mine: DraftTerms,
  start: DraftTerms | undefined,
  _: Format,
  choices?: ReadonlyMap<string, Side>,
): { part: DraftTerms; conflicts: Conflict[] } {
  const keyOf = ({ term }: TermOperation): string => nameKey(term.name);
  const began = start ? operationsOfTerms(start) : [];
  const [terms, added] = withoutRemoved(
    [operationsOfTerms(theirs), operationsOfTerms(mine)],
    began,
    keyOf,
  );
  const conflicts: Conflict[] = [];
  for (const own of added) {
    const at = terms.findIndex(({ term }) => nameKey(term.name) === nameKey(own.term.name));
    const other = terms[at];
    if (!other) {
      terms.push(own);
      continue;
    }
    const { term, conflicts: keys } = mergeTerms(
      began.find((one) => keyOf(one) === keyOf(own))?.term ?? own.base ?? BLANK_TERM,
      other.term,
      own.term,
    );
    for (const key of keys) {
      const id = JSON.stringify([term.name, key]);
      if (choices?.get(id) === 'current') Object.assign(term, { [key]: other.term[key] });
      if (!choices?.has(id))
        conflicts.push({
          id,
          place: `${quote(key)} of ${quote(term.name)}`,
          path: [at, key],
          current: rowValue(other.term, key),
          proposed: rowValue(own.term, key),
        });
    }
    terms[at] = { ...other, term };
  }
  return { part: partOfTerms(terms), conflicts };
}

function unfinishedTerms(part: DraftTerms): Finding[] {
  const isPending = part.table !== undefined || part.pasted.trim() !== '';
  if (!isPending && filledTerms(part).length > 0) return [];
  return toFindings({ kind: 'term', name: '', path: '' }, [
    isPending
      ? [
          'term-row',
          [TABLE_KEY],
          say`The table has rows that are not in the proposal yet. Add them, or discard the table.`,
        ]
      : ['term-name', [0, 'name'], say`There is no term yet. Type its name.`],
  ]);
}

export const termOperations: PartOperations<DraftTerms> = {
  toOperations: operationsOfTerms,
  fromOperations(operations) {
    const terms = termsIn({ operations });
    return terms.length > 0 ? [partOfTerms(terms)] : [];
  },
  unfinished: unfinishedTerms,
  join: joinTerms,
  file: (part) => ({
    name: 'terms.json',
    text: `${printTerms(operationsOfTerms(part))}\n`,
    isPartial: part.table !== undefined || part.pasted !== '',
  }),
};
