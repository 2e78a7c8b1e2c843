import {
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
import type { Cells, NumberColumn } from './columns.ts';
import { UnreadableRow } from './field-table.ts';
import { isNothing, readPlainNumber } from './read-cell.ts';
import { readNumber, type DecimalMarks } from './read-number.ts';
import { isSameUnit, unitOfBare, type RowUnits } from './row-units.ts';

/** @file A row's numbers, in the units that they come with or that the table gives for them. */

export interface RowContext {
  format: Format;
  marks: DecimalMarks;
  units: RowUnits;
  note: (message: string) => void;
  warn: (message: string) => void;
}

/** One number of a row. */
export interface NumberCell {
  text: string;
  /** Such as "the default". */
  what: string;
  column: NumberColumn;
}

function unitOrError(text: string, quantity: Quantity): Unit {
  const unit = readUnit(text, quantity);
  if (typeof unit === 'string') throw new UnreadableRow(unit);
  return unit;
}

function listedUnits({ units }: Cells): string[] {
  return isNothing(units) ? [] : listItems(units);
}

/** Throws for a unit of another dimension. */
export function readRowUnits(cells: Cells, quantity: Quantity): Unit[] {
  return [...new Set(listedUnits(cells).map((name) => unitOrError(name, quantity)))];
}

export function readRowAmount(
  { text, what, column }: NumberCell,
  quantity: Quantity,
  { marks, units, note }: RowContext,
): Amount {
  const [digits, own] = splitAmount(text);
  const number = readNumber(digits, what, marks);
  if (!isInRange(number))
    throw new UnreadableRow(`${what} ${quote(text)} is too large or too small.`);
  // A unit from a cell's format is often left over from another cell, so it overrules nothing.
  if (own && !units.cells[column]?.format) return { number, unit: unitOrError(own, quantity) };
  const bare = { what, digits, column, isZero: jsonEqual(number, 0) };
  return { number, unit: unitOfBare(bare, units, quantity, note) };
}

/** A bound or a choice. That of a quantity is converted to the canonical unit. */
export function readRowNumber(
  cell: NumberCell,
  cells: Cells,
  type: FieldType,
  context: RowContext,
): JsonNumber {
  if (type.quantity) return toCanonical(readRowAmount(cell, type.quantity, context));
  const { text, what } = cell;
  const [digits, unit] = splitAmount(text);
  const isRowUnit = isSameUnit(unit, cells.units);
  const better = !isRowUnit && typesForUnit(unit, context.format.types)[0];
  if (better)
    throw new UnreadableRow(
      `${what} ${quote(text)} is not a number. To keep its unit, use the type ${better}.`,
    );
  return readPlainNumber(isRowUnit ? digits : text, what, type, context.marks);
}

/** The set's names for the row's units. Undefined if it lacks one, since the rest would forbid that unit. */
export function allowedUnits(
  cells: Cells,
  quantity: Quantity,
  { format, note }: RowContext,
): string[] | undefined {
  const names = listedUnits(cells).map((text) => {
    if (quantity.units.includes(text)) return text;
    const name = unitName(unitOrError(text, quantity), quantity);
    if (name === undefined)
      note(`${quote(text)} has no name in ${format.name}, so it went into the documentation.`);
    return name;
  });
  return names.every((name) => name !== undefined) ? [...new Set(names)] : undefined;
}
