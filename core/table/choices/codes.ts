import { quote } from '../../text/quote.ts';
import { UnreadableRow } from '../field-table.ts';
import { readSpan } from './spans.ts';
import { cutAt, splitAt, unquoted, type SplitList } from './split-items.ts';

/** @file Items that are a code with a label, such as `1 = left`. */

export interface CodedChoice {
  /** As it is written, with any quotation marks. */
  value: string;
  label?: string;
}

export function isWholeCode(text: string): boolean {
  return /^[-−]?\d+$/.test(text);
}

/** As `L` does `left`. */
function abbreviates(code: string, label: string): boolean {
  return /^\p{L}{1,2}$/u.test(code) && new RegExp(`^${code}\\p{L}`, 'iu').test(label);
}

export function twoWays(cell: string, how: string): UnreadableRow {
  return new UnreadableRow(`${quote(cell)} can be read in two ways: ${how}`);
}

/** A comma that is not inside a number or a name such as `2,5-dimethyl`. */
export function looseComma(cell: string): RegExp {
  const hasCodes = (cell.match(/\d\s*(?:[=:]|-\s)\s*\S/g)?.length ?? 0) > 1;
  return hasCodes ? /(?<!\d),|,(?!\d)|,(?=\d+\s*(?:[=:]|-\s))/ : /(?<!\d),|,(?!\d)/;
}

/** Each mark, with what a code and a label must be like for it to separate them. */
const MARKS: [mark: RegExp, accepts: (code: string, mark: string, label: string) => boolean][] = [
  [/(?<![<>=!])\s*=(?![=<])\s*/, (code) => !/[<>≤≥,]/.test(code)],
  // Without a space, it may be part of an id, a time or a ratio.
  [
    /(?<!:):(?!:)\s*/,
    (code, mark, label) =>
      !code.includes(',') &&
      (mark !== ':' ||
        unquoted(code) !== undefined ||
        (isWholeCode(code) && /^\p{L}/u.test(label))),
  ],
  [
    /\s+[-–—]\s+/,
    (code, _, label) =>
      abbreviates(code, label) || (isWholeCode(code) && /^(?!inf)\p{L}/iu.test(label)),
  ],
  [/\.\s+/, (code) => isWholeCode(code)],
  [/\s+(?=\(_+\)$)/, (code) => isWholeCode(code)],
];

function withLabel(text: string): CodedChoice {
  for (const [pattern, accepts] of MARKS) {
    const [code = '', mark = '', label = ''] = cutAt(text, pattern) ?? [];
    if (code && label && accepts(code.trim(), mark, label))
      return {
        value: code.trim(),
        label: unquoted(label) ?? label.replace(/^\(([^()]*)\)$/, '$1'),
      };
  }
  return { value: text };
}

/** Digits on both sides of a comma, with no space, are one number. */
function withCommaLabel(text: string, isCoded: boolean): CodedChoice {
  const [, value = '', space, label = ''] = /^(−?[\w.-]+)\s*,(\s*)([^]+)$/.exec(text) ?? [];
  const isNumber = !space && /^\d/.test(label) && /\d$/.test(value);
  const isCode =
    isCoded ||
    abbreviates(value, label) ||
    (!isNumber && (isWholeCode(value) || (value.length <= 2 && label.length > 2)));
  return value && isCode ? { value, label } : { value: text };
}

/** A piece with no code belongs to the label before it. */
function rejoined(items: CodedChoice[], { items: texts, separator }: SplitList): CodedChoice[] {
  const joined: CodedChoice[] = [];
  for (const [at, item] of items.entries()) {
    const last = joined.at(-1);
    if (item.label !== undefined || !last)
      joined.push({ ...item, label: item.label?.concat(/\s*$/.exec(texts[at] ?? '')?.[0] ?? '') });
    else last.label = `${last.label}${separator}${texts[at]}`;
  }
  return joined.map(({ value, label }) => ({ value, label: label?.trim() }));
}

function itemsOf(
  cell: string,
  list: SplitList,
  isCoded: boolean,
  isNumeric: boolean,
): CodedChoice[] {
  const texts = list.items.map((item) => item.trim());
  const hasLabel = ({ label }: CodedChoice): boolean => label !== undefined;
  if (list.separator === ',') {
    const [code = '', label = ''] = texts;
    const isOnePair = isWholeCode(code) && /^\p{L}/u.test(label) && (isCoded || texts.length === 2);
    if (isOnePair && !list.bracket) return [{ value: code, label: texts.slice(1).join(', ') }];
  } else {
    const pairs = texts.map((text) => withCommaLabel(text, isCoded));
    const coded = pairs.filter(hasLabel);
    const isAllNumbers = coded.every(({ label = '' }) => /^[-−\d.,\s]+$/.test(label));
    if (!isCoded && isAllNumbers && coded.some(({ value, label }) => value !== label))
      throw twoWays(
        cell,
        'as numbers, or as codes with labels. Use one separator, or write `code = label`.',
      );
    if (coded.length === pairs.length) return pairs;
    if (isCoded && pairs[0]?.label) return rejoined(pairs, list);
    if (!isNumeric && coded.filter(({ value }) => isWholeCode(value)).length > 1)
      throw twoWays(
        cell,
        'some items have a code, and some have none. Give each a code, or put them in quotation marks.',
      );
    if (isNumeric) return pairs.map((pair) => (hasLabel(pair) ? pair : withLabel(pair.value)));
  }
  const items = texts.map(withLabel);
  const loose = items.filter((item) => !hasLabel(item) && !/^[-−<>≤≥]?=?\s*\d/.test(item.value));
  if (list.separator !== ',' || !items[0]?.label || loose.length === 0) return items;
  if (isNumeric && items.every((item) => hasLabel(item) || loose.includes(item)))
    return rejoined(items, list);
  throw twoWays(
    cell,
    'a comma could be part of a label, or separate two choices. Put `|` between choices.',
  );
}

/** As in `1 = low ... 5 = high`, which names only the ends of a scale. */
const GAP = /(?:\s(?:to|through|thru|[-–—])|\.\.\.|…)$/i;

/** None where the cell only explains some values, as `-999 = missing` does, or a label holds further codes. */
export function codedItems(
  cell: string,
  list: SplitList,
  { isCoded }: { isCoded: boolean },
  isNumeric: boolean,
): CodedChoice[] {
  const spaced = list.separator ? [] : splitAt(list.items[0] ?? '', /\s(?=-?\d+\s*=)/);
  const parted: SplitList =
    spaced.length > 1 && /^-?\d+\s*=/.test(cell) ? { items: spaced, separator: '|' } : list;
  const items = itemsOf(cell, parted, isCoded, isNumeric);
  if (isCoded || /^\{.*["']/.test(cell)) return items;
  const [first, second] = items;
  const isAside =
    !second && first?.label !== undefined && !(isNumeric && readSpan(first.value, ''));
  const hasGap = items.slice(0, -1).some(({ label = '' }) => GAP.test(label));
  return isAside || hasGap || items.some(({ label = '' }) => cutAt(label, /[\s,]-?\d+\s*(=|:\s)/))
    ? []
    : items;
}
