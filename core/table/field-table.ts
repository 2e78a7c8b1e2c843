import type { Json } from '../json/value.ts';

export interface TableError {
  /** As a spreadsheet counts, from 1. */
  row?: number;
  /** A whole sentence, which names the row. */
  message: string;
}

export interface FieldTable {
  /** With errors, only those that could be read. */
  fields: Json[];
  /** Any of these means that the table is refused. */
  errors: TableError[];
  /** Harmless remarks on how the table was read. */
  notes: string[];
}

/** Thrown when a row cannot be read. The message follows "Row 3: ". */
export class UnreadableRow extends Error {}

export function inRow(row: number, message: string): string {
  return `Row ${row}: ${message}`;
}

export function rowError(row: number, message: string): TableError {
  return { row, message: inRow(row, message) };
}
