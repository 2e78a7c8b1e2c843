import { fieldType } from '../class/field-types.ts';
import type { LocatedField } from '../class/model.ts';
import { describeValue } from '../class/place.ts';
import { compareNumbers } from '../json/compare.ts';
import { isNumber, listAt, member } from '../json/value.ts';
import { didYouMean } from '../text/near-names.ts';
import { quote, quoteAll } from '../text/quote.ts';
import type { Fault } from './finding.ts';
import { patternProblem } from './pattern.ts';

const MEANT_KEYS = [
  ['min', 'minimum'],
  ['max', 'maximum'],
] as const;

export function* constraintFaults({ field, path, dottedName }: LocatedField): Generator<Fault> {
  const subject = `field ${quote(dottedName)}`;
  const { constraints } = field;
  const at = [...path, 'constraints'];

  const [minimum, maximum] = [member(constraints, 'minimum'), member(constraints, 'maximum')];
  if (isNumber(minimum) && isNumber(maximum) && compareNumbers(minimum, maximum) > 0) {
    const message = `the minimum ${describeValue(minimum)} of ${subject} is above its maximum ${describeValue(maximum)}, so no value fits.`;
    yield ['bounds-order', [...at, 'minimum'], message];
  }

  const pattern = member(constraints, 'pattern') ?? null;
  const problem = pattern === null ? undefined : patternProblem(pattern);
  if (problem) {
    const message = `the pattern ${describeValue(pattern)} of ${subject} is no regular expression: ${problem}.`;
    yield ['pattern-invalid', [...at, 'pattern'], message];
  }

  for (const [key, meant] of MEANT_KEYS.filter(([short]) => Object.hasOwn(constraints, short))) {
    const message = `${subject} has the constraint \`${key}\`, which validators ignore. Write \`${meant}\`.`;
    yield ['constraint-key', [...at, key], message];
  }

  const units = fieldType(field.type).quantity?.units;
  for (const [index, unit] of listAt(constraints, 'allowed_units').entries()) {
    if (!units || (typeof unit === 'string' && units.includes(unit))) continue;
    const near = typeof unit === 'string' ? didYouMean(unit, units) : '';
    const message = `${subject} allows ${describeValue(unit)}, which is no unit of ${field.type}.`;
    yield [
      'unit-unknown',
      [...at, 'allowed_units', index],
      message + (near || ` Choose from ${quoteAll(units)}.`),
    ];
  }
}
