import { numberFrom, type Json, type JsonNumber } from './value.ts';
import { quote } from '../text/quote.ts';

/** @file Numbers as people type them, with a decimal point. */

/** Also takes `.5`, `1.`, `+1`, `007` and a typeset minus, which JSON does not. */
export function plainNumber(text: string): JsonNumber | undefined {
  const [, sign = '', whole, fraction, exponent = ''] =
    /^([-+−–]?)(\d*)(\.\d*)?(e[+-]?\d+)?$/i.exec(text) ?? [];
  if (!whole && (fraction ?? '.') === '.') return undefined;
  const digits = (whole ?? '').replace(/^0+/, '') || '0';
  const minus = sign && sign !== '+' ? '-' : '';
  return numberFrom(`${minus}${digits}${fraction === '.' ? '.0' : (fraction ?? '')}${exponent}`);
}

export function notANumber(text: string): string {
  if (/^[+-]?(nan|inf)/i.test(text))
    return 'A class file cannot hold NaN or Inf. Leave this empty instead.';
  return `${quote(text)} is not a number. Write it like \`12\`, \`0.5\` or \`1e-3\`.`;
}

/** As in MATLAB: `1, 2; 3, 4` or `[0 0]`. */
export function readMatrix(text: string): { value: Json } | { error: string } {
  if (/\d,\d/.test(text) && /\d\s+[-\d.]/.test(text))
    return {
      error:
        'A comma here could separate two numbers or be a decimal mark. Write it like `0.5, 1.5`.',
    };
  const cells = text
    .replace(/^\s*\[|\]\s*$/g, '')
    .split(';')
    .map((row) => row.split(/[\s,]+/).filter(Boolean))
    .filter((row) => row.length > 0);
  const stray = cells.flat().find((cell) => plainNumber(cell) === undefined);
  if (stray !== undefined) return { error: notANumber(stray) };
  if (new Set(cells.map((row) => row.length)).size > 1)
    return { error: 'Every row needs the same number of values.' };
  const rows = cells.map((row) => row.flatMap((cell) => plainNumber(cell) ?? []));
  return { value: rows.length > 1 ? rows : (rows[0] ?? []) };
}
