import { fieldType, type Quantity } from '../class/field-types.ts';
import { newField } from '../class/new-class.ts';
import { canonicalValue, unitNamed } from '../class/quantity.ts';
import { compareNumbers } from '../json/compare.ts';
import { isNumber, spelling, type Json, type JsonObject } from '../json/value.ts';
import type { SchemaSet } from '../set/schema-set.ts';
import { quote } from '../text/quote.ts';
import type { Cells } from './columns.ts';
import { RowFault } from './problem.ts';
import {
  isNothing,
  readAmount,
  readChoices,
  readDefault,
  readYesNo,
  splitList,
} from './read-cell.ts';
import { readNumber, type DecimalMarks } from './read-number.ts';
import { readTerm } from './read-term.ts';

export interface RowContext {
  set: SchemaSet;
  marks: DecimalMarks;
  note: (message: string) => void;
}

const NO_BOUND = { minimum: /^[-−](inf|infinity|∞)$/i, maximum: /^\+?(inf|infinity|∞)$/i };

function readConstraints(cells: Cells, type: string, marks: DecimalMarks): JsonObject {
  const { constraints: allowed, quantity } = fieldType(type);
  const constraints: JsonObject = {};
  const add = (key: string, column: keyof Cells, read: (text: string) => Json): void => {
    if (isNothing(cells[column])) return;
    if (!allowed.includes(key)) {
      throw new RowFault(`type ${type} takes no ${column}. Empty the cell, or change the type.`);
    }
    constraints[key] = read(cells[column]);
  };

  add('enum', 'choices', (text) => readChoices(text, type, marks));
  for (const key of ['minimum', 'maximum'] as const) {
    if (NO_BOUND[key].test(cells[key])) continue;
    add(key, key, (text) => readAmount(text, `the ${key}`, type, marks));
  }
  if (quantity) {
    add('allowed_units', 'units', (text) => splitList(text).map((at) => unitNamed(at, quantity)));
  }
  const { minimum, maximum } = constraints;
  if (isNumber(minimum) && isNumber(maximum) && compareNumbers(minimum, maximum) > 0) {
    throw new RowFault(
      `the minimum ${quote(cells.minimum)} is above the maximum ${quote(cells.maximum)}.`,
    );
  }
  return constraints;
}

/** A quantity's numbers count in its canonical unit, which the row's own units could belie. */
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
  const { minimum, maximum, allowed_units: units } = constraints;
  const scaled = [amount, minimum, maximum].filter(isNumber).find((at) => Number(spelling(at)));
  if (scaled !== undefined) {
    if (Array.isArray(units) && !units.includes(unit)) {
      throw new RowFault(
        `${quote(spelling(scaled))} would count in ${canonical}, but the units are ${quote(cells.units)}. Give bounds and default in ${canonical}, and add ${quote(unit)} to the units.`,
      );
    }
    note(`bounds and default count in ${canonical}.`);
  }
  return amount === undefined ? undefined : canonicalValue(amount, quantity);
}

export function rowField(
  cells: Cells,
  name: string,
  type: string,
  context: RowContext,
): JsonObject {
  const { set, marks, note } = context;
  const { quantity } = fieldType(type);
  const constraints = readConstraints(cells, type, marks);
  const defaultValue =
    (quantity && quantityDefault(cells, quantity, constraints, context)) ??
    readDefault(cells.default, type, marks);

  let { documentation } = cells;
  if (!quantity && !isNothing(cells.units)) {
    documentation = `${documentation} (${cells.units})`.trim();
    note(`type ${type} has no units, so ${quote(cells.units)} went into the documentation.`);
  }
  return {
    ...newField(set.metaSchema, name, type),
    ...(defaultValue !== undefined && { default_value: defaultValue }),
    mustBeNonEmpty: readYesNo(cells.required, '`required`'),
    ontology: readTerm(cells, set.prefixes),
    documentation,
    constraints,
  };
}
