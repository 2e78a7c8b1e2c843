import { type Versions, each } from '../../../core/changes/merge-values.ts';
import { mergeTerms } from '../../../core/proposal/term/merge.ts';
import type { Minting, TermOperation } from '../../../core/proposal/term/operation.ts';
import { sameNameKey } from '../../../core/terms/same-name.ts';
import { indexOfTerms } from '../../../core/terms/term-index.ts';
import { readTermValues, rowValue, rowValues } from '../../../core/terms/term.ts';
import { quote } from '../../../core/text/quote.ts';
import type { DraftTerms } from '../draft/draft.ts';
import { withJson, withList, type Entry, entryName } from '../draft/entry.ts';
import {
  TERMS,
  changeOfTerm,
  draftTerms,
  newTerm,
  operationOf,
  termEntry,
  termEntryJson,
  termsOf,
} from '../draft/term-item.ts';
import { itemOfTerms, wholeTerms } from '../draft/term-operations.ts';
import type { ChooseSide, RecordKind } from './record-kind.ts';

function entryOf(record: DraftTerms): Entry {
  return termsOf(record)[0] ?? termEntry(newTerm());
}

function withOperation(record: DraftTerms, operation: TermOperation): DraftTerms {
  return draftTerms([withJson(entryOf(record), termEntryJson(operation))]);
}

function mergeTerm(versions: Versions<DraftTerms>, choose: ChooseSide): DraftTerms {
  const { base, current, proposed } = each(versions, (record) => operationOf(entryOf(record)));
  // A registered term keeps the spelling of its name.
  const mine = current.base ? { ...proposed.term, name: base.term.name } : proposed.term;
  const { term, conflicts } = mergeTerms(base.term, current.term, mine);
  const theirs = conflicts.filter(
    (key) =>
      choose(quote(key), {
        current: rowValue(current.term, key),
        proposed: rowValue(mine, key),
      }) === 'current',
  );
  const row = current.base ?? proposed.base;
  const latest = (key: 'usedIn' | keyof Minting): string =>
    (proposed[key] === base[key] ? current : proposed)[key] ?? '';
  const merged = termEntryJson({
    kind: 'term',
    term: readTermValues({ ...rowValues(term), ...rowValues(current.term, theirs) }),
    base: row,
    usedIn: row ? '' : latest('usedIn'),
    ...(!row && { parent: latest('parent'), searched: latest('searched') }),
  });
  const formerName = entryName(merged) === current.term.name ? undefined : current.term.name;
  return draftTerms([{ ...withJson(entryOf(versions.proposed), merged), formerName }]);
}

export const termRecords: RecordKind<DraftTerms> = {
  records: (item) => wholeTerms(item).map((entry) => draftTerms([entry])),
  items(records, own) {
    if (records.length === 0)
      return own?.intake ? [{ ...own, root: withList(own.root, TERMS, []) }] : [];
    const item = itemOfTerms(records.map(entryOf));
    const { root } = item;
    return [{ ...item, ...own, root: { ...root, id: own?.root.id ?? root.id } }];
  },
  entry: entryOf,
  key: sameNameKey,
  editedName: (record) => operationOf(entryOf(record)).base?.name,
  asNew: (record) => withOperation(record, { ...operationOf(entryOf(record)), base: null }),
  origin(record) {
    const { base, term } = operationOf(entryOf(record));
    return withOperation(record, base ? changeOfTerm(base) : newTerm({ name: term.name }));
  },
  published({ registry, format }, name) {
    if (!registry) return undefined;
    const row = indexOfTerms(registry.terms, format.prefixes).withName(name);
    return row ? draftTerms([termEntry(changeOfTerm(row))]) : null;
  },
  merge: mergeTerm,
};
