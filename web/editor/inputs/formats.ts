import { parseClass } from '../../../core/class/parse-class.ts';
import { splitAmount } from '../../../core/format/amount.ts';
import { isKnownUnit } from '../../../core/format/units.ts';
import { isWhole } from '../../../core/json/compare.ts';
import { parsedValue, parseJson } from '../../../core/json/parse.ts';
import { ONE_LINE, printJson } from '../../../core/json/print.ts';
import { notANumber, plainNumber, readMatrix } from '../../../core/json/number-text.ts';
import {
  isNumber,
  isObject,
  type Json,
  type JsonNumber,
  spelling,
} from '../../../core/json/value.ts';
import { quote } from '../../../core/text/quote.ts';
import { printNarrow } from '../../viewer/json-value.tsx';

/** An undefined value removes the key. */
export type ParsedText = { value: Json | undefined } | { error: string };

/** How one kind of value is written in a text input. */
export interface InputFormat {
  /** Whether the value can be shown this way with nothing lost. */
  shows(value: Json | undefined): boolean;
  print(value: Json | undefined): string;
  read(text: string): ParsedText;
}

export function numberFormat({
  whole = false,
  whenEmpty,
}: {
  whole?: boolean;
  whenEmpty?: null;
}): InputFormat {
  return {
    shows: (value) =>
      value === undefined || value === null || (isNumber(value) && (!whole || isWhole(value))),
    print: (value) => (isNumber(value) ? spelling(value) : ''),
    read(text) {
      if (text.trim() === '') return { value: whenEmpty };
      const value = plainNumber(text.trim());
      if (value === undefined) {
        const hasUnit = isKnownUnit(splitAmount(text)[1]);
        return {
          error:
            notANumber(text.trim()) +
            (hasUnit ? ' To keep a unit, choose a type that has one.' : ''),
        };
      }
      return whole && !isWhole(value) ? { error: 'This has to be a whole number.' } : { value };
    },
  };
}

export const WHOLE_NUMBER = numberFormat({ whole: true });

export function textFormat(whenEmpty: '' | undefined): InputFormat {
  return {
    shows: (value) =>
      value === undefined || value === null || (typeof value === 'string' && !/[\r\n]/.test(value)),
    print: (value) => (typeof value === 'string' ? value : ''),
    read: (text) => ({ value: text || whenEmpty }),
  };
}

function isRow(value: Json | undefined): value is JsonNumber[] {
  return Array.isArray(value) && value.every(isNumber);
}

function isGrid(value: Json | undefined): boolean {
  if (!Array.isArray(value) || value.length < 2 || !value.every(isRow)) return false;
  return value.every((row) => row.length > 0 && row.length === value[0]?.length);
}

/** As in MATLAB: `1, 2; 3, 4`. */
export const MATRIX: InputFormat = {
  shows: (value) => isRow(value) || isGrid(value),
  print: (value) =>
    (isRow(value) ? [value] : Array.isArray(value) ? value.filter(isRow) : [])
      .map((row) => row.map(spelling).join(', '))
      .join('; '),
  read: readMatrix,
};

function readJson(text: string): ParsedText {
  const parsed = parseJson(text);
  if (parsed.kind === 'unreadable') return { error: parsed.message };
  const [repeated] = parsed.repeatedKeys;
  return repeated
    ? { error: `The key ${quote(repeated.join('.'))} is given twice. Keep one.` }
    : parsed;
}

export function jsonFormat(whenEmpty: null | undefined): InputFormat {
  return {
    shows: () => true,
    print(value) {
      const line = value === undefined ? '' : printJson(value, ONE_LINE);
      return value === undefined || line.length <= 60 ? line : printNarrow(value);
    },
    read: (text) => (text.trim() === '' ? { value: whenEmpty } : readJson(text)),
  };
}

function looksLikeJson(text: string): boolean {
  return /^\s*["[{]/.test(text) || parsedValue(text) !== undefined;
}

/** JSON where it looks like JSON, and otherwise plain text that needs no quotes. */
export function looseFormat(whenEmpty: '' | undefined): InputFormat {
  return {
    shows: () => true,
    print(value) {
      const isPlain = typeof value === 'string' && !looksLikeJson(value) && !/[\r\n]/.test(value);
      return isPlain ? value : value === undefined ? '' : printJson(value, ONE_LINE);
    },
    read: (text) => (looksLikeJson(text) ? readJson(text) : { value: text || whenEmpty }),
  };
}

export const CLASS_JSON: InputFormat = {
  shows: () => true,
  print: (value) => printNarrow(value ?? {}),
  read(text) {
    const parsed = parseClass(text);
    if (parsed.kind === 'unreadable') return { error: parsed.message };
    if (!isObject(parsed.value)) return { error: 'A class is a group of keys in `{ }`.' };
    return parsed.repeatedKeys.length > 0 ? readJson(text) : parsed;
  },
};
