import {
  fromPointer,
  isWithin,
  toPointer,
  valueAt,
  withValue,
  type JsonPath,
} from '../../../core/json/path.ts';
import type { Json } from '../../../core/json/value.ts';
import { withoutExcludedZero } from '../../../core/rules/default-value.ts';
import { activeClass, type DraftStore, type EditorState } from './draft-store.ts';
import type { DraftClass, Part } from './draft.ts';

function withActive(state: EditorState, changed: Partial<DraftClass>): Pick<EditorState, 'draft'> {
  const parts = state.draft.parts.with(state.active, { ...activeClass(state), ...changed });
  return { draft: { ...state.draft, parts } };
}

export function editClass(store: DraftStore, changed: Partial<DraftClass>): void {
  store.edit(withActive(store.state, changed));
}

export interface ValueEdit {
  path: JsonPath;
  /** Undefined removes the key. */
  value: Json | undefined;
}

function withEdit(whole: Json, { path, value }: ValueEdit): Json {
  const edited = withValue(whole, path, value);
  if (path[0] !== 'fields' || path.at(-2) !== 'constraints') return edited;
  const fieldPath = path.slice(0, -2);
  return withValue(edited, fieldPath, withoutExcludedZero(valueAt(edited, fieldPath) ?? null));
}

/** Several edits as one step. What was being typed at these places is gone with their old values. */
export function setValues(store: DraftStore, edits: readonly ValueEdit[], group?: string): void {
  const { state } = store;
  const { value, typed } = activeClass(state);
  const pointers = edits.map(({ path }) => toPointer(path));
  const kept = Object.entries(typed).filter(
    ([at]) => !pointers.some((pointer) => isWithin(at, pointer)),
  );
  const changed = {
    value: edits.reduce(withEdit, value),
    typed: Object.fromEntries(kept),
  };
  const [first = ''] = pointers;
  const touched = state.touched.has(first) ? state.touched : new Set([...state.touched, first]);
  store.edit({ ...withActive(state, changed), touched }, group);
}

export function setValue(store: DraftStore, path: JsonPath, value: Json | undefined): void {
  setValues(store, [{ path, value }]);
}

/** Stores text that is not a valid value yet. Undefined clears it. */
export function setTyped(store: DraftStore, pointer: string, text: string | undefined): void {
  const typed = new Map(Object.entries(activeClass(store.state).typed));
  if (text === undefined) typed.delete(pointer);
  else typed.set(pointer, text);
  store.edit(withActive(store.state, { typed: Object.fromEntries(typed) }), pointer || 'json');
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
  const { value, typed } = activeClass(state);
  const moved = (at: JsonPath): JsonPath | undefined => {
    if (at.length <= path.length || !isWithin(toPointer(at), toPointer(path))) return at;
    const index = items.findIndex(
      (item) => 'from' in item && item.from === Number(at[path.length]),
    );
    return index < 0 ? undefined : at.with(path.length, index);
  };
  const movedPointer = (pointer: string): string[] =>
    [moved(fromPointer(pointer))].flatMap((at) => (at ? toPointer(at) : []));
  const list = items.map((item) =>
    'from' in item ? (valueAt(value, [...path, item.from]) ?? null) : item.added,
  );
  store.edit({
    ...withActive(state, {
      value: withValue(value, path, list),
      typed: Object.fromEntries(
        Object.entries(typed).flatMap(([at, text]) => movedPointer(at).map((to) => [to, text])),
      ),
    }),
    openPath: openPath ?? moved(state.openPath) ?? path,
    touched: new Set([...state.touched].flatMap(movedPointer)),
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
