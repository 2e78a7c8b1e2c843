import { parsedValue } from '../../json/parse.ts';

/** @file Splits a cell into items, with regard to quotation marks and brackets. */

const CLOSERS: Record<string, string> = {
  '[': ']',
  '(': ')',
  '{': '}',
  '"': '"',
  "'": "'",
  '“': '”',
  '‘': '’',
};
/** A quotation mark counts only around a whole item, code or label. Elsewhere it is an apostrophe, or inches. */
const QUOTED =
  /(?<=(?:^|[\n|;,:=[({]|\b(?:or|and))\s{0,20})(?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|“[^”]*”|‘[^’]*’)(?=\s*(?:$|[\n|;,:=\])}]|or\b|and\b))/g;

/** The text with what is inside quotation marks and brackets blanked. Undefined if a bracket has no partner. */
function outline(text: string): string | undefined {
  const open: string[] = [];
  let result = '';
  for (const mark of text.replace(QUOTED, (quoted) => '_'.repeat(quoted.length)).split('')) {
    if (mark === open.at(-1)) open.pop();
    else if (')]}'.includes(mark)) return undefined;
    result += open.length > 0 ? '_' : mark;
    if ('([{'.includes(mark)) open.push(CLOSERS[mark] ?? '');
  }
  return open.length > 0 ? undefined : result;
}

export function isBalanced(text: string): boolean {
  return outline(text) !== undefined;
}

/** Where the pattern first matches outside quotation marks and brackets: the text before, the match and the rest. */
export function cutAt(text: string, pattern: RegExp): [string, string, string] | undefined {
  const match = pattern.exec(outline(text) ?? text);
  if (!match) return undefined;
  return [text.slice(0, match.index), match[0], text.slice(match.index + match[0].length)];
}

export function splitAt(text: string, separator: RegExp): string[] {
  const cuts = [...(outline(text) ?? text).matchAll(new RegExp(separator, `${separator.flags}g`))];
  const starts = [0, ...cuts.map(({ index, 0: mark }) => index + mark.length)];
  return starts.map((start, at) => text.slice(start, cuts[at]?.index));
}

/** The text inside quotation marks. Undefined if it has none around it. */
export function unquoted(item: string): string | undefined {
  if (item.match(QUOTED)?.[0] !== item) return undefined;
  const json = parsedValue(item);
  return typeof json === 'string' ? json : item.slice(1, -1).replace(/\\(.)/g, '$1');
}

/** As in `one of: a, b`, R's `c(1, 2)` and Python's `Literal["a"]`. */
const LEAD_IN =
  /^(?:(?:(?:must be )?one of|either)\b:?|(?:(?:allowed|possible|valid|permitted) )?(?:values|choices|options|levels|categories|range|allowed|enum)(?::| (?:are|is)\b:?)|(?:c|enum|literal)(?=[[(]))\s*/i;

export interface SplitList {
  /** With the space around them. */
  items: string[];
  /** Empty for a single item. */
  separator: '' | '|' | ';' | ',';
  /** The opening one, if there are brackets around the whole. */
  bracket?: string;
}

/** The strongest separator splits the cell into items, which may hold the weaker ones. */
export function splitItems(cell: string, comma = /,/): SplitList {
  // A line that ends with a separator goes on in the next.
  const whole = cell
    .trim()
    .replace(LEAD_IN, '')
    .replace(/([,;])[^\S\n]*\n/g, '$1 ');
  const bracket = /^([[({])_*[\])}]$/.exec(outline(whole) ?? '')?.[1];
  const text = bracket ? whole.slice(1, -1).trim() : whole;
  for (const [separator, pattern] of [
    ['|', /\n(?:\s*[-*•]\s)?|\|/],
    [';', /;/],
    [',', comma],
  ] as const) {
    const items = splitAt(text.replace(/^[-*•]\s(?=.*\n)/, ''), pattern);
    if (items.length > 1) return { items: items.filter((item) => item.trim()), separator, bracket };
  }
  return { items: text ? [text] : [], separator: '', bracket };
}

/** For a cell that can only be a list, such as one of units. */
export function listItems(text: string): string[] {
  return splitItems(text).items.map((item) => unquoted(item.trim()) ?? item.trim());
}
