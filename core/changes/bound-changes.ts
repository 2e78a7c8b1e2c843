import type { Field } from '../class/model.ts';
import { always, type Classifier } from '../format/classifiers.ts';
import { compareNumbers } from '../json/compare.ts';
import { isNumber, member, type JsonNumber } from '../json/value.ts';

/** @file A closed and an open bound on one side make one limit, so they are judged together. */

const SIDES = [
  ['minimum', 'exclusiveMinimum', 1],
  ['maximum', 'exclusiveMaximum', -1],
] as const;

interface Limit {
  value: JsonNumber;
  isOpen: boolean;
}

/** Positive if `a` is the tighter. No limit is the loosest. */
function compareLimits(a: Limit | undefined, b: Limit | undefined, sign: number): number {
  if (!a || !b) return Number(Boolean(a)) - Number(Boolean(b));
  return compareNumbers(a.value, b.value) * sign || Number(a.isOpen) - Number(b.isOpen);
}

function limitOf(
  { constraints, type }: Field,
  [closed, open, sign]: (typeof SIDES)[number],
): Limit | undefined {
  const limits = [closed, open].flatMap((key): Limit[] => {
    const value = member(constraints, key);
    if (!isNumber(value)) return [];
    // Above 0 is the same as at least 1.
    const isNext = key === open && type === 'integer' && Number.isSafeInteger(value);
    return [
      isNext ? { value: Number(value) + sign, isOpen: false } : { value, isOpen: key === open },
    ];
  });
  return limits.sort((a, b) => compareLimits(b, a, sign))[0];
}

/** Classifiers for the bounds of each side on which the field's limit is no tighter than before. */
export function widenedBounds(
  before: Field,
  after: Field,
): Record<string, { classify: Classifier }> {
  return Object.fromEntries(
    SIDES.flatMap((side) => {
      const [closed, open, sign] = side;
      const values = [before, after].flatMap(({ constraints }) =>
        [closed, open].map((key) => member(constraints, key) ?? null),
      );
      const order = compareLimits(limitOf(after, side), limitOf(before, side), sign);
      if (
        order > 0 ||
        values.some((value) => value !== null && !isNumber(value)) ||
        values.every((value) => value === null)
      )
        return [];
      const classify = always(order < 0 ? 'relaxes' : 'describes');
      return [closed, open].map((key) => [key, { classify }]);
    }),
  );
}
