/**
 * @file The bounds and the default of a field that has a unit. The field has one unit, and a bare
 * number is in that unit. A number in any other unit always shows with it. So each input says the
 * whole of what is stored, and no input has to guess from another.
 */
import {
  type Amount,
  canonicalUnit,
  dimensionOf,
  inUnit,
  isInRange,
  readUnit,
  readableAmount,
  splitAmount,
  toCanonical,
  unitsNamed,
} from '../../../core/format/amount.ts';
import { BOUND_KEYS } from '../../../core/format/bounds.ts';
import { plainAmount, quantityValue } from '../../../core/format/quantity.ts';
import { type FieldType, type Quantity, initialValue } from '../../../core/format/types.ts';
import type { Unit } from '../../../core/format/units.ts';
import { jsonEqual } from '../../../core/json/compare.ts';
import { toPointer, valueAt, type JsonPath } from '../../../core/json/path.ts';
import { notANumber, plainNumber } from '../../../core/json/number-text.ts';
import { isNumber, member, spelling, type Json } from '../../../core/json/value.ts';
import { withEntryValue, withText, type Entry } from './entry.ts';

export type QuantityType = FieldType & { quantity: Quantity };

const PATHS: JsonPath[] = [
  ...BOUND_KEYS.map((key) => ['constraints', key]),
  ['default_value'],
  ['blank_value'],
];
/** A stored bound that would be longer in the field's unit reads better in a unit of its own. */
const MAX_BARE_LENGTH = 7;

export function hasQuantity(type: FieldType): type is QuantityType {
  return type.quantity !== undefined;
}

function isBound(path: JsonPath): boolean {
  return path[0] === 'constraints';
}

/** What stands for no amount at this place. */
export function emptyAmount(path: JsonPath, type: FieldType): Json | undefined {
  if (isBound(path)) return undefined;
  return path[0] === 'blank_value' ? type.blank : initialValue(type);
}

function allowedUnits({ json }: Entry, { quantity }: QuantityType): Unit[] {
  return unitsNamed(member(member(json, 'constraints'), 'allowed_units'), quantity);
}

function storedAmount(field: Entry, path: JsonPath, type: QuantityType): Amount | undefined {
  const value = valueAt(field.json, path);
  if (isBound(path))
    return isNumber(value)
      ? readableAmount(value, type.quantity, allowedUnits(field, type))
      : undefined;
  return jsonEqual(value, emptyAmount(path, type)) ? undefined : plainAmount(value, type.quantity);
}

/** Until someone types or picks one, it is that of the field's numbers, or the first that it allows. */
export function fieldUnit(field: Entry, type: QuantityType): Unit {
  const chosen = dimensionOf(type.quantity).units.find(({ symbol }) => symbol === field.unit);
  const telling = PATHS.flatMap((path) => storedAmount(field, path, type) ?? []).find(
    ({ number }) => !jsonEqual(number, 0),
  );
  return chosen ?? telling?.unit ?? allowedUnits(field, type)[0] ?? canonicalUnit(type.quantity);
}

/** What the input shows. */
export function amountText(field: Entry, path: JsonPath, type: QuantityType): string {
  const text = field.pending[toPointer(path)] ?? field.amounts?.[toPointer(path)];
  const amount = storedAmount(field, path, type);
  if (text !== undefined || !amount) return text ?? '';
  const unit = fieldUnit(field, type);
  if (amount.unit === unit) return spelling(amount.number);
  // A default keeps the unit that it was given in, while a bound is only a size.
  const converted = isBound(path) ? inUnit(toCanonical(amount), unit) : undefined;
  if (converted && spelling(converted.number).length <= MAX_BARE_LENGTH)
    return spelling(converted.number);
  return `${spelling(amount.number)} ${amount.unit.symbol}`;
}

export function isBare(text: string): boolean {
  return splitAmount(text)[1] === '';
}

/** The amount, or why the text is none. */
export function readAmount(text: string, unit: Unit, { quantity }: QuantityType): Amount | string {
  const [digits, symbol] = splitAmount(text);
  const number = plainNumber(digits);
  if (number === undefined) return notANumber(digits);
  if (!isInRange(number)) return 'This number is too large or too small.';
  const given = symbol ? readUnit(symbol, quantity) : unit;
  return typeof given === 'string' ? given : { number, unit: given };
}

function withReading(field: Entry, path: JsonPath, text: string, type: QuantityType): Entry {
  const read = text.trim() === '' ? undefined : readAmount(text, fieldUnit(field, type), type);
  const pointer = toPointer(path);
  if (typeof read !== 'object') {
    const emptied = withEntryValue(field, path, emptyAmount(path, type));
    return {
      ...emptied,
      amounts: withText(emptied.amounts, pointer),
      pending: withText(emptied.pending, pointer, read && text),
    };
  }
  const stored = withEntryValue(
    field,
    path,
    isBound(path) ? toCanonical(read) : quantityValue(read, type.quantity),
  );
  return { ...stored, amounts: withText(stored.amounts, pointer, text) };
}

/** Bare numbers that were typed keep their digits. All others keep their size. */
export function withUnit(field: Entry, unit: Unit, type: QuantityType): Entry {
  return PATHS.reduce<Entry>(
    (changed, path) => {
      const text = field.amounts?.[toPointer(path)];
      return text !== undefined && isBare(text) ? withReading(changed, path, text, type) : changed;
    },
    { ...field, unit: unit.symbol },
  );
}

/**
 * A unit after the number becomes the field's, unless that would change what another input shows or
 * means. `unit` is the field's from before the typing began, so `10 m` leaves nothing behind on the
 * way to `10 mm` or back.
 */
export function withAmount(
  field: Entry,
  path: JsonPath,
  text: string,
  type: QuantityType,
  unit = fieldUnit(field, type),
): Entry {
  const edited = withReading(withUnit(field, unit, type), path, text, type);
  const read = readAmount(text, unit, type);
  if (typeof read === 'string' || read.unit === unit) return edited;
  const adopted = withUnit(edited, read.unit, type);
  const isDisturbed = (other: JsonPath): boolean => {
    const shown = amountText(edited, other, type);
    const isZeroInBoth = Number(shown) === 0 && !unit.offset && !read.unit.offset;
    return (
      shown !== amountText(adopted, other, type) || (shown !== '' && isBare(shown) && !isZeroInBoth)
    );
  };
  return PATHS.some(isDisturbed) ? edited : adopted;
}
