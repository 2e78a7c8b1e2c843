import type { Field } from '../class/model.ts';
import { compareBounds, SIDES, tightestBound } from '../format/bounds.ts';
import { always, type Classifier } from '../format/classifiers.ts';
import { isNumber, member } from '../json/value.ts';

/**
 * Classifiers for the bounds of each side on which a field is no tighter than before. The closed
 * and the open bound of a side make one limit, so neither key can be judged alone.
 */
export function widenedBounds(
  before: Field,
  after: Field,
): Record<string, { classify: Classifier }> {
  return Object.fromEntries(
    SIDES.flatMap((side) => {
      const keys = [side.closed, side.open];
      const given = [before, after]
        .flatMap(({ constraints }) => keys.map((key) => member(constraints, key) ?? null))
        .filter((value) => value !== null);
      const [old, now] = [before, after].map(({ constraints, type }) =>
        tightestBound(constraints, side, type === 'integer'),
      );
      const order = compareBounds(now, old);
      if (order > 0 || given.length === 0 || !given.every(isNumber)) return [];
      const classify = always(order < 0 ? 'relaxes' : 'describes');
      return keys.map((key) => [key, { classify }]);
    }),
  );
}
