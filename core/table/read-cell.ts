import type { FieldType } from '../format/types.ts';
import { parsedValue } from '../json/parse.ts';
import { isObject, numberFrom, spelling, type Json, type JsonNumber } from '../json/value.ts';
import { quote } from '../text/quote.ts';
import { UnreadableRow } from './field-table.ts';
import { readNumber, type DecimalMarks } from './read-number.ts';
import { readTimestamp } from './read-timestamp.ts';

/** The last words of each are what spreadsheets write in other languages. */
const YES = /^(yes|y|true|t|1|1[.,]0|x|✓|✔|required|ja|oui|sí|wahr|vrai|verdadero|vero|waar)$/i;
const NO = /^(no|n|false|f|0|0[.,]0|optional|nein|non|nee|falsch|faux|falso|onwaar)$/i;

/** What people, R and pandas write for "nothing". In free text these could be meant. */
export function isNothing(text: string): boolean {
  return /^(|[-–—]|#?n\/a|na|nan|null|none)$/i.test(text);
}

export function readYesNo(text: string, what: string): boolean {
  if (YES.test(text)) return true;
  if (NO.test(text) || isNothing(text)) return false;
  throw new UnreadableRow(`${what} is ${quote(text)}. Write \`yes\` or \`no\`.`);
}

export function readAmount(
  text: string,
  what: string,
  { kind }: FieldType,
  marks: DecimalMarks,
): JsonNumber {
  const amount = readNumber(text, what, marks);
  if (kind !== 'integer') return amount;
  if (!Number.isInteger(Number(spelling(amount)))) {
    throw new UnreadableRow(
      `${what} ${quote(text)} is not a whole number, which type integer requires.`,
    );
  }
  // Python would read `5.0` and `1E+06` as floats.
  const digits = spelling(amount).replace(/\.0+$/, '');
  return numberFrom(/^-?\d+$/.test(digits) ? digits : BigInt(Number(digits)).toString());
}

/** Splits at line breaks, else at `|`, `;` or `,`. Items can contain the later separators. */
export function splitList(text: string): string[] {
  const json = parsedValue(text);
  if (Array.isArray(json) && json.every((item) => typeof item === 'string')) return json;
  const separator = ['\n', '|', ';', ', '].find((mark) => text.includes(mark)) ?? ',';
  const items = text.split(separator).map((item) => item.trim());
  return [...new Set(items.filter(Boolean))];
}

export function readChoices(text: string, type: FieldType, marks: DecimalMarks): Json[] {
  const { kind } = type;
  if (kind === 'text') {
    return splitList(text).flatMap((item) => (/[\n|;"]/.test(text) ? item : splitList(item)));
  }
  if (/^[^\s|;.]+$/.test(text) && (kind === 'double' ? /,/ : /,0\d\d/).test(text)) {
    throw new UnreadableRow(
      `a comma in the choices ${quote(text)} could separate two numbers or be part of one. Put \`|\` between choices.`,
    );
  }
  const items = splitList(text.replace(/^\[(.*)\]$/, '$1'));
  return items.map((item) => readAmount(item, 'the choice', type, marks));
}

/** Undefined when the cell gives none. A quantity's plain number is not read here. */
export function readDefault(text: string, type: FieldType, marks: DecimalMarks): Json | undefined {
  const { kind, phrase } = type;
  if (type.isInstant) return isNothing(text) ? undefined : readTimestamp(text);
  if (kind === 'text') return text || undefined;
  if (isNothing(text)) return undefined;
  if (kind === 'boolean') return readYesNo(text, 'the default');
  if (kind === 'integer' || kind === 'double') return readAmount(text, 'the default', type, marks);

  const json = parsedValue(text);
  if (kind === 'unknown') return json ?? text;
  if (kind === 'matrix' ? Array.isArray(json) : isObject(json)) return json;
  const shape = kind === 'matrix' ? 'a JSON list, such as `[1, 2.5]`' : 'a JSON object';
  throw new UnreadableRow(
    `the default ${quote(text)} is not ${phrase}. Write it as ${shape}, or leave it empty.`,
  );
}
