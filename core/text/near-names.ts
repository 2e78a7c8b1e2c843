import { distance } from 'fastest-levenshtein';
import { quote } from './quote.ts';

/** The distance takes quadratic time, and nobody mistypes a name this long. */
const MAX_NAME_LENGTH = 200;

/** Candidates that `name` could be a misspelling of, the nearest first. */
export function nearNames(name: string, candidates: Iterable<string>): string[] {
  if (name.length > MAX_NAME_LENGTH) return [];
  const lowerCase = name.toLowerCase();
  const allowed =
    lowerCase.length < 4 ? 1 : Math.min(4, Math.max(2, Math.floor(lowerCase.length / 4)));
  return [...candidates]
    .filter((candidate) => Math.abs(candidate.length - lowerCase.length) <= allowed)
    .map((candidate) => ({ candidate, edits: distance(lowerCase, candidate.toLowerCase()) }))
    .filter(({ edits }) => edits <= allowed)
    .sort((a, b) => a.edits - b.edits)
    .map(({ candidate }) => candidate);
}

/** A sentence to append to a message, or nothing. */
export function didYouMean(name: string, candidates: Iterable<string>): string {
  const [near] = nearNames(name, candidates);
  return near === undefined ? '' : ` Did you mean ${quote(near)}?`;
}

/** Stricter than `nearNames`, for places where an unknown name may well be meant as it is. */
export function meantName(written: string, candidates: readonly string[]): string | undefined {
  const plain = (text: string): string => text.toLowerCase().replace(/[\s_-]/g, '');
  const letters = (text: string): string => [...text].sort().join('');
  const given = plain(written);
  return candidates
    .flatMap((candidate) => {
      const name = plain(candidate);
      if (Math.abs(given.length - name.length) > 2) return [];
      const edits = distance(given, name);
      const allowed = name.length > 6 || letters(given) === letters(name) ? 2 : 1;
      return edits <= allowed ? { candidate, edits } : [];
    })
    .sort((a, b) => a.edits - b.edits)[0]?.candidate;
}

const MAX_SIMILAR = 6;

/** Misspellings first, then names that hold this one. */
export function similarNames(name: string, known: readonly string[]): string[] {
  const holding =
    name.length < 3 ? [] : known.filter((other) => other.includes(name.toLowerCase()));
  return [...new Set([...nearNames(name, known), ...holding])].slice(0, MAX_SIMILAR);
}
