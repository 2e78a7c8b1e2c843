import type { DocumentClass, Field } from '../../core/class/model.ts';
import { isObject, type Json, type JsonObject } from '../../core/json/value.ts';
import { setName, type SchemaSet } from '../../core/set/schema-set.ts';
import { printNarrow } from './json-value.tsx';
import { ancestorModels } from './relations.ts';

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

/** A document of a concrete class with every field at its default. */
export function exampleDocument(set: SchemaSet, model: DocumentClass): JsonObject {
  const ancestors = ancestorModels(set, model);
  const chain = [model, ...ancestors].toReversed();
  const placed = ancestors
    .toReversed()
    .flatMap(({ fields }) => fields.filter((field) => field.placed));
  const blocks = chain.flatMap((member): [string, Json][] => {
    if (member === model) return [[model.name, valuesOf([...placed, ...model.fields])]];
    const kept = member.fields.filter((field) => !field.placed);
    return member.abstract && kept.length === 0 ? [] : [[member.name, valuesOf(kept)]];
  });
  const dependencies = chain.flatMap((member) =>
    member.dependencies.map(({ name }) => name.replace('#', '1')),
  );
  return {
    document_class: {
      class_name: model.name,
      class_version: model.version,
      schema_version: setName(set),
      superclasses: ancestors.map(({ name, version }) => ({
        class_name: name,
        class_version: version,
      })),
    },
    depends_on: [...new Set(dependencies)].map((name) => ({ name, document_id: '' })),
    ...Object.fromEntries(blocks),
  };
}

/** A listed record of two values takes one line, or the superclasses would fill the first screen. */
export function printExample(document: JsonObject): string {
  return printNarrow(document).replace(/^( +)\{\n +(".+,)\n +(".+)\n +\}/gm, '$1{ $2 $3 }');
}
