import type { DocumentClass } from '../class/model.ts';
import { closure, reachable } from './reachable.ts';
import { modelOf, type SchemaSet } from './schema-set.ts';

/** Direct superclasses that exist. */
export function superclassesOf(set: SchemaSet, name: string): string[] {
  const file = set.classes.get(name);
  const declared = (modelOf(file) ?? file?.lastReadable)?.superclasses ?? [];
  return [...new Set(declared)].filter((superclass) => set.classes.has(superclass));
}

/** Nearest first. */
export function ancestorsOf(set: SchemaSet, name: string): string[] {
  return reachable(name, (at) => superclassesOf(set, at)).filter((found) => found !== name);
}

/** Those of `names` that exist and all their ancestors, also for a class that is not in the set. */
export function lineageOf(set: SchemaSet, names: readonly string[]): string[] {
  const known = names.filter((name) => set.classes.has(name));
  return closure(known, (at) => superclassesOf(set, at));
}

const subclassTables = new WeakMap<SchemaSet, Map<string, string[]>>();

export function subclassesOf(set: SchemaSet, name: string): readonly string[] {
  let table = subclassTables.get(set);
  if (!table) {
    table = new Map([...set.classes.keys()].map((key) => [key, []]));
    for (const subclass of set.classes.keys()) {
      for (const superclass of superclassesOf(set, subclass)) table.get(superclass)?.push(subclass);
    }
    subclassTables.set(set, table);
  }
  return table.get(name) ?? [];
}

export function descendantsOf(set: SchemaSet, name: string): string[] {
  return reachable(name, (at) => subclassesOf(set, at))
    .filter((found) => found !== name)
    .sort();
}

export interface InheritedEntry {
  owner: string;
  kind: 'field' | 'dependency';
  /** By its own declaration, or because a class in between requires it. */
  required: boolean;
}

/** The top-level fields and the dependencies that a class with these superclasses inherits, by name. */
export function inheritedEntries(
  set: SchemaSet,
  { name: own, superclasses }: Pick<DocumentClass, 'name' | 'superclasses'>,
): Map<string, InheritedEntry> {
  const ancestors = lineageOf(set, superclasses)
    .filter((name) => name !== own)
    .flatMap((name) => modelOf(set.classes.get(name)) ?? []);
  const demanded = new Set(ancestors.flatMap(({ requiresInherited }) => requiresInherited));
  const entries = new Map<string, InheritedEntry>();
  const add = (
    name: string,
    owner: string,
    kind: InheritedEntry['kind'],
    required: boolean,
  ): void => {
    if (!entries.has(name))
      entries.set(name, { owner, kind, required: required || demanded.has(name) });
  };
  for (const { name: owner, dependencies, fields } of ancestors) {
    for (const { name, required } of dependencies) add(name, owner, 'dependency', required);
    for (const { name, mustBeNonEmpty } of fields) add(name, owner, 'field', mustBeNonEmpty);
  }
  return entries;
}

/** The ancestors, roughly in Python's method resolution order. The class need not be in the set. */
export function ancestorModels(set: SchemaSet, model: DocumentClass): DocumentClass[] {
  const left = lineageOf(set, model.superclasses)
    .filter((name) => name !== model.name)
    .flatMap((name) => modelOf(set.classes.get(name)) ?? []);
  const ordered: DocumentClass[] = [];
  while (left.length > 0) {
    const free = left.filter(({ name }) =>
      left.every((other) => !other.superclasses.includes(name)),
    );
    const next = free.find(({ name }) => ordered.at(-1)?.superclasses.includes(name)) ?? free[0];
    // In a cycle every class has a subclass left, so take the first.
    ordered.push(...left.splice(next ? left.indexOf(next) : 0, 1));
  }
  return ordered;
}
