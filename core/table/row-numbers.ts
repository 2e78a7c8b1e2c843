import {
  canonicalUnit,
  displayAmount,
  isInRange,
  readUnit,
  splitAmount,
  toCanonical,
  typesForUnit,
  type Amount,
} from '../format/amount.ts';
import type { Format } from '../format/format.ts';
import { unitName } from '../format/quantity.ts';
import type { FieldType, Quantity } from '../format/types.ts';
import type { Unit } from '../format/units.ts';
import { jsonEqual } from '../json/compare.ts';
import type { JsonNumber } from '../json/value.ts';
import { quote } from '../text/quote.ts';
import { listItems } from './choices/split-items.ts';
import type { Cells } from './columns.ts';
import { UnreadableRow } from './field-table.ts';
import { isNothing, readPlainNumber } from './read-cell.ts';
import { readNumber, type DecimalMarks } from './read-number.ts';

/** @file A row's numbers, in the units that they come with or that the row's units column names. */

export interface RowContext {
  format: Format;
  marks: DecimalMarks;
  note: (message: string) => void;
}

function unitOrError(text: string, quantity: Quantity): Unit {
  const unit = readUnit(text, quantity);
  if (typeof unit === 'string') throw new UnreadableRow(unit);
  return unit;
}

function rowUnits({ units }: Cells): string[] {
  return isNothing(units) ? [] : listItems(units);
}

/** Throws for a unit of another dimension. */
export function readRowUnits(cells: Cells, quantity: Quantity): Unit[] {
  return [...new Set(rowUnits(cells).map((name) => unitOrError(name, quantity)))];
}

export function readRowAmount(
  text: string,
  what: string,
  cells: Cells,
  quantity: Quantity,
  { marks, note }: RowContext,
): Amount {
  const [digits, own] = splitAmount(text);
  const number = readNumber(digits, what, marks);
  if (!isInRange(number))
    throw new UnreadableRow(`${what} ${quote(text)} is too large or too small.`);
  if (own) return { number, unit: unitOrError(own, quantity) };
  const units = readRowUnits(cells, quantity);
  const [only, second] = units;
  if (only && !second) return { number, unit: only };
  const amount = { number, unit: canonicalUnit(quantity) };
  if (jsonEqual(number, 0) && !units.some(({ offset }) => offset)) return amount;
  if (only && !units.includes(amount.unit)) {
    throw new UnreadableRow(
      `${what} ${quote(text)} could be in any of ${quote(cells.units)}. Write its unit after it, as in ${quote(`${digits} ${only.symbol}`)}.`,
    );
  }
  note(`${what} ${quote(text)} has no unit of its own, and was read as ${displayAmount(amount)}.`);
  return amount;
}

/** A bound or a choice. That of a quantity is converted to the canonical unit. */
export function readRowNumber(
  text: string,
  what: string,
  cells: Cells,
  type: FieldType,
  context: RowContext,
): JsonNumber {
  if (type.quantity) return toCanonical(readRowAmount(text, what, cells, type.quantity, context));
  const [digits, unit] = splitAmount(text);
  const better = unit !== cells.units && typesForUnit(unit, context.format.types)[0];
  if (better)
    throw new UnreadableRow(
      `${what} ${quote(text)} is not a number. To keep its unit, use the type ${better}.`,
    );
  return readPlainNumber(unit === cells.units ? digits : text, what, type, context.marks);
}

/** The set's names for the row's units. Undefined if it lacks one, since the rest would forbid that unit. */
export function allowedUnits(
  cells: Cells,
  quantity: Quantity,
  { format, note }: RowContext,
): string[] | undefined {
  const names = rowUnits(cells).map((text) => {
    if (quantity.units.includes(text)) return text;
    const name = unitName(unitOrError(text, quantity), quantity);
    if (name === undefined)
      note(`${quote(text)} has no name in ${format.name}, so it went into the documentation.`);
    return name;
  });
  return names.every((name) => name !== undefined) ? [...new Set(names)] : undefined;
}
