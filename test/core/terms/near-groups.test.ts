import fc from 'fast-check';
import { expect, it } from 'vitest';
import { nearGroups } from '../../../core/terms/near-groups.ts';
import { areNearNames } from '../../../core/terms/search.ts';

it('finds what comparing each name with each would', () => {
  const words = fc.constantFrom(
    'lick',
    'licks',
    'lcik',
    'rate',
    'rat',
    'a',
    '2',
    '3',
    'photometry',
    'photomtry',
    'fotometry',
  );
  const names = fc.uniqueArray(
    fc.array(words, { minLength: 1, maxLength: 4 }).map((list) => list.join(' ')),
    { maxLength: 40, size: 'max' },
  );
  const property = fc.property(names, (list) => {
    const groups = nearGroups(list);
    for (const name of list)
      expect(groups.get(name)?.sort()).toEqual(
        list.filter((other) => areNearNames(name, other)).sort(),
      );
  });
  fc.assert(property, { seed: 28, numRuns: 100 });
});
