/** @file The steps of the term form. */
import { readTerm } from '../../../core/class/model.ts';
import { listAt } from '../../../core/json/value.ts';
import type { RowOperation } from '../../../core/proposal/row/operation.ts';
import type { TermOperation } from '../../../core/proposal/term/operation.ts';
import { findTerm } from '../../../core/set/find-term.ts';
import type { SchemaSet } from '../../../core/set/schema-set.ts';
import type { TermRegistry } from '../../../core/terms/registry.ts';
import { sameNameKey } from '../../../core/terms/same-name.ts';
import { BLANK_TERM, changedKeys, type TermValues } from '../../../core/terms/term.ts';
import {
  conversionOf,
  OPEN_CONVERSION,
  tableConversion,
  type Conversion,
} from '../../../core/terms/unit-terms.ts';
import type { Intake } from '../../intake/intake.ts';

import { activeItem, type DraftStore, type EditorState, openPath } from '../draft/draft-store.ts';
import { editEntry, withItem, type EditOptions } from '../draft/edits.ts';
import type { Place } from '../draft/entry-tree.ts';
import { withJson, withList, type Entry, addedEntry } from '../draft/entry.ts';
import { TERMS, filledTerms, operationOf, termEntryJson, termsOf } from '../draft/term-item.ts';
import { withAdmission, withoutBlanks } from '../registries/edits.ts';

export function activeTerms(state: EditorState): readonly Entry[] {
  return termsOf(activeItem(state));
}

/** The id of the term whose inputs show. A draft's only term is open from the start. */
export function openTerm(state: EditorState): string | undefined {
  const terms = activeTerms(state);
  if (state.open === undefined) return terms.length === 1 ? terms[0]?.id : undefined;
  return terms[Number(openPath(state)[TERMS.length])]?.id;
}

export function changeTerm(
  store: DraftStore,
  place: Place,
  change: (operation: TermOperation) => TermOperation,
  options?: EditOptions,
): void {
  editEntry(
    store,
    place,
    (entry) => withJson(entry, termEntryJson(change(operationOf(entry)))),
    options,
  );
}

export function editTerm(
  store: DraftStore,
  id: string,
  values: Partial<TermValues>,
  options?: EditOptions,
): void {
  const place = { entry: id, path: Object.keys(values).slice(0, 1) };
  changeTerm(
    store,
    place,
    (operation) => ({ ...operation, term: { ...operation.term, ...values } }),
    options,
  );
}

/** Another term takes this one's place. It is a new entry, so that nothing which named the old one follows. */
export function replaceTerm(store: DraftStore, id: string, operation: TermOperation): void {
  const entry = addedEntry(termEntryJson(operation));
  store.edit(({ items, active }) => ({
    items: withItem(items, active, (item) => ({
      ...item,
      root: withList(
        item.root,
        TERMS,
        termsOf(item).map((own) => (own.id === id ? entry : own)),
      ),
    })),
    open: entry.id,
  }));
}

/** A new term's conversion follows its name, for as long as it is the one that the unit table gave. */
export function renameTerm(
  store: DraftStore,
  id: string,
  values: Partial<TermValues>,
  registry: TermRegistry,
  options?: EditOptions,
): void {
  const renamed = (operation: TermOperation): TermOperation => {
    const { term, base } = operation;
    const next = { ...term, ...values };
    const has = (conversion: Conversion | undefined): boolean =>
      conversion !== undefined && changedKeys(term, { ...term, ...conversion }).length === 0;
    const isOwnUnit = term.canonical_unit && term.canonical_unit.name === term.name;
    // Someone who has ticked that it is a unit keeps the tick.
    const conversion = has(conversionOf(term.name, registry))
      ? conversionOf(next.name, registry)
      : has(tableConversion(term.name, registry.terms)) || has(OPEN_CONVERSION)
        ? (tableConversion(next.name, registry.terms) ?? OPEN_CONVERSION)
        : isOwnUnit && { canonical_unit: { node: '', name: next.name } };
    return { ...operation, term: { ...next, ...(!base && conversion) } };
  };
  changeTerm(store, { entry: id, path: ['name'] }, renamed, options);
}

/** A term that has only a name so far, as after a search, gives way to an added one of that name. */
export function keptTerms(terms: readonly Entry[], added: readonly TermOperation[]): Entry[] {
  const names = new Set(added.map(({ term }) => sameNameKey(term.name)));
  return filledTerms(terms).filter((entry) => {
    const { term, base } = operationOf(entry);
    const hasMore = changedKeys(BLANK_TERM, term).some((key) => key !== 'name');
    return base !== null || hasMore || !names.has(sameNameKey(term.name));
  });
}

/** What a table brings. */
export interface Taken {
  terms: readonly TermOperation[];
  /** They only add to lists. */
  bindings: readonly RowOperation[];
}

/** One step, whose undo also brings the table back. `rest` is what stays of it. */
export function takeTerms(
  store: DraftStore,
  set: SchemaSet,
  { terms: added, bindings }: Taken,
  rest: Intake | undefined,
): void {
  const withTerms = (root: Entry): Entry =>
    withList(root, TERMS, [
      ...keptTerms(termsOf({ root }), added),
      ...added.map(termEntryJson).map(addedEntry),
    ]);
  const admissions = bindings.flatMap(({ name: variable, values }) =>
    Object.keys(values).flatMap((key) =>
      listAt(values, key)
        .map(readTerm)
        .map((term) => ({
          variable,
          key,
          name: findTerm(set, term)?.name ?? term.name,
          isAdmitted: true,
        })),
    ),
  );
  store.edit(({ items, active }) => {
    const taken = withItem(items, active, (item) => ({
      ...item,
      root: withTerms(item.root),
      intake: rest,
    }));
    const all = admissions.reduce((next, admission) => withAdmission(next, set, admission), taken);
    // A table may have nothing but places in lists.
    return { items: all.length > taken.length ? withoutBlanks(all) : all, open: active };
  });
}
