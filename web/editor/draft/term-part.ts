/** @file A draft's terms as one of its parts. */
import { listAt, member, textAt, textsIn, type Json } from '../../../core/json/value.ts';
import type { TermRole } from '../../../core/proposal/term/batch-source.ts';
import type { TermOperation } from '../../../core/proposal/term/operation.ts';
import type { TableRemark } from '../../../core/table/field-table.ts';
import type { GridRow } from '../../../core/table/read-grid.ts';
import {
  BLANK_TERM,
  changedKeys,
  readTermValues,
  rowValues,
  type TermValues,
} from '../../../core/terms/term.ts';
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

function storeTerms({ terms, usedIn, pasted, table }: DraftTerms): object {
  const rows = terms.map(({ term, base, usedIn: own }) => ({
    term: rowValues(term),
    base: base && rowValues(base),
    usedIn: own,
  }));
  return { terms: rows, usedIn, pasted, table };
}

/** A draft may hold a note as plain text, which then belongs to no row. */
function readNote(stored: Json): TableRemark {
  if (typeof stored === 'string') return { message: stored };
  return { row: Number(member(stored, 'row')) || undefined, message: textAt(stored, 'message') };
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
          notes: listAt(table, 'notes').map(readNote),
          header: line(member(table, 'header')),
          roles: listAt(table, 'roles').map((role) => (role ?? undefined) as TermRole | undefined),
          body: listAt(table, 'body').map(line),
        }
      : undefined,
  };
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
  owns: (_, { record }) => record.kind === 'term',
};
