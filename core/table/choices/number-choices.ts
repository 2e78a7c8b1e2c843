import { splitAmount } from '../../format/amount.ts';
import { quote } from '../../text/quote.ts';
import { UnreadableRow } from '../field-table.ts';
import { labelsOf, type CellKind, type Choices } from './choices.ts';
import { codedItems, isWholeCode, looseComma } from './codes.ts';
import { bothSpans, isAmount, readSpan, type Span } from './spans.ts';
import { splitItems, unquoted } from './split-items.ts';

/** @file A number field's cell of choices or bounds. */

/** A longer list would bury what it says. */
const MAX_LISTED = 100;

/** Whether a comma between two digits separates two items. Otherwise it is inside a number. */
function splitsAtTightCommas(cell: string, { isWhole, marks, unit }: CellKind): boolean {
  const commas = cell.match(/\d,(?=\d)/g)?.length ?? 0;
  if (commas === 0 || /[|;\n]/.test(cell) || looseComma(cell).test(cell)) return false;
  const mayGroup = /\d,\d{3}(?!\d)/.test(cell);
  if (/=|^[[{]/.test(cell) && !readSpan(cell, unit)) return !/,0\d\d/.test(cell);
  if (!mayGroup && (isWhole || /\d\.\d/.test(cell))) return true;
  if (readSpan(cell, unit)) {
    if (commas > 1 || marks.join() === ',' || /^[<>≤≥]|,0\d\d/.test(cell)) return false;
  } else if (commas > 1 && !/,0\d\d/.test(cell)) return true;
  throw new UnreadableRow(
    `a comma in the choices ${quote(cell)} could separate two numbers or be part of one. Put \`|\` between choices.`,
  );
}

/** The whole numbers of a span, if they are few. */
function listed({ from, to }: Span): string[] | undefined {
  if (!from || !to || !isWholeCode(from.text) || !isWholeCode(to.text)) return undefined;
  const [first, last] = [from, to].map(({ text }) => Number(text.replace('−', '-'))) as [
    number,
    number,
  ];
  const start = first + Number(from.isOpen ?? false);
  const length = last - Number(to.isOpen ?? false) - start + 1;
  return length > 0 && length <= MAX_LISTED
    ? Array.from({ length }, (_, at) => String(start + at))
    : undefined;
}

/** Undefined if the cell cannot be read whole, or no constraint can say it. */
export function numberChoices(cell: string, kind: CellKind): Choices | undefined {
  const { isWhole, unit } = kind;
  const interval = /^[[(\]]/.test(cell) ? readSpan(cell, unit) : undefined;
  if (interval) return { items: [], span: interval };
  const text = isWhole && /^\d+(\s*\/\s*\d+)+$/.test(cell) ? cell.replaceAll('/', '|') : cell;
  const list = splitItems(
    text
      .replace(/(?<=\d),? or (?=[-\d]\S*$)/i, ', ')
      .replace(/\b(min|max)(?:imum)?\s*[:=]\s*(?=[-\d])/gi, '$1 '),
    splitsAtTightCommas(cell, kind) ? /,/ : looseComma(cell),
  );
  const items = codedItems(cell, list, kind, true).map(({ value, label }) => {
    const plain = unquoted(value) ?? value;
    return { value: plain, label, span: isAmount(plain, unit) ? undefined : readSpan(plain, unit) };
  });
  if (items.length === 0 || items.some(({ value, span }) => !span && !isAmount(value, unit)))
    return undefined;
  const labels = labelsOf(items);
  const [first, second] = items;
  if (items.every(({ span }) => !span)) {
    const shared = splitAmount(items.at(-1)?.value ?? '')[1];
    return {
      items: items.map(({ value }) =>
        splitAmount(value)[1] ? value : `${value} ${shared}`.trim(),
      ),
      labels,
      isGuess: !second && !list.bracket,
    };
  }
  // `>= 0, <= 10` is one span, but `|` means "or".
  const span = !second
    ? first?.span
    : items.length === 2 && !text.includes('|') && bothSpans(first?.span, second.span);
  if (span) return { items: [], span, labels };
  const lists = items.map((item) => (item.span ? isWhole && listed(item.span) : [item.value]));
  if (!lists.every((values) => Array.isArray(values))) return undefined;
  const all = lists.flat();
  return all.length <= MAX_LISTED ? { items: all, labels } : undefined;
}
