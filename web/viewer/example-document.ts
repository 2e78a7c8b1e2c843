import type { Dependency, DocumentClass, Field } from '../../core/class/model.ts';
import { fieldType } from '../../core/format/types.ts';
import { isObject, type Json, type JsonObject } from '../../core/json/value.ts';
import { ancestorModels } from '../../core/set/inheritance.ts';
import type { SchemaSet } from '../../core/set/schema-set.ts';
import { kindsUnder, openValueKind } from '../../core/set/value-kinds.ts';
import { printNarrow } from './json-value.tsx';

const MAX_REPEATS = 5;

function valuesOf(fields: Field[]): JsonObject {
  return Object.fromEntries(fields.map((field) => [field.name, exampleValue(field)]));
}

/** A structure's own default is mostly empty, which would hide what it holds. */
function exampleValue({ fields, defaultValue, mustBeScalar }: Field): Json {
  if (fields.length === 0) return defaultValue;
  if (Array.isArray(defaultValue) && defaultValue.length > 0) return defaultValue;
  const record = { ...valuesOf(fields), ...(isObject(defaultValue) ? defaultValue : {}) };
  return mustBeScalar ? record : [record];
}

/** The value kinds that a document of the class can choose. Quantities come first, as the commonest case. */
export function exampleKinds(set: SchemaSet, model: DocumentClass): DocumentClass[] {
  const kind = openValueKind(set, model);
  const isQuantity = ({ name }: DocumentClass): number =>
    Number(fieldType(set.format, name).quantity !== undefined);
  return kind ? kindsUnder(set, kind.root).sort((a, b) => isQuantity(b) - isQuantity(a)) : [];
}

function blocksOf(set: SchemaSet, model: DocumentClass): [string, Json][] {
  const ancestors = ancestorModels(set, model).toReversed();
  const placed = ancestors.flatMap(({ fields }) => fields.filter((field) => field.placed));
  const inherited = ancestors.flatMap(({ name, fields, abstract }): [string, Json][] => {
    const kept = fields.filter((field) => !field.placed);
    return abstract && kept.length === 0 ? [] : [[name, valuesOf(kept)]];
  });
  return [...inherited, [model.name, valuesOf([...placed, ...model.fields])]];
}

/** A repeated dependency is listed as often as a document needs it, and at least once. */
function entryNames({ name, multiple, minCount = 1 }: Dependency): string[] {
  const times = multiple ? Math.min(Math.max(minCount, 1), MAX_REPEATS) : 1;
  return Array.from({ length: times }, (_, index) => name.replace('#', String(index + 1)));
}

/** A document of a concrete class with every field at its default. */
export function exampleDocument(
  set: SchemaSet,
  model: DocumentClass,
  chosen?: DocumentClass,
): JsonObject {
  const kinds = new Set([chosen ?? [], exampleKinds(set, model)].flat());
  const concrete = [model, ...[...kinds].slice(0, openValueKind(set, model)?.count ?? 0)];
  const chains = concrete.map((own) => [own, ...ancestorModels(set, own)]);
  const ancestors = [
    ...new Map(chains.flat().map((ancestor) => [ancestor.name, ancestor])).values(),
  ].slice(1);
  const dependencies = new Map(
    chains
      .flatMap((chain) => chain.toReversed())
      .flatMap((member) =>
        member.dependencies.map((dependency) => [dependency.name, dependency] as const),
      ),
  );
  const blocks = concrete.flatMap((own) => blocksOf(set, own));
  return {
    document_class: {
      class_name: model.name,
      class_version: model.version,
      schema_version: set.format.schemaVersion,
      superclasses: ancestors.map(({ name, version }) => ({
        class_name: name,
        class_version: version,
      })),
    },
    depends_on: [...dependencies.values()]
      .flatMap(entryNames)
      .map((name) => ({ name, document_id: '' })),
    ...Object.fromEntries(blocks),
  };
}

/** Prints each two-key list item on one line, so that the superclasses do not fill the screen. */
export function printExample(document: JsonObject): string {
  return printNarrow(document).replace(/^( +)\{\n +(".+,)\n +(".+)\n +\}/gm, '$1{ $2 $3 }');
}

export function examplesByKind(set: SchemaSet, model: DocumentClass): Record<string, string> {
  return Object.fromEntries(
    exampleKinds(set, model).map((kind) => [
      kind.name,
      printExample(exampleDocument(set, model, kind)),
    ]),
  );
}
