/** @file The steps of the term form. */
import type { TermOperation } from '../../../core/proposal/term/operation.ts';
import { sameNameKey } from '../../../core/terms/same-name.ts';
import { BLANK_TERM, changedKeys, type TermValues } from '../../../core/terms/term.ts';
import type { Intake } from '../../intake/intake.ts';
import { activeItem, type DraftStore, type EditorState, openPath } from '../draft/draft-store.ts';
import { editEntry, withItem, type EditOptions } from '../draft/edits.ts';
import type { Place } from '../draft/entry-tree.ts';
import { withJson, withList, type Entry, addedEntry } from '../draft/entry.ts';
import { TERMS, filledTerms, operationOf, termEntryJson, termsOf } from '../draft/term-item.ts';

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

/** A term that has only a name so far, as after a search, gives way to an added one of that name. */
export function keptTerms(terms: readonly Entry[], added: readonly TermOperation[]): Entry[] {
  const names = new Set(added.map(({ term }) => sameNameKey(term.name)));
  return filledTerms(terms).filter((entry) => {
    const { term, base } = operationOf(entry);
    return (
      base !== null ||
      changedKeys(BLANK_TERM, term).length > 1 ||
      !names.has(sameNameKey(term.name))
    );
  });
}

/** One step, whose undo also brings the table back. `rest` is what stays of it. */
export function takeTerms(
  store: DraftStore,
  added: readonly TermOperation[],
  rest: Intake | undefined,
): void {
  const withTerms = (root: Entry): Entry =>
    withList(root, TERMS, [
      ...keptTerms(termsOf({ root }), added),
      ...added.map(termEntryJson).map(addedEntry),
    ]);
  store.edit(({ items, active }) => ({
    items: withItem(items, active, (item) => ({
      ...item,
      root: withTerms(item.root),
      intake: rest,
    })),
    open: active,
  }));
}
