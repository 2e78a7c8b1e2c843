import type { LocatedField } from '../class/model.ts';
import { BINDING, STRENGTHS } from '../format/bindings.ts';
import type { Format } from '../format/format.ts';
import { fieldType } from '../format/types.ts';
import { isObject, member, textAt } from '../json/value.ts';
import { quote } from '../text/quote.ts';
import type { RawFinding } from './finding.ts';

/** The meta-schema has this strength in its list, but upstream's own checks refuse it. */
const REFUSED_STRENGTH = 'suggested';

export function* bindingFindings(
  { field, path, dottedName }: LocatedField,
  format: Format,
): Generator<RawFinding> {
  const binding = member(field.constraints, BINDING);
  if (!format.bindings || !isObject(binding)) return;
  const [subject, at] = [`field ${quote(dottedName)}`, [...path, 'constraints', BINDING]];
  const choices = `Make it \`${STRENGTHS.preferred}\` or \`${STRENGTHS.required}\`.`;
  if (fieldType(format, field.type).kind !== 'term') {
    const message = `${subject} has a binding, but only an ontology term can. Remove it, or change the type.`;
    yield ['binding', at, message];
  } else if (!Object.hasOwn(binding, 'strength')) {
    yield ['binding', [...at, 'strength'], `the binding of ${subject} has no strength. ${choices}`];
  } else if (textAt(binding, 'strength') === REFUSED_STRENGTH) {
    yield [
      'binding',
      [...at, 'strength'],
      `the binding of ${subject} is only suggested, which this set does not allow. ${choices}`,
    ];
  }
}
