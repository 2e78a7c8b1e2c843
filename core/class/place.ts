import { valueAt, type JsonPath } from '../json/path.ts';
import { textAt, type Json } from '../json/value.ts';
import { about, render, say, words, type Phrase } from '../phrase.ts';

/** The lists of a class whose items are known by name, and what one item is called. */
export const ENTRY_LISTS: ReadonlyMap<string, string> = new Map([
  ['fields', 'field'],
  ['depends_on', 'dependency'],
  ['file', 'file'],
  ['directory', 'directory'],
]);

/** The field, dependency, file or directory that a pointer leads into. */
export function entryPointer(pointer: string): string | undefined {
  return /^\/\w+\/\d+(\/fields\/\d+)*/.exec(pointer)?.[0];
}

/** A place in a class by names, which stay the same when entries are reordered. */
export interface NamedPlace {
  /** The field, dependency, file or directory, if the place is in one. A field's name is dotted. */
  entry: { noun: string; name: string } | undefined;
  /** The steps from there. */
  keys: JsonPath;
}

export function placeAt(root: Json, path: JsonPath): NamedPlace {
  const noun = ENTRY_LISTS.get(String(path[0]));
  const names: string[] = [];
  let used = 0;
  while (noun && path[used] === (used === 0 ? path[0] : 'fields') && used + 1 < path.length) {
    used += 2;
    const name = textAt(valueAt(root, path.slice(0, used)), 'name');
    names.push(name || `(number ${Number(path[used - 1]) + 1})`);
  }
  return {
    entry: noun && names.length > 0 ? { noun, name: names.join('.') } : undefined,
    keys: path.slice(path[0] === 'document_class' && path.length > 1 ? 1 : used),
  };
}

/** A place in the format's own terms, such as "`type` of field `fit.r2`". */
export function placePhrase(root: Json, path: JsonPath, whole = 'the class'): Phrase {
  const { entry, keys } = placeAt(root, path);
  const owner = entry && say`${words(entry.noun)} ${about(entry.name)}`;
  if (keys.length === 0) return owner ?? say`${words(whole)}`;
  return owner ? say`${keys.join('.')} of ${owner}` : say`${keys.join('.')}`;
}

export function describePlace(root: Json, path: JsonPath): string {
  return render(placePhrase(root, path));
}

/** Whether the path ends at a key of a field or sub-field. */
export function isKeyOfField(path: JsonPath): boolean {
  return path[0] === 'fields' && path.at(-3) === 'fields';
}
