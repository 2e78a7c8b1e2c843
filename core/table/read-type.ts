import { keyIn } from '../format/keys.ts';
import { isSameType } from '../format/types.ts';
import { findUnit, KNOWN_DIMENSIONS } from '../format/units.ts';
import { didYouMean } from '../text/near-names.ts';
import { quote, quoteAll } from '../text/quote.ts';
import { readSpan } from './choices/spans.ts';
import { listItems } from './choices/split-items.ts';
import { looseKey, type Cells } from './columns.ts';
import { UnreadableRow } from './field-table.ts';
import { isNothing, readCardinality } from './read-cell.ts';
import { unitsInSight, type UnitSources } from './row-units.ts';

/** Words of everyday English, MATLAB, Python, SQL, NWB, REDCap and statistics, as `looseKey` spells them. */
const OTHER_WORDS: Record<string, RegExp> = {
  char: /^(text|str|freetext|n?varchar|character|ascii|utf8|unicode|alpha(numeric)?|categorical|category|nominal|ordinal|likert(scale)?|factor|enum|choice|select|radio|dropdown|notes|guid|uuid|ur[il]|uriorcurie|email|person|sql)$/,
  integer:
    /^(u?int(8|16|32|64)?|wholenumber|long|short|(big|small|tiny)int|slider|count|discrete)$/,
  double: /^(number|numeric|float(16|32|64)?|single|decimal|real|continuous|calc)$/,
  boolean: /^(bool|binary|logical|yesno|truefalse|checkbox)$/,
  timestamp: /^(date|(iso)?datetime)$/,
  matrix: /^(array|vector|ndarray)$/,
  structure: /^(struct|group)$/,
  ontology_term: /^term$/,
  // Later sets call it `time`. The reverse is up to `spanWord`, since `time` may mean a time of day.
  time: /^duration$/,
};

/** Levels of measurement, whose values may be words or numbers. */
const RANKED = /^(ordinal|likert(scale)?)$/;
const UNRANKED = /^(categorical|category|nominal)$/;
/** A whole number, alone or before its label. */
const NUMBERED = /^[-−]?\d+($|\s*[=:(]|[,.]\s|\s-\s)/;

/** REDCap gives these their choices as `code, label`. */
const CODED = /^(radio|dropdown|checkbox)$/i;

const LISTS = [
  /^(?:an? )?(list|array|vector|cell array)s? of (.+?)s?$/i,
  /^(list|array)\s*[<[(](.+)[>\])]$/i,
];
const LIST_SUFFIX = /^(.+?)\s*(\[[\d\s,:x]*\]|\b(?:list|array|vector|matrix))$/i;

export interface RowType {
  name: string;
  isList?: boolean;
  maxLength?: number;
  /** Its choices are pairs of a code and a label. */
  isCoded?: boolean;
}

function typeNamed(text: string, types: readonly string[]): string | undefined {
  // `double[]` is not a double.
  if (text.includes('[')) return undefined;
  const key = looseKey(text);
  return (
    types.find((name) => looseKey(name) === key) ??
    types.find((name) => keyIn(OTHER_WORDS, name)?.test(key))
  );
}

function listType(text: string, types: readonly string[]): RowType | undefined {
  const [, item = '', mark = ''] = LIST_SUFFIX.exec(text) ?? [];
  const [, noun = mark, inner = item] =
    LISTS.map((pattern) => pattern.exec(text)).find(Boolean) ?? [];
  const name = typeNamed(/^cell( ?array|str)?$/i.test(text) ? 'text' : inner, types);
  if (name === 'double' && !/list/i.test(noun) && types.includes('matrix'))
    return { name: 'matrix' };
  return name === undefined ? undefined : { name, isList: name !== 'matrix' };
}

/** What REDCap checks a text to be, such as `number_2dp` or `date_ymd`. */
function typeOfFormat(text: string, types: readonly string[]): string | undefined {
  const word = /^(integer|number|datetime|date)(_|$)/i.exec(text)?.[1];
  return word && typeNamed(word, types);
}

/** The word for the type of a row whose bounds or ranks show that its levels are numbers. */
function numberWord({ type, choices, minimum, maximum }: Cells): string | undefined {
  const key = looseKey(type);
  if (!RANKED.test(key) && !UNRANKED.test(key)) return undefined;
  const span = RANKED.test(key) ? readSpan(choices, '') : undefined;
  const bounds = [minimum, maximum, span?.from?.text ?? '', span?.to?.text ?? ''].filter(
    (text) => !isNothing(text),
  );
  if (bounds.length > 0)
    return bounds.some((text) => /[.,]0*[1-9]/.test(text)) ? 'double' : 'integer';
  const items = listItems(choices);
  const isNumbered = items.length > 0 && items.every((item) => NUMBERED.test(item));
  return RANKED.test(key) && isNumbered ? 'integer' : undefined;
}

/** A set that calls a time span `duration` has no `time`. With a unit of time, it is no time of day. */
export function spanWord(
  word: string,
  types: readonly string[],
  sources: UnitSources,
): string | undefined {
  if (looseKey(word) !== 'time' || types.includes('time')) return undefined;
  const timeUnits = KNOWN_DIMENSIONS.get('seconds')?.units ?? [];
  return unitsInSight(sources).some((text) => findUnit(text, timeUnits)) ? 'duration' : undefined;
}

export function findType(cells: Cells, types: readonly string[]): RowType | undefined {
  const { format, choices } = cells;
  const isOwnType = types.some((name) => looseKey(name) === looseKey(cells.type));
  const type = (!isOwnType && numberWord(cells)) || cells.type;
  const [, word = type, size] = /^(.+?)\s*\(\s*(\d+)(?:\s*,\s*\d+)?\s*\)$/.exec(type) ?? [];
  const isCoded = CODED.test(type);
  if (isCoded && /checkbox/i.test(type) && choices) return { name: 'char', isList: true, isCoded };
  const name = typeNamed(word, types);
  if (name === undefined) return listType(type, types);
  if (!isSameType(name, 'char')) return { name };
  return {
    name: typeOfFormat(format, types) ?? name,
    isCoded,
    maxLength: size ? Number(size) : undefined,
  };
}

/** One of `types`, which come from the meta-schema. */
export function readType(cells: Cells, types: readonly string[]): RowType {
  const [type, text] = [findType(cells, types), cells.type];
  if (type)
    return readCardinality(cells.required)?.isList && type.name !== 'matrix'
      ? { ...type, isList: true }
      : type;
  const advice = didYouMean(text, types) || ` Choose from ${quoteAll(types)}.`;
  throw new UnreadableRow(
    `${text ? `${quote(text)} is not a type` : 'the type is missing'}.${advice}`,
  );
}
