import { parseJson, type JsonError } from '../json/parse.ts';
import type { JsonPath } from '../json/path.ts';
import { foreignFormat } from './foreign-class.ts';
import { readClass, type DocumentClass } from './model.ts';
import { listAt, type Json } from '../json/value.ts';
import { count } from '../text/wording.ts';

export const MAX_CLASS_BYTES = 1_000_000;

/**
 * No valid 1 MB class has this many. It caps the work on invalid fields, which can be 3 bytes each.
 */
export const MAX_FIELDS = 6_000;

export type ParsedClass =
  { kind: 'parsed'; value: Json; repeatedKeys: JsonPath[]; model: DocumentClass } | JsonError;

function isTooLarge(text: string): boolean {
  if (text.length * 3 <= MAX_CLASS_BYTES) return false;
  return text.length > MAX_CLASS_BYTES || new TextEncoder().encode(text).length > MAX_CLASS_BYTES;
}

function countFields(parent: Json): number {
  return listAt(parent, 'fields').reduce<number>((sum, field) => sum + 1 + countFields(field), 0);
}

function limitError(reason: string): JsonError {
  const message = `The class ${reason}. A class describes data; keep the data itself in files.`;
  return { kind: 'unreadable', cause: 'limit', position: { line: 1, column: 1 }, message };
}

export function parseClass(text: string): ParsedClass {
  if (isTooLarge(text)) return limitError('is larger than 1 MB');
  const parsed = parseJson(text);
  if (parsed.kind === 'unreadable') return parsed;
  if (countFields(parsed.value) > MAX_FIELDS)
    return limitError(`has over ${count(MAX_FIELDS, 'field')}`);
  const message = foreignFormat(parsed.value);
  if (message)
    return { kind: 'unreadable', cause: 'format', position: { line: 1, column: 1 }, message };
  return { ...parsed, model: readClass(parsed.value) };
}
