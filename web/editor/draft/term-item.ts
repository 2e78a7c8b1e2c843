/**
 * @file A draft's terms as one of its items. The root has the list `terms`, and the dataset for the
 * new ones that name none. A term's entry has the keys of its row, its own dataset, and as `base`
 * the row that a change started from.
 */
import { toPointer } from '../../../core/json/path.ts';
import {
  isObject,
  listAt,
  member,
  textAt,
  type Json,
  type JsonObject,
} from '../../../core/json/value.ts';
import {
  mintingOf,
  needsLaterFormat,
  type TermOperation,
} from '../../../core/proposal/term/operation.ts';
import {
  BLANK_TERM,
  changedKeys,
  readTermValues,
  rowValues,
  TERM_KEYS,
  UNIT_KEYS,
  USED_IN,
  type TermValues,
} from '../../../core/terms/term.ts';
import { readEarlierIntake } from '../../intake/intake.ts';
import type { DraftTerms } from './draft.ts';
import { listOf, newEntry, withList, type Entry } from './entry.ts';
import type { ItemKind } from './item-kind.ts';

export const TERMS = ['terms'];

/** Where the form shows a table, and what is about to become one. */
export const TABLE_KEY = 'table';

export function newTerm(values: Partial<TermValues> = {}): TermOperation {
  return { kind: 'term', term: { ...BLANK_TERM, ...values }, base: null, usedIn: '' };
}

export function changeOfTerm(registered: TermValues): TermOperation {
  const base = readTermValues(rowValues(registered));
  return { kind: 'term', term: base, base, usedIn: '' };
}

export function termEntryJson({
  term,
  base,
  usedIn,
  parent = '',
  searched = '',
}: TermOperation): Json {
  return { ...rowValues(term), base: base && rowValues(base), [USED_IN]: usedIn, parent, searched };
}

export function termEntry(operation: TermOperation): Entry {
  return newEntry(termEntryJson(operation));
}

/** With the term's own dataset only. */
export function operationOf({ json }: Pick<Entry, 'json'>): TermOperation {
  const base = member(json, 'base');
  return {
    ...newTerm(readTermValues(json)),
    base: base ? readTermValues(base) : null,
    usedIn: textAt(json, USED_IN),
    ...mintingOf(isObject(json) ? json : {}),
  };
}

export function draftTerms(
  terms: readonly Entry[] = [termEntry(newTerm())],
  dataset = '',
): DraftTerms {
  return { kind: 'term', root: withList(newEntry({ [USED_IN]: dataset }), TERMS, terms) };
}

export function termsOf({ root }: Pick<DraftTerms, 'root'>): readonly Entry[] {
  return listOf(root, TERMS);
}

export function datasetOf({ root }: Pick<DraftTerms, 'root'>): string {
  return textAt(root.json, USED_IN);
}

/** Without the blank ones at the end, which the form offers and nobody has filled in. */
export function filledTerms(terms: readonly Entry[]): Entry[] {
  const isFilled = ({ json }: Entry): boolean =>
    changedKeys(BLANK_TERM, readTermValues(json)).length > 0;
  return terms.slice(0, terms.findLastIndex(isFilled) + 1);
}

/** Without the keys of a unit where it is none, as earlier releases wrote it. */
function storedValues(term: TermValues): JsonObject {
  return rowValues(
    term,
    TERM_KEYS.filter((key) => !UNIT_KEYS.includes(key) || term[key]),
  );
}

function storeTerms(item: DraftTerms): object {
  const terms = termsOf(item)
    .map(operationOf)
    .map((operation) => ({
      term: storedValues(operation.term),
      base: operation.base && storedValues(operation.base),
      usedIn: operation.usedIn,
      ...mintingOf(operation),
    }));
  return { terms, usedIn: datasetOf(item) };
}

function restoreTerms(stored: Json): DraftTerms {
  const terms = listAt(stored, 'terms').map((row) => {
    const base = member(row, 'base');
    return termEntry({
      ...newTerm(readTermValues(member(row, 'term'))),
      base: base ? readTermValues(base) : null,
      usedIn: textAt(row, 'usedIn'),
      ...mintingOf(isObject(row) ? row : {}),
    });
  });
  return {
    ...draftTerms(terms, textAt(stored, 'usedIn')),
    intake: readEarlierIntake(textAt(stored, 'pasted'), member(stored, 'table')),
  };
}

export const termItem: ItemKind<DraftTerms> = {
  title(item) {
    const [first, ...rest] = filledTerms(termsOf(item));
    if (!first) return 'Terms';
    const name = textAt(first.json, 'name');
    return rest.length > 0 ? `Terms: ${name} and ${rest.length} more` : `Term: ${name}`;
  },
  names: (item) =>
    termsOf(item).map(({ json }) => ({ kind: 'term', name: textAt(json, 'name').trim() })),
  format: (item) => (termsOf(item).map(operationOf).some(needsLaterFormat) ? 3 : 2),
  store: storeTerms,
  restore: restoreTerms,
  findingsOf: (_, findings) =>
    findings
      .filter(({ record }) => record.kind === 'term')
      .map((finding) => ({
        ...finding,
        pointer: finding.pointer.replace(/^(?=\/\d)/, toPointer(TERMS)),
      })),
};
