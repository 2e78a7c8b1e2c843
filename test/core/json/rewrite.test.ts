import fc from 'fast-check';
import { expect, it } from 'vitest';
import { jsonEqual } from '../../../core/json/compare.ts';
import { parsedValue } from '../../../core/json/parse.ts';
import { COMPACT, FILE_LAYOUT, ONE_LINE, printFile } from '../../../core/json/print.ts';
import { rewriteJson } from '../../../core/json/rewrite.ts';
import { anyJson, seeded } from '../../support/arbitraries.ts';
import { changedLines } from '../../support/sets.ts';

it.each([
  ['keeps spelling and key order', '{"b": 0.0, "a": 1}', '{"a":2,"b":0}', '{"b": 0.0, "a": 2}'],
  ["keeps a new value's spelling", '[1]', '[1,1.0,9007199254740993]', '[1, 1.0, 9007199254740993]'],
  ['keeps a one-line list', '{\n  "a": [1, 2]\n}', '{"a":[1,2,3]}', '{\n  "a": [1, 2, 3]\n}'],
  ['keeps escapes in edited text', '["\\u00b5V old"]', '["µV new é"]', '["\\u00b5V new é"]'],
  ['keeps a mark and the end', '\uFEFF[1]\n\n', '[2]', '\uFEFF[2]\n\n'],
  [
    'fills an empty list',
    '{\n  "a": []\n}',
    '{"a":[{"b":1}]}',
    '{\n  "a": [\n    {\n      "b": 1\n    }\n  ]\n}',
  ],
  ['empties a list', '{\n  "a": [\n    1\n  ]\n}', '{"a":[]}', '{\n  "a": []\n}'],
  [
    'follows tabs and CRLF',
    '{\r\n\t"a": 1\r\n}',
    '{"a":1,"b":[2]}',
    '{\r\n\t"a": 1,\r\n\t"b": [\r\n\t\t2\r\n\t]\r\n}',
  ],
  ['stays compact', '{"a":1}', '{"a": 1, "b": [2, 3]}', '{"a":1,"b":[2,3]}'],
  [
    'moves an entry with its spelling',
    '[{"name": "a", "v": 1.0}, {"name": "b", "v": 1}]',
    '[{"name":"b","v":1},{"name":"a","v":1}]',
    '[{"name": "b", "v": 1}, {"name": "a", "v": 1.0}]',
  ],
  [
    'keeps the spelling of a renamed entry',
    '[{"name": "a", "v": 1.0}]',
    '[{"name":"b","v":1}]',
    '[{"name": "b", "v": 1.0}]',
  ],
  [
    'respells a number with its type',
    '{"type": "double", "v": 0.0}',
    '{"type":"integer","v":0}',
    '{"type": "integer", "v": 0}',
  ],
  [
    "does not lend a removed entry's spelling to another",
    '[{"name": "a", "type": "x", "v": [1]}]',
    '[{"name":"b","type":"y","v":[1.0]}]',
    '[{"name": "b", "type": "y", "v": [1.0]}]',
  ],
])('%s', (_, text, next, expected) => {
  expect(rewriteJson(text, parsedValue(next) ?? null)).toBe(expected);
});

const layout = fc.constantFrom(FILE_LAYOUT, ONE_LINE, COMPACT, {
  indent: '\t',
  newline: '\r\n',
  space: ' ',
});

it('gives the new content for any old content and layout, and the same bytes for the same', () => {
  const property = fc.property(anyJson, anyJson, layout, (before, next, style) => {
    const text = printFile(before, style);
    expect(jsonEqual(parsedValue(rewriteJson(text, next)), next)).toBe(true);
    expect(rewriteJson(text, before)).toBe(text);
  });
  fc.assert(property, seeded(1_000));
});

it('changes one line for one changed value, whatever lies around it', () => {
  const property = fc.property(anyJson, anyJson, (first, last) => {
    const text = printFile([{ first, word: 'old', last }]);
    expect(changedLines(text, rewriteJson(text, [{ last, first, word: 'new' }]))).toEqual([
      '-        "word": "old",',
      '+        "word": "new",',
    ]);
  });
  fc.assert(property, seeded());
});
