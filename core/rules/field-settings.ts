import type { Field, LocatedField } from '../class/model.ts';
import type { Format } from '../format/format.ts';
import { fieldType, isSameType } from '../format/types.ts';
import { member } from '../json/value.ts';
import { about, hint, say, words } from '../phrase.ts';
import { didYouMean } from '../text/near-names.ts';
import type { RawFinding } from './finding.ts';

/** A structure with no sub-fields is open to any keys, and so to numbers. */
function holdsNumbers(format: Format, { type, fields }: Field): boolean {
  const { kind, hasNumbers } = fieldType(format, type);
  return kind === 'structure' && fields.length > 0
    ? fields.some((sub) => holdsNumbers(format, sub))
    : hasNumbers;
}

/** Flags and keys that do not suit the field's type. */
export function* settingFindings(
  { field, path, dottedName }: LocatedField,
  format: Format,
  isCell: boolean,
): Generator<RawFinding> {
  const subject = say`field ${about(dottedName)}`;
  const type = fieldType(format, field.type);
  const scalar = member(field.json, 'mustBeScalar');

  if (field.mustNotHaveNaN && !holdsNumbers(format, field)) {
    const message = say`${subject} forbids NaN, but this ${words(field.type)} holds no numbers. Turn \`mustNotHaveNaN\` off.`;
    yield ['nan-flag', [...path, 'mustNotHaveNaN'], message];
  }
  if (scalar === true && type.kind === 'matrix') {
    const message = say`${subject} is a matrix of a single value. Turn \`mustBeScalar\` off, or use double.`;
    yield ['scalar-flag', [...path, 'mustBeScalar'], message];
  } else if (scalar === false && type.quantity && !isCell) {
    const message = say`${subject} is a ${words(field.type)}, which holds a single value. Turn \`mustBeScalar\` on.`;
    yield ['scalar-flag', [...path, 'mustBeScalar'], message];
  }

  if (field.discriminator === undefined) return;
  const at = [...path, 'discriminator'];
  const tags = field.fields.filter((sub) => isSameType(sub.type, 'char')).map((sub) => sub.name);
  if (type.kind !== 'structure') {
    yield [
      'discriminator',
      at,
      say`${subject} has a discriminator, but is not a structure. Remove it.`,
    ];
  } else if (!tags.includes(field.discriminator)) {
    const message = say`the discriminator of ${subject} has to name one of its char sub-fields, and ${field.discriminator} does not.`;
    yield ['discriminator', at, say`${message}${hint(didYouMean(field.discriminator, tags))}`];
  }
}
