/** @file A table as rows of text. Drafts store a grid, so it is plain data. */
import type { TableRemark } from './field-table.ts';

/** A workbook's cell whose text may not be what was meant. */
export interface SuspectCell {
  column: number;
  kind: 'error' | 'date' | 'percent' | 'unit';
  /** Such as `E2`. */
  address: string;
  /** What the spreadsheet shows. */
  shown: string;
  /** The unit that its number format shows, which its heading or row may contradict. */
  unit?: string;
}

export interface GridRow {
  /** As a spreadsheet counts, from 1. */
  row: number;
  cells: string[];
  hasBrokenQuotes?: boolean;
  /** The cell whose quote is not closed. It holds the rest of its line. */
  brokenColumn?: number;
  /** The suspect cells. Stored drafts have them under this key. */
  suspectCells?: SuspectCell[];
  /** Why the row is not read. Empty where someone has chosen so. */
  leftOut?: string;
}

export interface Sheet {
  rows: GridRow[];
  /** Undefined for a workbook, whose numbers do not depend on a locale. */
  separator?: string;
  notes?: TableRemark[];
  isHidden?: boolean;
}

/** How the columns of one kind of table are recognised. Each kind has a column `name`. */
export interface Columns<R extends string> {
  guessRoles(headings: readonly string[]): (R | undefined)[];
  /** For headings that only their cells make clear. */
  settleRoles?(grid: Grid<R>): (R | undefined)[];
  /** Whether these are the usual headings, which need no weighing against other rows. */
  isPlainHeader(cells: readonly string[]): boolean;
  /** Whether a cell is a value that such tables often hold, and so no heading. `isBesideName` if its row has a heading for the names. */
  isValue?(cell: string, isBesideName: boolean): boolean;
  reasonToLeaveOut(line: GridRow, roles: readonly (R | undefined)[]): string | undefined;
}

export interface Grid<R extends string = string> extends Omit<Sheet, 'rows'> {
  /** What lies above the header, without empty rows. It is not read. */
  above?: GridRow[];
  header: GridRow;
  /** For each column. Undefined where it is not known yet. */
  roles: (R | undefined)[];
  /** What lies below the header, without empty rows. */
  body: GridRow[];
}
