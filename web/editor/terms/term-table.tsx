/** @file A batch in the grid, where each row gets its verdict before it joins the draft's terms. */
import { useDeferredValue, useMemo, useState, type ReactNode } from 'react';
import { render } from '../../../core/phrase.ts';
import {
  TERM_ROLES,
  termGrid,
  withGuessedRoles,
  type TermRole,
} from '../../../core/proposal/term/batch-source.ts';
import { readBatch, type BatchRow } from '../../../core/proposal/term/batch.ts';
import type { TermOperation } from '../../../core/proposal/term/operation.ts';
import { judgeTerms } from '../../../core/proposal/term/review-terms.ts';
import { RULES } from '../../../core/rules/finding.ts';
import { capped, generalMessages, inRow } from '../../../core/table/field-table.ts';
import { withCell, type Grid, type GridRow, type Sheet } from '../../../core/table/read-grid.ts';
import { usedColumns } from '../../../core/table/read-rows.ts';
import {
  BLANK_TERM,
  changedKeys,
  nameKey,
  termLabel,
  type TermValues,
} from '../../../core/terms/term.ts';
import { capitalise, count } from '../../../core/text/wording.ts';
import type { TermData } from '../../site/load-terms.ts';
import { useSite } from '../../site/site-context.ts';
import type { Tone } from '../../ui/badge.tsx';
import { Notice } from '../../ui/notice.tsx';
import { Lines } from '../../ui/prose.tsx';
import { filledTerms, TABLE_KEY } from '../draft/term-part.ts';
import { useEditing, useEditorState } from '../editor-context.ts';
import { remarksOf, TableGrid, type RowRemark } from '../import/table-grid.tsx';
import type { OntologyHit } from '../inputs/ontology-search.ts';
import { activeTerms, editTerms } from './edits.ts';
import { OntologyLookup } from './ontology-lookup.tsx';
import { takeHit } from './ontology-terms.ts';

type TermGrid = Grid<TermRole>;

/** With a column each for the name, the id and the definition, so that any row can be mended in place. */
export function gridOfSheet(sheet: Sheet, { prefixes }: TermData): TermGrid {
  const grid = withGuessedRoles(termGrid(sheet), prefixes);
  const width = Math.max(grid.roles.length, (usedColumns(grid).at(-1) ?? -1) + 1);
  const missing = (['name', 'node', 'definition'] as const).filter(
    (role) => !grid.roles.includes(role),
  );
  return {
    ...grid,
    roles: [...Array.from({ length: width }, (_, at) => grid.roles[at]), ...missing],
  };
}

/** A term that has only a name so far, as after a search, gives way to the table's row for it. */
function keptTerms(terms: readonly TermOperation[], rows: readonly BatchRow[]): TermOperation[] {
  const names = new Set(rows.map(({ operation }) => nameKey(operation.term.name)));
  return filledTerms({ terms: [...terms] }).filter(
    ({ term, base }) =>
      base || changedKeys(BLANK_TERM, term).length > 1 || !names.has(nameKey(term.name)),
  );
}

interface Judged {
  /** The errors and notes that name no row. */
  errors: string[];
  notes: string[];
  remarks: RowRemark[];
  fresh: BatchRow[];
  /** Why rows are left out. */
  known: string[];
  /** The names of the rows that are refused, by row. */
  refused: Map<number, string>;
}

function judgeGrid(
  grid: TermGrid,
  terms: readonly TermOperation[],
  { registry, prefixes }: TermData,
): Judged {
  const batch = readBatch(grid, prefixes);
  const earlier = keptTerms(terms, batch.rows);
  const verdicts = judgeTerms(
    [...earlier, ...batch.rows.map(({ operation }) => operation)],
    registry,
    prefixes,
  ).slice(earlier.length);
  const judged: Judged = {
    errors: batch.errors
      .filter(({ row }) => !row || row <= grid.header.row)
      .map(({ message }) => message),
    notes: generalMessages(batch.notes),
    remarks: remarksOf(batch),
    fresh: [],
    known: [],
    refused: new Map(
      batch.errors.flatMap(({ row }) => (row && row > grid.header.row ? [[row, '']] : [])),
    ),
  };
  for (const [at, { action, term, findings }] of verdicts.entries()) {
    const given = batch.rows[at];
    if (!given) continue;
    const say = (tone: Tone, text: string): number =>
      judged.remarks.push({ row: given.row, tone, text: inRow(given.row, capitalise(text)) });
    if (findings.some(([rule]) => RULES[rule] === 'error'))
      judged.refused.set(given.row, nameKey(term.name));
    else if (action === 'none')
      judged.known.push(...findings.map(([, , phrase]) => render(phrase)));
    else {
      judged.fresh.push(given);
      say('good', `${termLabel(term)} is new${term.node ? '' : ', and staged'}.`);
    }
    for (const [rule, , phrase] of findings)
      say(rule === 'term-registered' ? 'info' : RULES[rule], render(phrase));
  }
  return judged;
}

