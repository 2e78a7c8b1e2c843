import { parseClass } from '../../../core/class/parse-class.ts';
import { isWhole } from '../../../core/json/compare.ts';
import { parsedValue, parseJson } from '../../../core/json/parse.ts';
import { ONE_LINE, printJson } from '../../../core/json/print.ts';
import {
  isNumber,
  isObject,
  numberFrom,
  spelling,
  type Json,
  type JsonNumber,
} from '../../../core/json/value.ts';
import { quote } from '../../../core/text/quote.ts';
import { printNarrow } from '../../viewer/json-value.tsx';

/** An undefined value removes the key. */
export type Reading = { value: Json | undefined } | { error: string };

/** How one kind of value is written in a text input. */
export interface InputFormat {
  /** Whether the value can be shown this way with nothing lost. */
  shows(value: Json | undefined): boolean;
  print(value: Json | undefined): string;
  read(text: string): Reading;
}

/** Also takes `.5`, `1.`, `+1` and `007`, which JSON does not. */
function readNumber(text: string): JsonNumber | undefined {
  const [, sign, whole, fraction, exponent = ''] =
    /^([+-]?)(\d*)(\.\d*)?(e[+-]?\d+)?$/i.exec(text) ?? [];
  if (!whole && (fraction ?? '.') === '.') return undefined;
  const digits = (whole ?? '').replace(/^0+/, '') || '0';
  return numberFrom(
    `${sign === '-' ? '-' : ''}${digits}${fraction === '.' ? '.0' : (fraction ?? '')}${exponent}`,
  );
}

function notANumber(text: string): Reading {
  if (/^[+-]?(nan|inf)/i.test(text))
    return { error: 'A class file cannot hold NaN or Inf. Leave this empty instead.' };
  return { error: `${quote(text)} is not a number. Write it like \`12\`, \`0.5\` or \`1e-3\`.` };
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
      const value = readNumber(text.trim());
      if (value === undefined) return notANumber(text.trim());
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
  read(text) {
    const cells = text
      .replace(/^\s*\[|\]\s*$/g, '')
      .split(';')
      .map((row) => row.split(/[\s,]+/).filter(Boolean))
      .filter((row) => row.length > 0);
    const stray = cells.flat().find((cell) => readNumber(cell) === undefined);
    if (stray !== undefined) return notANumber(stray);
    if (new Set(cells.map((row) => row.length)).size > 1)
      return { error: 'Every row needs the same number of values.' };
    const rows = cells.map((row) => row.flatMap((cell) => readNumber(cell) ?? []));
    return { value: rows.length > 1 ? rows : (rows[0] ?? []) };
  },
};

function readJson(text: string): Reading {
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
