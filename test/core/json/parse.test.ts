import fc from 'fast-check';
import { expect, it } from 'vitest';
import { compareNumbers } from '../../../core/json/compare.ts';
import { parsedValue, parseJson } from '../../../core/json/parse.ts';
import { pointerLocator } from '../../../core/json/position.ts';
import { COMPACT, printJson } from '../../../core/json/print.ts';
import { numberFrom, toPlain } from '../../../core/json/value.ts';
import { anyJson, damaged, seeded, trickyText } from '../../support/arbitraries.ts';

function expectError(text: string, line: number, column: number, advice: string): void {
  expect(parseJson(text)).toMatchObject({
    kind: 'unreadable',
    position: { line, column },
    message: expect.stringMatching(`^Line ${line}, column ${column}: .*${advice}`),
  });
}

it.each(['NaN', 'Inf', '-Inf', 'Infinity', 'nan'])('says what to write for a bare %s', (word) => {
  expectError(`{\n  "a": [1, ${word}]\n}`, 2, 12, `no \`${word}\`. Write \`null\``);
});

it.each([
  ['a missing comma', '{\n  "a": 1\n  "b": 2\n}', 3, 3, 'comma is missing'],
  ['a trailing comma in an object', '{\n  "a": 1,\n}', 2, 9, 'Remove this comma'],
  ['a trailing comma in a list', '[1,\r\n2,\r\n]', 2, 2, 'Remove this comma'],
  ["Python's True", '\uFEFF[True]', 1, 2, 'Write `true`'],
  ["Python's None", '[None]', 1, 2, 'Write `null`'],
  ['single quotes', "{'a': 1}", 1, 2, 'straight double quotes'],
  ['curly quotes', '[“a”]', 1, 2, 'straight double quotes'],
  ['a comment', '[1 // one\n]', 1, 4, 'no comments'],
  ['a no-break space', '[\u00A01]', 1, 2, 'special kind of space'],
  ['a leading zero', '[007]', 1, 2, 'leading zero'],
  ['a leading point', '[.5]', 1, 2, 'with a digit'],
  ['a Windows path', '["C:\\data"]', 1, 2, 'lone backslash'],
  ['a key without quotes', '{a: 1}', 1, 2, 'double quotes'],
  ['a cut-off file', '{"a": [', 1, 8, 'ends too early'],
  ['an empty file', ' \n', 1, 1, 'empty'],
])('gives line, column and advice for %s', (_, ...error) => expectError(...error));

it('reads 64 levels and refuses 65', () => {
  const nested = (depth: number): string => '['.repeat(depth) + ']'.repeat(depth);
  expect(parseJson(nested(64)).kind).toBe('parsed');
  expect(parseJson(nested(65))).toMatchObject({ cause: 'limit', position: { column: 65 } });
});

it('agrees with JSON.parse on any text', () => {
  const sample = '{"a": [1.5e3, -0, "x\\u00b5\\n", true, null], "__proto__": {"b": {}}, "a": 0}';
  const property = fc.property(fc.oneof(trickyText, fc.json(), damaged(sample)), (text) => {
    let expected: string | undefined;
    try {
      expected = JSON.stringify(JSON.parse(text.replace(/^\uFEFF/, '')));
    } catch {
      expected = undefined;
    }
    const value = parsedValue(text);
    expect(value === undefined ? undefined : JSON.stringify(toPlain(value))).toBe(expected);
  });
  fc.assert(property, seeded(3_000));
});

it('reads back what it prints, spelling included', () => {
  const property = fc.property(anyJson, (value) => {
    expect(printJson(parsedValue(printJson(value)) ?? null, COMPACT)).toBe(
      printJson(value, COMPACT),
    );
  });
  fc.assert(property, seeded());
});

it.each([
  ['0', '-0.0', 0],
  ['1e3', '1000.00', 0],
  ['0.05', '0.5', -1],
  ['-2', '-10', 1],
  ['9007199254740993', '9007199254740992', 1],
  ['1e400', '2e400', -1],
])('compares %s with %s exactly', (a, b, sign) => {
  expect(Math.sign(compareNumbers(numberFrom(a), numberFrom(b))) || 0).toBe(sign);
});

it.each([
  ['', 1, 1],
  ['/a~1b', 2, 2],
  ['/a~1b/1', 3, 1],
  ['/a~1b/1/missing', 3, 1],
  ['/a~1b/0/deeper', 2, 10],
])('finds the pointer "%s" in a file', (pointer, line, column) => {
  const locate = pointerLocator('\uFEFF{\r\n\t"a/b": [1,\r\n{}]}');
  expect(locate(pointer)).toEqual({ line, column });
});
