import { fromPointer, valueAt, withValue } from '../../json/path.ts';
import {
  isNumber,
  isObject,
  listAt,
  member,
  textAt,
  textsIn,
  type Json,
  type JsonObject,
} from '../../json/value.ts';
import { looseKey } from '../../table/columns.ts';
import { boundCells, choicesCell, KeyReader, type Dictionary } from './entries.ts';

/** What a property says, with a local `$ref` and a choice between one type and `null` written out. */
function flattened(property: Json | undefined, root: Json, depth = 0): JsonObject {
  if (!isObject(property) || depth > 3) return isObject(property) ? property : {};
  const target = textAt(property, '$ref').startsWith('#/')
    ? valueAt(root, fromPointer(textAt(property, '$ref').slice(1)))
    : undefined;
  const [key, inner] = target
    ? ['$ref', [target]]
    : (['anyOf', 'oneOf', 'allOf']
        .map(
          (name) =>
            [
              name,
              listAt(property, name).filter((option) => textAt(option, 'type') !== 'null'),
            ] as const,
        )
        .find(([, list]) => list.length === 1) ?? []);
  if (!key) return property;
  return {
    ...flattened(inner?.[0], root, depth + 1),
    ...(withValue(property, [key], undefined) as JsonObject),
  };
}

/** Labelled choices are written as alternatives, each with a `const` and a `title`. */
function choicesOf(entry: KeyReader): [value: Json, label?: string][] {
  const constant = entry.take('const');
  if (constant !== undefined) return [[constant]];
  for (const key of ['oneOf', 'anyOf']) {
    const options = [entry.peek(key) ?? []]
      .flat()
      .filter((option) => textAt(option, 'type') !== 'null');
    if (options.length === 0 || options.some((option) => member(option, 'const') === undefined))
      continue;
    entry.take(key);
    return options.map((option) => [
      member(option, 'const') ?? null,
      textAt(option, 'title') || textAt(option, 'description'),
    ]);
  }
  const listed = entry.take('enum');
  return Array.isArray(listed) ? listed.map((value) => [value]) : [];
}

function typeOf(entry: KeyReader, choices: readonly Json[]): string {
  const given = entry.take('type');
  const types = textsIn([given ?? null].flat()).filter((type) => type !== 'null');
  const ofChoices = choices.every(isNumber) ? 'number' : 'string';
  const [type = choices.length > 0 ? ofChoices : ''] = types;
  if (types.length > 1) return types.join(' or ');
  const date = entry.textIf(
    'format',
    (text) => type === 'string' && /^date(-time)?$/.test(text) && text,
  );
  return date || (type === 'object' ? 'structure' : type);
}

/** A flat JSON Schema of an object. */
export function readJsonSchema(json: Json): Dictionary | undefined {
  const whole = new KeyReader(json);
  const [properties, required] = [whole.take('properties'), textsIn(whole.take('required'))];
  if (!isObject(properties) || Object.keys(properties).length === 0) return undefined;
  const rows = Object.entries(properties).map(([name, property]) => {
    const { items, ...own } = flattened(property, json);
    const isList = [own.type].flat().includes('array');
    const inner = isList ? flattened(items, json) : {};
    const entry = new KeyReader(inner, own, isList ? { type: inner.type ?? null } : {});
    const choices = choicesOf(entry).filter(([value]) => value !== null);
    const type = typeOf(
      entry,
      choices.map(([value]) => value),
    );
    const [description, title] = [entry.text('description'), entry.text('title')];
    const cells = {
      name,
      type: isList && type ? `list of ${type}` : type,
      documentation: description || title,
      notes: description && looseKey(title) !== looseKey(name) ? title : '',
      required: required.includes(name) ? 'yes' : '',
      default: entry.text('default'),
      units: entry.text('unit') || entry.text('units'),
      pattern: entry.text('pattern'),
      ...boundCells(entry, choicesCell(choices)),
    };
    return { cells, unread: entry.unread };
  });
  for (const key of ['$schema', '$id', '$defs', 'definitions', 'type']) whole.take(key);
  return { rows, unread: whole.unread };
}
