/** @file What the buttons and keys of a list of entries do, and where the focus goes then. */
import { flushSync } from 'react-dom';
import { emptyValueAt } from '../../../core/format/meta-schema.ts';
import { newField } from '../../../core/format/new-entry.ts';
import { type JsonPath, isWithin, toPointer, withValue } from '../../../core/json/path.ts';
import { isObject, textAt } from '../../../core/json/value.ts';
import { activeClass, type DraftStore, openPath } from '../draft/draft-store.ts';
import { editList, setValue, type EditOptions } from '../draft/edits.ts';
import { type Place, entriesAt, placeAt } from '../draft/entry-tree.ts';
import { addedEntry, type Entry } from '../draft/entry.ts';
import { inputId } from '../inputs/control.tsx';
import { rowButtonId, type EntryAction } from './entry-row.tsx';
import { focusAt } from './jump.ts';

export interface List {
  store: DraftStore;
  path: JsonPath;
  noun: string;
  /** The meta-schema may refuse an optional list that is empty. */
  goesWhenEmpty: boolean;
  /** An entry with no inputs in its row opens as soon as it is added. */
  hasRowInputs: boolean;
}

export function addButtonId(path: JsonPath): string {
  return `${inputId(path)}-add`;
}

function entriesOf({ store, path }: List): readonly Entry[] {
  return entriesAt(activeClass(store.state).root, path);
}

function ownerOf({ store, path }: Pick<List, 'store' | 'path'>): Place {
  return placeAt(activeClass(store.state).root, path);
}

function change(
  list: List,
  index: number,
  next: (entries: readonly Entry[]) => readonly Entry[],
  view?: EditOptions,
): void {
  const { entry, path } = ownerOf(list);
  flushSync(() => editList(list.store, { entry, path: [...path, index] }, next, view));
}

function renamedCopy({ json, unit, amounts }: Entry, siblings: readonly Entry[]): Entry {
  const stem = textAt(json, 'name');
  const taken = new Set(siblings.map((sibling) => textAt(sibling.json, 'name')));
  let number = 2;
  const numbered = (): string => stem.replace(/(_#|\.\w+)?$/, `_${number}$1`);
  while (taken.has(numbered())) number += 1;
  return { ...addedEntry(stem ? withValue(json, ['name'], numbered()) : json), unit, amounts };
}

/** A blank entry at the end, unless another entry and its position are given. */
export function addEntry(list: List, index = entriesOf(list).length, given?: Entry): void {
  const { format } = list.store;
  const blank =
    list.path.at(-1) === 'fields'
      ? newField(format)
      : emptyValueAt(format.metaSchema, [...list.path, 0]);
  const added = given ?? addedEntry(blank);
  change(list, index, (entries) => entries.toSpliced(index, 0, added), {
    open: list.hasRowInputs ? ownerOf(list).entry : added.id,
  });
  const keys = Object.keys(isObject(blank) ? blank : {});
  focusAt([...list.path, index, keys.includes('name') ? 'name' : (keys[0] ?? '')], 'nearest');
}

function remove(list: List, index: number): void {
  const { store, path } = list;
  const isOpen = isWithin(toPointer(openPath(store.state)), toPointer([...path, index]));
  const view = isOpen ? { open: ownerOf(list).entry } : {};
  if (entriesOf(list).length === 1 && list.goesWhenEmpty)
    flushSync(() => setValue(store, ownerOf(list), undefined, view));
  else change(list, index, (entries) => entries.toSpliced(index, 1), view);
  (
    document.getElementById(inputId([...path, index])) ?? document.getElementById(addButtonId(path))
  )?.focus();
}

/** Gives what a screen reader should be told. */
export function act(list: List, action: EntryAction, id: string): string | undefined {
  const { path, noun } = list;
  const entries = entriesOf(list);
  const index = entries.findIndex((entry) => entry.id === id);
  const entry = entries[index];
  if (!entry) return undefined;
  const name = textAt(entry.json, 'name');

  if (action === 'remove') {
    remove(list, index);
    return `Removed ${name || `the ${noun}`}. Undo brings it back.`;
  }
  if (action === 'duplicate') addEntry(list, index + 1, renamedCopy(entry, entries));
  else if (action === 'next') {
    if (index < entries.length - 1)
      document.getElementById(inputId([...path, index + 1, 'name']))?.focus();
    else if (name) addEntry(list);
    else return `Give this ${noun} a name first.`;
  } else {
    const target = index + (action === 'up' ? -1 : 1);
    if (target < 0 || target >= entries.length) return undefined;
    const wasOnButton = document.activeElement?.id === rowButtonId([...path, index], action);
    change(list, index, (now) => now.toSpliced(index, 1).toSpliced(target, 0, entry));
    document
      .getElementById(
        wasOnButton ? rowButtonId([...path, target], action) : inputId([...path, target]),
      )
      ?.focus();
    return `Moved to position ${target + 1} of ${entries.length}.`;
  }
  return undefined;
}
