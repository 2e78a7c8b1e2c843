import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { ONE_LINE, printJson } from '../../../core/json/print.ts';
import {
  jsonFormat,
  looseFormat,
  MATRIX,
  numberFormat,
  textFormat,
  type InputFormat,
} from '../../../web/editor/inputs/formats.ts';
import { anyJson, seeded } from '../../support/arbitraries.ts';

function reading(format: InputFormat, text: string): string {
  const read = format.read(text);
  if ('error' in read) return read.error;
  return read.value === undefined ? 'absent' : printJson(read.value, ONE_LINE);
}

const NUMBER = numberFormat({});
const LOOSE = looseFormat('');

describe('what is typed', () => {
  it.each<[string, InputFormat, string | RegExp]>([
    ['1.0', NUMBER, '1.0'],
    [' -.5 ', NUMBER, '-0.5'],
    ['+007.', NUMBER, '7.0'],
    ['1E-3', NUMBER, '1E-3'],
    ['9007199254740993', NUMBER, '9007199254740993'],
    ['', NUMBER, 'absent'],
    ['', numberFormat({ whenEmpty: null }), 'null'],
    ['1,5', NUMBER, /`1,5` is not a number/],
    ['.', NUMBER, /not a number/],
    ['e5', NUMBER, /not a number/],
    ['NaN', NUMBER, /cannot hold NaN or Inf/],
    ['1.5', numberFormat({ whole: true }), /whole number/],
    ['[1 2; 3.0, 4;]', MATRIX, '[[1, 2], [3.0, 4]]'],
    ['1; 2', MATRIX, '[[1], [2]]'],
    ['1 2; 3', MATRIX, /same number of values/],
    ['', MATRIX, '[]'],
    ['double', LOOSE, '"double"'],
    ['0.0', LOOSE, '0.0'],
    ['"0.0"', LOOSE, '"0.0"'],
    ['[1,', LOOSE, /^Line 1, column 4/],
    ['{"a": 1, "a": 2}', jsonFormat(null), /`a` is given twice/],
  ])('%j', (text, format, expected) => {
    if (typeof expected === 'string') expect(reading(format, text)).toBe(expected);
    else expect(reading(format, text)).toMatch(expected);
  });
});

it.each(
  Object.entries({
    number: numberFormat({ whenEmpty: null }),
    matrix: MATRIX,
    loose: LOOSE,
    json: jsonFormat(null),
    text: textFormat(''),
  }),
)('a value that the %s input shows is read back as it was', (name, format) => {
  const matrices = fc.array(fc.array(fc.integer(), { maxLength: 3 }), { maxLength: 3 });
  const shown = fc
    .oneof(anyJson, matrices)
    .filter((value) => format.shows(value) && !(name === 'text' && value === null));
  fc.assert(
    fc.property(
      shown,
      (value) => void expect(reading(format, format.print(value))).toBe(printJson(value, ONE_LINE)),
    ),
    seeded(),
  );
});
