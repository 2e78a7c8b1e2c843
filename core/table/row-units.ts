/** @file The units that a table gives for the numbers of a row, and which of them a bare number takes. */
import { canonicalUnit, dimensionOf, readUnit, splitAmount } from '../format/amount.ts';
import type { Quantity } from '../format/types.ts';
import { findUnit, isKnownUnit, KNOWN_DIMENSIONS, NO_UNIT, type Unit } from '../format/units.ts';
import { quote } from '../text/quote.ts';
import type { Choices } from './choices/choices.ts';
import { readSpan } from './choices/spans.ts';
import { listItems } from './choices/split-items.ts';
import { NUMBER_COLUMNS, type Cells, type NumberColumn } from './columns.ts';
import { UnreadableRow } from './field-table.ts';
import { headingUnit } from './heading-unit.ts';
import { isNothing } from './read-cell.ts';
import type { SuspectCell } from './read-grid.ts';
import { isNumberText } from './read-number.ts';

export interface GivenUnit {
  text: string;
  /** Where it stands, such as "the units column". */
  source: string;
}

/** What gives a unit to the numbers of one cell. */
interface CellUnits {
  heading?: GivenUnit;
  format?: GivenUnit;
  /** The cell shows a percentage, and holds a hundredth of it. */
  percentage?: SuspectCell;
}

export interface RowUnits {
  cells: Partial<Record<NumberColumn, CellUnits>>;
  /** Those of the units column. Several are the ones that the field allows. */
  listed: GivenUnit[];
  /** Those that stand after a number of the row, or after its name. */
  written: GivenUnit[];
  /** Those of the headings above the row's bare numbers. */
  headed: GivenUnit[];
  /** The unit at the end of the row's name, as in `wait_s`. It may be no unit, so it can only contradict another. */
  ending?: GivenUnit;
}

/** The cells of a table's row that can hold a unit. */
export interface UnitSources {
  cells: Cells;
  headings: Partial<Record<NumberColumn, GivenUnit>>;
  suspects: Partial<Record<NumberColumn, SuspectCell>>;
}

export function headingUnits(
  headings: readonly string[],
  roles: readonly (string | undefined)[],
): UnitSources['headings'] {
  return Object.fromEntries(
    NUMBER_COLUMNS.flatMap((column) => {
      const heading = headings[roles.indexOf(column)] ?? '';
      const text = headingUnit(heading, headings)?.unit;
      return text ? [[column, { text, source: `the heading ${quote(heading)}` }]] : [];
    }),
  );
}

/** As in `Depth (µm)` and `delay_ms`. The ends of `t_min`, `wait_s` and `first_day` may be no units. */
export function nameUnits(name: string): GivenUnit[] {
  const text = headingUnit(name)?.unit ?? '';
  const isBracketed = /[)\]]$/.test(name) && text !== 'min';
  const isSymbol = text.length === 2 && !/^(in|us|mo)$/.test(text);
  return (isBracketed || isSymbol) && isKnownUnit(text)
    ? [{ text, source: `the name ${quote(name)}` }]
    : [];
}

/** `choices` is what the cell of choices was read as. */
export function rowUnits({ cells, headings, suspects }: UnitSources, choices?: Choices): RowUnits {
  const amounts: Record<NumberColumn, string[]> = {
    default: [cells.default, ...listItems(cells.default)],
    choices: [...(choices?.items ?? []), choices?.span?.from?.text, choices?.span?.to?.text].filter(
      (text) => text !== undefined,
    ),
    minimum: [cells.minimum],
    maximum: [cells.maximum],
  };
  const listed = isNothing(cells.units) ? [] : listItems(cells.units);
  const ending = headingUnit(cells.name)?.unit;
  const units: RowUnits = {
    cells: {},
    listed: listed.map((text) => ({ text, source: 'the units column' })),
    written: [],
    headed: [],
    ending: ending ? { text: ending, source: `the name ${quote(cells.name)}` } : undefined,
  };
  for (const column of NUMBER_COLUMNS) {
    if (isNothing(cells[column])) continue;
    const [heading, suspect] = [headings[column], suspects[column]];
    const format = suspect?.unit
      ? { text: suspect.unit, source: `the format of cell ${suspect.address}` }
      : undefined;
    const percentage = suspect?.kind === 'percent' ? suspect : undefined;
    units.cells[column] = { heading, format, percentage };
    for (const amount of amounts[column]) {
      const [digits, text] = splitAmount(amount);
      if (!isNumberText(digits)) continue;
      if (isKnownUnit(text)) units.written.push({ text, source: quote(amount) });
      else if (heading && !text) units.headed.push(heading);
    }
  }
  return units;
}

