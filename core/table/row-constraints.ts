import { splitAmount } from '../format/amount.ts';
import { BINDING, STRENGTHS } from '../format/bindings.ts';
import { clashingBounds, LOWER, UPPER } from '../format/bounds.ts';
import { fieldType, type FieldType } from '../format/types.ts';
import { compareNumbers, contentKey, jsonEqual } from '../json/compare.ts';
import type { JsonNumber, JsonObject } from '../json/value.ts';
import { quote, quoteAll } from '../text/quote.ts';
import { capitalise, count } from '../text/wording.ts';
import type { Choices } from './choices/choices.ts';
import { numberChoices } from './choices/number-choices.ts';
import { scaleEnds } from './choices/scale-ends.ts';
import type { Span } from './choices/spans.ts';
import { listItems } from './choices/split-items.ts';
import { textChoices } from './choices/text-choices.ts';
import type { Cells, NumberColumn } from './columns.ts';
import { UnreadableRow, type ReadChoices } from './field-table.ts';
import { isNothing } from './read-cell.ts';
import { readTermText } from './read-term.ts';
import type { RowType } from './read-type.ts';
import { readRowNumber, type RowContext } from './row-numbers.ts';

/** @file A row's constraints, from its cells of choices, bounds, size and pattern. */

export interface RowConstraints {
  constraints: JsonObject;
  /** What no constraint says, for the documentation. */
  remarks: string[];
  /** How the cell of choices was read, in words. */
  reading?: ReadChoices;
}

