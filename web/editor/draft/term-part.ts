/** @file A draft's terms as one of its parts. */
import type { Conflict, Side } from '../../../core/changes/merge-classes.ts';
import type { Format } from '../../../core/format/format.ts';
import { listAt, member, textAt, textsIn, type Json } from '../../../core/json/value.ts';
import type { TermRole } from '../../../core/proposal/term/batch-source.ts';
import { printTerms } from '../../../core/proposal/term/issue-block.ts';
import { mergeTerms } from '../../../core/proposal/term/merge.ts';
import { termsIn, type TermOperation } from '../../../core/proposal/term/operation.ts';
import type { Finding } from '../../../core/rules/finding.ts';
import type { GridRow } from '../../../core/table/read-grid.ts';
import {
  BLANK_TERM,
  changedKeys,
  nameKey,
  readTermValues,
  rowValue,
  rowValues,
  type TermValues,
} from '../../../core/terms/term.ts';
import { quote } from '../../../core/text/quote.ts';
import type { DraftTerms } from './draft.ts';
import type { PartKind } from './part-kind.ts';

/** Where the form shows a table, and what is about to become one. */
export const TABLE_KEY = 'table';

export function newTerm(values: Partial<TermValues> = {}): TermOperation {
  return { kind: 'term', term: { ...BLANK_TERM, ...values }, base: null, usedIn: '' };
}

export function draftTerms(terms: readonly TermOperation[] = [newTerm()]): DraftTerms {
  return { kind: 'term', terms, usedIn: '', pasted: '' };
}

/** Without the blank ones at the end, which the form offers and nobody has filled in. */
export function filledTerms({ terms }: Pick<DraftTerms, 'terms'>): TermOperation[] {
  return terms.slice(
    0,
    terms.findLastIndex(({ term }) => changedKeys(BLANK_TERM, term).length > 0) + 1,
  );
}

export function termOperations(part: DraftTerms): TermOperation[] {
  return filledTerms(part).map((one) =>
    one.base || one.usedIn ? one : { ...one, usedIn: part.usedIn },
  );
}

function storeTerms({ terms, usedIn, pasted, table }: DraftTerms): object {
  const rows = terms.map(({ term, base, usedIn: own }) => ({
    term: rowValues(term),
    base: base && rowValues(base),
    usedIn: own,
  }));
  return { terms: rows, usedIn, pasted, table };
}

function restoreTerms(stored: Json): DraftTerms {
  const terms = listAt(stored, 'terms').map((one): TermOperation => {
    const base = member(one, 'base');
    return {
      ...newTerm(readTermValues(member(one, 'term'))),
      base: base ? readTermValues(base) : null,
      usedIn: textAt(one, 'usedIn'),
    };
  });
  const line = (row: Json | undefined): GridRow => ({
    ...(row as object),
    row: Number(member(row, 'row')),
    cells: textsIn(member(row, 'cells')),
  });
  const table = member(stored, 'table');
  return {
    ...draftTerms(terms),
    usedIn: textAt(stored, 'usedIn'),
    pasted: textAt(stored, 'pasted'),
    table: table
      ? {
          separator: textAt(table, 'separator') || undefined,
          notes: textsIn(member(table, 'notes')),
          header: line(member(table, 'header')),
          roles: listAt(table, 'roles').map((role) => (role ?? undefined) as TermRole | undefined),
          body: listAt(table, 'body').map(line),
        }
      : undefined,
  };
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
  _: Format,
  choices?: ReadonlyMap<string, Side>,
): { part: DraftTerms; conflicts: Conflict[] } {
  const terms = termOperations(theirs);
  const conflicts: Conflict[] = [];
  for (const own of termOperations(mine)) {
    const at = terms.findIndex(({ term }) => nameKey(term.name) === nameKey(own.term.name));
    const other = terms[at];
    if (!other) {
      terms.push(own);
      continue;
    }
    const { term, conflicts: keys } = mergeTerms(own.base ?? BLANK_TERM, other.term, own.term);
    for (const key of keys) {
      const place = `${quote(key)} of ${quote(term.name)}`;
      if (choices?.get(place) === 'current') Object.assign(term, { [key]: other.term[key] });
      if (!choices?.has(place))
        conflicts.push({
          place,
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
  const [pointer, message] = isPending
    ? [
        `/${TABLE_KEY}`,
        'The table has rows that are not in the proposal yet. Add them, or discard the table.',
      ]
    : ['/0/name', 'There is no term yet. Type its name.'];
  return [
    {
      rule: isPending ? 'term-row' : 'term-name',
      severity: 'error',
      className: '',
      kind: 'term',
      file: '',
      pointer,
      message,
    },
  ];
}

export const termPart: PartKind<DraftTerms> = {
  title(part) {
    const [first, ...rest] = filledTerms(part);
    if (!first) return 'Terms';
    return rest.length > 0
      ? `Terms: ${first.term.name} and ${rest.length} more`
      : `Term: ${first.term.name}`;
  },
  key: () => 'Terms',
  names: ({ terms }) => terms.map(({ term }) => ({ kind: 'term', name: term.name.trim() })),
  store: storeTerms,
  restore: restoreTerms,
  toOperations: termOperations,
  fromOperations(operations) {
    const terms = termsIn({ operations });
    return terms.length > 0 ? [partOfTerms(terms)] : [];
  },
  unfinished: unfinishedTerms,
  owns: (_, { kind }) => kind === 'term',
  join: joinTerms,
  file: (part) => ({
    name: 'terms.json',
    text: `${printTerms(termOperations(part))}\n`,
    isPartial: part.table !== undefined || part.pasted !== '',
  }),
};
