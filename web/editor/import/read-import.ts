import { isScalar, parseDocument, visit } from 'yaml';
import { parseClass } from '../../../core/class/parse-class.ts';
import { describePlace, ENTRY_LISTS } from '../../../core/class/place.ts';
import type { Format } from '../../../core/format/format.ts';
import { describeValue } from '../../../core/json/describe.ts';
import { parsedValue } from '../../../core/json/parse.ts';
import type { JsonPath } from '../../../core/json/path.ts';
import { COMPACT, printJson } from '../../../core/json/print.ts';
import { isNumber, isObject, member, numberFrom, type Json } from '../../../core/json/value.ts';
import { repeatedKeyFindings } from '../../../core/rules/check-class.ts';
import { readFieldTable } from '../../../core/table/read-table.ts';
import { quote } from '../../../core/text/quote.ts';
import { capitalise, errorMessage } from '../../../core/text/wording.ts';
import { readDraft } from '../draft/draft-format.ts';
import type { Draft } from '../draft/draft.ts';

export type Imported =
  | { kind: 'class'; value: Json }
  | { kind: 'draft'; draft: Draft }
  | { kind: 'table'; fields: Json[]; notes: string[] }
  | { kind: 'refused'; errors: string[] };

/** Goes through JSON text, so that numbers keep their spelling and a class's limits hold. */
function yamlAsJson(text: string): string {
  const document = parseDocument(text, { intAsBigInt: true });
  const [error] = document.errors;
  if (error) throw new Error(error.message.replace(/:?\n[^]*/, '.'));
  visit(document, (key, node) => {
    if (
      key === 'key' ||
      !isScalar(node) ||
      (typeof node.value !== 'number' && typeof node.value !== 'bigint')
    )
      return;
    const source = node.source ?? '';
    if (typeof node.value === 'number' && !Number.isFinite(node.value)) {
      throw new Error(`A class file cannot hold ${quote(source)}. Write \`null\` instead.`);
    }
    node.value = numberFrom(isNumber(parsedValue(source)) ? source : String(node.value));
  });
  return printJson(document.toJS() as Json, COMPACT);
}

/** Finds malformed lists that the form could not show. Smaller mistakes become findings. */
function* brokenLists(root: Json, owner: Json, path: JsonPath): Generator<string> {
  for (const key of path.length === 0 ? ENTRY_LISTS.keys() : ['fields']) {
    const list = member(owner, key);
    if (list === undefined) continue;
    if (!Array.isArray(list))
      yield `${describePlace(root, [...path, key])} is ${describeValue(list)}, but has to be a list.`;
    for (const [index, entry] of (Array.isArray(list) ? list : []).entries()) {
      if (isObject(entry)) yield* brokenLists(root, entry, [...path, key, index]);
      else
        yield `${describePlace(root, [...path, key, index])} is ${describeValue(entry)}, but has to be a group of keys.`;
    }
  }
}

function readClassText(json: string): Imported {
  const parsed = parseClass(json);
  if (parsed.kind === 'unreadable') return { kind: 'refused', errors: [parsed.message] };
  const { value } = parsed;
  const errors = [
    ...repeatedKeyFindings(parsed).map(([, , message]) => message),
    ...brokenLists(value, value, []),
    ...(isObject(member(value, 'document_class'))
      ? []
      : ['This is not a class file: it has no `document_class`.']),
  ];
  return errors.length > 0
    ? { kind: 'refused', errors: errors.map(capitalise) }
    : { kind: 'class', value };
}

/** Tells a downloaded draft, a JSON class, a YAML class and a table of fields apart by their text. */
export function readImport(text: string, format: Format): Imported {
  if (/^\s*\{\s*"format"/.test(text)) {
    const read = readDraft(text);
    return read.kind === 'draft' ? read : { kind: 'refused', errors: [read.message] };
  }
  if (/^\s*[{[]/.test(text)) return readClassText(text);
  if (/^["']?(document_class|fields)["']?\s*:/m.test(text)) {
    try {
      return readClassText(yamlAsJson(text));
    } catch (error) {
      return { kind: 'refused', errors: [`The YAML cannot be read. ${errorMessage(error)}`] };
    }
  }
  const { fields, errors, notes } = readFieldTable(text, format);
  return errors.length > 0
    ? { kind: 'refused', errors: errors.map(({ message }) => message) }
    : { kind: 'table', fields, notes };
}
