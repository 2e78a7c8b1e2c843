/** @file The places in which a class's file names classes, itself included. */

import { valueAt, withValue, type JsonPath } from '../json/path.ts';
import { listAt, member, type Json } from '../json/value.ts';
import { CLASS_NAME_PATH } from './names.ts';

export type Naming = 'name' | 'superclass' | 'dependency' | 'value kind';

/** `rename` gets each name that the file has, and gives it back if it is to stay. */
export function withClassNames(json: Json, rename: (name: string, naming: Naming) => string): Json {
  const places: [JsonPath, Naming][] = [
    [CLASS_NAME_PATH, 'name'],
    [['document_class', 'value_kind', 'root'], 'value kind'],
    ...listAt(member(json, 'document_class'), 'superclasses').map((_, at): [JsonPath, Naming] => [
      ['document_class', 'superclasses', at, 'class_name'],
      'superclass',
    ]),
    ...listAt(json, 'depends_on').map((_, at): [JsonPath, Naming] => [
      ['depends_on', at, 'must_refer_to_document_class'],
      'dependency',
    ]),
  ];
  return places.reduce((result, [path, naming]) => {
    const text = valueAt(json, path);
    if (typeof text !== 'string') return result;
    // A dependency can name several classes, with commas between them.
    const renamed = text.replace(/[^,\s]+/g, (name) => rename(name, naming));
    return renamed === text ? result : withValue(result, path, renamed);
  }, json);
}

/** How the file names another class. */
export function namingsOf(json: Json, wanted: string): Naming[] {
  const found = new Set<Naming>();
  withClassNames(json, (name, naming) => {
    if (name === wanted && naming !== 'name') found.add(naming);
    return name;
  });
  return [...found];
}
