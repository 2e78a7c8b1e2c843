import { ENTRY_LISTS } from '../class/place.ts';
import { contentKey } from '../json/compare.ts';
import { fromPointer, valueAt } from '../json/path.ts';
import type { Json } from '../json/value.ts';
import type { Change } from './change.ts';
import { entryName } from './entry-trees.ts';

function factOf({ pointer, removed, bump, values, renames }: Change, json: Json | undefined): Json {
  const path = fromPointer(pointer);
  const [key, value] = [path.findLast((step) => !/^\d+$/.test(step)) ?? '', valueAt(json, path)];
  if (renames) return [bump, renames.map((name) => name.split('.').at(-1) ?? '')];
  // A reordering's values list the entries' names, which another pull request may add to.
  if (ENTRY_LISTS.has(String(path.at(-1)))) return [bump, key];
  return [
    bump,
    key,
    removed ? ['removed', entryName(value)] : (value ?? null),
    values?.before ?? null,
  ];
}

/** What a change to a class does, without the name of the field that it is in, which a neighbour may rename. */
export function factKey(change: Change, before: Json | undefined, after: Json | undefined): string {
  return contentKey(factOf(change, change.removed ? before : after));
}
