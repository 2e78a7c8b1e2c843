/** @file Reads the rows of a grid as new terms. */
import type { CuriePrefixes } from '../../format/prefixes.ts';
import { rowRemark, UnreadableRow, type TableRemark } from '../../table/field-table.ts';
import type { Grid } from '../../table/read-grid.ts';
import { decimalMarks } from '../../table/read-number.ts';
import { readRows, roleErrors } from '../../table/read-rows.ts';
import type { TermRegistry } from '../../terms/registry.ts';
import { sameNameKey } from '../../terms/same-name.ts';
import { BLANK_TERM, changedKeys, readTermValues, rowValues } from '../../terms/term.ts';
import {
  conversionText,
  factorBetween,
  isCanonical,
  sureConversion,
  tableUnit,
} from '../../terms/unit-terms.ts';
import { quote } from '../../text/quote.ts';
import { count } from '../../text/wording.ts';
import { MINTING_KEYS, type TermOperation } from './operation.ts';
import { admittingVariables, isObsoleteRow, readTermRow, TERM_COLUMNS } from './read-term-row.ts';
import { unreadIdNotes, type TermRole } from './term-columns.ts';

export interface BatchRow {
  row: number;
  operation: TermOperation;
  /** The variables to whose closed lists the term is added. */
  admittedFor: string[];
}

export interface ReadBatch {
  /** A term that the table repeats is here once. */
  rows: BatchRow[];
  errors: TableRemark[];
  notes: TableRemark[];
}

/** It bounds the time that the review takes. */
const MAX_ROWS = 5_000;

/** An export repeats a term for each field that uses it, and people fill in only one of those rows. */
function joinRepeat(first: BatchRow, repeat: BatchRow): BatchRow {
  const [earlier, { term, usedIn }] = [first.operation, repeat.operation];
  const [known, fresh] = [changedKeys(BLANK_TERM, earlier.term), changedKeys(BLANK_TERM, term)];
  const clash =
    changedKeys(earlier.term, term).find(
      (key) => key !== 'name' && known.includes(key) && fresh.includes(key),
    ) ??
    MINTING_KEYS.find(
      (key) => earlier[key] && repeat.operation[key] && earlier[key] !== repeat.operation[key],
    );
  if (clash)
    throw new UnreadableRow(
      `${quote(term.name)} is in row ${first.row} too, with another ${quote(clash)}. Make them agree, or leave one out.`,
    );
  const joined = readTermValues({ ...rowValues(term, fresh), ...rowValues(earlier.term, known) });
  return {
    row: first.row,
    operation: { ...repeat.operation, ...earlier, term: joined, usedIn: earlier.usedIn || usedIn },
    admittedFor: [...new Set([...first.admittedFor, ...repeat.admittedFor])],
  };
}

/** Fills in the conversion of each new unit that the unit table knows, and a factor that is left open. */
function withTableUnits(
  rows: readonly BatchRow[],
  { terms, keys }: TermRegistry,
  notes: TableRemark[],
): readonly BatchRow[] {
  if (!keys.includes('factor')) return rows;
  const registered = new Set(terms.map(({ name }) => sameNameKey(name)));
  // The table's own canonical units count too, whichever row they are in.
  const own = rows.map(({ operation: { term } }) =>
    term.canonical_unit ? term : { ...term, ...sureConversion(term.name, []) },
  );
  const known = [...terms, ...own].filter(isCanonical);
  return rows.map((read) => {
    const { term } = read.operation;
    const [from, to] = [
      tableUnit(term.name),
      term.canonical_unit ? tableUnit(term.canonical_unit.name) : undefined,
    ];
    const factor = from && from.dimension === to?.dimension && factorBetween(from.unit, to.unit);
    const isNew = !registered.has(sameNameKey(term.name));
    const filled = term.canonical_unit
      ? factor && { factor }
      : isNew && sureConversion(term.name, known);
    if (term.factor !== '' || !filled) return read;
    const whole = { ...term, ...filled };
    notes.push(
      rowRemark(
        read.row,
        `${quote(term.name)} is a unit, and its conversion was filled in: ${quote(conversionText(whole))}.`,
      ),
    );
    return { ...read, operation: { ...read.operation, term: whole } };
  });
}

/** `usedIn` is for the rows that name no dataset of their own. */
export function readBatch(
  grid: Grid<TermRole>,
  registry: TermRegistry,
  prefixes: CuriePrefixes,
  usedIn = '',
): ReadBatch {
  const refused = (errors: TableRemark[]): ReadBatch => ({ rows: [], errors, notes: [] });
  if (grid.body.length === 0)
    return refused([
      {
        message: grid.header.cells.some(Boolean)
          ? 'The table has headings, but no terms below them.'
          : 'The table is empty.',
      },
    ]);
  if (grid.body.length > MAX_ROWS)
    return refused([
      {
        message: `The table has ${count(grid.body.length, 'row')}, and at most ${count(MAX_ROWS, 'row')} are read at once. Split it.`,
      },
    ]);
  const unreadable = roleErrors(grid, 'term', ['name']);
  if (unreadable.length > 0) return refused(unreadable);

  const { rows, errors, notes } = readRows(grid, TERM_COLUMNS);
  const marks = decimalMarks(
    rows.map(({ cells }) => cells.factor),
    grid.separator ?? '',
  );
  const firsts = new Map<string, BatchRow>();
  for (const { row, cells } of rows) {
    const note = (message: string): void => void notes.push(rowRemark(row, message));
    if (isObsoleteRow(cells)) {
      note(`${quote(cells.name)} is marked as obsolete, so the row was left out.`);
      continue;
    }
    try {
      const operation = readTermRow(cells, prefixes, marks, note);
      const read = { row, operation, admittedFor: admittingVariables(cells) };
      const { name, node } = operation.term;
      const key = sameNameKey(name) || ` ${row}`;
      const first = firsts.get(key);
      firsts.set(key, first ? joinRepeat(first, read) : read);
      if (first) note(`${quote(name)} repeats row ${first.row}, and is read once.`);
      else if (node && node !== cells.node) note(`${quote(cells.node)} is written ${quote(node)}.`);
    } catch (error) {
      if (!(error instanceof UnreadableRow)) throw error;
      errors.push(rowRemark(row, error.message));
    }
  }

  const terms = withTableUnits([...firsts.values()], registry, notes).map((read) => ({
    ...read,
    operation: { ...read.operation, usedIn: read.operation.usedIn || usedIn },
  }));
  return {
    rows: terms,
    errors,
    notes: [...(grid.notes ?? []), ...unreadIdNotes(grid, prefixes), ...notes],
  };
}