interface Props {
  grid: TermGrid;
  data: TermData;
  /** Called with what became of the rows. */
  onTaken: (lines: string[]) => void;
}

export function TermTable({ grid, data, onTaken }: Props): ReactNode {
  const { store } = useEditing();
  const { ontologyUrl } = useSite().site;
  const terms = useEditorState((state) => activeTerms(state).terms);
  const settled = useDeferredValue(grid);
  const { errors, notes, remarks, fresh, known, refused } = useMemo(
    () => judgeGrid(settled, terms, data),
    [settled, terms, data],
  );
  const [lookedUp, setLookedUp] = useState<number>();
  const change = (table: TermGrid | undefined, group?: string): void =>
    editTerms(store, { table }, {}, group);
  const cellOf = (line: GridRow, role: TermRole): string =>
    line.cells[grid.roles.indexOf(role)] ?? '';

  const take = (): void => {
    // Judged afresh, since what is on screen can be a key behind.
    const now = judgeGrid(grid, terms, data);
    const names = new Set([...now.refused.values()].filter(Boolean));
    const body = grid.body.filter(
      (line) =>
        now.refused.has(line.row) ||
        (line.leftOut === undefined && names.has(nameKey(cellOf(line, 'name')))),
    );
    const all = [...keptTerms(terms, now.fresh), ...now.fresh.map(({ operation }) => operation)];
    editTerms(
      store,
      { terms: all, table: body.length > 0 ? { ...grid, body, notes: [] } : undefined },
      { openPath: [-1] },
    );
    onTaken([`Added ${count(now.fresh.length, 'term')}.`, ...capped(now.known, 'registered term')]);
  };
  const lookup = (line: GridRow): ReactNode => {
    const isSettled = remarks.some(({ row, tone }) => row === line.row && tone === 'info');
    const isJudged = refused.has(line.row) || fresh.some(({ row }) => row === line.row);
    if (!ontologyUrl || isSettled || !isJudged) return null;
    const isOpen = lookedUp === line.row;
    const set = (given: Partial<TermValues>): void => {
      const values = Object.entries(given) as [TermRole, string][];
      const fill = (one: GridRow): GridRow =>
        values.reduce(
          (next, [role, text]) =>
            grid.roles.includes(role) ? withCell(next, grid.roles.indexOf(role), text) : next,
          one,
        );
      // Its repeats too, or they would become a term of their own.
      const name = nameKey(cellOf(line, 'name'));
      const isSame = (one: GridRow): boolean =>
        one === line || (name !== '' && nameKey(cellOf(one, 'name')) === name);
      change({ ...grid, body: grid.body.map((one) => (isSame(one) ? fill(one) : one)) });
    };
    const pick = (hit: OntologyHit): void => {
      set(takeHit(hit, cellOf(line, 'definition'), data.registry));
      setLookedUp(undefined);
    };
    return (
      <div className="row-lookup">
        <button
          type="button"
          className="link-button"
          aria-expanded={isOpen}
          onClick={() => setLookedUp(isOpen ? undefined : line.row)}
        >
          Look row {line.row} up in the ontologies
        </button>
        {isOpen && (
          <OntologyLookup
            words={cellOf(line, 'name') || cellOf(line, 'node')}
            data={data}
            onPick={pick}
            onId={(node) => set({ node })}
          />
        )}
      </div>
    );
  };
  const tally = [
    `${fresh.length} new`,
    known.length > 0 && `${known.length} registered already`,
    refused.size > 0 && `${refused.size} refused`,
  ];
  return (
    <>
      {errors.length > 0 ? (
        <Notice tone="error">
          <Lines lines={errors} />
        </Notice>
      ) : (
        <p role="status">
          {tally.filter(Boolean).join(', ')}.{' '}
          {refused.size > 0 && 'Correct a refused row in its cells, or untick it.'}
        </p>
      )}
      <TableGrid
        grid={grid}
        roles={TERM_ROLES}
        remarks={remarks}
        below={lookup}
        onChange={(next) => change(next, TABLE_KEY)}
      />
      <div className="import-notes">
        <Lines lines={capped(notes, 'note')} />
      </div>
      <div className="actions">
        <button type="button" className="primary" disabled={fresh.length === 0} onClick={take}>
          {fresh.length > 0 ? `Add ${count(fresh.length, 'term')}` : 'Nothing to add'}
        </button>
        <button type="button" onClick={() => change(undefined)}>
          Discard the table
        </button>
      </div>
    </>
  );
}
