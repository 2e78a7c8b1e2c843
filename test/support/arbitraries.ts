import fc from 'fast-check';
import { numberFrom, type Json } from '../../core/json/value.ts';

/** A fixed seed, so that a failure is the same on every machine. */
export function seeded(numRuns = 300): { seed: number; numRuns: number } {
  return { seed: 20_240_607, numRuns };
}

const MARKUP = [
  ...[
    '`',
    '```',
    '```json',
    '~~~',
    '### ',
    '### Rationale',
    '---',
    '===',
    ':-:',
    '> ',
    '- ',
    '1. ',
  ],
  ...['<!--', '-->', '<img src=x>', '</details>', '&amp;', '&#8203;', '\\', '*', '_', '|', '$'],
  ...['[a](https://example.org)', '![a](b)', '[a]: b', 'https://example.org/', 'www.example.org'],
  ...['@', '@octocat', 'a@example.org', '#', '#1', 'closes ', 'GH-1', 'gh-', '/issues/1', '1'],
  ...[':', '::error::', '##[error]', '\n', '\r\n', '\r', '\t', ' ', '    ', '\u200B', '\u2028'],
  ...['DID Schema Studio submission, format 1', '_None given._', 'µV Ω é 🧠', 'word'],
];

/** Any text, with a leaning to what means something to Markdown, GitHub or a runner. */
export const trickyText = fc
  .array(
    fc.oneof(
      { arbitrary: fc.constantFrom(...MARKUP), weight: 6 },
      { arbitrary: fc.string({ unit: 'binary', maxLength: 3 }), weight: 1 },
    ),
    { maxLength: 12, size: 'max' },
  )
  .map((pieces) => pieces.join(''));

const key = fc.constantFrom('a', 'b', 'c', 'name', 'type', 'a.b', '__proto__', 'constructor', '');
const number = fc.constantFrom('0', '0.0', '-0', '1', '1.0', '1e3', '-2.50', '9007199254740993');

export const anyJson: fc.Arbitrary<Json> = fc.letrec<{ value: Json }>((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    fc.oneof(fc.constantFrom(null, true, false, '', 'a', 'b', 'µ\n"'), number.map(numberFrom)),
    fc.array(tie('value'), { maxLength: 4 }),
    fc.array(fc.tuple(key, tie('value')), { maxLength: 4 }).map(Object.fromEntries),
  ),
})).value;

/** `text` with a few stretches cut out or replaced. */
export function damaged(text: string): fc.Arbitrary<string> {
  const insert = fc.oneof(fc.constantFrom('', ...'{}[]",:0-.e\\'), trickyText);
  return fc
    .array(fc.tuple(fc.nat(text.length), fc.nat(6), insert), { minLength: 1, maxLength: 3 })
    .map((cuts) =>
      cuts.reduce((rest, [at, size, put]) => rest.slice(0, at) + put + rest.slice(at + size), text),
    );
}
