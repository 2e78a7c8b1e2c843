/**
 * @file Rows in an issue: one block for all of a kind, with a line each. A row says what it does to the
 * set's, so that one more value of a long list stays short: `set` has new values, with `null` for a key
 * that goes, `was` has what those were, and `add` and `remove` have the items of lists.
 */

import { differingKeys, listChange } from '../../changes/merge-rows.ts';
import { describeValue } from '../../json/describe.ts';
import { parsedValue, parseJson } from '../../json/parse.ts';
import { ONE_LINE, printJson, type Layout } from '../../json/print.ts';
import {
  isObject,
  keysOfAll,
  listAt,
  member,
  objectAt,
  pick,
  textAt,
  type Json,
  type JsonObject,
} from '../../json/value.ts';
import { isEmptyValue } from '../../terms/registry.ts';
import { quote, quoteAll } from '../../text/quote.ts';
import { capitalise } from '../../text/wording.ts';
import { VOCABULARY_FORMAT, type BlockFormat } from '../kind.ts';
import { type RowOperation, type RowShape } from './operation.ts';

const GROUPS = ['set', 'add', 'remove', 'was'] as const;

export function rowJson({ name, values, base }: RowOperation): JsonObject {
  if (!base) return { name, set: values };
  const groups: Record<(typeof GROUPS)[number], JsonObject> = {
    set: {},
    add: {},
    remove: {},
    was: {},
  };
  for (const key of differingKeys(base, values).sort()) {
    const list = listChange(base, values, key);
    if (list?.added.length) groups.add[key] = list.added;
    if (list?.removed.length) groups.remove[key] = list.removed;
    if (!list)
      [groups.set[key], groups.was[key]] = [member(values, key) ?? null, member(base, key) ?? null];
  }
  return {
    name,
    ...pick(
      groups,
      GROUPS.filter((group) => !isEmptyValue(groups[group])),
    ),
  };
}

function listKey({ nouns }: RowShape): string {
  return `proposed_${nouns.plural}`;
}

export function printRows(
  spec: RowShape,
  operations: readonly RowOperation[],
  layout: Layout = ONE_LINE,
): string {
  const rows = operations.map((operation) =>
    printJson(rowJson(operation), { ...layout, indent: '' }),
  );
  return `{"${listKey(spec)}": [\n${rows.join(',\n')}\n]}`;
}

/** Follows "Binding 1". */
function shapeError({ keys }: RowShape, row: Json): string | undefined {
  if (!isObject(row) || typeof row.name !== 'string') return 'has no `name`.';
  for (const [group, values] of Object.entries(row).filter(([key]) => key !== 'name')) {
    if (!GROUPS.some((known) => known === group) || !isObject(values))
      return `has ${quote(group)}. Beside its name it can have ${quoteAll(GROUPS)}, each a group of keys.`;
    for (const [key, value] of Object.entries(values)) {
      if (!Object.hasOwn(keys, key))
        return `has the key ${quote(key)}, which cannot be proposed. It can have ${quoteAll(Object.keys(keys))}.`;
      const isItems = group === 'add' || group === 'remove';
      const isValid = isItems
        ? listChange({ [key]: [] }, values, key) &&
          keys[key]?.accepts(value) &&
          member(row.set, key) === undefined
        : group === 'was' || value === null || keys[key]?.accepts(value);
      if (!isValid)
        return `has ${describeValue(value)} as ${quote(key)} under ${quote(group)}, which is not the kind of value that belongs there.`;
    }
  }
  return undefined;
}

function readRowOperation({ kind }: RowShape, row: Json): RowOperation {
  const group = (key: (typeof GROUPS)[number]): JsonObject =>
    Object.fromEntries(Object.entries(objectAt(row, key)).filter(([, value]) => value !== null));
  const lists = Object.fromEntries(
    keysOfAll(group('add'), group('remove')).map((key) => [key, []]),
  );
  const isNew =
    keysOfAll(isObject(row) ? row : {})
      .sort()
      .join() === 'name,set';
  return {
    kind,
    name: textAt(row, 'name'),
    values: { ...group('set'), ...lists, ...group('add') },
    base: isNew ? null : { ...group('was'), ...lists, ...group('remove') },
  };
}

function readRowBlock(spec: RowShape, json: string): RowOperation[] | string {
  const [{ singular, plural }, parsed] = [spec.nouns, parseJson(json)];
  const subject = `The block of ${plural}`;
  if (parsed.kind === 'unreadable') return `${subject} cannot be read. ${parsed.message}`;
  const [repeated] = parsed.repeatedKeys;
  if (repeated) return `${subject} has the key ${quote(String(repeated.at(-1)))} twice. Keep one.`;
  const stray = keysOfAll(isObject(parsed.value) ? parsed.value : {}).find(
    (key) => key !== listKey(spec),
  );
  if (stray !== undefined)
    return `${subject} has the key ${quote(stray)}, which cannot be proposed.`;

  const rows = listAt(parsed.value, listKey(spec));
  if (rows.length === 0) return `${subject} lists none under \`${listKey(spec)}\`.`;
  for (const [at, row] of rows.entries()) {
    const error = shapeError(spec, row);
    if (error) return `${capitalise(singular)} ${at + 1} ${error}`;
  }
  return rows.map((row) => readRowOperation(spec, row));
}

export function rowBlock(spec: RowShape): BlockFormat<RowOperation> {
  const { plural } = spec.nouns;
  return {
    write: (operations, layout) => [
      {
        heading: capitalise(plural),
        json: printRows(spec, operations, layout),
        format: VOCABULARY_FORMAT,
        footer: () => plural,
      },
    ],
    readFooter: (line, format) =>
      line === plural && format >= VOCABULARY_FORMAT
        ? (json) => readRowBlock(spec, json)
        : undefined,
    nameIn(json) {
      if (!json.includes(`"${listKey(spec)}"`)) return undefined;
      const value = parsedValue(json);
      return value === undefined || member(value, listKey(spec)) !== undefined ? plural : undefined;
    },
  };
}
