import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readField } from '../../../core/class/model.ts';
import type { Amount } from '../../../core/format/amount.ts';
import {
  displayAmount,
  readableAmount,
  readUnit,
  splitAmount,
  toCanonical,
} from '../../../core/format/amount.ts';
import { displayRange, displayValue } from '../../../core/format/display.ts';
import { displayQuantity, quantityValue } from '../../../core/format/quantity.ts';
import type { Quantity } from '../../../core/format/types.ts';
import { numberFrom, spelling } from '../../../core/json/value.ts';
import { fieldOfType } from '../../support/classes.ts';
import { hasFixtures } from '../../support/fixtures.ts';
import { example, family, sample } from '../../support/sets.ts';

function quantityOf(type: string, { set } = example) {
  return set.format.types[type]!.quantity!;
}

function amountOf(text: string, quantity: Quantity): Amount {
  const [digits, symbol] = splitAmount(text);
  const unit = readUnit(symbol, quantity);
  if (typeof unit === 'string') throw new Error(unit);
  return { number: numberFrom(digits), unit };
}

it.each([
  ['frequency', '30 Hz', '30'],
  ['frequency', '2 mHz', '0.002'],
  ['frequency', '2 MHz', '2000000'],
  ['frequency', '1.1 khz', '1100'],
  ['length', '1 cm', '0.01'],
  ['length', '7 centimetres', '0.07'],
  ['length', '3um', '0.000003'],
  ['length', '3 microns', '0.000003'],
  ['volume', '5 µL', '0.000005'],
  ['volume', '5 μl', '0.000005'],
  ['voltage', '-70 mV', '-0.07'],
  ['temperature', '37 °C', '37'],
  ['temperature', '98.6 °F', '37'],
  ['temperature', '310.15 K', '37'],
  ['duration', '2 min', '120'],
  ['duration', '1e-3 ms', '0.000001'],
])('converts the %s %s exactly', (type, text, canonical) => {
  expect(spelling(toCanonical(amountOf(text, quantityOf(type))))).toBe(canonical);
});

it.each([
  ['length', 'Hz', '`Hz` measures a frequency, and this is a length'],
  ['frequency', 'mhz', 'Letter case matters: write `MHz` or `mHz`'],
  ['voltage', 'MV', 'Letter case matters'],
  ['duration', 'mS', 'measures a conductance'],
  ['length', 'furlong', 'is not a unit for a length'],
])('refuses for a %s the unit %s', (type, unit, cause) => {
  expect(readUnit(unit, quantityOf(type))).toContain(cause);
});

it('shows any metric amount as one that means the same', () => {
  const quantity = quantityOf('length');
  const text = fc.tuple(
    fc.integer({ min: -99999, max: 99999 }),
    fc.integer({ min: -4, max: 2 }),
    fc.constantFrom('nm', 'µm', 'mm', 'cm', 'm', 'km'),
  );
  fc.assert(
    fc.property(text, ([digits, exponent, unit]) => {
      const canonical = toCanonical(
        amountOf(`${Number(`${digits}e${exponent}`)} ${unit}`, quantity),
      );
      const shown = displayAmount(readableAmount(canonical, quantity));
      expect(Number(spelling(toCanonical(amountOf(shown, quantity))))).toBe(
        Number(spelling(canonical)),
      );
    }),
    { seed: 7 },
  );
});

describe.for([
  ['V_delta', () => example, { source_unit: 'centimeter', source_value: 7 }],
  ['the family example', () => family, { source_unit: { name: 'centimetre' }, source_numeric: 7 }],
  [
    'did_v2',
    sample,
    { source_unit: { name: expect.stringMatching(/^centimet/) }, source_numeric: 7 },
  ],
] as const)('in %s', ([name, open, source]) => {
  it.skipIf(name === 'did_v2' && !hasFixtures)(
    'a default keeps its source, and is shown as it was typed',
    () => {
      const quantity = quantityOf('length', open());
      const value = quantityValue(amountOf('7 cm', quantity), quantity);
      expect(value).toMatchObject({ meters: 0.07, ...source });
      const field = readField(
        fieldOfType('gap', 'length', { constraints: { minimum: 0.01, maximum: 0.5 } }),
      );
      expect(displayValue(open().set.format, field, value)).toBe('7 cm');
      expect(displayRange(open().set.format, field)).toBe('1 cm to 50 cm');
    },
  );
});

it('does not show a value as one amount when its parts disagree', () => {
  const quantity = quantityOf('length');
  const value = { ...quantityValue(amountOf('7 cm', quantity), quantity), meters: 7 };
  expect(displayQuantity(value, quantity)).toBeUndefined();
});

describe('the units of did_v2', () => {
  const quantityIn = (canonical: string): Quantity => ({ canonical, units: [], template: {} });

  it.each([
    ['fraction', '5 %', '0.05'],
    ['watts_per_square_meter', '2 W/m²', '2'],
    ['watts_per_square_meter', '2 mW/mm2', '2000'],
    ['liters', '3 mm3', '0.000003'],
    ['liters', '3 cc', '0.003'],
    ['mmhg', '90 mmhg', '90'],
    ['mmhg', '1013.25 hPa', '759.999891725611'],
    ['molar', '5 µM', '0.000005'],
  ])('reads in %s %s', (canonical, text, expected) => {
    expect(spelling(toCanonical(amountOf(text, quantityIn(canonical))))).toBe(expected);
  });

  it.each(['µM', 'uM', 'nM', 'mM'])('does not take %s for a length', (unit) => {
    expect(readUnit(unit, quantityIn('meters'))).toContain(
      'measures a concentration, and this is a length',
    );
  });

  it('advises a plain number for a fraction', () => {
    expect(readUnit('Hz', quantityIn('fraction'))).toContain('Use a plain number, or `%`');
  });
});
