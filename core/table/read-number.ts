import { numberFrom, type JsonNumber } from '../json/value.ts';
import { quote } from '../text/quote.ts';
import { UnreadableRow } from './field-table.ts';

type Mark = '.' | ',';

/** The decimal marks that a table may be using. */
export type DecimalMarks = readonly Mark[];

const MARKS: DecimalMarks = ['.', ','];

function numberPattern(decimal: Mark, group: Mark): RegExp {
  const whole = `[1-9]\\d{0,2}(?:[${group}\\s'’]\\d{3})+|\\d*`;
  return new RegExp(
    `^([-+−–]?)(?=[${decimal}]?\\d)(${whole})(?:[${decimal}](\\d*))?([eE][-+]?\\d+)?$`,
  );
}

const PATTERNS = { '.': numberPattern('.', ','), ',': numberPattern(',', '.') };

/** In JSON's spelling, with every digit kept. */
function reading(text: string, mark: Mark): string | undefined {
  const [, sign, whole, fraction, exponent = ''] = PATTERNS[mark].exec(text) ?? [];
  if (whole === undefined) return undefined;
  const digits = whole.replace(/\D/g, '').replace(/^0+/, '') || '0';
  const minus = sign && sign !== '+' ? '-' : '';
  return `${minus}${digits}${fraction === undefined ? '' : `.${fraction || '0'}`}${exponent}`;
}

function readings(text: string, marks: DecimalMarks): string[] {
  return [...new Set(marks.flatMap((mark) => reading(text, mark) ?? []))];
}

export function isNumberText(text: string): boolean {
  return readings(text, MARKS).length > 0;
}

/** `1,250` is ambiguous, unless another number such as `0,5` shows which mark the table uses. */
export function decimalMarks(numbers: readonly string[], separator: string): DecimalMarks {
  const possible = numbers.map((text) => MARKS.filter((mark) => reading(text, mark)));
  const shown = MARKS.filter((mark) => possible.some((at) => at.length === 1 && at[0] === mark));
  if (shown.length > 0) return shown;
  // Spreadsheets save with semicolons where the decimal mark is a comma.
  const hasComma = numbers.some((text) => text.includes(',') && reading(text, ','));
  return separator === ';' || hasComma ? MARKS : ['.'];
}

/** `what` names the cell, such as "the default". */
export function readNumber(text: string, what: string, marks: DecimalMarks): JsonNumber {
  const usual = readings(text, marks);
  const [first, second] = usual.length > 0 ? usual : readings(text, MARKS);
  if (first === undefined || !Number.isFinite(Number(first))) {
    throw new UnreadableRow(
      `${what} ${quote(text)} is not a number. Write a plain one, such as \`-0.25\`.`,
    );
  }
  if (second === undefined) return numberFrom(first);
  const [decimal, whole] = first.includes('.') ? [first, second] : [second, first];
  throw new UnreadableRow(
    `${what} ${quote(text)} could mean ${quote(decimal)} or ${quote(whole)}. Write ${quote(`${decimal}0`)} or ${quote(whole)}.`,
  );
}
