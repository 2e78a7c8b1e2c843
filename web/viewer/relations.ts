import type { DocumentClass } from '../../core/class/model.ts';
import { member, textAt } from '../../core/json/value.ts';
import { lineageOf } from '../../core/set/inheritance.ts';
import { modelOf, type SchemaSet } from '../../core/set/schema-set.ts';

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

export interface ValueKind {
  root: string;
  count: number;
  /** The class that declares it: the one asked about, or an ancestor. */
  owner: string;
}

export function valueKindOf(set: SchemaSet, model: DocumentClass): ValueKind | undefined {
  for (const { name, json } of [model, ...ancestorModels(set, model)]) {
    const kind = member(json.document_class, 'value_kind');
    const count = member(kind, 'count');
    if (textAt(kind, 'root') && typeof count === 'number')
      return { root: textAt(kind, 'root'), count, owner: name };
  }
  return undefined;
}
