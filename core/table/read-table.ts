import { allFields, readField } from '../class/model.ts';
import { MAX_CLASS_BYTES, MAX_FIELDS } from '../class/parse-class.ts';
import { splitAmount } from '../format/amount.ts';
import type { Format } from '../format/format.ts';
import { newClass, newField } from '../format/new-entry.ts';
import { fieldType } from '../format/types.ts';
import { printFile } from '../json/print.ts';
import type { Json } from '../json/value.ts';
import { quote } from '../text/quote.ts';
import { count } from '../text/wording.ts';
import { COLUMNS, looseKey } from './columns.ts';
import { inRow, rowError, UnreadableRow, type FieldTable, type TableError } from './field-table.ts';
import { nestFields, type FlatField } from './nest-fields.ts';
import { splitList } from './read-choices.ts';
import type { Grid } from './read-grid.ts';
import { readName } from './read-name.ts';
import { decimalMarks, type DecimalMarks } from './read-number.ts';
import { readRows, roleErrors, type TableRow } from './read-rows.ts';
import { findType, readType } from './read-type.ts';
import { rowField } from './row-field.ts';

function refused(message: string): FieldTable {
  return { fields: [], errors: [{ message }], notes: [] };
}

function tableMarks(rows: TableRow[], { separator }: Grid, format: Format): DecimalMarks {
  const types = Object.keys(format.types);
  const numbers = rows
    .filter(({ cells }) => fieldType(format, findType(cells, types)?.name ?? '').kind !== 'text')
    .flatMap(({ cells }) => [
      cells.default,
      cells.minimum,
      cells.maximum,
      ...splitList(cells.choices),
    ])
    .map((text) => splitAmount(text)[0]);
  return decimalMarks(numbers, separator ?? '');
}

function readFields(rows: TableRow[], marks: DecimalMarks, format: Format): FieldTable {
  const types = Object.keys(format.types);
  const [flat, errors, notes]: [FlatField[], TableError[], string[]] = [[], [], []];
  const typeWords = new Set<string>();
  const parents = new Set(
    rows.flatMap(({ cells }) =>
      [...cells.name.matchAll(/\./g)].map(({ index }) => cells.name.slice(0, index)),
    ),
  );
  for (const { row, cells } of rows) {
    const rowNotes = new Set<string>();
    const note = (message: string): void => void rowNotes.add(inRow(row, message));
    try {
      const steps = readName(cells.name);
      const name = steps.join('.');
      if (name !== cells.name) note(`${quote(cells.name)} became ${quote(name)}.`);
      const type = readType(
        { ...cells, type: cells.type || (parents.has(cells.name) ? 'structure' : '') },
        types,
      );
      const field = rowField(cells, steps.at(-1) ?? '', type, { format, marks, note });
      flat.push({ row, steps, field });
      notes.push(...rowNotes);
      if (cells.type && looseKey(cells.type) !== looseKey(type.name)) {
        const given = quote(`${cells.type} ${cells.format}`.trim());
        typeWords.add(`${given} as ${type.isList ? 'a list of ' : ''}${type.name}`);
      }
    } catch (error) {
      if (!(error instanceof UnreadableRow)) throw error;
      errors.push(rowError(row, error.message));
    }
  }
  if (typeWords.size > 0)
    notes.unshift(`These types were read: ${[...typeWords].slice(0, 40).join(', ')}.`);
  const nested = nestFields(flat, format);
  return {
    fields: nested.fields,
    errors: [...errors, ...nested.errors],
    // After an error, a note that a structure "has no row" could be false.
    notes: errors.length > 0 ? notes : [...notes, ...nested.notes],
  };
}

/** Why a class with these fields would be too large, if it would. */
export function sizeError(
  fields: Json[],
  format: Format,
  total = allFields(fields.map(readField)).length,
): string | undefined {
  const bytes = new TextEncoder().encode(
    printFile({ ...newClass(format), fields }, format.text),
  ).length;
  const perField = bytes / allFields(fields.map(readField)).length;
  if (total === 0 || perField * total <= MAX_CLASS_BYTES) return undefined;
  const room = Math.floor(MAX_CLASS_BYTES / perField / 10) * 10;
  return `A class file can be 1 MB, which is room for about ${count(room, 'such field')}, and these are ${total.toLocaleString('en')}. Give a row to each field and not to the data, or split them into several classes.`;
}

/** A row per field. Rows with errors are left out of `fields`. */
export function readTable(grid: Grid, format: Format): FieldTable {
  const size = grid.body.filter(({ leftOut }) => leftOut === undefined).length;
  if (grid.body.length === 0)
    return refused(
      grid.header.cells.some(Boolean)
        ? 'The table has one row, and needs headings with fields below them.'
        : 'The table is empty.',
    );
  // More rows than could ever fit are not worth reading.
  if (size > MAX_FIELDS)
    return refused(sizeError(Array<Json>(50).fill(newField(format)), format, size) ?? '');
  const unreadable = roleErrors(grid);
  if (unreadable.length > 0) return { fields: [], errors: unreadable, notes: [] };

  const { rows, errors, notes } = readRows(grid, COLUMNS);
  const table = readFields(rows, tableMarks(rows, grid, format), format);
  const whole =
    size === 0 ? 'Every row is left out, so there are no fields.' : sizeError(table.fields, format);
  return {
    fields: table.fields,
    errors: [...(whole ? [{ message: whole }] : []), ...errors, ...table.errors].sort(
      (a, b) => (a.row ?? 0) - (b.row ?? 0),
    ),
    notes: [...(grid.notes ?? []), ...notes, ...table.notes],
  };
}
