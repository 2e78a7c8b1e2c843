import {
  fromPointer,
  isWithin,
  toPointer,
  valueAt,
  withValue,
  type JsonPath,
} from '../../../core/json/path.ts';
import type { Json } from '../../../core/json/value.ts';
import { withConsequences } from './consequences.ts';
import { activeClass, type DraftStore, type EditorState } from './draft-store.ts';
import type { DraftClass, Part } from './draft.ts';
import { withMemo, withPartValue, withPointers, withText } from './memos.ts';
import { followRenaming } from './renaming.ts';

function withActive(state: EditorState, changed: Partial<DraftClass>): Pick<EditorState, 'draft'> {
  const parts = state.draft.parts.with(state.active, { ...activeClass(state), ...changed });
  return { draft: { ...state.draft, parts } };
}

export function editClass(store: DraftStore, changed: Partial<DraftClass>): void {
  store.edit(withActive(store.state, changed));
}

/** Undefined removes the key. All that follows from the edit is part of the same step. */
export function setValue(
  store: DraftStore,
  path: JsonPath,
  value: Json | undefined,
  group?: string,
): void {
  const { draft, active, touched } = store.state;
  const before = activeClass(store.state);
  const edited = withPartValue(before, path, value);
  const after = withConsequences(store.format, [before, edited], path, touched);
  const parts = followRenaming(draft.parts.with(active, after), active, before, path);
  const pointer = toPointer(path);
  store.edit(
    {
      draft: { ...draft, parts },
      touched: touched.has(pointer) ? touched : new Set([...touched, pointer]),
    },
    group,
  );
}

/** Stores text that is not a valid value yet. Undefined clears it. */
export function setTyped(store: DraftStore, pointer: string, text: string | undefined): void {
  const typed = withText(activeClass(store.state).typed, pointer, text);
  store.edit(withActive(store.state, { typed }), pointer || 'json');
}

export function setMemo(
  store: DraftStore,
  [path, name]: [JsonPath, string],
  text: string | undefined,
  group: string,
): void {
  const before = activeClass(store.state);
  const after = withMemo(before, path, name, text);
  if (after !== before) store.edit(withActive(store.state, after), group);
}

/** An existing entry, given by its position, or a new entry. */
export type ListItem = { from: number } | { added: Json };

/** Rewrites a list of entries. What is being typed in an entry, and whether it is open, go with it. */
export function rearrange(
  store: DraftStore,
  path: JsonPath,
  items: readonly ListItem[],
  openPath?: JsonPath,
): void {
  const { state } = store;
  const part = activeClass(state);
  const { value } = part;
  const moved = (at: JsonPath): JsonPath | undefined => {
    if (at.length <= path.length || !isWithin(toPointer(at), toPointer(path))) return at;
    const index = items.findIndex(
      (item) => 'from' in item && item.from === Number(at[path.length]),
    );
    return index < 0 ? undefined : at.with(path.length, index);
  };
  const movedPointer = (pointer: string): string | undefined => {
    const at = moved(fromPointer(pointer));
    return at && toPointer(at);
  };
  const list = items.map((item) =>
    'from' in item ? (valueAt(value, [...path, item.from]) ?? null) : item.added,
  );
  store.edit({
    ...withActive(state, {
      ...withPointers(part, movedPointer),
      value: withValue(value, path, list),
    }),
    openPath: openPath ?? moved(state.openPath) ?? path,
    touched: new Set([...state.touched].flatMap((pointer) => movedPointer(pointer) ?? [])),
  });
}

export function viewOfPart(active: number): Omit<EditorState, 'draft'> {
  return { active, openPath: [], touched: new Set() };
}

export function setParts(store: DraftStore, parts: readonly Part[], active: number): void {
  store.edit({ draft: { ...store.state.draft, parts }, ...viewOfPart(active) });
}

export function addPart(store: DraftStore, added: Part): void {
  const { parts } = store.state.draft;
  setParts(store, [...parts, added], parts.length);
}
