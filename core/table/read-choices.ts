import { splitAmount } from '../format/amount.ts';
import type { FieldType } from '../format/types.ts';
import { parsedValue } from '../json/parse.ts';
import { quote, quoteAll } from '../text/quote.ts';
import { count } from '../text/wording.ts';
import { UnreadableRow } from './field-table.ts';
import { isNothing } from './read-cell.ts';

/** @file A cell of choices, which may also hold codes with labels, or a range. */

export interface ChoiceCell {
  /** Still as text. */
  values: string[];
  /** Such as `1 = Left`, for the documentation. */
  labels: string[];
  range?: [minimum: string, maximum: string];
}

/** Splits at line breaks, else at `|`, `;` or `,`. Items can contain the later separators. */
export function splitList(text: string): string[] {
  const json = parsedValue(text);
  if (Array.isArray(json) && json.every((item) => typeof item === 'string')) return json;
  const separator = ['\n', '|', ';', ', '].find((mark) => text.includes(mark)) ?? ',';
  const items = text.split(separator).map((item) => item.trim());
  return [...new Set(items.filter(Boolean))];
}

const WITH_EQUALS = /^(-?[\w.]+)\s*=\s*([^=]+)$/;
/** A comma also parts plain choices, so the code has to be a number and the label a word. */
const WITH_COMMA = /^(-?\d+)\s*[,:]\s*(\P{N}*\p{L}[^]*)$/u;
const ALWAYS_CODED = /^([^,]+?)\s*,\s*([^]+)$/;

function codedChoices(text: string, isCoded: boolean): ChoiceCell | undefined {
  const separator = /[\n|]/.test(text) ? /[\n|]/ : /;|,(?=\s*-?[\w.]+\s*=)/;
  const items = text
    .split(separator)
    .map((item) => item.trim())
    .filter(Boolean);
  // `1, 2, other` is three plain choices.
  const takesComma = items.length > 1 || text.split(',').length <= 2;
  const patterns = [
    WITH_EQUALS,
    ...(takesComma ? [WITH_COMMA] : []),
    ...(isCoded && (items.length > 1 || /^\d+,\s*\D/.test(text)) ? [ALWAYS_CODED] : []),
  ];
  const pattern = patterns.find((one) => items.every((item) => one.test(item)));
  const pairs = items.map((item) => pattern?.exec(item)?.slice(1) ?? []);
  if (!pattern || items.length === 0) return undefined;
  return {
    values: [...new Set(pairs.map(([code = '']) => code))],
    labels: pairs.map((pair) => pair.join(' = ')),
  };
}

function rangeIn(item: string): [string, string] | undefined {
  const [, from, to] =
    /^(.*?)\s*(?:::|\.\.\.?|\sto\s)\s*(.*)$/i.exec(item) ??
    /^([-−]?[\d.,]+(?:[eE]-?\d+)?(?:\s*[^\d\s–—-]+)?)(?<![eE])\s*[-–—]\s*([-−]?[\d.].*)$/.exec(
      item,
    ) ??
    [];
  if (from === undefined || to === undefined) return undefined;
  // In `1 to 50 cm`, the unit is that of both.
  const [[number, own], [, shared]] = [splitAmount(from), splitAmount(to)];
  return [number && !own ? `${number} ${shared}`.trim() : from, to];
}

function numberChoices(text: string, { kind }: FieldType): ChoiceCell {
  const [first = '', ...others] = text
    .split(/[\n|;]/)
    .map((item) => item.trim())
    .filter(Boolean);
  const items = [first, ...others];
  const ranges = items.filter(rangeIn);
  if (ranges.length > 1)
    throw new UnreadableRow(`${quote(text)} has several ranges, and a field takes one.`);
  if (ranges[0])
    return {
      values: items.filter((item) => item !== ranges[0]),
      labels: [],
      range: rangeIn(ranges[0]),
    };
  if (/^[^\s|;.]+$/.test(text) && (kind === 'double' ? /,/ : /,0\d\d/).test(text)) {
    throw new UnreadableRow(
      `a comma in the choices ${quote(text)} could separate two numbers or be part of one. Put \`|\` between choices.`,
    );
  }
  return { values: splitList(text.replace(/^\[(.*)\]$/, '$1')), labels: [] };
}

export function readChoiceCell(
  text: string,
  type: FieldType,
  isCoded: boolean,
  note: (message: string) => void,
): ChoiceCell {
  if (isNothing(text)) return { values: [], labels: [] };
  if (type.kind === 'term') return { values: splitList(text), labels: [] };
  const coded = codedChoices(text, isCoded);
  if (coded) {
    note(
      `the choices are the codes (${quoteAll(coded.values, 10)}), and the labels went into the documentation.`,
    );
    return coded;
  }
  if (type.kind !== 'text') return numberChoices(text, type);
  const values = splitList(text).flatMap((item) => (/[\n|;"]/.test(text) ? item : splitList(item)));
  if (values.length > 1 || !/^[^/"|]+(\/[^/|]+)+$/.test(text)) return { values, labels: [] };
  const parts = text.split('/').map((part) => part.trim());
  note(`${quote(text)} was read as ${count(parts.length, 'choice')}. For one, end it with \`|\`.`);
  return { values: [...new Set(parts)], labels: [] };
}
