import { BINDING, STRENGTHS } from '../format/bindings.ts';
import { newField, startingValues } from '../format/new-entry.ts';
import { quantityValue, unitName } from '../format/quantity.ts';
import { fieldType, isSameType } from '../format/types.ts';
import { compareNumbers } from '../json/compare.ts';
import { isNumber, type Json, type JsonObject } from '../json/value.ts';
import { withoutExcludedZero } from '../rules/default-value.ts';
import { quote, quoteAll } from '../text/quote.ts';
import type { Cells } from './columns.ts';
import { UnreadableRow } from './field-table.ts';
import { isNothing, readDefault, readRequired } from './read-cell.ts';
import { readChoiceCell, splitList, type ChoiceCell } from './read-choices.ts';
import { readMeaning, readTermText } from './read-term.ts';
import type { RowType } from './read-type.ts';
import {
  allowedUnits,
  readRowAmount,
  readRowNumber,
  readRowUnits,
  type RowContext,
} from './row-numbers.ts';

const NO_BOUND = { minimum: /^[-−](inf|infinity|∞)$/i, maximum: /^\+?(inf|infinity|∞)$/i };

function takesNo(type: RowType, what: string): UnreadableRow {
  return new UnreadableRow(
    `type ${type.name} takes no ${what}. Empty the cell, or change the type.`,
  );
}

function choiceConstraints(
  { values, range }: ChoiceCell,
  cells: Cells,
  rowType: RowType,
  context: RowContext,
): JsonObject {
  const { format, note } = context;
  const type = fieldType(format, rowType.name);
  const [only = '', second] = values;
  if (values.length === 0) return {};
  if (range) {
    note(
      `a field has one range, so ${quoteAll(values)} outside ${quote(range.join(' to '))} will not be allowed.`,
    );
    return {};
  }
  if (type.constraints.includes(BINDING)) {
    const terms = values.map((item) => readTermText(item, 'the choice', format.prefixes));
    return {
      [BINDING]: { ...format.bindings?.listed, values: terms, strength: STRENGTHS.required },
    };
  }
  if (!type.constraints.includes('enum')) throw takesNo(rowType, 'choices');
  if (type.kind !== 'text')
    return { enum: values.map((item) => readRowNumber(item, 'the choice', cells, type, context)) };
  if (second !== undefined || !/^\w+\*$/.test(only)) return { enum: values };
  note(`${quote(only)} was read as any text that starts with ${quote(only.slice(0, -1))}.`);
  return { pattern: `^${only.slice(0, -1)}` };
}

function boundConstraints(
  { range }: ChoiceCell,
  cells: Cells,
  rowType: RowType,
  context: RowContext,
): JsonObject {
  const type = fieldType(context.format, rowType.name);
  const bounds: JsonObject = {};
  const texts = (['minimum', 'maximum'] as const).map((key, index) => {
    if (range?.[index] && !isNothing(cells[key]))
      throw new UnreadableRow(
        `the range ${quote(cells.choices)} and the ${key} ${quote(cells[key])} both set the ${key}. Keep one.`,
      );
    const text = range?.[index] || cells[key];
    if (isNothing(text) || NO_BOUND[key].test(text)) return text;
    if (!type.constraints.includes(key)) throw takesNo(rowType, key);
    bounds[key] = readRowNumber(text, `the ${key}`, cells, type, context);
    return text;
  });
  const { minimum, maximum } = bounds;
  if (isNumber(minimum) && isNumber(maximum) && compareNumbers(minimum, maximum) > 0) {
    const [from, to] = texts.map(quote);
    throw new UnreadableRow(`the minimum ${from} is above the maximum ${to}.`);
  }
  if (range) context.note(`${quote(cells.choices)} was read as a range.`);
  return bounds;
}

function sizeConstraint(
  { size }: Cells,
  { name, maxLength }: RowType,
  { format, note }: RowContext,
): JsonObject {
  const takesSize = fieldType(format, name).constraints.includes('maxLength');
  if (takesSize && /^\d{1,9}$/.test(size)) return { maxLength: Number(size) };
  if (!isNothing(size)) note(`the size ${quote(size)} was ignored.`);
  return takesSize && maxLength !== undefined ? { maxLength } : {};
}

