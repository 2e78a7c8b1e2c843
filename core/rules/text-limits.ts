/** @file What any text has to keep to that a proposal writes into a registry. */

import { isObject, type Json } from '../json/value.ts';
import { say, words } from '../phrase.ts';
import { count } from '../text/wording.ts';
import type { RawFinding } from './finding.ts';

/** In characters. Real names and definitions are far shorter. */
const MAX_LENGTHS = { prose: 5_000, other: 250 };
const PROSE_KEYS = ['definition', 'documentation', 'searched', 'pattern'];

/** Control characters, marks that turn the text around, and halves of a character. */
const UNWRITABLE = /[^\P{Cc}\n\t]|[\p{Cs}\p{Bidi_Control}\p{Zl}\p{Zp}]/u;

function textsWithin(value: Json): string[] {
  if (typeof value === 'string') return [value];
  return Array.isArray(value) || isObject(value) ? Object.values(value).flatMap(textsWithin) : [];
}

/** `name` is that of the row which has `value` under `key`. */
export function* textFindings(name: string, key: string, value: Json): Generator<RawFinding> {
  const [texts, subject] = [textsWithin(value), say`${key} of ${name}`];
  const most = PROSE_KEYS.includes(key) ? MAX_LENGTHS.prose : MAX_LENGTHS.other;
  if (texts.some((text) => UNWRITABLE.test(text)))
    yield [
      'term-text',
      [key],
      say`${subject} has an invisible control character. Type the text again.`,
    ];
  if (texts.some((text) => text.length > most))
    yield [
      'term-text',
      [key],
      say`${subject} is longer than ${words(count(most, 'character'))}. Shorten it.`,
    ];
}
