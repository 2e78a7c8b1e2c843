import type { DocumentClass } from '../class/model.ts';
import { member, textAt } from '../json/value.ts';
import { isRetired } from './dispositions.ts';
import { ancestorModels, ancestorsOf, descendantsOf } from './inheritance.ts';
import { modelOf, type SchemaSet } from './schema-set.ts';

/** @file Classes whose documents choose a second class for their value. */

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

/** What is left for a document to choose. A class can have its value kind among its superclasses. */
export function openValueKind(set: SchemaSet, model: DocumentClass): ValueKind | undefined {
  const kind = valueKindOf(set, model);
  if (!kind) return undefined;
  const fixed = ancestorModels(set, model).filter(
    ({ name, abstract }) => !abstract && ancestorsOf(set, name).includes(kind.root),
  );
  const nearest = fixed.filter(
    ({ name }) => !fixed.some((other) => other.superclasses.includes(name)),
  );
  return nearest.length < kind.count ? { ...kind, count: kind.count - nearest.length } : undefined;
}

function usable(set: SchemaSet, names: Iterable<string>): DocumentClass[] {
  return [...names]
    .filter((name) => !isRetired(set, name))
    .flatMap((name) => modelOf(set.classes.get(name)) ?? [])
    .filter(({ abstract }) => !abstract);
}

/** The classes that a document can choose as its value kind. */
export function kindsUnder(set: SchemaSet, root: string): DocumentClass[] {
  const family = new Set([root, ...descendantsOf(set, root), ...ancestorsOf(set, root)]);
  // A class with a further superclass is a document that holds a value, and no value kind.
  return usable(set, descendantsOf(set, root)).filter(({ name }) =>
    ancestorsOf(set, name).every((ancestor) => family.has(ancestor)),
  );
}

export interface Statement {
  model: DocumentClass;
  root: string;
}

/** The classes whose documents choose one value kind. */
export function statementsOf(set: SchemaSet): Statement[] {
  return usable(set, set.classes.keys()).flatMap((model) => {
    const kind = openValueKind(set, model);
    return kind?.count === 1 && set.classes.has(kind.root) ? { model, root: kind.root } : [];
  });
}
