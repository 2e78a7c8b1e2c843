import { dimensionOf } from '../format/amount.ts';
import { withoutExcludedZero } from '../format/field-values.ts';
import { newField, startingValues } from '../format/new-entry.ts';
import { quantityValue, unitName } from '../format/quantity.ts';
import { fieldType, isSameType } from '../format/types.ts';
import { findUnit } from '../format/units.ts';
import type { Json } from '../json/value.ts';
import { quote } from '../text/quote.ts';
import { listItems } from './choices/split-items.ts';
import type { Cells } from './columns.ts';
import type { ReadChoices } from './field-table.ts';
import { isNothing, readDefault, readRequired } from './read-cell.ts';
import { readMeaning, readTermText } from './read-term.ts';
import type { RowType } from './read-type.ts';
import { readChoices, rowConstraints } from './row-constraints.ts';
import {
  allowedUnits,
  readRowAmount,
  readRowNumber,
  readRowUnits,
  type RowContext,
} from './row-numbers.ts';
import { nameUnits, plainUnit, rowUnits, type UnitSources } from './row-units.ts';

/** Undefined when the cell gives none. */
function rowDefault(cells: Cells, rowType: RowType, context: RowContext): Json | undefined {
  const { format, marks, note } = context;
  const type = fieldType(format, rowType.name);
  const { quantity, kind } = type;
  const read = (text: string): Json | undefined => {
    const cell = { text, what: 'the default', column: 'default' } as const;
    if (isNothing(text) || text.startsWith('{')) return readDefault(text, type, marks);
    if (kind === 'term') return readTermText(text, 'the default', format.prefixes);
    if (kind === 'integer' || kind === 'double') return readRowNumber(cell, cells, type, context);
    if (!quantity) return readDefault(text, type, marks);
    const amount = readRowAmount(cell, quantity, context);
    if (!quantity.terms && unitName(amount.unit, quantity) === undefined)
      note(
        `${quote(amount.unit.symbol)} has no name in ${format.name}, so the default is kept in ${quantity.canonical}.`,
      );
    return quantityValue(amount, quantity);
  };
  if (!rowType.isList) return read(cells.default);
  if (isNothing(cells.default)) return undefined;
  const items = listItems(cells.default);
  return items.map((item) => read(item) ?? null);
}

export function rowField(
  sources: UnitSources,
  name: string,
  rowType: RowType,
  tableContext: Omit<RowContext, 'units'>,
): { field: Json; reading?: ReadChoices } {
  const { format, note } = tableContext;
  const type = fieldType(format, rowType.name);
  const { quantity } = type;
  const choices = readChoices(sources.cells, rowType, tableContext);
  const given = rowUnits(sources, choices);
  // A name such as `gain_at_1_Hz` may end with a unit that is not the field's.
  const named = nameUnits(sources.cells.name).filter(
    ({ text }) => quantity && findUnit(text, dimensionOf(quantity).units),
  );
  const context = { ...tableContext, units: { ...given, written: [...given.written, ...named] } };
  const cells =
    type.hasNumbers && !quantity
      ? { ...sources.cells, units: plainUnit(given, sources.cells.units) }
      : sources.cells;
  if (!isNothing(cells.format) && isSameType(rowType.name, 'char'))
    note(`the format ${quote(cells.format)} was ignored.`);
  const {
    constraints,
    remarks: unsaid,
    reading,
  } = rowConstraints(cells, choices, rowType, context);
  const hasUnits = !isNothing(cells.units);
  const takesUnits = quantity && type.constraints.includes('allowed_units');
  const units = hasUnits && takesUnits ? allowedUnits(cells, quantity, context) : undefined;
  if (hasUnits && !takesUnits) {
    if (quantity) readRowUnits(cells, quantity);
    note(
      `type ${rowType.name} ${quantity ? 'takes any unit' : 'has no units'}, so ${quote(cells.units)} went into the documentation.`,
    );
  }

  const remarks = [...unsaid, hasUnits && !units ? cells.units : '', cells.notes];
  const defaultValue = rowDefault(cells, rowType, context);
  const field = newField(format, name, rowType.name, {
    ...(rowType.isList && { mustBeScalar: false, ...startingValues(format, rowType.name, false) }),
    ...(defaultValue !== undefined && { default_value: defaultValue }),
    mustBeNonEmpty: readRequired(cells.required, note),
    ontology: readMeaning(cells, format.prefixes),
    documentation: [cells.documentation, ...remarks.filter(Boolean).map((text) => `(${text})`)]
      .join(' ')
      .trim(),
    constraints: { ...constraints, ...(units && { allowed_units: units }) },
  });
  return { field: defaultValue === undefined ? withoutExcludedZero(field) : field, reading };
}
