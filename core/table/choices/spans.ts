import { splitAmount } from '../../format/amount.ts';
import { isKnownUnit } from '../../format/units.ts';
import { isNumberText } from '../read-number.ts';
import { isBalanced, splitAt } from './split-items.ts';

/** @file One range, interval or set of comparisons. */

/** A number as text, perhaps with its unit. */
interface End {
  text: string;
  isOpen?: boolean;
}

/** An end that is absent is infinite. */
export interface Span {
  from?: End;
  to?: End;
}

const INFINITE = /^[-−+]?(inf(inity)?|∞)$/i;

/** Its unit has to be one that is known, or the row's own. Otherwise `1 or so` would be an amount. */
export function isAmount(text: string, ownUnit: string): boolean {
  const [number, unit] = splitAmount(text);
  return isNumberText(number) && (unit === '' || unit === ownUnit || isKnownUnit(unit));
}

const VARIABLE = '[a-z_]\\w*';
const SIGN = '(<=|>=|=<|=>|[<>≤≥])';
/** As comparisons. */
const WORDS: [RegExp, string][] = [
  [
    /^(?:at least|min(?:imum)?:?|from)\s+(?!.*\sto\s)(.+)$|^(.+?)\s*(?:\+|\s(?:or|and) (?:more|greater|higher|above|over))$/i,
    '>= $1$2',
  ],
  [/^(?:at most|max(?:imum)?:?|up to)\s+(.+)$|^(.+?)\s+or (?:less|fewer|lower|below)$/i, '<= $1$2'],
  [/^(?:above|over|(?:greater|more) than)\s+/i, '> '],
  [/^(?:below|under|less than)\s+/i, '< '],
  [/^between\s+(.+?)\s+and\s+/i, '$1 to '],
  [/^from\s+/i, ''],
];

/** `x sign text`, or with `isFlipped`, `text sign x`. */
function compared(sign: string, text: string, isFlipped = false): Span {
  const end = { text: text.trim(), isOpen: sign === '<' || sign === '>' };
  return /[>≥]/.test(sign) !== isFlipped ? { from: end } : { to: end };
}

/** Undefined if both give the same end. */
export function bothSpans(a: Span | undefined, b: Span | undefined): Span | undefined {
  return a && b && !(a.from && b.from) && !(a.to && b.to)
    ? { from: a.from ?? b.from, to: a.to ?? b.to }
    : undefined;
}

/** Each way in which the text could be one span. */
function* candidates(given: string, ownUnit: string): Generator<Span | undefined> {
  const text = WORDS.reduce((now, [words, signs]) => now.replace(words, signs), given);
  const [, left, first = '', second] =
    /^([[(\]])([^;]+?)\s*(?:;|,\s)\s*(.+)[\])[]$/.exec(text) ??
    /^([[(\]])([^,]+),([^,]+)[\])[]$/.exec(text) ??
    [];
  if (second)
    yield {
      from: { text: first.trim(), isOpen: left !== '[' },
      to: { text: second.trim(), isOpen: !text.endsWith(']') },
    };
  const [clause = '', other, third] = splitAt(text, /&&?|(?<=[\s)])and(?=[\s(<>≤≥])/i);
  if (other && !third)
    yield bothSpans(readSpan(clause.trim(), ownUnit), readSpan(other.trim(), ownUnit));
  const inner = /^\((.*)\)$|^\[(.*)\]$/.exec(text)?.slice(1).join('').trim();
  if (inner && isBalanced(inner)) yield readSpan(inner, ownUnit);

  const [, sign, bound = ''] =
    new RegExp(`^(?:${VARIABLE}\\s*)?${SIGN}(.+)$`, 'i').exec(text) ?? [];
  if (sign) yield compared(sign, bound);
  const [, low = '', before, after, high = ''] =
    new RegExp(`^(.+?)${SIGN}\\s*${VARIABLE}\\s*(?:${SIGN}(.+))?$`, 'i').exec(text) ?? [];
  if (before) yield bothSpans(compared(before, low, true), after ? compared(after, high) : {});
  // A dash may also be a minus, so each is tried.
  for (const { index, 0: mark } of text.matchAll(
    /\s*(?:::?|\.\.\.?|…|\s(?:to|through|thru)\s|[-–—~])\s*/gi,
  )) {
    const [from, to] = [text.slice(0, index), text.slice(index + mark.length)];
    if ((from && to) || /::|\.\./.test(mark))
      yield { from: from ? { text: from } : undefined, to: to ? { text: to } : undefined };
  }
}

/** Longer text is a sentence. */
const MAX_LENGTH = 80;

export function readSpan(text: string, ownUnit: string): Span | undefined {
  if (text.length > MAX_LENGTH) return undefined;
  for (const span of candidates(text, ownUnit)) {
    const [from, to] = [span?.from, span?.to].map((end) =>
      end && !INFINITE.test(end.text) ? end : undefined,
    );
    if (
      (!span?.from && !span?.to) ||
      ![from, to].every((end) => !end || isAmount(end.text, ownUnit))
    )
      continue;
    // In `1 to 50 cm`, the unit holds for both numbers.
    const unit = splitAmount(to?.text ?? '')[1];
    const isBare = from && unit && splitAmount(from.text)[1] === '';
    return { from: isBare ? { ...from, text: `${from.text} ${unit}` } : from, to };
  }
  return undefined;
}
