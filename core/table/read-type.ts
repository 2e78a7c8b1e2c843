import { didYouMean } from '../text/near-names.ts';
import { quote, quoteAll } from '../text/quote.ts';
import { looseKey } from './columns.ts';
import { UnreadableRow } from './field-table.ts';

/** Everyday, MATLAB and Python words, as `looseKey` spells them. */
const OTHER_WORDS: Record<string, string[]> = {
  char: ['text', 'str'],
  integer: ['int', 'wholenumber'],
  double: ['number', 'numeric', 'float', 'decimal', 'real'],
  boolean: ['bool', 'logical', 'yesno', 'truefalse'],
  timestamp: ['date', 'datetime'],
  matrix: ['array', 'vector'],
  structure: ['struct', 'group'],
  ontology_term: ['term'],
  // Later sets call it `time`. The reverse does not match, since `time` may mean a time of day.
  time: ['duration'],
};

export function findType(text: string, types: readonly string[]): string | undefined {
  // `double[]` is not a double.
  if (text.includes('[')) return undefined;
  const key = looseKey(text);
  return (
    types.find((name) => looseKey(name) === key) ??
    types.find((name) => OTHER_WORDS[name]?.includes(key))
  );
}

/** One of `types`, which come from the meta-schema. */
export function readType(text: string, types: readonly string[]): string {
  const type = findType(text, types);
  if (type) return type;
  const advice = didYouMean(text, types) || ` Choose from ${quoteAll(types)}.`;
  throw new UnreadableRow(
    `${text ? `${quote(text)} is not a type` : 'the type is missing'}.${advice}`,
  );
}
