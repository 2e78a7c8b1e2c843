import { wordsOf } from '../../terms/search.ts';
import { rowValues } from '../../terms/term.ts';
import type { Fingerprint } from '../kind.ts';
import type { TermOperation } from './operation.ts';

/** A definition counts in pairs of words, since any two definitions share single words. */
export function termFingerprint({ term, usedIn }: TermOperation): Fingerprint {
  const words = wordsOf(term.definition);
  const wordPairs = words.map((word, index) => `${words[index - 1] ?? ''} ${word}`);
  return {
    id: term.node,
    apartFromName: JSON.stringify([rowValues({ ...term, name: '' }), usedIn]),
    pieces: new Set([...wordPairs, ...term.synonyms, ...term.equivalent].filter(Boolean)),
  };
}
