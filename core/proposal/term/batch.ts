/** @file Reads the rows of a grid as new terms. */
import type { CuriePrefixes } from '../../format/prefixes.ts';
import { typedTerm } from '../../format/typed-curie.ts';
import { parsedValue } from '../../json/parse.ts';
import { ONE_LINE, printJson } from '../../json/print.ts';
import { rowRemark, type TableRemark } from '../../table/field-table.ts';
import { isNothing } from '../../table/read-cell.ts';
import type { Grid } from '../../table/read-grid.ts';
import { readRows, roleErrors } from '../../table/read-rows.ts';
import { sameNameKey } from '../../terms/same-name.ts';
import { BLANK_TERM, changedKeys, readTermValues, rowValues, USED_IN } from '../../terms/term.ts';
import { quote } from '../../text/quote.ts';
import { count } from '../../text/wording.ts';
import type { TermRole } from './batch-source.ts';
import { tidyTerm } from './judge.ts';
import type { TermOperation } from './operation.ts';

export interface BatchRow {
  row: number;
  operation: TermOperation;
}

export interface ReadBatch {
  /** A term that the table repeats is here once. */
  rows: BatchRow[];
  errors: TableRemark[];
  notes: TableRemark[];
}

const COLUMNS = ['name', 'node', 'definition', 'synonyms', 'equivalent', USED_IN] as const;

/** It bounds the time that the verdicts take. */
const MAX_ROWS = 5_000;

/** MATLAB writes the first two for a missing value. */
function given(cell: string): string {
  return /^(<missing>|nan|\[\])$/i.test(cell) || isNothing(cell) ? '' : cell;
}

/** A list in JSON, or parted by lines, bars or semicolons. Only without those does a comma part it. */
export function listIn(text: string): string[] {
  const json = text.startsWith('[') ? parsedValue(text) : undefined;
  const items = Array.isArray(json)
    ? json.map((item) => (typeof item === 'string' ? item : printJson(item, ONE_LINE)))
    : text.split(/[\n|;]/.test(text) ? /[\n|;]/ : /, /);
  return items.map((item) => item.trim()).filter(Boolean);
}

function operationOf(
  cells: Record<(typeof COLUMNS)[number], string>,
  usedIn: string,
  prefixes: CuriePrefixes,
): TermOperation {
  const { node, name } = typedTerm(cells.node, prefixes) ?? { node: given(cells.node), name: '' };
  const term = {
    name: cells.name || name,
    node,
    definition: given(cells.definition),
    synonyms: listIn(given(cells.synonyms)),
    equivalent: listIn(given(cells.equivalent)),
    obsolete: false,
  } as const;
  return {
    kind: 'term',
    term: tidyTerm(term, prefixes),
    base: null,
    usedIn: given(cells[USED_IN]) || usedIn,
  };
}

/** An export repeats a term for each field that uses it, and people fill in only one of those rows. */
function withRepeat(first: BatchRow, { term, usedIn }: TermOperation): string | undefined {
  const earlier = first.operation;
  const [known, fresh] = [changedKeys(BLANK_TERM, earlier.term), changedKeys(BLANK_TERM, term)];
  const clash = changedKeys(earlier.term, term).find(
    (key) => key !== 'name' && known.includes(key) && fresh.includes(key),
  );
  if (clash)
    return `${quote(term.name)} is in row ${first.row} too, with another ${quote(clash)}. Make them agree, or leave one out.`;
  const joined = readTermValues({ ...rowValues(term, fresh), ...rowValues(earlier.term, known) });
  first.operation = { ...earlier, term: joined, usedIn: earlier.usedIn || usedIn };
  return undefined;
}

/** `usedIn` is for the rows that name no dataset of their own. */
export function readBatch(grid: Grid<TermRole>, prefixes: CuriePrefixes, usedIn = ''): ReadBatch {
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

  const { rows, errors, notes } = readRows(grid, COLUMNS);
  const firsts = new Map<string, BatchRow>();
  for (const { row, cells } of rows) {
    const operation = operationOf(cells, usedIn, prefixes);
    const { name, node } = operation.term;
    const key = sameNameKey(name) || ` ${row}`;
    const first = firsts.get(key);
    const clash = first && withRepeat(first, operation);
    if (!first) firsts.set(key, { row, operation });
    if (clash) errors.push(rowRemark(row, clash));
    else if (first)
      notes.push(rowRemark(row, `${quote(name)} repeats row ${first.row}, and is read once.`));
    else if (node && node !== cells.node)
      notes.push(rowRemark(row, `${quote(cells.node)} is written ${quote(node)}.`));
  }
  return { rows: [...firsts.values()], errors, notes: [...(grid.notes ?? []), ...notes] };
}
