import { useDeferredValue, useMemo, type ReactNode } from 'react';
import { readClass, readField } from '../../../core/class/model.ts';
import { MAX_FIELDS } from '../../../core/class/parse-class.ts';
import { ownFields } from '../../../core/format/term-sub-fields.ts';
import { MAX_BODY_LENGTH } from '../../../core/issue/write-issue.ts';
import { COMPACT, printJson } from '../../../core/json/print.ts';
import { listAt, type Json } from '../../../core/json/value.ts';
import { ROLES, type Role } from '../../../core/table/columns.ts';
import { capped, generalMessages, type FieldTable } from '../../../core/table/field-table.ts';
import { type Grid, withCell } from '../../../core/table/read-grid.ts';
import { roleErrors, usedColumns } from '../../../core/table/read-rows.ts';
import { readTable, sizeError } from '../../../core/table/read-table.ts';
import { quoteAll } from '../../../core/text/quote.ts';
import { count } from '../../../core/text/wording.ts';
import type { Intake } from '../../intake/intake.ts';
import { TableGrid, remarksOf } from '../../intake/table-grid.tsx';
import type { IntakeControl } from '../../intake/use-intake.ts';
import { Notice } from '../../ui/notice.tsx';
import { Lines } from '../../ui/prose.tsx';
import { activeClass } from '../draft/draft-store.ts';
import { useEditing, useEditorState } from '../editor-context.ts';
import { addFields } from './add-fields.ts';
import { Offer } from './offer.tsx';
import { newFiles, takeFields } from './take-fields.ts';

interface Props {
  control: IntakeControl<Role, unknown>;
  grid: Grid<Role>;
  /** Called with the workbook's sheets that still wait. */
  onDone: (rest: Intake | undefined) => void;
}

function withTypeColumn(grid: Grid<Role>): Grid<Role> {
  const column = (usedColumns(grid).at(-1) ?? -1) + 1;
  return {
    ...grid,
    header: grid.header.cells.length > 0 ? withCell(grid.header, column, 'type') : grid.header,
    roles: Array.from({ length: column + 1 }, (_, at) => (at === column ? 'type' : grid.roles[at])),
    body: grid.body.map((line) => withCell(line, column, 'char')),
  };
}

function TableOffer({ table, control, grid, onDone }: Props & { table: FieldTable }): ReactNode {
  const { store, set } = useEditing();
  const json = useEditorState((state) => activeClass(state).root.json);
  const { fields, errors } = table;
  const [files, present] = [newFiles(json, table), listAt(json, 'fields')];
  const { fields: joined, skipped } = addFields(present, fields);
  const size = (list: Json[]): number => ownFields(list.map(readField)).length;
  const take = (how: 'add' | 'replace'): void => {
    // Read afresh, since what is on screen can be a key behind.
    const [now, rest] = [readTable(grid, set.format), control.remainder()];
    if (now.errors.length > 0) return;
    takeFields(store, now, how, rest);
    onDone(rest);
  };
  const added = size(joined) - size(present);
  const tooLarge = errors.length === 0 && sizeError(joined, set.format);
  const lines = [
    skipped.length > 0 &&
      `The class has ${quoteAll(skipped)} already. Adding leaves what is there as it is.`,
    tooLarge,
    errors.length === 0 &&
      !tooLarge &&
      printJson(joined, COMPACT).length > MAX_BODY_LENGTH &&
      'With this many fields the class can be downloaded, but is too large to submit as a GitHub issue.',
  ];
  return (
    <Offer
      model={readClass({ fields, file: files })}
      lines={lines.filter((line) => typeof line === 'string')}
    >
      <button
        type="button"
        className="primary"
        disabled={added + files.length === 0 || errors.length > 0 || !!tooLarge}
        onClick={() => take('add')}
      >
        Add {count(added, 'field')}
        {files.length > 0 && ` and ${count(files.length, 'file')}`}
      </button>
      {present.length > 0 && (
        <button type="button" disabled={errors.length > 0} onClick={() => take('replace')}>
          Replace the class's {count(size(present), 'field')}
        </button>
      )}
    </Offer>
  );
}

export function TableImport(props: Props): ReactNode {
  const {
    grid,
    control: { correct: change },
  } = props;
  const { format } = useEditing().set;
  const settled = useDeferredValue(grid);
  const table = useMemo(() => readTable(settled, format), [settled, format]);

  const badRows = new Set(
    table.errors.flatMap(({ row }) => (row && row > grid.header.row ? row : [])),
  );
  const general = table.errors
    .filter(({ row }) => !row || !badRows.has(row))
    .map(({ message }) => message);
  const leaveOutBad = (): void =>
    change({
      ...grid,
      body: grid.body.map((line) => (badRows.has(line.row) ? { ...line, leftOut: '' } : line)),
    });
  const lacksType = grid.roles.includes('name') && !grid.roles.includes('type');
  const isTooLong = grid.body.length > MAX_FIELDS;
  return (
    <>
      {table.errors.length > 0 && (
        <Notice tone="error">
          <Lines lines={general} />
          {roleErrors(grid).length > 0 && grid.body.length > 0 && (
            <p>Say above each column what it holds.</p>
          )}
          {lacksType && (
            <button type="button" onClick={() => change(withTypeColumn(grid))}>
              Add a type column, with text in every row
            </button>
          )}
          {badRows.size > 0 && (
            <>
              <p>
                {count(badRows.size, 'row')} cannot be read. Correct the cells below, or leave{' '}
                {badRows.size === 1 ? 'it' : 'them'} out.
              </p>
              <button type="button" onClick={leaveOutBad}>
                Leave out {count(badRows.size, 'row')}
              </button>
            </>
          )}
        </Notice>
      )}
      {table.warnings.length > 0 && (
        <Notice tone="warning">
          <Lines lines={table.warnings} />
        </Notice>
      )}
      {!isTooLong && (
        <TableGrid
          grid={grid}
          roles={ROLES}
          remarks={remarksOf(table)}
          readings={table.readings}
          onChange={change}
        />
      )}
      <div className="import-notes">
        <Lines lines={capped(generalMessages(table.notes), 'note')} />
      </div>
      {table.fields.length + table.files.length > 0 && <TableOffer {...props} table={table} />}
    </>
  );
}
