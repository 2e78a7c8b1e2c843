import type { XmlElement } from '@rgrove/parse-xml';
import { format, isDateFormat, isPercentFormat, isValidFormat } from 'numfmt';
import { splitAmount } from '../../format/amount.ts';
import { isKnownUnit } from '../../format/units.ts';
import type { SuspectCell } from '../read-grid.ts';
import { formatUnit } from './format-unit.ts';
import { attribute, elementsAt } from './parts.ts';
/** @file What one cell of a workbook holds, as text. */

export interface Book {
  strings: string[];
  /** The number format of each style. */
  formats: string[];
  isFrom1904: boolean;
}

export interface CellText {
  text: string;
  suspect?: Pick<SuspectCell, 'kind' | 'shown' | 'unit'>;
  isNumber?: boolean;
}

/** The formats that a file only names by number, as far as they are dates, times or percentages. */
const BUILT_IN: [first: number, last: number, pattern: string][] = [
  [9, 10, '0.00%'],
  [14, 14, 'yyyy-mm-dd'],
  [15, 15, 'd-mmm-yy'],
  [16, 16, 'd-mmm'],
  [17, 17, 'mmm-yy'],
  [18, 21, 'h:mm'],
  [22, 22, 'yyyy-mm-dd h:mm'],
  [27, 36, 'yyyy-mm-dd'],
  [45, 47, 'mm:ss'],
  [50, 58, 'yyyy-mm-dd'],
];
/** The days between the two dates that workbooks count from. */
const DAYS_TO_1904 = 1462;
const [PLAIN, RAISED] = ['0123456789+-−', '⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻'];

export function numberFormats(styles: XmlElement | undefined): string[] {
  const own = new Map(
    elementsAt(styles, 'numFmts', 'numFmt').map((entry) => [
      attribute(entry, 'numFmtId'),
      attribute(entry, 'formatCode'),
    ]),
  );
  return elementsAt(styles, 'cellXfs', 'xf').map((style) => {
    const id = attribute(style, 'numFmtId');
    return (
      own.get(id) ??
      BUILT_IN.find(([first, last]) => Number(id) >= first && Number(id) <= last)?.[2] ??
      ''
    );
  });
}

/** Raised digits stay raised, or 10³ would be 103. */
export function richText(item: XmlElement | undefined): string {
  const textOf = (run: XmlElement | undefined): string => {
    const text = elementsAt(run, 't')
      .map((element) => element.text)
      .join('')
      .replace(/_x([\dA-F]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
    const isRaised = attribute(elementsAt(run, 'rPr', 'vertAlign')[0], 'val') === 'superscript';
    return isRaised
      ? text.replace(/[\d+−-]/g, (mark) => RAISED[PLAIN.indexOf(mark)] ?? mark)
      : text;
  };
  return [item, ...elementsAt(item, 'r')].map(textOf).join('');
}

/** Excel keeps 15 digits, and hides what floating point adds after them. */
function digitsOf(value: number): string {
  return String(Number(value.toPrecision(15)));
}

function numberCell(value: number, pattern: string, { isFrom1904 }: Book): CellText {
  const text = digitsOf(value);
  if (!isValidFormat(pattern)) return { text, isNumber: true };
  if (isDateFormat(pattern)) {
    const show = (code: string): string =>
      format(code, value + (isFrom1904 ? DAYS_TO_1904 : 0), { throws: false });
    const iso =
      value < 1 ? 'hh:mm:ss' : Number.isInteger(value) ? 'yyyy-mm-dd' : 'yyyy-mm-dd hh:mm:ss';
    return { text: show(iso), suspect: { kind: 'date', shown: show(pattern) } };
  }
  if (isPercentFormat(pattern))
    return { text, isNumber: true, suspect: { kind: 'percent', shown: format(pattern, value) } };
  // Leading zeros and a unit are part of what was meant. Rounding and grouping are not.
  if (/^00+$/.test(pattern) && /^\d+$/.test(text))
    return { text: text.padStart(pattern.length, '0') };
  const found = pattern ? formatUnit(pattern, value) : undefined;
  if (!found) return { text, isNumber: true };
  const { unit, scale } = found;
  const digits = digitsOf(value * scale);
  const amount = `${digits} ${unit}`;
  // Only a known unit is kept, since the cell would not be read as a number with any other text after it.
  const isAmount = isKnownUnit(unit) && splitAmount(amount)[1] === unit;
  return {
    text: isAmount ? amount : digits,
    isNumber: true,
    suspect: { kind: 'unit', shown: format(pattern, value, { throws: false }).trim(), unit },
  };
}

export function cellText(cell: XmlElement, book: Book): CellText {
  const [type, value] = [attribute(cell, 't'), elementsAt(cell, 'v')[0]?.text ?? ''];
  if (type === 'inlineStr') return { text: richText(elementsAt(cell, 'is')[0]) };
  if (value === '' || type === 'str') return { text: value };
  if (type === 's') return { text: book.strings[Number(value)] ?? '' };
  if (type === 'b') return { text: ['1', 'true'].includes(value) ? 'TRUE' : 'FALSE' };
  if (type === 'e') return { text: value, suspect: { kind: 'error', shown: value } };
  if (type === 'd')
    return { text: value.replace(/T00:00:00[.0]*$/, ''), suspect: { kind: 'date', shown: value } };
  return numberCell(Number(value), book.formats[Number(attribute(cell, 's'))] ?? '', book);
}
