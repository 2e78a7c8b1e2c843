/** @file Reads the cells of one row as a new term. */

import { readTerm, type OntologyTerm } from '../../class/model.ts';
import type { CuriePrefixes } from '../../format/prefixes.ts';
import { termInText } from '../../format/curie-in-text.ts';
import { parsedValue } from '../../json/parse.ts';
import { ONE_LINE, printJson } from '../../json/print.ts';
import { spelling } from '../../json/value.ts';
import { UnreadableRow } from '../../table/field-table.ts';
import { isNothing } from '../../table/read-cell.ts';
import { readNumber, type DecimalMarks } from '../../table/read-number.ts';
import { areRelated } from '../../terms/search.ts';
import { BLANK_TERM, USED_IN } from '../../terms/term.ts';
import { quote } from '../../text/quote.ts';
import { tidyTerm } from './judge.ts';
import { mintingOf, type TermOperation } from './operation.ts';
import { TERM_ROLES, type TermRole } from './term-columns.ts';

export const TERM_COLUMNS = (Object.keys(TERM_ROLES) as TermRole[]).filter(
  (role) => role !== 'ignore',
);

export type TermCells = Record<(typeof TERM_COLUMNS)[number], string>;

/** MATLAB writes the first two for a missing value. */
function isMissing(cell: string): boolean {
  return /^(<missing>|nan|\[\])$/i.test(cell) || isNothing(cell);
}

/** An apostrophe keeps a spreadsheet from running a cell, and is not part of its text. */
function unescaped(cell: string): string {
  return cell.replace(/^'(?=[=+\-@])/, '');
}

function given(cell: string): string {
  return isMissing(cell) ? '' : unescaped(cell);
}

/** Reads a list in JSON, or splits at lines, bars or semicolons. A comma separates only in a cell that has none of those. */
export function listIn(text: string): string[] {
  const json = text.startsWith('[') ? parsedValue(text) : undefined;
  const items = Array.isArray(json)
    ? json.map((item) => (typeof item === 'string' ? item : printJson(item, ONE_LINE)))
    : text.split(/[\n|;]/.test(text) ? /[\n|;]/ : /, /);
  return items.map((item) => item.trim()).filter(Boolean);
}

/** `Na` is sodium. `NA` may be noradrenaline, but is more often R's word for nothing. */
function synonymsIn(cell: string, note: (message: string) => void): string[] {
  if (cell === 'NA') note('`NA` was read as no synonym. If it is one, write `["NA"]`.');
  return listIn(cell === 'Na' ? cell : given(cell));
}

/** A registry's own row has an object here. */
function unitIn(cell: string): OntologyTerm | false {
  const json = cell.startsWith('{') ? parsedValue(cell) : undefined;
  return json
    ? readTerm(json)
    : given(cell) !== '' && cell !== 'false' && { node: '', name: given(cell) };
}

function factorIn(cell: string, marks: DecimalMarks): string {
  if (given(cell) === '' || cell === 'false') return '';
  const power = /^10\^([-−]?\d+)$/.exec(cell)?.[1]?.replace('−', '-');
  return String(Number(power ? `1e${power}` : spelling(readNumber(cell, 'the factor', marks))));
}

/** Whether the row says that its term is obsolete. Anything but a plain no counts. */
export function isObsoleteRow({ obsolete }: TermCells): boolean {
  return given(obsolete) !== '' && !/^(no|n|false|f|0)$/i.test(obsolete);
}

export function admittingVariables(cells: TermCells): string[] {
  return listIn(given(cells.admitted_for));
}

/** Throws an `UnreadableRow` for a cell that cannot be read. An id that cannot is left for the review to refuse. */
export function readTermRow(
  cells: TermCells,
  prefixes: CuriePrefixes,
  marks: DecimalMarks,
  note: (message: string) => void,
): TermOperation {
  const idCell = termInText(cells.node, prefixes) ?? { node: given(cells.node), name: '' };
  const name = unescaped(cells.name) || idCell.name;
  if (idCell.name && !areRelated(idCell.name, { ...BLANK_TERM, name }))
    throw new UnreadableRow(
      `the id has the label ${quote(idCell.name)} after it, but the name is ${quote(name)}. Make them agree, or give the id alone.`,
    );
  const term = {
    name,
    node: idCell.node,
    definition: given(cells.definition),
    synonyms: synonymsIn(cells.synonyms, note),
    equivalent: listIn(given(cells.equivalent)),
    obsolete: false,
    canonical_unit: unitIn(cells.canonical_unit),
    factor: factorIn(cells.factor, marks),
  } as const;
  return {
    kind: 'term',
    term: tidyTerm(term, prefixes),
    base: null,
    usedIn: given(cells[USED_IN]),
    ...mintingOf({ parent: given(cells.parent), searched: given(cells.searched) }),
  };
}
