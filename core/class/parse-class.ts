import { parseJson, type JsonProblem } from '../json/parse.ts';
import type { JsonPath } from '../json/path.ts';
import { readClass, type DocumentClass } from './model.ts';
import type { Json } from '../json/value.ts';

export const MAX_CLASS_BYTES = 1_000_000;

export type ParsedClass =
  { kind: 'parsed'; value: Json; repeatedKeys: JsonPath[]; model: DocumentClass } | JsonProblem;

function isTooLarge(text: string): boolean {
  if (text.length * 3 <= MAX_CLASS_BYTES) return false;
  return text.length > MAX_CLASS_BYTES || new TextEncoder().encode(text).length > MAX_CLASS_BYTES;
}

export function parseClass(text: string): ParsedClass {
  if (isTooLarge(text)) {
    return {
      kind: 'unreadable',
      cause: 'limit',
      position: { line: 1, column: 1 },
      message:
        'The class is larger than 1 MB. A class describes data; keep the data itself in files.',
    };
  }
  const parsed = parseJson(text);
  return parsed.kind === 'parsed' ? { ...parsed, model: readClass(parsed.value) } : parsed;
}
