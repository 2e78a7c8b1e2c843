import { BINDING, STRENGTHS } from '../format/bindings.ts';
import type { Format } from '../format/format.ts';
import { newField } from '../format/new-entry.ts';
import { canonicalValue, unitNamed } from '../format/quantity.ts';
import { fieldType, type Quantity } from '../format/types.ts';
import { compareNumbers } from '../json/compare.ts';
import { isNumber, spelling, type Json, type JsonObject } from '../json/value.ts';
import { quote } from '../text/quote.ts';
import type { Cells } from './columns.ts';
import { UnreadableRow } from './field-table.ts';
import {
  isNothing,
  readAmount,
  readChoices,
  readDefault,
  readYesNo,
  splitList,
} from './read-cell.ts';
import { readNumber, type DecimalMarks } from './read-number.ts';
import { readMeaning, readTermText } from './read-term.ts';

export interface RowContext {
  format: Format;
  marks: DecimalMarks;
  note: (message: string) => void;
}

const NO_BOUND = { minimum: /^[-−](inf|infinity|∞)$/i, maximum: /^\+?(inf|infinity|∞)$/i };

function readConstraints(
  cells: Cells,
  typeName: string,
  { format, marks }: RowContext,
): JsonObject {
  const type = fieldType(format, typeName);
  const { constraints: allowed, quantity } = type;
  const constraints: JsonObject = {};
  const add = (key: string, column: keyof Cells, read: (text: string) => Json): void => {
    if (isNothing(cells[column])) return;
    if (!allowed.includes(key)) {
      throw new UnreadableRow(
        `type ${typeName} takes no ${column}. Empty the cell, or change the type.`,
      );
    }
    constraints[key] = read(cells[column]);
  };

  if (allowed.includes(BINDING)) {
    add(BINDING, 'choices', (text) => ({
      ...format.bindings?.listed,
      values: splitList(text).map((item) => readTermText(item, 'the choice', format.prefixes)),
      strength: STRENGTHS.required,
    }));
  } else {
    add('enum', 'choices', (text) => readChoices(text, type, marks));
  }
  for (const key of ['minimum', 'maximum'] as const) {
    if (NO_BOUND[key].test(cells[key])) continue;
    add(key, key, (text) => readAmount(text, `the ${key}`, type, marks));
  }
  if (quantity && allowed.includes('allowed_units')) {
    add('allowed_units', 'units', (text) => splitList(text).map((at) => unitNamed(at, quantity)));
  }
  const { minimum, maximum } = constraints;
  if (isNumber(minimum) && isNumber(maximum) && compareNumbers(minimum, maximum) > 0) {
    throw new UnreadableRow(
      `the minimum ${quote(cells.minimum)} is above the maximum ${quote(cells.maximum)}.`,
    );
  }
  return constraints;
}

/** A quantity's numbers are in its canonical unit, so the row's units must not contradict that. */
function quantityDefault(
  cells: Cells,
  quantity: Quantity,
  constraints: JsonObject,
  { marks, note }: RowContext,
): Json | undefined {
  const { canonical } = quantity;
  const unit = unitNamed(canonical, quantity);
  const isPlain = !isNothing(cells.default) && !cells.default.startsWith('{');
  const amount = isPlain ? readNumber(cells.default, 'the default', marks) : undefined;
  const { minimum, maximum } = constraints;
  const units = isNothing(cells.units)
    ? []
    : splitList(cells.units).map((at) => unitNamed(at, quantity));
  const scaled = [amount, minimum, maximum].filter(isNumber).find((at) => Number(spelling(at)));
  if (scaled !== undefined) {
    if (units.length > 0 && !units.includes(unit) && !units.includes(canonical)) {
      throw new UnreadableRow(
        `${quote(spelling(scaled))} would be read as ${canonical}, but the units are ${quote(cells.units)}. Give bounds and default in ${canonical}, and add ${quote(unit)} to the units.`,
      );
    }
    note(`bounds and default are in ${canonical}.`);
  }
  return amount === undefined ? undefined : canonicalValue(amount, quantity);
}

export function rowField(
  cells: Cells,
  name: string,
  type: string,
  context: RowContext,
): JsonObject {
  const { format, marks, note } = context;
  const described = fieldType(format, type);
  const { quantity, kind } = described;
  const constraints = readConstraints(cells, type, context);
  const isTermId = kind === 'term' && !isNothing(cells.default) && !cells.default.startsWith('{');
  const defaultValue = isTermId
    ? readTermText(cells.default, 'the default', format.prefixes)
    : ((quantity && quantityDefault(cells, quantity, constraints, context)) ??
      readDefault(cells.default, described, marks));

  let { documentation } = cells;
  if (!described.constraints.includes('allowed_units') && !isNothing(cells.units)) {
    documentation = `${documentation} (${cells.units})`.trim();
    const reason = quantity ? 'takes any unit' : 'has no units';
    note(`type ${type} ${reason}, so ${quote(cells.units)} went into the documentation.`);
  }
  return newField(format, name, type, {
    ...(defaultValue !== undefined && { default_value: defaultValue }),
    mustBeNonEmpty: readYesNo(cells.required, '`required`'),
    ontology: readMeaning(cells, format.prefixes),
    documentation,
    constraints,
  });
}
