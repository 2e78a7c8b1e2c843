import type { FieldType } from '../format/types.ts';
import { parsedValue } from '../json/parse.ts';
import { readMatrix } from '../json/number-text.ts';
import { isObject, numberFrom, spelling, type Json, type JsonNumber } from '../json/value.ts';
import { misspelling } from '../rules/default-value.ts';
import { quote } from '../text/quote.ts';
import { UnreadableRow } from './field-table.ts';
import { readNumber, type DecimalMarks } from './read-number.ts';
import { readTimestamp } from './read-timestamp.ts';

/** The last words of each are what spreadsheets write in other languages. */
const YES = /^(yes|y|true|t|1|1[.,]0|x|✓|✔|required|ja|oui|sí|wahr|vrai|verdadero|vero|waar)$/i;
const NO = /^(no|n|false|f|0|0[.,]0|optional|nein|non|nee|falsch|faux|falso|onwaar)$/i;

/** What people, R and pandas write for "nothing". In free text these could be meant, and `nA` is a unit. */
export function isNothing(text: string): boolean {
  return text !== 'nA' && /^(|[-–—]|#?n\/a|na|nan|null|none)$/i.test(text);
}

/** As in UML and LinkML: `0..1`, `1..*`. */
export function readCardinality(
  text: string,
): { isRequired: boolean; isList: boolean } | undefined {
  const [, least, most] = /^(?:([01])\.\.)?([1*nm])$/.exec(text) ?? [];
  return least || most === '*' ? { isRequired: least === '1', isList: most !== '1' } : undefined;
}

/** NDA and BIDS have levels between required and optional. */
export function readRequired(text: string, note: (message: string) => void): boolean {
  const cardinality = readCardinality(text);
  if (cardinality) return cardinality.isRequired;
  if (!/^(recommended|conditional(ly required)?|desirable)$/i.test(text))
    return readYesNo(text, '`required`');
  note(`${quote(text)} was read as not required.`);
  return false;
}

function readYesNo(text: string, what: string): boolean {
  if (YES.test(text)) return true;
  if (NO.test(text) || isNothing(text)) return false;
  throw new UnreadableRow(`${what} is ${quote(text)}. Write \`yes\` or \`no\`.`);
}

export function readPlainNumber(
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

/** Undefined when the cell gives none. A quantity's amount is not read here. */
export function readDefault(text: string, type: FieldType, marks: DecimalMarks): Json | undefined {
  const { kind, phrase } = type;
  if (type.isInstant) return isNothing(text) ? undefined : readTimestamp(text);
  if (kind === 'text' && !type.isDate) return text || undefined;
  if (isNothing(text)) return undefined;
  const wrong = !text.startsWith('{') && misspelling(type, text);
  if (wrong) throw new UnreadableRow(`the default ${quote(text)} ${wrong}`);
  if (type.isDate) return text;
  if (kind === 'boolean') return readYesNo(text, 'the default');
  if (kind === 'integer' || kind === 'double')
    return readPlainNumber(text, 'the default', type, marks);

  const json = parsedValue(text);
  if (kind === 'unknown') return json ?? text;
  if (kind === 'matrix' ? Array.isArray(json) : isObject(json)) return json;
  if (kind === 'matrix') {
    const matrix = readMatrix(text);
    if ('value' in matrix) return matrix.value;
    throw new UnreadableRow(`the default cannot be read. ${matrix.error}`);
  }
  throw new UnreadableRow(
    `the default ${quote(text)} is not ${phrase}. Write it as a JSON object, or leave it empty.`,
  );
}
