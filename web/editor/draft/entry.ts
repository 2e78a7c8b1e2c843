/**
 * @file A class, or a draft's terms, as a tree of entries. Each item of a list is an entry, with an
 * id that lasts while it is moved or renamed. So all that the form knows about an item is kept in
 * the item, and nothing has to follow it around.
 */
import { alignItems } from '../../../core/json/align.ts';
import { jsonEqual } from '../../../core/json/compare.ts';
import {
  fromPointer,
  isWithin,
  toPointer,
  valueAt,
  withValue,
  type JsonPath,
} from '../../../core/json/path.ts';
import { isObject, member, textAt, type Json, type JsonObject } from '../../../core/json/value.ts';

/** By a JSON pointer that starts at the entry. */
export type ByPointer<T = string> = Readonly<Record<string, T>>;

/** A name that an entry mentions, with the id of the entry that it means, if that is in the draft. */
export interface Link {
  name: string;
  target?: string;
}

export interface Entry {
  id: string;
  /** Its lists are derived from `lists`. */
  json: Json;
  lists: ByPointer<readonly Entry[]>;
  /** Text in its inputs that is not a value yet, such as `1e`. */
  pending: ByPointer;
  /** Set once it is renamed, so that a merge finds it in the version that it came from. Empty if the contributor added it. */
  formerName?: string;
  links?: readonly Link[];
  /** The symbol of the unit that a field's bare numbers are in. */
  unit?: string;
  /** A field's bounds and default, as they were typed. */
  amounts?: ByPointer;
  /** The entry before a change that had consequences for its other keys. */
  origin?: JsonObject;
}

/** The last step of the path of an input that adds to the value before it. */
export const ADDING = '-';

/** These hold one value each, which the form edits as a whole. */
const WHOLE_VALUES = ['default_value', 'blank_value', 'constraints'];

let lastId = 0;

export function entryName(json: Json | undefined): string {
  return textAt(json, 'name') || textAt(member(json, 'document_class'), 'class_name');
}

/** Undefined removes the text. */
export function withText(texts: ByPointer = {}, pointer: string, text?: string): ByPointer {
  const others = Object.entries(texts).filter(([at]) => at !== pointer);
  return Object.fromEntries(text === undefined ? others : [...others, [pointer, text]]);
}

function listsIn(json: Json, path: JsonPath = []): [pointer: string, items: Json[]][] {
  if (!isObject(json)) return [];
  return Object.entries(json).flatMap(([key, value]) => {
    if (WHOLE_VALUES.includes(key)) return [];
    return Array.isArray(value)
      ? [[toPointer([...path, key]), value]]
      : listsIn(value, [...path, key]);
  });
}

export function newEntry(json: Json): Entry {
  const lists = listsIn(json).map(([pointer, items]) => [pointer, items.map(newEntry)] as const);
  return { id: `e${(lastId += 1)}`, json, lists: Object.fromEntries(lists), pending: {} };
}

/** One that the contributor adds, which a merge must not take for an earlier one under a new name. */
export function addedEntry(json: Json): Entry {
  return { ...newEntry(json), formerName: '' };
}

export function listOf(entry: Entry, path: JsonPath): readonly Entry[] {
  return entry.lists[toPointer(path)] ?? [];
}

export function withList(entry: Entry, path: JsonPath, items: readonly Entry[]): Entry {
  const [was, list] = [valueAt(entry.json, path), items.map(({ json }) => json)];
  // Inputs tell by identity whether a value was changed from elsewhere.
  const isSame =
    Array.isArray(was) && was.length === list.length && list.every((json, at) => json === was[at]);
  return {
    ...entry,
    json: isSame ? entry.json : withValue(entry.json, path, list),
    lists: { ...entry.lists, [toPointer(path)]: items },
  };
}

/** Items that continue one of `before` keep its id. */
function reconciled(before: readonly Entry[], items: Json[]): readonly Entry[] {
  const sources = alignItems(
    before.map(({ json }) => json),
    items,
  );
  return items.map((json, index) => {
    const source = before[sources[index] ?? -1];
    if (!source) return addedEntry(json);
    // Under another name it may be another thing, which must not get this one's text.
    const isSame = entryName(source.json) === entryName(json);
    return withJson(isSame ? source : { ...source, pending: {} }, json);
  });
}

/** Whether the input for this place is still there, and its value has not been set from elsewhere. */
function isUndisturbed(before: Json, after: Json, pointer: string): boolean {
  const path = fromPointer(pointer);
  const place = path.at(-1) === ADDING ? path.slice(0, -1) : path;
  const isGone = (owner: JsonPath): boolean =>
    valueAt(before, owner) !== undefined && valueAt(after, owner) === undefined;
  return (
    jsonEqual(valueAt(before, place), valueAt(after, place)) &&
    !place.some((_, length) => isGone(place.slice(0, length)))
  );
}

function filtered(texts: ByPointer, stays: (pointer: string) => boolean): ByPointer {
  return Object.fromEntries(Object.entries(texts).filter(([pointer]) => stays(pointer)));
}

/** The entry with other content. Only pending text within `edited` can be displaced by it. */
export function withJson(entry: Entry, json: Json, edited = ''): Entry {
  if (json === entry.json) return entry;
  const lists = listsIn(json).map(([pointer, items]) => {
    const before = entry.lists[pointer] ?? [];
    const isSame = items === valueAt(entry.json, fromPointer(pointer));
    return [pointer, isSame ? before : reconciled(before, items)] as const;
  });
  const formerName = entry.formerName ?? entryName(entry.json);
  const stays = (pointer: string): boolean => isUndisturbed(entry.json, json, pointer);
  const changed = {
    ...entry,
    json,
    lists: Object.fromEntries(lists),
    formerName: formerName === entryName(json) ? undefined : formerName,
    pending: filtered(entry.pending, (pointer) => !isWithin(pointer, edited) || stays(pointer)),
    amounts: entry.amounts && filtered(entry.amounts, stays),
  };
  // Another type has other inputs, and other units.
  const hasSameType = textAt(entry.json, 'type') === textAt(json, 'type');
  return hasSameType
    ? changed
    : { ...changed, pending: {}, amounts: undefined, unit: undefined, origin: undefined };
}

/** Undefined removes the key. The value takes the place of the text that was pending for it. */
export function withEntryValue(entry: Entry, path: JsonPath, value: Json | undefined): Entry {
  const pointer = toPointer(path);
  const pending = withText(withText(entry.pending, pointer), `${pointer}/${ADDING}`);
  return withJson({ ...entry, pending }, withValue(entry.json, path, value), pointer);
}
