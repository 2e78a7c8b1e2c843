import { describeValue } from '../class/place.ts';
import { compareNumbers, contentKey } from '../json/compare.ts';
import { isNumber, type Json } from '../json/value.ts';
import { fromTo, keyChanges, type Change, type KeyJudge, type Pair } from './change.ts';

/** A constraint known to restrict: adding it tightens, removing it relaxes, and `null` is none. */
function restriction(whenChanged: (before: Json, after: Json) => ReturnType<KeyJudge>): KeyJudge {
  return (before = null, after = null) => {
    if (before === null) return after === null ? undefined : ['tightens', fromTo(undefined, after)];
    return after === null ? ['relaxes', fromTo(before, undefined)] : whenChanged(before, after);
  };
}

function bound(tighter: 1 | -1): KeyJudge {
  return restriction((before, after) => {
    if (!isNumber(before) || !isNumber(after)) return ['unknown', fromTo(before, after)];
    const effect = compareNumbers(after, before) * tighter > 0 ? 'tightens' : 'relaxes';
    return [effect, fromTo(before, after)];
  });
}

function missingFrom(list: Json[], other: Json[]): string {
  const known = new Set(other.map(contentKey));
  const missing = list.filter((item) => !known.has(contentKey(item)));
  return (
    missing.slice(0, 10).map(describeValue).join(', ') + (missing.length > 10 ? ' and more' : '')
  );
}

export const allowedValues = restriction((before, after) => {
  if (!Array.isArray(before) || !Array.isArray(after)) return ['unknown', fromTo(before, after)];
  const [lost, gained] = [missingFrom(before, after), missingFrom(after, before)];
  if (lost)
    return ['tightens', `no longer allows ${lost}${gained && `, and now allows ${gained}`}`];
  return gained ? ['relaxes', `now also allows ${gained}`] : ['describes', 'is reordered'];
});

const exact = restriction((before, after) => ['tightens', fromTo(before, after)]);

const JUDGES: Record<string, KeyJudge> = Object.fromEntries(
  (
    [
      [bound(1), ['minimum', 'min', 'exclusiveMinimum', 'minLength', 'minItems']],
      [bound(-1), ['maximum', 'max', 'exclusiveMaximum', 'maxLength', 'maxItems']],
      [allowedValues, ['enum', 'allowed_units', 'allowed_namespaces']],
      [exact, ['pattern', 'rows', 'cols']],
    ] as const
  ).flatMap(([judge, keys]) => keys.map((key) => [key, judge])),
);

export function constraintChanges(constraints: Pair): Change[] {
  return keyChanges(constraints, JUDGES).map((found) => ({
    ...found,
    message: `constraint ${found.message}`,
  }));
}
