import { useDeferredValue, useMemo, type ReactNode } from 'react';
import { readClass, readField } from '../../../core/class/model.ts';
import { MAX_FIELDS } from '../../../core/class/parse-class.ts';
import { keyIn } from '../../../core/format/keys.ts';
import { ownFields } from '../../../core/format/term-parts.ts';
import { likeliestSheet } from '../../../core/import/read-source.ts';
import { MAX_BODY_LENGTH } from '../../../core/issue/write-issue.ts';
import { COMPACT, printJson } from '../../../core/json/print.ts';
import { listAt, textAt, type Json } from '../../../core/json/value.ts';
import { fieldColumns, ROLES, type Role } from '../../../core/table/columns.ts';
import { capped, generalMessages, type FieldTable } from '../../../core/table/field-table.ts';
import type { Grid, Sheet } from '../../../core/table/read-grid.ts';
import { roleErrors } from '../../../core/table/read-rows.ts';
import { readTable, sizeError } from '../../../core/table/read-table.ts';
import { quoteAll } from '../../../core/text/quote.ts';
import { count } from '../../../core/text/wording.ts';
import { Notice } from '../../ui/notice.tsx';
import { Lines } from '../../ui/prose.tsx';
import { activeClass } from '../draft/draft-store.ts';
import { setValue } from '../draft/edits.ts';
import { useEditing } from '../editor-context.ts';
import { addFields } from './add-fields.ts';
import { mendedGrid, type Mends } from './mends.ts';
import { Offer } from './offer.tsx';
import type { PendingImport } from './pending-import.ts';
import { remarksOf, TableGrid } from './table-grid.tsx';

type NamedSheet = Sheet & { name: string };

function TableOffer({ table, onDone }: { table: FieldTable; onDone: () => void }): ReactNode {
  const { store, set } = useEditing();
  const { fields, errors } = table;
  const records = listAt(activeClass(store.state).value, 'file');
  const files = table.files.filter(
    (file) => !records.some((one) => textAt(one, 'name') === textAt(file, 'name')),
  );
  const present = listAt(activeClass(store.state).value, 'fields');
  const { fields: joined, skipped } = addFields(present, fields);
  const size = (list: Json[]): number => ownFields(list.map(readField)).length;
  const take = (how: 'add' | 'replace'): void => {
    setValue(store, ['fields'], how === 'add' ? joined : fields, 'import');
    if (files.length > 0) setValue(store, ['file'], [...records, ...files], 'import');
    onDone();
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

interface SheetProps {
  sheet: Sheet;
  mends: Mends | undefined;
  onMend: (mends: Mends) => void;
  onDone: () => void;
}

function SheetImport({ sheet, mends, onMend, onDone }: SheetProps): ReactNode {
  const { format } = useEditing().set;
  const current = useMemo(() => mendedGrid(sheet, mends), [sheet, mends]);
  const grid = current.to;
  const change = (to: Grid<Role>): void => onMend({ ...current, to });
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
            <button type="button" onClick={() => onMend({ ...current, hasAddedType: true })}>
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
        <>
          <label className="header-row">
            The headings are in row{' '}
            <select
              value={grid.header.row}
              onChange={({ target }) => onMend(mendedGrid(sheet, current, Number(target.value)))}
            >
              <option value={0}>none</option>
              {[...new Set([...sheet.rows.slice(0, 20).map(({ row }) => row), grid.header.row])]
                .filter(Boolean)
                .map((row) => (
                  <option key={row}>{row}</option>
                ))}
            </select>
          </label>
          <TableGrid
            grid={grid}
            roles={ROLES}
            remarks={remarksOf(table)}
            readings={table.readings}
            onChange={change}
          />
        </>
      )}
      <div className="import-notes">
        <Lines lines={capped(generalMessages(table.notes), 'note')} />
      </div>
      {table.fields.length + table.files.length > 0 && <TableOffer table={table} onDone={onDone} />}
    </>
  );
}

export interface PendingProps {
  pending: PendingImport;
  onChange: (pending: PendingImport) => void;
  onDone: () => void;
}

export function TableImport({
  sheets,
  pending,
  onChange,
  onDone,
}: PendingProps & { sheets: NamedSheet[] }): ReactNode {
  const { sheet: name, mends } = pending;
  const sheet = useMemo(
    () => sheets.find((one) => one.name === name) ?? likeliestSheet(sheets, fieldColumns()),
    [sheets, name],
  );
  return (
    <>
      {sheets.length > 1 && (
        <label className="header-row">
          Sheet{' '}
          <select
            value={sheet?.name}
            onChange={({ target }) => onChange({ ...pending, sheet: target.value })}
          >
            {sheets.map((one) => (
              <option key={one.name} value={one.name}>
                {one.name}
                {one.isHidden && ' (hidden)'}
              </option>
            ))}
          </select>
        </label>
      )}
      {sheet && (
        <SheetImport
          key={sheet.name}
          sheet={sheet}
          mends={keyIn(mends, sheet.name)}
          onMend={(next) => onChange({ ...pending, mends: { ...mends, [sheet.name]: next } })}
          onDone={onDone}
        />
      )}
    </>
  );
}
