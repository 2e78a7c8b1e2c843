/** @file A batch of terms, as `--terms` names it. */
import type { CuriePrefixes } from '../../core/format/prefixes.ts';
import { termInText, unknownPrefix } from '../../core/format/curie-in-text.ts';
import { likeliestSheet } from '../../core/import/read-source.ts';
import { fromPointer } from '../../core/json/path.ts';
import { hint, quotedIn, say, words } from '../../core/phrase.ts';
import { admissionsOf } from '../../core/proposal/binding/admissions.ts';
import type { Review } from '../../core/proposal/review.ts';
import type { RowOperation } from '../../core/proposal/row/operation.ts';
import { readBatchFile } from '../../core/proposal/term/batch-source.ts';
import { readBatch, type BatchRow } from '../../core/proposal/term/batch.ts';
import { termsIn } from '../../core/proposal/term/operation.ts';
import {
  TERM_ROLES,
  termColumns,
  termGrid,
  withGuessedRoles,
  type TermRole,
} from '../../core/proposal/term/term-columns.ts';
import { messageOf, toFindings, type Finding } from '../../core/rules/finding.ts';
import { RULES } from '../../core/rules/rules.ts';
import type { SchemaSet } from '../../core/set/schema-set.ts';
import { looseKey } from '../../core/table/columns.ts';
import { inRow, rowRemark, type TableRemark } from '../../core/table/field-table.ts';
import type { Grid } from '../../core/table/grid.ts';
import { termLabel } from '../../core/terms/term.ts';
import { quote, quoteAll } from '../../core/text/quote.ts';
import { UnreadableInput } from '../../core/unreadable-input.ts';
import { readBytes } from '../../repository/read-text.ts';
import { givenRoles } from '../given-roles.ts';
import type { LocatedFinding } from './locate.ts';
import { logLine } from './report.ts';

export interface TermFile {
  path: string;
  rows: BatchRow[];
  /** What the column `admitted_for` asks for. */
  bindings: RowOperation[];
  /** The rows that could not be read at all. */
  findings: LocatedFinding[];
  notes: TableRemark[];
}

/** A row is its line in a text table. In a workbook or a JSON list it is only a number. */
function atRow(finding: Finding, path: string, row: number | undefined): LocatedFinding {
  return { ...finding, shownPath: path, line: row || 1, column: 1 };
}

export interface TermOptions {
  column?: string[];
  usedIn?: string;
}

/** The command cannot show guessed columns for approval, so it guesses only if the first row is plainly data. */
function withRolesByCells(grid: Grid<TermRole>, prefixes: CuriePrefixes): Grid<TermRole> {
  const isData = (cell: string): boolean =>
    /\s.*\s.*[.!]$/.test(cell) || termInText(cell, prefixes) !== undefined;
  if (grid.header.cells.length > 0 || !grid.body[0]?.cells.some(isData)) return grid;
  const guessed = withGuessedRoles(grid, prefixes);
  const roles = quoteAll(guessed.roles.map((role) => role ?? 'ignore'));
  const note = { message: `The table has no headings, so its columns were read as ${roles}.` };
  return { ...guessed, notes: [...(grid.notes ?? []), note] };
}

export async function readTermFile(
  path: string,
  { registry, format: { prefixes } }: SchemaSet,
  { column = [], usedIn = '' }: TermOptions,
): Promise<TermFile> {
  if (!registry) throw new UnreadableInput('This set has no term registry, so it takes no terms.');
  const given = givenRoles(
    column,
    Object.keys(TERM_ROLES) as TermRole[],
    (word) => termColumns(prefixes).guessRoles([word])[0],
  );
  const columns = termColumns(prefixes, given);
  const batch = await readBatchFile(readBytes(path), columns).catch((error: unknown) => {
    throw error instanceof UnreadableInput
      ? new UnreadableInput(`${path}: ${error.message}`)
      : error;
  });
  if (batch.kind === 'operations') {
    const rows = batch.operations.map((operation, at) => ({
      row: at + 1,
      operation: { ...operation, usedIn: operation.base ? '' : operation.usedIn || usedIn },
      admittedFor: [],
    }));
    return { path, rows, bindings: [], findings: [], notes: [] };
  }

  const sheet = likeliestSheet(batch.sheets, columns) ?? { name: '', rows: [] };
  const grid = withRolesByCells(termGrid(sheet, columns), prefixes);
  const stray = [...given.keys()].find(
    (key) => !grid.header.cells.some((heading) => looseKey(heading) === key),
  );
  if (stray !== undefined) {
    const headings = grid.header.cells.length > 0 ? grid.header.cells : (grid.body[0]?.cells ?? []);
    throw new UnreadableInput(
      `--column names ${quote(stray)}, but the headings are ${quoteAll(headings)}, and one has to hold the names.`,
    );
  }

  const { rows, errors, notes } = readBatch(grid, registry, prefixes, usedIn);
  const admitted = admissionsOf(rows, registry, prefixes);
  const advice = grid.roles.includes('name')
    ? ''
    : ' Put the headings `name`, `node` and `definition` above the rows, or give --column HEADING=name.';
  const findings = [...errors, ...admitted.errors].flatMap(({ row, message }) =>
    toFindings({ name: '', path }, [['term-row', [], say`${words(message)}${hint(advice)}`]]).map(
      (finding) => atRow(finding, path, row),
    ),
  );
  const which =
    batch.sheets.length > 1 ? [{ message: `Only the sheet ${quote(sheet.name)} was read.` }] : [];
  return {
    path,
    rows,
    bindings: admitted.operations,
    findings,
    notes: [...which, ...notes, ...admitted.notes],
  };
}

/** A finding of the review, with the row that it is about. */
export function locateTerm(
  { path, rows }: TermFile,
  finding: Finding,
  set: SchemaSet,
): LocatedFinding {
  const isNamed = ({ operation, admittedFor }: BatchRow): boolean =>
    admittedFor.length > 0 && quotedIn(finding).includes(operation.term.name);
  const { row } =
    (finding.record.kind === 'term'
      ? rows[Number(fromPointer(finding.pointer)[0] ?? -1)]
      : rows.find(isNamed)) ?? {};
  const node = rows.find((read) => read.row === row)?.operation.term.node ?? '';
  const lacksPrefix =
    finding.rule === 'term-id' && unknownPrefix(node, set.format.prefixes) !== undefined;
  const advice =
    finding.rule === 'term-dataset'
      ? ' Give it with `--used-in`.'
      : lacksPrefix
        ? ` The site has a form for that. Or add both to the registries, and use \`propose --base\`.`
        : '';
  const message = messageOf(finding) + advice;
  return atRow({ ...finding, ...say`${words(row ? inRow(row, message) : message)}` }, path, row);
}

/** How the table was read, and each row that is taken. The others have a finding. */
export function termNotes({ rows, notes }: TermFile, review: Review): string[] {
  const taken = termsIn(review).flatMap(({ action, term, findings }, at) => {
    if (action === 'none' || findings.some(([rule]) => RULES[rule] === 'error')) return [];
    const result = action === 'update' ? 'changes' : term.node ? 'is new' : 'is new, and staged';
    return rowRemark(rows[at]?.row ?? 0, `${termLabel(term)} ${result}.`);
  });
  return [...notes, ...taken]
    .sort((a, b) => (a.row ?? 0) - (b.row ?? 0))
    .map(({ message }) => logLine(`note: ${message}`));
}

export function refuseStrayColumns({ terms, column = [] }: TermOptions & { terms?: string }): void {
  if (terms === undefined && column.length > 0)
    throw new UnreadableInput('--column is about a batch of terms. Give the batch with --terms.');
}
