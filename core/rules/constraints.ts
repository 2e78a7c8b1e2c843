import type { LocatedField } from '../class/model.ts';
import { clashingBounds } from '../format/bounds.ts';
import { CONSTRAINT_VALUES, type Constraint } from '../format/constraints.ts';
import { displayBound } from '../format/display.ts';
import { constraintsOf, type Format } from '../format/format.ts';
import { keyIn } from '../format/keys.ts';
import { hasKey } from '../format/meta-schema.ts';
import { fieldType, isOfKind, type FieldType } from '../format/types.ts';
import { compareNumbers } from '../json/compare.ts';
import { isNumber, listAt, member, type Json, type JsonObject } from '../json/value.ts';
import { about, hint, say, shown, words, type Phrase } from '../phrase.ts';
import { didYouMean, meantName } from '../text/near-names.ts';
import { quoteAll } from '../text/quote.ts';
import type { RawFinding } from './finding.ts';
import { patternError } from './pattern.ts';

/** What is wrong with a known constraint's value, worded to follow the constraint's name. */
function valueError(known: Constraint, value: Json, type: FieldType): Phrase | undefined {
  const [wanted, accepts] = CONSTRAINT_VALUES[known.value];
  if (!accepts(value)) return say`is ${shown(value)}, but has to be ${words(wanted)}.`;
  if (known.value !== 'choices' || !Array.isArray(value)) return undefined;
  const stray = value.flat().find((choice) => choice !== null && !isOfKind(type.kind, choice));
  const advice = type.kind === 'text' ? 'Put it in quotes' : 'Remove it';
  return stray === undefined
    ? undefined
    : say`has the choice ${shown(stray)}, which is not ${words(type.phrase)}. ${hint(advice)}, or change the type.`;
}

function* keyFindings(
  { field, path, dottedName }: LocatedField,
  format: Format,
): Generator<RawFinding> {
  const [subject, type, table] = [
    say`field ${about(dottedName)}`,
    fieldType(format, field.type),
    constraintsOf(format),
  ];
  for (const [key, value] of Object.entries(field.constraints)) {
    const [known, at] = [keyIn(table, key), [...path, 'constraints', key]];
    const isDescribed = !known && hasKey(format.metaSchema, at);
    const meant = known
      ? known.meant
      : meantName(
          key,
          Object.keys(table).filter((other) => !table[other]?.meant),
        );
    if (meant && !isDescribed) {
      const message = say`${subject} has the constraint ${key}, which validators ignore. Write \`${words(meant)}\`.`;
      yield ['constraint-key', at, message];
    }
    if (!known || meant || value === null) continue;
    const error = valueError(known, value, type);
    if (error) {
      yield ['constraint-value', at, say`the constraint ${key} of ${subject} ${error}`];
    } else if (known.uselessOn?.includes(type.kind)) {
      const message = say`the constraint ${key} of ${subject} has no effect on type ${words(field.type)}. Remove it, or change the type.`;
      yield ['constraint-unused', at, message];
    }
  }
}

const COUNT_RANGES = [
  ['minLength', 'maxLength'],
  ['minItems', 'maxItems'],
] as const;

function clashingCounts(constraints: JsonObject): (typeof COUNT_RANGES)[number][] {
  return COUNT_RANGES.filter((keys) => {
    const [least, most] = keys.map((key) => member(constraints, key));
    return isNumber(least) && isNumber(most) && compareNumbers(least, most) > 0;
  });
}

export function* constraintFindings(located: LocatedField, format: Format): Generator<RawFinding> {
  const { field, path, dottedName } = located;
  const subject = say`field ${about(dottedName)}`;
  const { constraints } = field;
  const at = [...path, 'constraints'];
  yield* keyFindings(located, format);

  const isInteger = fieldType(format, field.type).kind === 'integer';
  for (const keys of [clashingBounds(constraints, isInteger), ...clashingCounts(constraints)]) {
    if (!keys) continue;
    const bound = (key: string): Phrase =>
      say`${words(key)} ${displayBound(format, field, key) ?? ''}`;
    const message = say`no value of ${subject} lies between its ${bound(keys[0])} and its ${bound(keys[1])}.`;
    yield ['bounds-order', [...at, keys[0]], message];
  }

  const pattern = member(constraints, 'pattern') ?? null;
  const error = pattern === null ? undefined : patternError(pattern);
  if (error) {
    const message = say`the pattern ${shown(pattern)} of ${subject} is not a valid regular expression: ${words(error)}.`;
    yield ['pattern-invalid', [...at, 'pattern'], message];
  }

  const units = fieldType(format, field.type).quantity?.units ?? [];
  for (const [index, unit] of listAt(constraints, 'allowed_units').entries()) {
    if (units.length === 0 || typeof unit !== 'string' || units.includes(unit)) continue;
    const advice = didYouMean(unit, units) || ` Choose from ${quoteAll(units)}.`;
    const message = say`${subject} allows ${shown(unit)}, which is not a unit of ${words(field.type)}.${hint(advice)}`;
    yield ['unit-unknown', [...at, 'allowed_units', index], message];
  }
}
