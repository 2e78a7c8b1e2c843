import fc from 'fast-check';
import { expect, it } from 'vitest';
import { newField } from '../../../core/format/new-entry.ts';
import { spelling, type JsonNumber, type JsonObject } from '../../../core/json/value.ts';
import { addedClass } from '../../../web/editor/draft/draft.ts';
import { classJson } from '../../support/classes.ts';
import { example } from '../../support/sets.ts';
import { draftOf, openForm, reloaded } from './form.ts';

const { format } = example.set;
const FIELD = ['fields', 0];
const [MIN, MAX, DEFAULT] = [
  [...FIELD, 'constraints', 'minimum'],
  [...FIELD, 'constraints', 'maximum'],
  [...FIELD, 'default_value'],
];

function formWith(type: string, keys: JsonObject = {}) {
  const form = openForm(
    format,
    draftOf(addedClass(classJson('probe', { fields: [newField(format, 'x', type, keys)] }))),
  );
  const stored = () => [MIN, MAX].map((path) => Number(spelling(form.value(path) as JsonNumber)));
  const seen = () => [form.amount(MIN), form.amount(MAX), form.unit(FIELD)];
  const typeKeys = (path: typeof MIN, text: string) =>
    form.typeAmount(path, ...[...text].map((_, at) => text.slice(0, at + 1)));
  return { ...form, stored, seen, keys: typeKeys };
}

it.each([
  ['frequency', '1000', '30000', [1000, 30000], 'Hz'],
  ['length', '10 mm', '50', [0.01, 0.05], 'mm'],
  ['length', '500 um', '2 mm', [0.0005, 0.002], 'mm'],
  ['length', '0', '50 mm', [0, 0.05], 'mm'],
  // The minimum was seen with Hz behind it, and keeps that.
  ['frequency', '1000', '30 kHz', [1000, 30000], 'Hz'],
])('stores a %s from %s to %s as it was seen', (type, minimum, maximum, stored, unit) => {
  const form = formWith(type);
  form.keys(MIN, minimum);
  form.keys(MAX, maximum);
  expect([form.stored(), form.seen()]).toEqual([stored, [minimum, maximum, unit]]);
});

it.each([
  ['10 m', '10 mm', '10 m', '10 ', '', '20'],
  ['10 m', '10 mn'],
])('takes no unit from a text that was only passed through: %s', (...texts) => {
  const form = formWith('length');
  form.pickUnit(FIELD, 'cm');
  form.typeAmount(MIN, ...texts);
  expect(form.unit(FIELD)).toBe('cm');
});

it('keeps a unit that was picked before any number, also over a reload', () => {
  const first = formWith('length');
  first.pickUnit(FIELD, 'µm');
  first.keys(MIN, '0');
  const form = openForm(format, reloaded(first.draft()));
  form.typeAmount(MAX, '500');
  expect([form.value(MAX), form.unit(FIELD)]).toEqual([0.0005, 'µm']);
});

it('gives a picked unit to the bare numbers that were typed, and keeps the size of all others', () => {
  const form = formWith('length', { constraints: { minimum: 0.002 } });
  form.keys(MAX, '50');
  expect(form.seen()).toEqual(['2', '50', 'mm']);
  form.pickUnit(FIELD, 'cm');
  expect([form.stored(), form.seen()]).toEqual([
    [0.002, 0.5],
    ['0.2', '50', 'cm'],
  ]);
});

it('shows a stored number with its own unit where the field has another', () => {
  const form = formWith('length', { constraints: { minimum: 0.000000002, maximum: 3000 } });
  expect(form.seen()).toEqual(['2', '3 km', 'nm']);
});

it('stores nothing for a text that is no amount, and forgets the unit with the type', () => {
  const form = formWith('length');
  form.keys(MIN, '5 mm');
  form.keys(MAX, '2,5');
  expect([form.value(MAX), form.entry(FIELD).pending]).toEqual([
    undefined,
    { '/constraints/maximum': '2,5' },
  ]);
  form.set(FIELD, newField(format, 'x', 'mass'));
  form.set(FIELD, newField(format, 'x', 'length'));
  expect(form.seen()).toEqual(['', '', 'm']);
});

it('always stores what an input shows, and no key changes what another input shows', () => {
  const SIZES: Record<string, number> = { m: 1, cm: 1e-2, mm: 1e-3, µm: 1e-6, nm: 1e-9, km: 1e3 };
  const unit = fc.constantFrom('m', 'cm', 'mm', 'µm');
  const step = fc.oneof(
    fc.record({
      at: fc.nat(2),
      number: fc.constantFrom('', '0', '5', '1000', '0.25'),
      unit: fc.option(unit),
    }),
    fc.record({ pick: unit }),
  );
  const paths = [MIN, MAX, DEFAULT];
  fc.assert(
    fc.property(
      fc.array(step, { maxLength: 12 }),
      fc.constantFrom({}, { minimum: 0.002, maximum: 3000 }),
      (steps, constraints) => {
        const form = formWith('length', { constraints, default_value: null });
        const entered = new Map<number, string>();
        for (const next of steps) {
          const before = paths.map(form.amount);
          if ('pick' in next) form.pickUnit(FIELD, next.pick);
          else {
            const text = next.number && next.unit ? `${next.number} ${next.unit}` : next.number;
            form.typeAmount(paths[next.at]!, text);
            entered.set(next.at, text);
            expect(paths.map(form.amount)).toEqual(before.with(next.at, text));
          }
          for (const [at, path] of paths.entries()) {
            const [number, own] = form.amount(path).split(' ');
            if (entered.has(at)) expect(form.amount(path)).toBe(entered.get(at));
            if (number === '') continue;
            const stored = form.value(path === DEFAULT ? [...path, 'meters'] : path) as JsonNumber;
            expect(Number(spelling(stored)) / SIZES[own ?? form.unit(FIELD)]!).toBeCloseTo(
              Number(number),
              6,
            );
          }
        }
      },
    ),
    { seed: 29, numRuns: 300 },
  );
});
