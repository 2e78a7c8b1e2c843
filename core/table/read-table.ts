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
import { listItems } from './choices/split-items.ts';
import { COLUMNS, looseKey, type Cells } from './columns.ts';
import {
  capped,
  inRow,
  rowRemark,
  UnreadableRow,
  type FieldTable,
  type ReadChoices,
  type TableRemark,
} from './field-table.ts';
import { nestFields, type FlatField } from './nest-fields.ts';
import type { Grid } from './read-grid.ts';
import { readName } from './read-name.ts';
import { decimalMarks, type DecimalMarks } from './read-number.ts';
import { readRows, roleErrors, takenRows, type TableRow } from './read-rows.ts';
import { findType, readType, spanWord } from './read-type.ts';
import { rowField } from './row-field.ts';
import { headingUnits, type UnitSources } from './row-units.ts';
import { unusedConstraints } from './unused-columns.ts';

function refused(...errors: TableRemark[]): FieldTable {
  return { fields: [], files: [], errors, notes: [], warnings: [], readings: new Map() };
}

function tableMarks(rows: TableRow[], { separator }: Grid, format: Format): DecimalMarks {
  const types = Object.keys(format.types);
  const numbers = rows
    .filter(({ cells }) => fieldType(format, findType(cells, types)?.name ?? '').kind !== 'text')
    .flatMap(({ cells }) => [
      cells.default,
      cells.minimum,
      cells.maximum,
      // A comma is a decimal mark only where it cannot be a separator between numbers.
      ...(/[|;\n]/.test(cells.choices) ? listItems(cells.choices) : []),
    ])
    .map((text) => splitAmount(text)[0]);
  return decimalMarks(numbers, separator ?? '');
}

/** NDA has three types for a file. */
function isFileRow({ name, type }: Cells, types: readonly string[]): boolean {
  return (
    name !== '' &&
    /^(file|thumbnail|manifest)$/.test(looseKey(type)) &&
    !types.includes(looseKey(type))
  );
}

function readFields(
  rows: TableRow[],
  headings: UnitSources['headings'],
  marks: DecimalMarks,
  format: Format,
): FieldTable {
  const types = Object.keys(format.types);
  const [files, readings] = [[] as Json[], new Map<number, ReadChoices>()];
  const [flat, errors, notes]: [FlatField[], TableRemark[], TableRemark[]] = [[], [], []];
  const warnings: string[] = [];
  const typeWords = new Set<string>();
  const parents = new Set(
    rows.flatMap(({ cells }) =>
      [...cells.name.matchAll(/\./g)].map(({ index }) => cells.name.slice(0, index)),
    ),
  );
  for (const { row, cells, suspects } of rows) {
    const rowNotes = new Set<string>();
    const note = (message: string): void => void rowNotes.add(message);
    const warn = (message: string): void => void warnings.push(inRow(row, message));
    try {
      if (isFileRow(cells, types)) {
        files.push({ name: cells.name, documentation: cells.documentation });
        notes.push(rowRemark(row, `${quote(cells.name)} became a file of the class, not a field.`));
        continue;
      }
      const steps = readName(cells.name);
      const name = steps.join('.');
      if (name !== cells.name) note(`${quote(cells.name)} became ${quote(name)}.`);
      const sources = { cells, headings, suspects };
      const word = cells.type || (parents.has(cells.name) ? 'structure' : '');
      const type = readType({ ...cells, type: spanWord(word, types, sources) ?? word }, types);
      const context = { format, marks, note, warn };
      const { field, reading } = rowField(sources, steps.at(-1) ?? '', type, context);
      flat.push({ row, steps, field });
      if (reading) readings.set(row, reading);
      notes.push(...[...rowNotes].map((message) => rowRemark(row, message)));
      if (cells.type && looseKey(cells.type) !== looseKey(type.name)) {
        const given = quote(`${cells.type} ${cells.format}`.trim());
        typeWords.add(`${given} as ${type.isList ? 'a list of ' : ''}${type.name}`);
      }
    } catch (error) {
      if (!(error instanceof UnreadableRow)) throw error;
      errors.push(rowRemark(row, error.message));
    }
  }
  if (typeWords.size > 0)
    notes.unshift({ message: `These types were read: ${[...typeWords].slice(0, 40).join(', ')}.` });
  const nested = nestFields(flat, format);
  return {
    fields: nested.fields,
    files,
    readings,
    warnings,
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
  const size = takenRows(grid).length;
  const isLoneRow = grid.header.row === 0 && grid.body.length === 1 && !grid.roles.some(Boolean);
  if (grid.body.length === 0 || isLoneRow)
    return refused({
      message:
        isLoneRow || grid.header.cells.some(Boolean)
          ? 'The table has one row, and needs headings with fields below them.'
          : 'The table is empty.',
    });
  // More rows than could ever fit are not worth reading.
  if (size > MAX_FIELDS)
    return refused({
      message: sizeError(Array<Json>(50).fill(newField(format)), format, size) ?? '',
    });
  const unreadable = roleErrors(grid);
  if (unreadable.length > 0) return refused(...unreadable);

  const { rows, errors, notes } = readRows(grid, COLUMNS, (cells, column) => {
    const type = fieldType(format, findType(cells, Object.keys(format.types))?.name ?? '');
    return (
      column === 'documentation' || column === 'notes' || Boolean(type.isDate ?? type.isInstant)
    );
  });
  const marks = tableMarks(rows, grid, format);
  const table = readFields(rows, headingUnits(grid.header.cells, grid.roles), marks, format);
  const whole =
    size === 0 ? 'Every row is left out, so there are no fields.' : sizeError(table.fields, format);
  return {
    ...table,
    warnings: [...unusedConstraints(grid, marks), ...capped(table.warnings, 'warning')],
    errors: [...(whole ? [{ message: whole }] : []), ...errors, ...table.errors].sort(
      (a, b) => (a.row ?? 0) - (b.row ?? 0),
    ),
    notes: [...(grid.notes ?? []), ...notes, ...table.notes],
  };
}
