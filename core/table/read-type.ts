import { keyIn } from '../format/keys.ts';
import { isSameType } from '../format/types.ts';
import { didYouMean } from '../text/near-names.ts';
import { quote, quoteAll } from '../text/quote.ts';
import { looseKey, type Cells } from './columns.ts';
import { UnreadableRow } from './field-table.ts';
import { readCardinality } from './read-cell.ts';

/** Words of everyday English, MATLAB, Python, SQL, NWB and REDCap, as `looseKey` spells them. */
const OTHER_WORDS: Record<string, RegExp> = {
  char: /^(text|str|freetext|n?varchar|character|ascii|utf8|unicode|categorical|category|factor|enum|choice|select|radio|dropdown|notes|guid|uuid|ur[il]|uriorcurie|email|person|sql)$/,
  integer: /^(u?int(8|16|32|64)?|wholenumber|long|short|(big|small|tiny)int|slider)$/,
  double: /^(number|numeric|float(16|32|64)?|single|decimal|real|calc)$/,
  boolean: /^(bool|binary|logical|yesno|truefalse|checkbox)$/,
  timestamp: /^(date|(iso)?datetime)$/,
  matrix: /^(array|vector|ndarray)$/,
  structure: /^(struct|group)$/,
  ontology_term: /^term$/,
  // Later sets call it `time`. The reverse does not match, since `time` may mean a time of day.
  time: /^duration$/,
};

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

export function findType(
  { type, format, choices }: Cells,
  types: readonly string[],
): RowType | undefined {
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
