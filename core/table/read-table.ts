import { MAX_CLASS_BYTES, MAX_FIELDS } from '../class/parse-class.ts';
import type { Format } from '../format/format.ts';
import { fieldType } from '../format/types.ts';
import { quote } from '../text/quote.ts';
import { count } from '../text/wording.ts';
import { binaryError } from './binary.ts';
import { inRow, rowError, UnreadableRow, type FieldTable, type TableError } from './field-table.ts';
import { nestFields, type FlatField } from './nest-fields.ts';
import { splitList } from './read-cell.ts';
import { readGrid } from './read-grid.ts';
import { readName } from './read-name.ts';
import { decimalMarks } from './read-number.ts';
import { readRows, type TableRow } from './read-rows.ts';
import { findType, readType } from './read-type.ts';
import { rowField } from './row-field.ts';

const NO_HEADER =
  'No row has the headings `name` and `type`. Put them above the fields, with commas, semicolons or tabs between columns.';

function refused(message: string): FieldTable {
  return { fields: [], errors: [{ message }], notes: [] };
}

function readFields(rows: TableRow[], separator: string, format: Format): FieldTable {
  const types = Object.keys(format.types);
  const numbers = rows
    .filter(({ cells }) => fieldType(format, findType(cells.type, types) ?? '').kind !== 'text')
    .flatMap(({ cells }) => [
      cells.default,
      cells.minimum,
      cells.maximum,
      ...splitList(cells.choices),
    ]);
  const marks = decimalMarks(numbers, separator);
  const flat: FlatField[] = [];
  const errors: TableError[] = [];
  const notes: string[] = [];

  for (const { row, cells } of rows) {
    const note = (message: string): void => void notes.push(inRow(row, message));
    try {
      const steps = readName(cells.name);
      const name = steps.join('.');
      if (name !== cells.name) note(`${quote(cells.name)} became ${quote(name)}.`);
      const isParent = (): boolean => rows.some((at) => at.cells.name.startsWith(`${cells.name}.`));
      const type = readType(cells.type || (isParent() ? 'structure' : ''), types);
      const field = rowField(cells, steps.at(-1) ?? '', type, { format, marks, note });
      flat.push({ row, steps, field });
    } catch (error) {
      if (!(error instanceof UnreadableRow)) throw error;
      errors.push(rowError(row, error.message));
    }
  }
  const nested = nestFields(flat, format);
  return {
    fields: nested.fields,
    errors: [...errors, ...nested.errors],
    // After an error, a note that a structure "has no row" could be false.
    notes: errors.length > 0 ? notes : [...notes, ...nested.notes],
  };
}

/** CSV, TSV, or cells pasted from a spreadsheet: a row per field, below a header. */
export function readFieldTable(text: string, format: Format): FieldTable {
  const binary = binaryError(text);
  if (binary) return refused(binary);
  if (text.trim() === '') return refused('The table is empty.');
  if (text.length > MAX_CLASS_BYTES) {
    return refused('The table is larger than a class may be. Give a row per field, not the data.');
  }
  const grid = readGrid(text);
  if (!grid) return refused(NO_HEADER);

  const { rows, errors, notes } = readRows(grid);
  if (rows.length + errors.length === 0) return refused('The table has a header, but no fields.');
  if (rows.length > MAX_FIELDS)
    return refused(`A class has at most ${count(MAX_FIELDS, 'field')}.`);
  const table = readFields(rows, grid.separator, format);
  return {
    fields: table.fields,
    errors: [...errors, ...table.errors].sort((a, b) => (a.row ?? 0) - (b.row ?? 0)),
    notes: [...notes, ...table.notes],
  };
}
