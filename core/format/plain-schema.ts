/** @file Rewrites a meta-schema into the plain form that the rest of our code reads, with the same meaning. */
import { withValue } from '../json/path.ts';
import { isObject, listAt, objectAt, type Json, type JsonObject } from '../json/value.ts';
import { resolved } from './meta-schema.ts';

const ANNOTATIONS = ['title', 'description', '$comment'];

function hasOnly(schema: Json | undefined, keys: readonly string[]): schema is JsonObject {
  return (
    isObject(schema) &&
    Object.keys(schema).every((key) => keys.includes(key) || ANNOTATIONS.includes(key))
  );
}

/** A `const` is a choice of one, and a `oneOf` or `anyOf` of fixed texts is a choice of those. */
function withChoices(schema: JsonObject, root: Json): JsonObject {
  if (schema.enum !== undefined) return schema;
  if (schema.const !== undefined) return { ...schema, enum: [schema.const] };
  const key = schema.oneOf ? 'oneOf' : 'anyOf';
  const branches = listAt(schema, key).map((branch) => resolved(root, branch));
  const choices = branches
    .map((branch) =>
      hasOnly(branch, ['const', 'enum', 'type'])
        ? [branch.const ?? branch.enum ?? null].flat()
        : [null],
    )
    .flat();
  const isPlain =
    choices.length > 0 &&
    choices.every((choice) => typeof choice === 'string') &&
    new Set(choices).size === choices.length;
  return isPlain
    ? (withValue({ type: 'string', ...schema, enum: choices }, [key], undefined) as JsonObject)
    : schema;
}

/** Takes in the branches of `allOf` that only add keys. A closed object would refuse those, so it stays as it is. */
function withBranches(schema: JsonObject, root: Json): JsonObject {
  if (!Array.isArray(schema.allOf) || schema.additionalProperties !== undefined) return schema;
  const [only, second] = schema.allOf;
  // The usual way to give a reference a description of its own.
  if (
    second === undefined &&
    hasOnly(only, ['$ref']) &&
    Object.keys(schema).every((key) => key === 'allOf' || ANNOTATIONS.includes(key))
  )
    return withValue({ ...only, ...schema }, ['allOf'], undefined) as JsonObject;
  let joined = schema;
  const rest = schema.allOf.filter((item) => {
    const branch = resolved(root, item);
    const [own, added] = [objectAt(joined, 'properties'), objectAt(branch, 'properties')];
    if (
      !hasOnly(branch, ['properties', 'required', 'type']) ||
      (branch.type ?? 'object') !== 'object'
    )
      return true;
    if (Object.keys(added).some((key) => Object.hasOwn(own, key))) return true;
    const required = [...new Set([...listAt(joined, 'required'), ...listAt(branch, 'required')])];
    joined = {
      ...(branch.type && { type: 'object' }),
      ...joined,
      properties: { ...own, ...added },
      required,
    };
    return false;
  });
  return withValue(joined, ['allOf'], rest.length > 0 ? rest : undefined) as JsonObject;
}

export function plainSchema(root: Json): Json {
  const plain = (schema: Json, above: readonly Json[] = []): Json => {
    // A branch that was taken in may lead back to itself.
    if (!isObject(schema) || above.includes(schema)) return schema;
    const inner = (subschema: Json): Json => plain(subschema, [...above, schema]);
    const joined = { ...withChoices(withBranches(schema, root), root) };
    for (const key of ['properties', 'definitions', '$defs']) {
      const named = joined[key];
      if (isObject(named))
        joined[key] = Object.fromEntries(
          Object.entries(named).map(([name, subschema]) => [name, inner(subschema)]),
        );
    }
    return joined.items ? { ...joined, items: inner(joined.items) } : joined;
  };
  return plain(root);
}
