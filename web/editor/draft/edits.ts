/** @file The steps of a form. Each finds its entry by id, in the draft as it is at that moment. */
import { toPointer, valueAt, type JsonPath } from '../../../core/json/path.ts';
import type { Json } from '../../../core/json/value.ts';
import type { Intake } from '../../intake/intake.ts';
import { withConsequences } from './consequences.ts';
import type { DraftStore, View } from './draft-store.ts';
import type { DraftClass, Item } from './draft.ts';
import { entriesIn, mapEntries, placeKey, type Place } from './entry-tree.ts';
import { listOf, withEntryValue, withList, withText, type Entry } from './entry.ts';
import { withoutInnerLinks } from './links.ts';

export interface EditOptions extends Partial<View> {
  /** Keys that are typed into one input are undone together. */
  isTyping?: boolean;
}

/** Undefined removes the key. A function gets the present value. */
export type NextValue = Json | undefined | ((now: Json | undefined) => Json | undefined);

/** Nothing happens if the entry has left the draft. All that follows from the change is part of the step. */
export function editEntry(
  store: DraftStore,
  place: Place,
  change: (entry: Entry) => Entry,
  { isTyping, ...view }: EditOptions = {},
): void {
  const isDefaultChosen = store.state.touched.has(placeKey({ ...place, path: ['default_value'] }));
  const changed = (entry: Entry, path: JsonPath): Entry => {
    if (entry.id !== place.entry) return entry;
    const after = change(entry);
    // An entry that is set as a whole has been worked out as a whole.
    return place.path.length === 0
      ? after
      : withConsequences(store.format, [entry, after], path, isDefaultChosen);
  };
  store.edit(
    ({ items }) => {
      const at = items.findIndex(({ root }) => entriesIn(root).has(place.entry));
      const item = items[at];
      return item
        ? { ...view, items: items.with(at, { ...item, root: mapEntries(item.root, changed) }) }
        : {};
    },
    { place, group: isTyping ? placeKey(place) : undefined },
  );
}

export function setValue(
  store: DraftStore,
  place: Place,
  next: NextValue,
  options?: EditOptions,
): void {
  const { path } = place;
  const change = (entry: Entry): Entry =>
    withEntryValue(
      path.length === 0 ? withoutInnerLinks(entry) : entry,
      path,
      typeof next === 'function' ? next(valueAt(entry.json, path)) : next,
    );
  editEntry(store, place, change, options);
}

/** Keeps text that is not a value yet. Undefined clears it. */
export function setPending(store: DraftStore, place: Place, text: string | undefined): void {
  const change = (entry: Entry): Entry => ({
    ...entry,
    pending: withText(entry.pending, toPointer(place.path), text),
  });
  editEntry(store, place, change, { isTyping: true });
}

/** `place` is that of the position where the list changes, so that an undo can show it. */
export function editList(
  store: DraftStore,
  place: Place,
  change: (entries: readonly Entry[]) => readonly Entry[],
  options?: EditOptions,
): void {
  const path = place.path.slice(0, -1);
  editEntry(store, place, (owner) => withList(owner, path, change(listOf(owner, path))), options);
}

export function withItem<I extends Item>(
  items: readonly Item[],
  id: string,
  change: (item: I) => Item,
): Item[] {
  return items.map((item) => (item.root.id === id ? change(item as I) : item));
}

/** The path that stands for a setting's input. No key of a class starts like it. */
export function settingPath(key: string): JsonPath {
  return [`#${key}`];
}

export function editSetting<K extends 'topic' | 'family'>(
  store: DraftStore,
  key: K,
  value: DraftClass[K],
): void {
  store.edit(
    ({ items, active }) => ({
      items: withItem(items, active, (item) => ({ ...item, [key]: value })),
    }),
    {
      place: { entry: store.state.active, path: settingPath(key) },
    },
  );
}

/** Outside the form's history, since the table has one of its own. */
export function setIntake(store: DraftStore, id: string, intake: Intake | undefined): void {
  store.write(({ items }) => ({ items: withItem(items, id, (item) => ({ ...item, intake })) }));
}

export function addItem(store: DraftStore, added: Item): void {
  store.edit(({ items }) => ({ items: [...items, added], active: added.root.id, open: undefined }));
}

export function removeItem(store: DraftStore, id: string): void {
  store.edit(({ items }) => {
    const at = items.findIndex(({ root }) => root.id === id);
    if (at < 0 || items.length === 1) return {};
    return {
      items: items.toSpliced(at, 1),
      active: (items[at - 1] ?? items[1])?.root.id,
      open: undefined,
    };
  });
}
