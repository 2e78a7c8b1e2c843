/** @file Compares a column's heading with a profile's phrases, word by word. */

export interface Word {
  text: string;
  /** The same in either letter case, and in singular and plural. */
  key: string;
}

/** `times` keeps its own, since `lick times` are events and a `reaction time` is not. */
const PLURAL_ENDING = /(?<=\p{L}{2}[^su])(?<!^time)s$/u;

export function wordsOfHeading(text: string): Word[] {
  return text
    .split(/[^\p{L}\p{N}∆]+|(?<=\p{Ll}{2})(?=\p{Lu})/u)
    .filter(Boolean)
    .map((word) => ({ text: word, key: word.toLowerCase().replace(PLURAL_ENDING, '') }));
}

export function textOf(words: readonly Word[]): string {
  // A capital that only starts a word is no part of a term, but an abbreviation keeps its own.
  return words
    .map(({ text }) => (/^\p{Lu}\p{Ll}+$/u.test(text) ? text.toLowerCase() : text))
    .join(' ');
}

const keysByPhrase = new Map<string, string[]>();

export function keysOfPhrase(phrase: string): string[] {
  const keys = keysByPhrase.get(phrase) ?? wordsOfHeading(phrase).map(({ key }) => key);
  keysByPhrase.set(phrase, keys);
  return keys;
}

/** The other words, if the phrase stands among them. */
export function withoutPhrase(words: readonly Word[], phrase: string): Word[] | undefined {
  const keys = keysOfPhrase(phrase);
  const start = words.findIndex((_, at) =>
    keys.every((key, step) => words[at + step]?.key === key),
  );
  return start < 0 || keys.length === 0 ? undefined : words.toSpliced(start, keys.length);
}

export function withoutPhrases(
  words: readonly Word[],
  phrases: readonly string[] = [],
): readonly Word[] {
  return phrases.reduce((rest, phrase) => withoutPhrase(rest, phrase) ?? rest, words);
}

export function hasPhrase(words: readonly Word[], phrases: readonly string[] = []): boolean {
  return phrases.some((phrase) => withoutPhrase(words, phrase));
}

export function isPhrase(words: readonly Word[], phrases: readonly string[] = []): boolean {
  return phrases.some((phrase) => withoutPhrase(words, phrase)?.length === 0);
}
