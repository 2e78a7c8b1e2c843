/** @file A data dictionary on its way into the plan. It loads when someone first gives one. */
import { useEffect, useEffectEvent, useMemo, useState, type ReactNode } from 'react';
import type { Guide } from '../../core/guide/guide.ts';
import {
  fromFirstRow,
  readRecorded,
  RECORDED_ROLES,
  recordedColumns,
  recordedGrid,
  withUsualRoles,
  type RecordedRole,
} from '../../core/guide/plan-table.ts';
import type { Recorded } from '../../core/guide/recorded.ts';
import { capped, generalMessages } from '../../core/table/field-table.ts';
import { splitText } from '../../core/table/read-grid.ts';
import { usedColumns } from '../../core/table/read-rows.ts';
import { count } from '../../core/text/wording.ts';
import { IntakeFrame } from '../intake/intake-frame.tsx';
import { TableGrid, remarksOf } from '../intake/table-grid.tsx';
import type { TableKind } from '../intake/table-kind.ts';
import { useIntake } from '../intake/use-intake.ts';
import { useSite } from '../site/site-context.ts';
import { Notice } from '../ui/notice.tsx';
import { Lines } from '../ui/prose.tsx';
import { keepWaitingTable, waitingTable } from './kept-rows.ts';

/** Each row is searched among all terms, and a plan is read by people. */
const MAX_ROWS = 300;

const KIND: TableKind<RecordedRole, never> = {
  columns: recordedColumns,
  roles: RECORDED_ROLES,
  toGrid: recordedGrid,
  complete: withUsualRoles,
  readText: (text) => ({
    kind: 'table',
    sheets: [{ ...splitText(text, recordedColumns), name: '' }],
  }),
};

interface Props {
  guide: Guide;
  /** How many rows the plan has. */
  planned: number;
  /** What was last pasted into a row. */
  given: { text: string } | undefined;
  /** `restore` brings the table back, for an undo. It is not done while a workbook has further sheets. */
  onTake: (rows: Recorded[], restore: () => void, isDone: boolean) => void;
}

export default function Dictionary({ guide, planned, given, onTake }: Props): ReactNode {
  const { site } = useSite();
  const [intake, setIntake] = useState(() => waitingTable(site));
  useEffect(() => keepWaitingTable(site, intake), [site, intake]);
  const control = useIntake(KIND, intake, setIntake);
  const give = useEffectEvent(control.give);
  useEffect(() => {
    if (given) queueMicrotask(() => give(given.text));
  }, [given]);

  const grid = control.sheet?.grid;
  const read = useMemo(() => grid && readRecorded(grid, guide), [grid, guide]);
  const { rows = [], errors = [], notes = [] } = read ?? {};
  const refusals = [
    ...generalMessages(errors),
    ...(planned + rows.length > MAX_ROWS
      ? [
          `This has ${count(rows.length, 'row')}, and a plan takes ${MAX_ROWS}. Give a row to each thing that you record, and not to the data.`,
        ]
      : []),
  ];
  const take = (): void => {
    const rest = control.remainder();
    onTake(rows, () => setIntake(intake), !rest);
    setIntake(rest);
  };

  return (
    <IntakeFrame
      control={control}
      label="Your columns"
      help="A data dictionary from a spreadsheet, or CSV. Its names, units, types, values and descriptions are read."
    >
      {refusals.length > 0 && (
        <Notice tone="error">
          <Lines lines={refusals} />
        </Notice>
      )}
      {grid && (
        <>
          <TableGrid
            key={control.sheet?.name}
            grid={grid}
            roles={RECORDED_ROLES}
            remarks={remarksOf({ errors, notes })}
            onChange={control.correct}
          />
          <div className="import-notes">
            <Lines lines={capped(generalMessages(notes), 'note')} />
          </div>
          <div className="actions">
            <button
              type="button"
              className="primary"
              disabled={rows.length === 0 || errors.length + refusals.length > 0}
              onClick={take}
            >
              Add {count(rows.length, 'row')}
            </button>
            {usedColumns(grid).length > 1 && (
              <button type="button" onClick={() => control.correct(fromFirstRow(grid))}>
                The first row has my columns' headings
              </button>
            )}
          </div>
        </>
      )}
    </IntakeFrame>
  );
}
