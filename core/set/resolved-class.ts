/** @file A class with all that it inherits, for programs that would otherwise walk its ancestors. */

import type { DocumentClass } from '../class/model.ts';
import {
  isObject,
  keysOfAll,
  listAt,
  member,
  objectAt,
  textAt,
  type Json,
  type JsonObject,
} from '../json/value.ts';
import { ancestorModels, ancestorsOf, inheritedEntries } from './inheritance.ts';
import type { SchemaSet } from './schema-set.ts';

const DECLARED_IN = 'declared_in';
const REQUIRED_BY = 'required_by';

/** Each list has the entries of all ancestors, the most general first, and each entry names its class. */
export function resolvedClass(set: SchemaSet, model: DocumentClass): JsonObject {
  const ancestors = ancestorModels(set, model);
  const chain = [model, ...ancestors].toReversed();
  const requirerOf = (owner: string, entry: string): DocumentClass | undefined =>
    chain.find(
      (from) =>
        from.requiresInherited.includes(entry) &&
        inheritedEntries(set, from).get(entry)?.owner === owner,
    );
  const entriesUnder = (key: string): Json[] =>
    chain.flatMap(({ name, json }) =>
      listAt(json, key).map((entry) => {
        if (!isObject(entry)) return entry;
        const requirer = ['fields', 'depends_on'].includes(key)
          ? requirerOf(name, textAt(entry, 'name'))
          : undefined;
        return {
          ...entry,
          ...(requirer && { mustBeNonEmpty: true, [REQUIRED_BY]: requirer.name }),
          [DECLARED_IN]: name,
        };
      }),
    );

  const lists = keysOfAll(...chain.map(({ json }) => json)).filter((key) =>
    chain.some(({ json }) => Array.isArray(json[key])),
  );
  const kind = chain.map(({ json }) => member(json.document_class, 'value_kind')).findLast(Boolean);
  const unreadable = ancestorsOf(set, model.name).filter(
    (name) => !ancestors.some((known) => known.name === name),
  );
  const missing = [
    ...unreadable,
    ...chain.flatMap(({ superclasses }) => superclasses.filter((name) => !set.classes.has(name))),
  ];
  return {
    ...model.json,
    document_class: {
      ...objectAt(model.json, 'document_class'),
      ...(kind && { value_kind: kind }),
    },
    ancestors: ancestors.map(({ name }) => name),
    ...(missing.length > 0 && { missing_ancestors: missing }),
    ...Object.fromEntries(lists.map((key) => [key, entriesUnder(key)])),
  };
}
