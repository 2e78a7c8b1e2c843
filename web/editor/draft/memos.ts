import { jsonEqual } from '../../../core/json/compare.ts';
import {
  fromPointer,
  isWithin,
  toPointer,
  valueAt,
  withValue,
  type JsonPath,
} from '../../../core/json/path.ts';
import type { Json } from '../../../core/json/value.ts';
import type { ByPointer, DraftClass } from './draft.ts';

/** @file Unfinished text and memos, which are kept beside a class by the pointer of their place. */

export function memoAt({ memos }: DraftClass, path: JsonPath, name: string): string | undefined {
  return memos?.[toPointer([...path, `#${name}`])];
}

/** Undefined removes the text. */
export function withText(texts: ByPointer = {}, pointer: string, text?: string): ByPointer {
  const changed = new Map(Object.entries(texts));
  if (text === undefined) changed.delete(pointer);
  else changed.set(pointer, text);
  return Object.fromEntries(changed);
}

export function withMemo(
  part: DraftClass,
  path: JsonPath,
  name: string,
  text?: string,
): DraftClass {
  if (memoAt(part, path, name) === text) return part;
  return { ...part, memos: withText(part.memos, toPointer([...path, `#${name}`]), text) };
}

/** The part with each pointer replaced. Where that gives undefined, its text is dropped. */
export function withPointers(
  part: DraftClass,
  move: (pointer: string) => string | undefined,
): DraftClass {
  const moved = (texts: ByPointer): ByPointer =>
    Object.fromEntries(
      Object.entries(texts).flatMap(([from, text]) => {
        const to = move(from);
        return to === undefined ? [] : [[to, text]];
      }),
    );
  return { ...part, typed: moved(part.typed), memos: part.memos && moved(part.memos) };
}

/** Whether the place holds what it held, inside entries that are still the same ones. */
function isUnchanged(before: Json, after: Json, place: JsonPath, depth: number): boolean {
  const isSameAt = (path: JsonPath): boolean =>
    jsonEqual(valueAt(before, path), valueAt(after, path));
  const owners = place.map((_, length) => place.slice(0, length)).slice(depth);
  return (
    isSameAt(place) &&
    owners.every(
      (path) =>
        (valueAt(before, path) === undefined || valueAt(after, path) !== undefined) &&
        isSameAt([...path, 'name']) &&
        isSameAt([...path, 'type']),
    )
  );
}

/** Sets a value. What was kept beside a value that this changes goes with it. */
export function withPartValue(
  part: DraftClass,
  path: JsonPath,
  next: Json | undefined,
): DraftClass {
  const [value, edited] = [withValue(part.value, path, next), toPointer(path)];
  return withPointers({ ...part, value }, (pointer) => {
    if (!isWithin(pointer, edited)) return pointer;
    const place = fromPointer(pointer.replace(/\/(-|#\w+)$/, ''));
    // Unfinished text gives way to any value that is set at its own place.
    const mayStay = place.length > path.length || /\/#\w+$/.test(pointer);
    const stays = mayStay && isUnchanged(part.value, value, place, path.length);
    return stays ? pointer : undefined;
  });
}