/** More than the longest list of a real dictionary. */
const MAX_CELL_LENGTH = 50_000;
const NO_BOUND = { minimum: /^[-−](inf|infinity|∞)$/i, maximum: /^\+?(inf|infinity|∞)$/i };
const LENGTH = /^\d{1,9}$/;
/** A mask such as `YYYY-MM-DD` would be a valid expression that matches nothing meant. */
const EXPRESSION = /[\\^$*+?[|]|\{\d/;
const ENDS = [
  ['from', LOWER],
  ['to', UPPER],
] as const;

/** Undefined if the cell cannot be read whole as something that this type takes. */
export function readChoices(
  cells: Cells,
  rowType: RowType,
  { format, marks }: Pick<RowContext, 'format' | 'marks'>,
): Choices | undefined {
  const { kind, constraints } = fieldType(format, rowType.name);
  const cell = cells.choices;
  if (isNothing(cell)) return undefined;
  // For these types, REDCap's column of choices holds a formula, a query or a slider's labels.
  if (/^(calc|slider|sql)$/i.test(cells.type)) return undefined;
  // Matching the patterns against a cell this long would take seconds.
  if (cell.length > MAX_CELL_LENGTH || /\s{100}/.test(cell)) return undefined;
  if (constraints.includes(BINDING)) return { items: listItems(cell) };
  const how = {
    isWhole: kind === 'integer',
    isCoded: rowType.isCoded === true,
    marks,
    unit: cells.units,
  };
  const takesList = constraints.includes('enum');
  if (kind === 'text') return takesList ? textChoices(cell, how) : undefined;
  const choices = constraints.includes('minimum') ? numberChoices(cell, how) : undefined;
  return choices?.span || takesList ? choices : undefined;
}

function choiceConstraints(
  { items, prefix }: Choices,
  cells: Cells,
  type: FieldType,
  context: RowContext,
): JsonObject {
  const { format } = context;
  if (prefix) return { pattern: `^${prefix}` };
  if (items.length === 0) return {};
  if (type.constraints.includes(BINDING)) {
    const values = items.map((item) => readTermText(item, 'the choice', format.prefixes));
    return { [BINDING]: { ...format.bindings?.listed, values, strength: STRENGTHS.required } };
  }
  const values = items.map((item) =>
    type.kind === 'text'
      ? item
      : readRowNumber({ text: item, what: 'the choice', column: 'choices' }, cells, type, context),
  );
  return { enum: [...new Map(values.map((value) => [contentKey(value), value])).values()] };
}

function boundConstraints(
  span: Span | undefined,
  cells: Cells,
  { name }: RowType,
  context: RowContext,
): JsonObject {
  const type = fieldType(context.format, name);
  const [low, high] = ENDS.map(([side, { closed: key, open: openKey }]) => {
    const read = (text: string, column: NumberColumn): JsonNumber =>
      readRowNumber({ text, what: `the ${key}`, column }, cells, type, context);
    const [end, own] = [span?.[side], cells[key]];
    const hasOwn = !isNothing(own) && !NO_BOUND[key].test(own);
    if (hasOwn && !type.constraints.includes(key))
      throw new UnreadableRow(
        `type ${name} takes no ${key}${type.lacksClass ? `, since ${context.format.name} has no class that gives its unit` : ''}. Empty the cell, or change the type.`,
      );
    if (end && hasOwn && (end.isOpen || !jsonEqual(read(end.text, 'choices'), read(own, key))))
      throw new UnreadableRow(
        `the range ${quote(cells.choices)} and the ${key} ${quote(own)} both set the ${key}. Keep one.`,
      );
    const text = end?.text ?? (hasOwn ? own : undefined);
    return text === undefined
      ? undefined
      : {
          text,
          value: read(text, end ? 'choices' : key),
          key: end?.isOpen ? openKey : key,
        };
  });
  const bounds = Object.fromEntries(
    [low, high].flatMap((end) => (end ? [[end.key, end.value]] : [])),
  );
  if (!low || !high || !clashingBounds(bounds, type.kind === 'integer')) return bounds;
  throw new UnreadableRow(
    compareNumbers(low.value, high.value) > 0
      ? `the minimum ${quote(low.text)} is above the maximum ${quote(high.text)}.`
      : `${quote(cells.choices)} leaves out its ends, and so allows no value. Write them in \`[ ]\`.`,
  );
}

function textConstraints(
  { min_size, size, pattern }: Cells,
  { name, maxLength }: RowType,
  { format, note }: RowContext,
): JsonObject {
  const takes = fieldType(format, name).constraints.includes('maxLength');
  const isUsed = (what: string, cell: string, form: RegExp): boolean => {
    const isReadable = takes && form.test(cell);
    if (!isReadable && !isNothing(cell)) note(`the ${what} ${quote(cell)} was ignored.`);
    return isReadable;
  };
  const length = isUsed('size', size, LENGTH) ? Number(size) : maxLength;
  return {
    ...(isUsed('minimum length', min_size, LENGTH) && { minLength: Number(min_size) }),
    ...(takes && length !== undefined && { maxLength: length }),
    ...(isUsed('pattern', pattern, EXPRESSION) && { pattern }),
  };
}

function inWords({ items, span, prefix }: Choices): string {
  if (prefix) return `any text that starts with ${quote(prefix)}`;
  if (!span) return `${count(items.length, 'choice')}: ${quoteAll(items, 10)}`;
  const { from, to } = span;
  const ends = [
    from && `${from.isOpen ? 'above' : 'at least'} ${quote(from.text)}`,
    to && `${to.isOpen ? 'below' : 'at most'} ${quote(to.text)}`,
  ];
  return `a range: ${ends.filter(Boolean).join(' and ') || 'any number'}`;
}

/** `choices` is what `readChoices` made of the row. */
export function rowConstraints(
  given: Cells,
  choices: Choices | undefined,
  rowType: RowType,
  context: RowContext,
): RowConstraints {
  const type = fieldType(context.format, rowType.name);
  const cell = isNothing(given.choices) ? '' : given.choices;
  // A plain number has no unit, so one that stands in the cell goes into the documentation.
  const amount =
    choices?.span?.to?.text ?? choices?.span?.from?.text ?? choices?.items.at(-1) ?? '';
  const unit =
    type.hasNumbers && !type.quantity && isNothing(given.units) ? splitAmount(amount)[1] : '';
  const cells = unit ? { ...given, units: unit } : given;
  const constraints = {
    ...(choices && choiceConstraints(choices, cells, type, context)),
    ...boundConstraints(choices?.span, cells, rowType, context),
    ...textConstraints(cells, rowType, context),
  };
  if (!cell) return { constraints, remarks: [] };
  if (!choices) {
    context.note(
      `${quote(cell)} gives no choices or range that type ${rowType.name} can hold, so it went into the documentation.`,
    );
    return { constraints, remarks: [cell], reading: { text: 'No constraint', isKept: false } };
  }
  const words = inWords(choices);
  const [low, high] = scaleEnds(choices, given.documentation) ?? [];
  if (low !== undefined)
    context.warn(
      `only ${quoteAll(choices.items, 10)} are allowed, but they look like the labelled steps of a scale. To allow the steps between them, give the type integer and the range ${quote(`${low} to ${high}`)}.`,
    );
  if (choices.labels && !choices.span)
    context.note(
      `the choices are the codes (${quoteAll(choices.items, 10)}), and the labels went into the documentation.`,
    );
  else if (choices.items.length === 0 || choices.isGuess)
    context.note(`${quote(cell)} was read as ${words}.`);
  return {
    constraints,
    remarks: [choices.labels ?? '', unit],
    reading: { text: capitalise(words), isKept: true },
  };
}
