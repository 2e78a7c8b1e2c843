import { distance } from 'fastest-levenshtein';
import { prefixName, type CuriePrefixes } from '../format/prefixes.ts';
import { quote } from '../text/quote.ts';

/** Short prefixes lie a letter apart, as `GO` and `RO` do, and each is an ontology of its own. */
const MIN_LENGTH = 5;

/** A sentence to append to a message, where an unknown prefix can only be a typo of a known one. */
export function prefixAdvice(prefix: string, prefixes: CuriePrefixes): string {
  const given = prefix.toLowerCase();
  const letters = (text: string): string => [...text].sort().join('');
  const meant = prefixes.map(prefixName).find((name) => {
    const known = name.toLowerCase();
    if (Math.min(known.length, given.length) < MIN_LENGTH) return false;
    return distance(given, known) <= (letters(given) === letters(known) ? 2 : 1);
  });
  return meant === undefined ? '' : ` Did you mean ${quote(meant)}?`;
}