/** Undefined when the cell gives none. */
function rowDefault(cells: Cells, rowType: RowType, context: RowContext): Json | undefined {
  const { format, marks, note } = context;
  const type = fieldType(format, rowType.name);
  const { quantity, kind } = type;
  const one = (text: string): Json | undefined => {
    if (isNothing(text) || text.startsWith('{')) return readDefault(text, type, marks);
    if (kind === 'term') return readTermText(text, 'the default', format.prefixes);
    if (kind === 'integer' || kind === 'double')
      return readRowNumber(text, 'the default', cells, type, context);
    if (!quantity) return readDefault(text, type, marks);
    const amount = readRowAmount(text, 'the default', cells, quantity, context);
    if (!quantity.terms && unitName(amount.unit, quantity) === undefined)
      note(
        `${quote(amount.unit.symbol)} has no name in ${format.name}, so the default is kept in ${quantity.canonical}.`,
      );
    return quantityValue(amount, quantity);
  };
  if (!rowType.isList) return one(cells.default);
  if (isNothing(cells.default)) return undefined;
  const items =
    kind === 'text'
      ? splitList(cells.default)
      : readChoiceCell(cells.default, type, false, note).values;
  return items.map((item) => one(item) ?? null);
}

/** The cells that say nothing about this kind of field. */
function withoutIdleCells(cells: Cells, rowType: RowType, { format, note }: RowContext): Cells {
  const isDerived =
    /^(calc|slider)$/i.test(cells.type) || fieldType(format, rowType.name).kind === 'boolean';
  if (!isNothing(cells.format) && isSameType(rowType.name, 'char'))
    note(`the format ${quote(cells.format)} was ignored.`);
  if (!isDerived || isNothing(cells.choices)) return cells;
  note(
    `${quote(cells.choices)} is not a list of choices for this type, so it went into the documentation.`,
  );
  return { ...cells, choices: '', notes: [cells.notes, cells.choices].filter(Boolean).join('; ') };
}

export function rowField(given: Cells, name: string, rowType: RowType, context: RowContext): Json {
  const { format, note } = context;
  const type = fieldType(format, rowType.name);
  const { quantity } = type;
  const cells = withoutIdleCells(given, rowType, context);
  const choices = readChoiceCell(cells.choices, type, rowType.isCoded === true, note);

  const hasUnits = !isNothing(cells.units);
  const takesUnits = quantity && type.constraints.includes('allowed_units');
  const units = hasUnits && takesUnits ? allowedUnits(cells, quantity, context) : undefined;
  if (hasUnits && !takesUnits) {
    if (quantity) readRowUnits(cells, quantity);
    note(
      `type ${rowType.name} ${quantity ? 'takes any unit' : 'has no units'}, so ${quote(cells.units)} went into the documentation.`,
    );
  }

  const remarks = [choices.labels.join('; '), hasUnits && !units ? cells.units : '', cells.notes];
  const defaultValue = rowDefault(cells, rowType, context);
  const field = newField(format, name, rowType.name, {
    ...(rowType.isList && { mustBeScalar: false, ...startingValues(format, rowType.name, false) }),
    ...(defaultValue !== undefined && { default_value: defaultValue }),
    mustBeNonEmpty: readRequired(cells.required, note),
    ontology: readMeaning(cells, format.prefixes),
    documentation: [cells.documentation, ...remarks.filter(Boolean).map((text) => `(${text})`)]
      .join(' ')
      .trim(),
    constraints: {
      ...choiceConstraints(choices, cells, rowType, context),
      ...boundConstraints(choices, cells, rowType, context),
      ...sizeConstraint(cells, rowType, context),
      ...(units && { allowed_units: units }),
    },
  });
  return defaultValue === undefined ? withoutExcludedZero(field) : field;
}
