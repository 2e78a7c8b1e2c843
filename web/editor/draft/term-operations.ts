import { say } from '../../../core/phrase.ts';
import { printTerms } from '../../../core/proposal/term/issue-block.ts';
import { termsIn, type TermOperation } from '../../../core/proposal/term/operation.ts';
import { toFindings, type Finding } from '../../../core/rules/finding.ts';
import { sameNameKey } from '../../../core/terms/same-name.ts';
import {
  changedKeys,
  readTermValues,
  rowValues,
  USED_IN,
  type TermValues,
} from '../../../core/terms/term.ts';
import type { DraftTerms } from './draft.ts';
import { pendingIn } from './entry-tree.ts';
import { withEntryValue, type Entry } from './entry.ts';
import type { ItemOperations } from './item-kind.ts';
import {
  datasetOf,
  draftTerms,
  filledTerms,
  operationOf,
  TABLE_KEY,
  termEntry,
  termsOf,
} from './term-item.ts';
import { unfinishedInputs } from './unfinished.ts';

/** The item's terms, of which each new one names its dataset itself. */
export function wholeTerms(item: DraftTerms): Entry[] {
  return filledTerms(termsOf(item)).map((entry) => {
    const { base, usedIn } = operationOf(entry);
    return base || usedIn ? entry : withEntryValue(entry, [USED_IN], datasetOf(item));
  });
}

/** The dataset is asked once, so the first one becomes the form's, unless a term that names none would get it. */
export function itemOfTerms(terms: readonly Entry[]): DraftTerms {
  const named = terms.map(operationOf).flatMap(({ base, usedIn }) => (base ? [] : usedIn));
  const dataset = named.includes('') ? '' : (named[0] ?? '');
  const shared = terms.map((entry) =>
    operationOf(entry).usedIn === dataset ? withEntryValue(entry, [USED_IN], '') : entry,
  );
  return draftTerms(shared, dataset);
}

/** An issue or a download holds only the keys that a change touches. The form shows the whole row. */
export function withWholeRow(operation: TermOperation, rows: readonly TermValues[]): TermOperation {
  const { term, base } = operation;
  const row = base && rows.find(({ name }) => sameNameKey(name) === sameNameKey(base.name));
  if (!row) return operation;
  const whole = (values: TermValues): TermValues =>
    readTermValues({ ...rowValues(row), ...rowValues(values, changedKeys(base, term)) });
  return { ...operation, term: whole(term), base: whole(base) };
}

function unfinishedTerms(item: DraftTerms): Finding[] {
  if (!item.intake && filledTerms(termsOf(item)).length > 0) return [];
  return toFindings({ kind: 'term', name: '', path: '' }, [
    item.intake
      ? [
          'term-row',
          [TABLE_KEY],
          say`The table has rows that are not in the proposal yet. Add them, or discard the table.`,
        ]
      : ['term-name', [0, 'name'], say`There is no term yet. Type its name.`],
  ]);
}

export const termOperations: ItemOperations<DraftTerms> = {
  toOperations: (item) => wholeTerms(item).map(operationOf),
  fromOperations(operations, { registry }) {
    const terms = termsIn({ operations }).map((operation) =>
      termEntry(withWholeRow(operation, registry?.terms ?? [])),
    );
    return terms.length > 0 ? [itemOfTerms(terms)] : [];
  },
  unfinished: (item) => [...unfinishedInputs(item), ...unfinishedTerms(item)],
  file: (item) => ({
    name: 'terms.json',
    text: `${printTerms(wholeTerms(item).map(operationOf))}\n`,
    isPartial: item.intake !== undefined || pendingIn(item.root).length > 0,
  }),
};
