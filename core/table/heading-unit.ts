/** @file The unit that a heading names, as in `Min (ms)`, `default_ms` or `Maximum in µm`. */
import { isKnownUnit, KNOWN_DIMENSIONS, unitsInOtherCase } from '../format/units.ts';

export interface HeadingUnit {
  unit: string;
  /** The heading without it. */
  rest: string;
}

const MAX_HEADING_LENGTH = 80;
const ALL_UNITS = [...KNOWN_DIMENSIONS.values()].flatMap(({ units }) => units);
const BRACKETS = /[([{（]([^()[\]{}（）]*)[)\]}）]/g;
/** Any other lone word in brackets is taken for a unit, since no list has `frames`, `px` and all the rest. */
const REMARK =
  /^(opt(ional)?|req(uired)?|mandatory|(in|ex)cl(usive|uded|\.)?|num(eric(al)?|bers?)?|int(eger)?s?|float|text|values?|lists?|ranges?|enum|codes?|choices|json|default|(min|max)imum|max|lower|upper|suggested|recommended|typical|allowed|expected|approx\.?|units?|y(es)?\/no?|n\/a|min\W+max|\S+-separated|[^\p{L}\p{Sc}]*)$/iu;
/** The start of each word but the first. */
const WORD_START = /(?<=[\s_,:/-])(?=[^\s_,:/-])|(?<=\p{Ll}{3})(?=[\p{Lu}%°])/gu;

/** Headings are often all in one letter case. A lone letter in another case is more likely a label. */
function isUnit(text: string): boolean {
  return isKnownUnit(text) || (text.length > 1 && unitsInOtherCase(text, ALL_UNITS).length > 0);
}

function inBrackets(heading: string): HeadingUnit | undefined {
  const found = [...heading.matchAll(BRACKETS)].flatMap(([whole, inner = '']) =>
    inner.split(/[,;]/).map((text) => ({
      unit: text.trim().replace(/^(in\s|units?\s*[:=])\s*/i, ''),
      rest: heading.replace(whole, ' ').trim(),
      isAlone: !/[,;]/.test(inner),
    })),
  );
  return (
    found.find(({ unit }) => isUnit(unit)) ??
    found.find(({ unit, isAlone }) => isAlone && !/\s/.test(unit) && !REMARK.test(unit))
  );
}

function atEnd(heading: string): HeadingUnit | undefined {
  const text = heading.replace(BRACKETS, '').replace(/[\s*:]+$/, '');
  for (const { index } of text.matchAll(WORD_START)) {
    const rest = text.slice(0, index).replace(/[\s_,:/-]+$/, '');
    const words = text.slice(index).replaceAll('_', ' ');
    const [, named] = /^in (.+)$/i.exec(words) ?? [];
    const unit = (named ?? words).replace(/ per /gi, '/');
    // In `range_min` and `Max/Min`, it is the minimum and not minutes.
    const isMinimum =
      /^min$/i.test(words) && !/(min|max|default)[a-z]*([ _]value)?[ _]min$/i.test(text);
    if (isMinimum) continue;
    const isSaidToBeUnit = named === undefined ? /^per /i.test(unit) : /^\p{Ll}\S*$/u.test(unit);
    if (isSaidToBeUnit || isUnit(unit) || isUnit(unit.split(/[ /]/)[0] ?? ''))
      return { unit, rest };
  }
  return undefined;
}

/** `others` are the table's headings. Beside `Range (max)`, `Range (min)` is not in minutes. */
export function headingUnit(
  heading: string,
  others: readonly string[] = [],
): HeadingUnit | undefined {
  if (heading.length > MAX_HEADING_LENGTH) return undefined;
  const found = inBrackets(heading) ?? atEnd(heading);
  if (found?.unit.toLowerCase() !== 'min') return found;
  const twin = heading.toLowerCase().replace(/min(?!.*min)/, 'max');
  return others.some((other) => other.toLowerCase() === twin) ? undefined : found;
}
