/** @file What would become of each row of a table of terms. */
import { render } from '../../../core/phrase.ts';
import { admissionsOf } from '../../../core/proposal/binding/admissions.ts';
import { type BatchRow, readBatch } from '../../../core/proposal/term/batch.ts';
import { judgeTerms } from '../../../core/proposal/term/review-terms.ts';
import type { TermRole } from '../../../core/proposal/term/term-columns.ts';
import { RULES } from '../../../core/rules/rules.ts';
import { generalMessages, inRow } from '../../../core/table/field-table.ts';
import type { Grid } from '../../../core/table/grid.ts';
import { sameNameKey } from '../../../core/terms/same-name.ts';
import { termLabel } from '../../../core/terms/term.ts';
import { capitalise } from '../../../core/text/wording.ts';
import { type RowRemark, remarksOf } from '../../intake/table-grid.tsx';
import type { TermData } from '../../site/load-terms.ts';
import type { Entry } from '../draft/entry.ts';
import type { Tone } from '../../ui/badge.tsx';
import { operationOf } from '../draft/term-item.ts';
import { keptTerms } from './edits.ts';

interface Judged {
  /** The errors and notes that name no row. */
  errors: string[];
  notes: string[];
  remarks: RowRemark[];
  fresh: BatchRow[];
  /** The rows whose terms are new or registered, and that name a closed list. */
  admitted: BatchRow[];
  /** Why rows are left out. */
  known: string[];
  /** The names of the rows that are refused, by row. */
  refused: Map<number, string>;
}

export function judgeGrid(
  grid: Grid<TermRole>,
  terms: readonly Entry[],
  { registry, prefixes }: TermData,
): Judged {
  const batch = readBatch(grid, registry, prefixes);
  const admitted = admissionsOf(batch.rows, registry, prefixes);
  const errors = [...batch.errors, ...admitted.errors];
  const operations = batch.rows.map(({ operation }) => operation);
  const earlier = keptTerms(terms, operations).map(operationOf);
  const results = judgeTerms([...earlier, ...operations], registry, prefixes).slice(earlier.length);
  const judged: Judged = {
    errors: batch.errors
      .filter(({ row }) => !row || row <= grid.header.row)
      .map(({ message }) => message),
    notes: generalMessages(batch.notes),
    remarks: remarksOf({ errors, notes: [...batch.notes, ...admitted.notes] }),
    fresh: [],
    admitted: [],
    known: [],
    refused: new Map(
      errors.flatMap(({ row }) => (row && row > grid.header.row ? [[row, '']] : [])),
    ),
  };
  for (const [at, { action, term, findings }] of results.entries()) {
    const given = batch.rows[at];
    if (!given) continue;
    const remark = (tone: Tone, text: string): number =>
      judged.remarks.push({ row: given.row, tone, text: inRow(given.row, capitalise(text)) });
    if (judged.refused.has(given.row) || findings.some(([rule]) => RULES[rule] === 'error'))
      judged.refused.set(given.row, sameNameKey(term.name));
    else if (action === 'none')
      judged.known.push(...findings.map(([, , phrase]) => render(phrase)));
    else {
      judged.fresh.push(given);
      if (action === 'add')
        remark('good', `${termLabel(term)} is new${term.node ? '' : ', and staged'}.`);
    }
    if (!judged.refused.has(given.row) && given.admittedFor.length > 0) judged.admitted.push(given);
    for (const [rule, , phrase] of findings)
      remark(rule === 'term-registered' ? 'info' : RULES[rule], render(phrase));
  }
  return judged;
}
