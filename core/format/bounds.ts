/** @file The range that a field's bounds give its numbers. Each side can be closed or open. */
import { compareNumbers, isWhole } from '../json/compare.ts';
import { isNumber, member, spelling, type JsonNumber, type JsonObject } from '../json/value.ts';

/** `inward` is the direction in which a bound on that side gets tighter. */
export const LOWER = { closed: 'minimum', open: 'exclusiveMinimum', inward: 1 } as const;
export const UPPER = { closed: 'maximum', open: 'exclusiveMaximum', inward: -1 } as const;
export const SIDES = [LOWER, UPPER] as const;
export type BoundSide = (typeof SIDES)[number];

export const CLOSED_BOUNDS: readonly string[] = SIDES.map(({ closed }) => closed);
export const BOUND_KEYS: readonly string[] = SIDES.flatMap(({ closed, open }) => [closed, open]);

export interface Bound {
  key: string;
  side: BoundSide;
  value: JsonNumber;
  /** The value itself is left out. */
  isOpen: boolean;
}

/** The lower bounds first. A key whose value is not a number bounds nothing. */
export function boundsOf(constraints: JsonObject): Bound[] {
  return SIDES.flatMap((side) =>
    [side.closed, side.open].flatMap((key) => {
      const value = member(constraints, key);
      return isNumber(value) ? { key, side, value, isOpen: key === side.open } : [];
    }),
  );
}

function admits({ side, value, isOpen }: Bound, number: JsonNumber): boolean {
  const margin = compareNumbers(number, value) * side.inward;
  return isOpen ? margin > 0 : margin >= 0;
}

/** The first bound that leaves the number out. */
export function brokenBound(constraints: JsonObject, number: JsonNumber): Bound | undefined {
  return boundsOf(constraints).find((bound) => !admits(bound, number));
}

/** For whole numbers, "above 0" and "at least 0.5" both mean "at least 1". */
function closedOnWholeNumber(bound: Bound): Bound {
  const { side, value, isOpen } = bound;
  const number = Number(spelling(value));
  if (Math.abs(number) >= Number.MAX_SAFE_INTEGER) return bound;
  const nearest = side === LOWER ? Math.ceil(number) : Math.floor(number);
  const step = isOpen && isWhole(value) ? side.inward : 0;
  return { ...bound, value: nearest + step, isOpen: false };
}

/** Positive if `a` is the tighter of two bounds on one side. Having no bound is the loosest. */
export function compareBounds(a: Bound | undefined, b: Bound | undefined): number {
  if (!a || !b) return Number(Boolean(a)) - Number(Boolean(b));
  return compareNumbers(a.value, b.value) * a.side.inward || Number(a.isOpen) - Number(b.isOpen);
}

/** The bound that decides on one side, where a field has both a closed and an open one. */
export function tightestBound(
  constraints: JsonObject,
  side: BoundSide,
  isInteger: boolean,
): Bound | undefined {
  return boundsOf(constraints)
    .filter((bound) => bound.side === side)
    .map((bound) => (isInteger ? closedOnWholeNumber(bound) : bound))
    .sort((a, b) => compareBounds(b, a))[0];
}

/** The keys of a lower and an upper bound that no number lies between. */
export function clashingBounds(
  constraints: JsonObject,
  isInteger: boolean,
): [lower: string, upper: string] | undefined {
  const [lower, upper] = SIDES.map((side) => tightestBound(constraints, side, isInteger));
  if (!lower || !upper) return undefined;
  const hasRoom = admits(lower, upper.value) && admits(upper, lower.value);
  return hasRoom ? undefined : [lower.key, upper.key];
}

/** A type's constraints with the open bounds added, if it takes bounds at all. */
export function withOpenBounds(keys: readonly string[]): string[] {
  return keys.flatMap((key) => {
    const side = SIDES.find(({ closed }) => closed === key);
    return side ? [key, side.open] : key;
  });
}
