/** @file Uses a draft as its form does, by the paths that the inputs have at that moment. */
import { activeItem, DraftStore } from '../../../web/editor/draft/draft-store.ts';
import type { Draft, Item } from '../../../web/editor/draft/draft.ts';
import { editEntry, editList, setPending, setValue } from '../../../web/editor/draft/edits.ts';
import { entryAround, placeAt } from '../../../web/editor/draft/entry-tree.ts';
import { addedEntry, type Entry } from '../../../web/editor/draft/entry.ts';
import {
  amountText,
  fieldUnit,
  withAmount,
  withUnit,
  type QuantityType,
} from '../../../web/editor/draft/amounts.ts';
import { dimensionOf } from '../../../core/format/amount.ts';
import type { Format } from '../../../core/format/format.ts';
import { fieldType } from '../../../core/format/types.ts';
import { valueAt, type JsonPath } from '../../../core/json/path.ts';
import { textAt, type Json } from '../../../core/json/value.ts';
import { readDraft, writeDraft } from '../../../web/editor/draft/draft-format.ts';

export const draftOf = (...items: Item[]): Draft => ({ items, rationale: '' });

export const reloaded = (draft: Draft) =>
  (readDraft(writeDraft(draft, '')) as { draft: Draft }).draft;

export function formOf(store: DraftStore) {
  const root = () => activeItem(store.state).root;
  const place = (path: JsonPath) => placeAt(root(), path);
  const entry = (path: JsonPath) => entryAround(root(), path).entry;
  const typeAt = (path: JsonPath) =>
    fieldType(store.format, textAt(entry(path).json, 'type')) as QuantityType;
  const list = (path: JsonPath, change: (entries: readonly Entry[]) => readonly Entry[]) => {
    const owner = place(path);
    editList(store, { ...owner, path: [...owner.path, 0] }, change);
  };
  return {
    store,
    entry,
    draft: () => store.state.draft,
    show: (at: number) => store.show({ active: store.state.draft.items[at]!.root.id }),
    value: (path: JsonPath = []) => valueAt(root().json, path),
    set: (path: JsonPath, value: Json | undefined) => setValue(store, place(path), value),
    leave: (path: JsonPath, text: string) => setPending(store, place(path), text),
    add: (path: JsonPath, json: Json) => list(path, (entries) => [...entries, addedEntry(json)]),
    remove: (path: JsonPath, at: number) => list(path, (entries) => entries.toSpliced(at, 1)),
    moveUp: (path: JsonPath, at: number) =>
      list(path, (entries) => [entries[at]!, ...entries.toSpliced(at, 1)]),
    /** Each text is what the input holds after a key, while it keeps the focus. */
    typeAmount(path: JsonPath, ...texts: string[]) {
      const unit = fieldUnit(entry(path), typeAt(path));
      for (const text of texts)
        editEntry(store, place(path), (field) =>
          withAmount(field, place(path).path, text, typeAt(path), unit),
        );
    },
    pickUnit(path: JsonPath, symbol: string) {
      const unit = dimensionOf(typeAt(path).quantity).units.find(
        (known) => known.symbol === symbol,
      )!;
      editEntry(store, place([...path, '#unit']), (field) => withUnit(field, unit, typeAt(path)));
    },
    amount: (path: JsonPath) => amountText(entry(path), place(path).path, typeAt(path)),
    unit: (path: JsonPath) => fieldUnit(entry(path), typeAt(path)).symbol,
  };
}

export type Form = ReturnType<typeof formOf>;

export const openForm = (format: Format, draft: Draft) => formOf(new DraftStore(format, draft));
