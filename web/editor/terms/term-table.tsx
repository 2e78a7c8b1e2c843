/** @file A batch in the grid, where each row gets its result before it joins the draft's terms. */
import { useDeferredValue, useMemo, useState, type ReactNode } from 'react';
import { admissionsOf } from '../../../core/proposal/binding/admissions.ts';
import { TERM_ROLES, type TermRole } from '../../../core/proposal/term/term-columns.ts';
import { capped } from '../../../core/table/field-table.ts';
import { withCell, type Grid, type GridRow } from '../../../core/table/read-grid.ts';
import { sameNameKey } from '../../../core/terms/same-name.ts';
import type { TermValues } from '../../../core/terms/term.ts';
import { count } from '../../../core/text/wording.ts';
import type { Intake } from '../../intake/intake.ts';
import { TableGrid } from '../../intake/table-grid.tsx';
import type { IntakeControl } from '../../intake/use-intake.ts';
import type { TermData } from '../../site/load-terms.ts';
import { useSite } from '../../site/site-context.ts';
import { Notice } from '../../ui/notice.tsx';
import { Lines } from '../../ui/prose.tsx';
import { useEditing, useEditorState } from '../editor-context.ts';
import type { OntologyHit } from '../inputs/ontology-search.ts';
import { PrefixOffer } from '../registries/prefix-offer.tsx';
import { activeTerms, type Taken } from './edits.ts';
import { judgeGrid } from './judge-grid.ts';
import { takeHit } from './ontology-checks.ts';
import { OntologyLookup } from './ontology-lookup.tsx';

type TermGrid = Grid<TermRole>;

interface Props {
  control: IntakeControl<TermRole, unknown>;
  grid: TermGrid;
  data: TermData;
  /** Called with what the table brings, with what stays of it, and with why rows were left out. */
  onTake: (taken: Taken, rest: Intake | undefined, remarks: string[]) => void;
}

export function TermTable({ control, grid, data, onTake }: Props): ReactNode {
  const { ontologyUrl } = useSite().site;
  const { set } = useEditing();
  const terms = useEditorState(activeTerms);
  const settled = useDeferredValue(grid);
  const { errors, notes, remarks, fresh, admitted, known, refused } = useMemo(
    () => judgeGrid(settled, terms, data),
    [settled, terms, data],
  );
  const [lookedUp, setLookedUp] = useState<number>();
  const change = control.correct;
  const cellOf = (line: GridRow, role: TermRole): string =>
    line.cells[grid.roles.indexOf(role)] ?? '';

  const take = (): void => {
    // Judged afresh, since what is on screen can be a key behind.
    const now = judgeGrid(grid, terms, data);
    const names = new Set([...now.refused.values()].filter(Boolean));
    const body = grid.body.filter(
      (line) =>
        now.refused.has(line.row) ||
        (line.leftOut === undefined && names.has(sameNameKey(cellOf(line, 'name')))),
    );
    onTake(
      {
        terms: now.fresh.map(({ operation }) => operation),
        bindings: admissionsOf(now.admitted, data.registry, data.prefixes).operations,
      },
      control.remainder(body),
      capped(now.known, 'registered term'),
    );
  };
  const lookup = (line: GridRow): ReactNode => {
    const isSettled = remarks.some(({ row, tone }) => row === line.row && tone === 'info');
    const isJudged = refused.has(line.row) || fresh.some(({ row }) => row === line.row);
    if (!ontologyUrl || isSettled || !isJudged) return null;
    const isOpen = lookedUp === line.row;
    const fill = (given: Partial<TermValues>): void => {
      const values = Object.entries(given) as [TermRole, string][];
      const filled = (other: GridRow): GridRow =>
        values.reduce(
          (next, [role, text]) =>
            grid.roles.includes(role) ? withCell(next, grid.roles.indexOf(role), text) : next,
          other,
        );
      // Its repeats too, or they would become a term of their own.
      const name = sameNameKey(cellOf(line, 'name'));
      const isSame = (other: GridRow): boolean =>
        other === line || (name !== '' && sameNameKey(cellOf(other, 'name')) === name);
      change({ ...grid, body: grid.body.map((other) => (isSame(other) ? filled(other) : other)) });
    };
    const pick = (hit: OntologyHit): void => {
      fill(takeHit(hit, cellOf(line, 'definition'), data.registry));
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
            onId={(node) => fill({ node })}
          />
        )}
      </div>
    );
  };
  const below = (line: GridRow): ReactNode => (
    <>
      {refused.has(line.row) && <PrefixOffer text={cellOf(line, 'node')} />}
      {lookup(line)}
    </>
  );

  const additions = [
    fresh.length > 0 && count(fresh.length, 'term'),
    admitted.length > 0 && count(admitted.length, 'place in a list', 'places in lists'),
  ].filter(Boolean);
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
      <TableGrid grid={grid} roles={TERM_ROLES} remarks={remarks} below={below} onChange={change} />
      <div className="import-notes">
        <Lines lines={capped(notes, 'note')} />
      </div>
      <div className="actions">
        <button
          type="button"
          className="primary"
          disabled={additions.length === 0 || (set.metaFiles.size === 0 && admitted.length > 0)}
          onClick={take}
        >
          {' '}
          {additions.length > 0 ? `Add ${additions.join(' and ')}` : 'Nothing to add'}
        </button>
      </div>
    </>
  );
}
