import { printParseErrorCode, visit } from 'jsonc-parser';
import type { JsonPath } from './path.ts';
import { positionAt, withoutBom, type TextPosition } from './position.ts';
import { explainSyntaxError } from './syntax-error.ts';
import { numberFrom, type Json } from './value.ts';

export const MAX_DEPTH = 64;

export interface JsonError {
  kind: 'unreadable';
  cause: 'syntax' | 'limit' | 'format';
  position: TextPosition;
  message: string;
}

export type ParsedJson = { kind: 'parsed'; value: Json; repeatedKeys: JsonPath[] } | JsonError;

interface OpenContainer {
  items: Json[] | Map<string, Json>;
  key: string;
}

/** Thrown to leave the parser, which would otherwise recover and carry on. */
class Stop extends Error {
  readonly result: JsonError;

  constructor(text: string, cause: JsonError['cause'], offset: number, advice: string) {
    super(advice);
    const position = positionAt(text, offset);
    const message = `Line ${position.line}, column ${position.column}: ${advice}`;
    this.result = { kind: 'unreadable', cause, position, message };
  }
}

/** Strict JSON, keeping each number's spelling and noting keys that appear twice. */
export function parseJson(text: string): ParsedJson {
  const source = withoutBom(text);
  const open: OpenContainer[] = [];
  const repeatedKeys: JsonPath[] = [];
  let root: Json = null;

  const add = (value: Json): void => {
    const parent = open.at(-1);
    if (!parent) root = value;
    else if (Array.isArray(parent.items)) parent.items.push(value);
    else parent.items.set(parent.key, value);
  };
  const begin = (items: OpenContainer['items'], offset: number): void => {
    if (open.push({ items, key: '' }) <= MAX_DEPTH) return;
    throw new Stop(text, 'limit', offset, `This is nested over ${MAX_DEPTH} deep. Flatten it.`);
  };
  const end = (): void => {
    const items = open.pop()?.items ?? [];
    add(Array.isArray(items) ? items : Object.fromEntries(items));
  };

  try {
    visit(
      source,
      {
        onObjectBegin: (offset) => begin(new Map(), offset),
        onArrayBegin: (offset) => begin([], offset),
        onObjectEnd: end,
        onArrayEnd: end,
        onObjectProperty: (key) => {
          const parent = open.at(-1);
          if (!parent || Array.isArray(parent.items)) return;
          parent.key = key;
          if (!parent.items.has(key)) return;
          repeatedKeys.push(open.map((at) => (Array.isArray(at.items) ? at.items.length : at.key)));
        },
        onLiteralValue: (value: Json, offset, length) =>
          add(
            typeof value === 'number' ? numberFrom(source.slice(offset, offset + length)) : value,
          ),
        onError: (code, at) => {
          const { offset, advice } = explainSyntaxError(source, printParseErrorCode(code), at);
          throw new Stop(text, 'syntax', offset, advice);
        },
      },
      { disallowComments: true },
    );
  } catch (error) {
    if (error instanceof Stop) return error.result;
    throw error;
  }
  return { kind: 'parsed', value: root, repeatedKeys };
}

/** The parsed value, or undefined if the text is not JSON. */
export function parsedValue(text: string | undefined): Json | undefined {
  const parsed = text === undefined ? undefined : parseJson(text);
  return parsed?.kind === 'parsed' ? parsed.value : undefined;
}
