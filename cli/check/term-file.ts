/** @file A batch of terms, as `--terms` names it. */
import { likeliestSheet } from '../../core/import/read-source.ts';
import { fromPointer } from '../../core/json/path.ts';
import { hint, say, words } from '../../core/phrase.ts';
import type { Review } from '../../core/proposal/review.ts';
import { readBatchFile, termColumns, termGrid } from '../../core/proposal/term/batch-source.ts';
import { readBatch, type BatchRow } from '../../core/proposal/term/batch.ts';
import { termsIn } from '../../core/proposal/term/operation.ts';
import { messageOf, RULES, toFindings, type Finding } from '../../core/rules/finding.ts';
import type { SchemaSet } from '../../core/set/schema-set.ts';
import { inRow, rowRemark, type TableRemark } from '../../core/table/field-table.ts';
import { termLabel } from '../../core/terms/term.ts';
import { quote } from '../../core/text/quote.ts';
import { UnreadableInput } from '../../core/unreadable-input.ts';
import { readBytes } from '../../repository/read-text.ts';
import type { LocatedFinding } from './locate.ts';
import { logLine } from './report.ts';

export interface TermFile {
  path: string;
  rows: BatchRow[];
  /** The rows that could not be read at all. */
  findings: LocatedFinding[];
  notes: TableRemark[];
}

/** A row is its line in a text table. In a workbook or a JSON list it is only a number. */
function atRow(finding: Finding, path: string, row: number | undefined): LocatedFinding {
  return { ...finding, shownPath: path, line: row || 1, column: 1 };
}

export async function readTermFile(
  path: string,
  { format }: SchemaSet,
  usedIn = '',
): Promise<TermFile> {
  if (!format.termRegistry)
    throw new UnreadableInput('This set has no term registry, so it takes no terms.');
  const batch = await readBatchFile(readBytes(path)).catch((error: unknown) => {
    throw error instanceof UnreadableInput
      ? new UnreadableInput(`${path}: ${error.message}`)
      : error;
  });
  if (batch.kind === 'operations') {
    const rows = batch.operations.map((one, at) => ({
      row: at + 1,
      operation: { ...one, usedIn: one.base ? '' : one.usedIn || usedIn },
    }));
    return { path, rows, findings: [], notes: [] };
  }
  const sheet = likeliestSheet(batch.sheets, termColumns) ?? { name: '', rows: [] };
  const grid = termGrid(sheet);
  const { rows, errors, notes } = readBatch(grid, format.prefixes, usedIn);
  const advice = grid.roles.includes('name')
    ? ''
    : ' Put the headings `name`, `node` and `definition` above the rows.';
  const findings = errors.flatMap(({ row, message }) =>
    toFindings({ name: '', path }, [['term-row', [], say`${words(message)}${hint(advice)}`]]).map(
      (one) => atRow(one, path, row),
    ),
  );
  const which =
    batch.sheets.length > 1 ? [{ message: `Only the sheet ${quote(sheet.name)} was read.` }] : [];
  return { path, rows, findings, notes: [...which, ...notes] };
}

/** A finding of the review, with the row that it is about. */
export function locateTerm({ path, rows }: TermFile, finding: Finding): LocatedFinding {
  const row = rows[Number(fromPointer(finding.pointer)[0] ?? -1)]?.row;
  const advice = finding.rule === 'term-dataset' ? ' Give it with `--used-in`.' : '';
  const message = messageOf(finding) + advice;
  return atRow({ ...finding, ...say`${words(row ? inRow(row, message) : message)}` }, path, row);
}

/** How the table was read, and each row that is taken. The others have a finding. */
export function termNotes({ rows, notes }: TermFile, review: Review): string[] {
  const taken = termsIn(review).flatMap(({ action, term, findings }, at) => {
    if (action === 'none' || findings.some(([rule]) => RULES[rule] === 'error')) return [];
    const verdict = action === 'update' ? 'changes' : term.node ? 'is new' : 'is new, and staged';
    return rowRemark(rows[at]?.row ?? 0, `${termLabel(term)} ${verdict}.`);
  });
  return [...notes, ...taken]
    .sort((a, b) => (a.row ?? 0) - (b.row ?? 0))
    .map(({ message }) => logLine(`note: ${message}`));
}
