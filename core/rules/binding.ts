import type { LocatedField } from '../class/model.ts';
import { BINDING, STRENGTHS } from '../format/bindings.ts';
import type { Format } from '../format/format.ts';
import { fieldType } from '../format/types.ts';
import { isObject, member, textAt } from '../json/value.ts';
import { about, say, words } from '../phrase.ts';
import type { RawFinding } from './finding.ts';

/** The meta-schema has this strength in its list, but upstream's own checks refuse it. */
const REFUSED_STRENGTH = 'suggested';

export function* bindingFindings(
  { field, path, dottedName }: LocatedField,
  format: Format,
): Generator<RawFinding> {
  const binding = member(field.constraints, BINDING);
  if (!format.bindings || !isObject(binding)) return;
  const [subject, at] = [say`field ${about(dottedName)}`, [...path, 'constraints', BINDING]];
  const choices = say`Make it \`${words(STRENGTHS.preferred)}\` or \`${words(STRENGTHS.required)}\`.`;
  if (fieldType(format, field.type).kind !== 'term') {
    const message = say`${subject} has a binding, but only an ontology term can. Remove it, or change the type.`;
    yield ['binding', at, message];
  } else if (!Object.hasOwn(binding, 'strength')) {
    yield [
      'binding',
      [...at, 'strength'],
      say`the binding of ${subject} has no strength. ${choices}`,
    ];
  } else if (textAt(binding, 'strength') === REFUSED_STRENGTH) {
    yield [
      'binding',
      [...at, 'strength'],
      say`the binding of ${subject} is only suggested, which this set does not allow. ${choices}`,
    ];
  }
}
