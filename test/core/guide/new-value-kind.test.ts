import { expect, it } from 'vitest';
import { kindNameError, kindUnitError } from '../../../core/guide/new-value-kind.ts';
import { checkoutOf, example } from '../../support/sets.ts';
import { filesWithType } from '../../support/vocabulary.ts';

const { set } = checkoutOf(filesWithType('resistance'));
const refusal = (words: string | undefined) => words && expect.stringContaining(words);

it.each([
  ['resistance', undefined],
  ['mass', 'has a class `mass` already'],
  ['integer', 'is a plain type'],
  ['resistence', 'Did you mean `resistance`?'],
])('judges the name %s', (name, words) => expect(kindNameError(set, name)).toEqual(refusal(words)));

it('has nothing to build on in a set without value kinds', () =>
  expect(kindNameError(example.set, 'resistance')).toContain('there is none to build on'));

it.each([
  ['resistance', 'ohm', undefined],
  ['resistance', 'megaohm', 'The canonical unit of `resistance` is `ohm`'],
  ['reach', 'millimetre', 'is not a canonical unit. It converts to `metre`'],
  ['reach', 'centimetre', 'Give that one'],
  ['reach', '%%', 'in words'],
])('judges the unit of %s, %s', (name, unit, words) =>
  expect(kindUnitError(set, name, unit)).toEqual(refusal(words)),
);
