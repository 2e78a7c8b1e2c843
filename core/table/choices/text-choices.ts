import { isKnownUnit } from '../../format/units.ts';
import { labelsOf, type CellKind, type Choices } from './choices.ts';
import { codedItems, looseComma, twoWays } from './codes.ts';
import { isBalanced, splitItems, unquoted } from './split-items.ts';

/** @file A text field's cell of choices. */

/** Says what to write, or leaves the list open. */
const DESCRIPTION =
  /^(free[- ]?(text|form)|any\s|see\s|e\.?g\b|i\.e\b|(for )?examples?\b|such as\b|max(imum)?\.? \d|up to \d|iso[- ]?\d|format(:| is)|list of\b|(must|should|please|(name|id|number) of) |alphanumeric$|unique$|hh:mm)|(\betc\.?|\.\.\.|…)$|\be\.g\./i;
/** The shape of a date, a time or an id. Letter case keeps `mm/s` and `XX` out. */
const MASK =
  /^(?:[YMDymd]{2,4}(?:[-/. ]?[YMDymd]{2,4}){2}|(?:YYYY|yyyy|YY|MM|DD|HH|SS)(?:[-/.:]?(?:YYYY|YY|MM|DD|HH|SS|mm|ss))+$|\S*[-_](?:X{2,}|#+)$|X{4,})/;
/** Alone in a cell, these name a kind of value. */
const PLACEHOLDER =
  /^(any(thing)?|free|open|text|string|str|char|(alpha)?numeric|number|int(eger)?|float|date(time)?|time|yyyy(-mm)?|var(ies|ious|iable)|bool(ean)?|binary|categorical|continuous|nominal|ordinal|required|optional|unique|un(limited|restricted|constrained)|tb[ad]|unknown|u?uid|id|url|email|\?+)$/i;
/** Pairs that a slash separates. Other pairs may be one thing, as `ketamine/xylazine` is. */
const OPPOSITES =
  /^(y(es)?\/no?|t(rue)?\/f(alse)?|on\/off|l(eft)?\/r(ight)?|m(ale)?\/f(emale)?|open\/closed|in\/out|up\/down|high\/low|pass\/fail|light\/dark|day\/night|pre\/post|present\/absent)$/i;
/** Between commas, more words than this are a sentence. */
const MAX_WORDS = 5;
/** From this many on they may be one. */
const PHRASE_WORDS = 3;
/** What Python, R and JSON print for a missing value. */
const MISSING = /^(None|nan|NaN|NA|null|NULL)$/;

function wordCount(text: string): number {
  return text.split(/\s+/).length;
}

export function isOppositePair(text: string): boolean {
  const pieces = text.split('/').map((piece) => piece.trim());
  return [pieces, pieces.toReversed()].some((pair) => OPPOSITES.test(pair.join('/')));
}

/** A cell with no separator. */
function loneChoices(text: string): Choices | undefined {
  const pieces = text.split('/').map((piece) => piece.trim());
  const isUnit =
    isKnownUnit(text) || (pieces.every(isKnownUnit) && pieces.some((piece) => piece.length > 1));
  if (pieces.length > 1 && !isUnit) {
    const isWords =
      pieces.every((piece) => /^\p{L}[\p{Ll} -]*$|^\p{Lu}+$/u.test(piece)) &&
      new Set(pieces).size === pieces.length;
    if (isOppositePair(text) || text.includes(' / ') || (isWords && pieces.length > 2))
      return { items: pieces, isGuess: true };
    if (isWords)
      throw twoWays(
        text,
        'as one choice or as two. Put `|` between two, or quotation marks around one.',
      );
  }
  if (/^\w+\*$/.test(text)) return { items: [], prefix: text.slice(0, -1) };
  const isWord =
    /^[\p{L}\p{N}][\p{L}\p{N}_./+-]*$/u.test(text) && !/^(\w-\w|[\d.]+(-|\.\.)[\d.]+)$/.test(text);
  return isWord && !PLACEHOLDER.test(text) ? { items: [text], isGuess: true } : undefined;
}

/** Undefined if the cell cannot be read whole. */
export function textChoices(cell: string, kind: CellKind): Choices | undefined {
  // As in `left, right or both`. Among longer items, an "or" may be part of one.
  const text = /^\S+(, \S+)*,? or \S+$|^\S+(, \S+)+, and \S+$/.test(cell)
    ? cell.replace(/,? (or|and) /, ', ')
    : cell;
  const list = splitItems(text, text.includes(', ') ? looseComma(text) : /,/);
  const all = codedItems(cell, list, kind, false);
  // Among texts in quotation marks, a bare `None` is no text.
  const present = all.filter(({ value }) => !MISSING.test(value));
  const isPrinted =
    list.bracket &&
    present.length > 0 &&
    present.every(({ value }) => unquoted(value) !== undefined);
  const items = isPrinted ? present : all;
  const bare = items.map(({ value }) => value).filter((value) => unquoted(value) === undefined);
  const isUnmarked = list.separator !== '|' && !list.bracket;
  const isProse = (value: string): boolean =>
    DESCRIPTION.test(value) ||
    MASK.test(value) ||
    /^["'“‘]/.test(value) ||
    !isBalanced(value) ||
    (isUnmarked && (wordCount(value) > MAX_WORDS || /\s\S+\.$/.test(value)));
  const [only] = items;
  if (!only || bare.some(isProse)) return undefined;
  if (!list.separator && only.label === undefined && bare.length > 0)
    return loneChoices(only.value);
  const read = items.map(({ value, label }) => ({ value: unquoted(value) ?? value, label }));
  const isGuess = isUnmarked && bare.some((value) => wordCount(value) >= PHRASE_WORDS);
  return { items: read.map(({ value }) => value), labels: labelsOf(read), isGuess };
}
