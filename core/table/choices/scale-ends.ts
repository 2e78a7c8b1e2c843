import type { Choices } from './choices.ts';
import { isWholeCode } from './codes.ts';

const NAMED_RANGE =
  /(?<![\d.])(-?\d+)\s*(?:\([^()]*\)\s*)?(?:to|through|and|[-–])\s*(-?\d+)(?!\.?\d)/gi;
/** With more labels than this, they are the whole list. */
const MAX_ANCHORS = 5;

/**
 * The ends of a scale, if the labelled codes seem to be only some of its steps, as in
 * `1 = never | 5 = always`. They are then evenly spaced, or the documentation names their range.
 */
export function scaleEnds(
  { items, labels }: Choices,
  documentation: string,
): [low: number, high: number] | undefined {
  if (!labels || items.length < 2 || !items.every(isWholeCode)) return undefined;
  const codes = items.map((item) => Number(item.replace('−', '-'))).sort((a, b) => a - b);
  const [low = 0, high = 0] = [codes[0], codes.at(-1)];
  const step = (high - low) / (codes.length - 1);
  if (step <= 1) return undefined;
  const isNamed = [...documentation.matchAll(NAMED_RANGE)].some(
    ([, from, to]) => Number(from) === low && Number(to) === high,
  );
  const isEven = codes.every((code, at) => code === low + at * step);
  // `-1` and `1` usually stand for left and right, and not for the ends of a scale.
  return isNamed || (isEven && codes.length <= MAX_ANCHORS && high - low > 2)
    ? [low, high]
    : undefined;
}