/** Every unit that the row or its headings have, before its type says how its cells are read. */
export function unitsInSight({ cells, headings }: UnitSources): string[] {
  const { from, to } = readSpan(cells.choices, '') ?? {};
  const amounts = [
    ...NUMBER_COLUMNS.flatMap((column) => listItems(cells[column])),
    ...[from, to].flatMap((end) => end?.text ?? []),
  ];
  return [
    ...listItems(cells.units),
    ...NUMBER_COLUMNS.flatMap((column) => (cells[column] && headings[column]?.text) || []),
    ...nameUnits(cells.name).map(({ text }) => text),
    ...amounts.map((text) => splitAmount(text)[1]),
  ];
}

export function isSameUnit(a: string, b: string): boolean {
  return (
    a === b ||
    [...KNOWN_DIMENSIONS.values()].some(({ units }) => {
      const unit = findUnit(a, units);
      return unit !== undefined && unit === findUnit(b, units);
    })
  );
}

function either([a, b]: readonly [GivenUnit, GivenUnit]): string {
  return `${quote(a.text)}, as in ${a.source}, or in ${quote(b.text)}, as in ${b.source}`;
}

/** The one unit of a type that has none of its own, for its documentation. Empty if none is given. */
export function plainUnit({ cells, written }: RowUnits, column: string): string {
  const declared = [
    ...(isNothing(column) ? [] : [{ text: column, source: 'the units column' }]),
    ...Object.values(cells).flatMap(({ heading, format }) => [heading ?? [], format ?? []].flat()),
  ];
  const [first] = declared;
  if (!first) return '';
  const other = [...declared, ...written].find(({ text }) => !isSameUnit(text, first.text));
  if (!other) return first.text;
  throw new UnreadableRow(
    `its numbers could be in ${either([first, other])}. This type converts no units, so give them all in one.`,
  );
}

type Candidate = GivenUnit & { unit: Unit };

function candidate(given: GivenUnit, quantity: Quantity): Candidate {
  const unit = readUnit(given.text, quantity);
  if (typeof unit !== 'string') return { ...given, unit };
  throw new UnreadableRow(`the unit in ${given.source} does not suit the type. ${unit}`);
}

/** One for each different unit that the table gives for a number in this column. */
function candidates(units: RowUnits, column: NumberColumn, quantity: Quantity): Candidate[] {
  const read = (list: readonly (GivenUnit | undefined)[]): Candidate[] =>
    list.flatMap((given) => (given ? candidate(given, quantity) : []));
  const { heading, format } = units.cells[column] ?? {};
  const listed = read(units.listed);
  // A number that has a unit of its own is an exception to the units column, and to a cell's format.
  const isDeclared = listed.length === 1 || format !== undefined;
  const fromRow = isDeclared ? [] : [...units.written, ...(heading ? [] : units.headed)];
  const given = read([format, heading, ...fromRow]);
  const picksListed =
    given.length > 0 && given.every(({ unit }) => listed.some((other) => other.unit === unit));
  const all = picksListed ? given : [...given, ...listed];
  const { ending } = units;
  if (ending && all.length > 0 && findUnit(ending.text, dimensionOf(quantity).units))
    all.push(...read([ending]));
  return all.filter(({ unit }, at) => all.findIndex((other) => other.unit === unit) === at);
}

/** A number to which the person added no unit. */
export interface BareNumber {
  /** Such as "the default". */
  what: string;
  digits: string;
  column: NumberColumn;
  isZero: boolean;
}

/** Throws unless just one unit is given, or the unit makes no difference. */
export function unitOfBare(
  { what, digits, column, isZero }: BareNumber,
  units: RowUnits,
  quantity: Quantity,
  note: (message: string) => void,
): Unit {
  const found = candidates(units, column, quantity);
  const [first, second] = found;
  const [canonical, known] = [canonicalUnit(quantity), dimensionOf(quantity).units];
  const { heading, format, percentage } = units.cells[column] ?? {};
  const subject = `${what} ${quote(digits)}`;
  const example = (unit: string): string => quote(`${digits} ${unit}`);
  if (percentage && (first?.unit ?? canonical).symbol === '%')
    throw new UnreadableRow(
      `cell ${percentage.address} shows ${quote(percentage.shown)} but holds a hundredth of that. Type it again, with its unit.`,
    );
  if (first && !second) {
    if (!heading && !format && units.listed.length !== 1 && !isZero)
      note(`${subject} was read as ${example(first.text)}, by the unit in ${first.source}.`);
    return first.unit;
  }
  // Zero is the same in all units, except for temperatures.
  const possible = first ? found.map(({ unit }) => unit) : known;
  if (isZero && !possible.some(({ offset }) => offset)) return canonical;
  if (first && second)
    throw new UnreadableRow(
      `${subject} could be in ${either([first, second])}. Write its unit after it, as in ${example(first.text)}.`,
    );
  if (canonical.symbol === NO_UNIT) return canonical;
  if (known.length > 1)
    throw new UnreadableRow(
      `${subject} has no unit. Write one after it, as in ${example(canonical.symbol)}, or give it in the heading or in a column \`units\`.`,
    );
  note(`${subject} was read in ${quote(canonical.symbol)}, the only unit of its type.`);
  return canonical;
}
