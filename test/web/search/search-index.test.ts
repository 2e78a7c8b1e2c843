import { describe, expect, test } from 'vitest';
import { removedClasses } from '../../../core/history/removed-classes.ts';
import { searchEntries } from '../../../web/search/search-entries.ts';
import { addressOf, createSearch } from '../../../web/search/search-index.ts';
import { excerpt } from '../../../web/search/search-result.tsx';
import { ANY_CLASS } from '../../../web/ui/class-filter.tsx';
import { hasFixtures } from '../../support/fixtures.ts';
import { profileOf } from '../../support/plans.ts';
import { checkoutOf, example, family, real } from '../../support/sets.ts';
import { novemberFiles } from '../../support/terms.ts';

async function searchOf({ set }: typeof example) {
  const entries = searchEntries(set, [], profileOf(set));
  const search = await createSearch(entries);
  const found = (query: string): string[] =>
    search(query, ANY_CLASS).map(({ entry: { kind, className, name } }) =>
      kind === 'class' ? name : `${className}:${name}`,
    );
  return { entries, found };
}

const [onExample, onReal] = await Promise.all(
  [example, hasFixtures ? real() : example].map(searchOf),
);

for (const [name, { entries, found }] of [
  ['example', onExample],
  ['real', onReal],
] as const) {
  describe.skipIf(name === 'real' && !hasFixtures)(`on the ${name} set`, () => {
    const classNames = entries.filter(({ kind }) => kind === 'class').map(({ name }) => name);

    test('each class comes first for its own name', () => {
      expect(classNames.map((name) => found(name)[0])).toEqual(classNames);
    });

    test('each field comes up first for its class and its name', () => {
      const fields = entries.filter(({ kind }) => kind === 'field');
      const missed = fields
        .map(({ className, name }) => `${className}:${name}`)
        .filter((place) => found(place.replace(':', '.'))[0] !== place);
      expect(missed).toEqual([]);
    });

    test.each([
      ['a missing letter', (name: string) => name.slice(0, 2) + name.slice(3)],
      ['swapped letters', (name: string) => name[0]! + name[2] + name[1] + name.slice(3)],
    ])('each class is among the first three despite %s', (_, mistype) => {
      const names = classNames.filter((name) => name.length > 4);
      expect(names.filter((name) => !found(mistype(name)).slice(0, 3).includes(name))).toEqual([]);
    });

    test.each(['', '  ', '_.', '(*', 'qqqqqq'])('%j finds nothing', (query) => {
      expect(found(query)).toEqual([]);
    });
  });
}

describe.skipIf(!hasFixtures)('names of the real set', () => {
  const { found } = onReal;

  test.each([
    ['Tuning Curve Calc', 'tuningcurve_calc'],
    ['virus inj', 'virus_injection'],
    ['zrar', 'zarr'],
    ['blocksize', 'zarr:codecs.blocksize'],
    ['PATO:0000044', /sample_rate$/],
    ['spikewaves_file', 'spikewaves:spikewaves_file'],
  ])('%s finds %s', (query, first) => {
    expect(found(query)[0]).toMatch(typeof first === 'string' ? new RegExp(`^${first}$`) : first);
  });

  test("a class's name alone does not bring up its fields", () => {
    expect(found('ephys')).not.toContain('ephys_zarr:channels.gain');
  });
});

test('an excerpt starts near a late match, and at the start otherwise', () => {
  const text = `Early ${'and so on '.repeat(20)}until the needle.`;
  expect(excerpt(text, ['needle'])).toMatch(/^….{20,45}needle\.$/);
  expect(excerpt(text, ['early'])).toBe(text);
  expect(excerpt(text, ['absent'])).toBe(text);
});

describe('beyond names and documentation', () => {
  async function firstHit({ set }: typeof example, query: string) {
    const search = await createSearch(searchEntries(set, removedClasses(set, new Map())));
    const [hit] = search(query, ANY_CLASS);
    return hit && [addressOf(hit), hit.isGuess ?? false];
  }
  const november = () => checkoutOf(novemberFiles());

  test.for([
    [() => family, 'nm', 'class/length/'],
    [() => family, 'weighing variable', 'class/weighing/#field-measurement-variable'],
    [() => family, 'label cortex_recording', 'class/cortex_recording/#field-base-label'],
  ] as const)('finds $1', async ([open, query, address]) => {
    expect(await firstHit(open(), query)).toEqual([address, false]);
  });

  test.skipIf(!hasFixtures).for([
    [november, 'organism', 'class/entity/#field-type'],
    [november, 'COB:0000022', 'class/entity/#field-type'],
    [november, 'bacterial patch', 'class/term/#field-value'],
    [november, '%', 'class/fraction/'],
    [november, 'nM', 'class/concentration/'],
    [november, 'daqreader', 'class/daqreader/'],
    [real, 'element session_id', 'class/element/#field-base-session_id'],
  ] as const)('finds $1 in a real set', async ([open, query, address]) => {
    expect(await firstHit(open(), query)).toEqual([address, false]);
  });

  test('marks a guess', async () => {
    expect(await firstHit(family, 'weighign')).toEqual(['class/weighing/', true]);
  });
});

test.skipIf(!hasFixtures).each([
  ['drug', 'manipulation'],
  ['surgery', 'manipulation'],
  ['time series', 'sampled_body'],
  ['mg/kg', 'dose:value.amount_per_body_mass'],
  ['assertion_no_time_dimension', 'assertion:assertion_no_time_dimension'],
  ['observation entity', 'statement:entity_id'],
])('on the November set, %s finds %s', async (query, place) => {
  const { found } = await searchOf(checkoutOf(novemberFiles()));
  expect(found(query).slice(0, 4)).toContain(place);
});

test('finds what a class inherits by a part of its name', () => {
  expect(onExample.found('probe session')[0]).toBe('base:session_id');
});
