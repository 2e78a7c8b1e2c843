/** @file What someone has pasted or chosen, and not taken yet. It is plain data, so that it can be stored. */
import { listAt, member, textAt, textsIn, type Json } from '../../core/json/value.ts';
import type { TableRemark } from '../../core/table/field-table.ts';
import type { Grid, GridRow } from '../../core/table/read-grid.ts';

export interface WaitingSheet<R extends string = string> {
  name: string;
  grid: Grid<R>;
  /** Someone has worked on it in the grid, so it must not be replaced unasked. */
  isCorrected?: boolean;
}

export interface Intake {
  /** It is read anew as it changes, until there are `sheets`. From then on it is only shown. */
  text: string;
  fileName?: string;
  /** A workbook's, or the text's from its first correction on. Corrections live in these alone. */
  sheets?: readonly WaitingSheet[];
  /** The name of the sheet in view. */
  shown?: string;
}

/** A stored note may be plain text, which then belongs to no row. */
function readNote(stored: Json): TableRemark {
  if (typeof stored === 'string') return { message: stored };
  return { row: Number(member(stored, 'row')) || undefined, message: textAt(stored, 'message') };
}

function readRow(stored: Json | undefined): GridRow {
  return {
    ...(stored as object),
    row: Number(member(stored, 'row')),
    cells: textsIn(member(stored, 'cells')),
  };
}

function readGrid(stored: Json | undefined): Grid {
  return {
    separator: textAt(stored, 'separator') || undefined,
    isHidden: member(stored, 'isHidden') === true || undefined,
    notes: listAt(stored, 'notes').map(readNote),
    above: listAt(stored, 'above').map(readRow),
    header: readRow(member(stored, 'header')),
    roles: listAt(stored, 'roles').map((role) => (typeof role === 'string' ? role : undefined)),
    body: listAt(stored, 'body').map(readRow),
  };
}

export function readIntake(stored: Json | undefined): Intake | undefined {
  if (!stored) return undefined;
  const sheets = listAt(stored, 'sheets').map((sheet) => ({
    name: textAt(sheet, 'name'),
    grid: readGrid(member(sheet, 'grid')),
    isCorrected: member(sheet, 'isCorrected') === true,
  }));
  return {
    text: textAt(stored, 'text'),
    fileName: textAt(stored, 'fileName') || undefined,
    sheets: sheets.length > 0 ? sheets : undefined,
    shown: textAt(stored, 'shown') || undefined,
  };
}

/** Draft format 2 has the terms' pasted text and their table as two keys. */
export function readEarlierIntake(text: string, table: Json | undefined): Intake | undefined {
  if (table) return { text, sheets: [{ name: '', grid: readGrid(table), isCorrected: true }] };
  return text ? { text } : undefined;
}
