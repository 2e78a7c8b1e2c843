import type { Json } from '../json/value.ts';
import { count } from '../text/wording.ts';

/** An error or a note on a table. */
export interface TableRemark {
  /** As a spreadsheet counts, from 1. */
  row?: number;
  /** A whole sentence, which names the row. */
  message: string;
}

/** What a row's cell of choices was read as. */
export interface ReadChoices {
  text: string;
  /** Otherwise it is only documentation. */
  isKept: boolean;
}

export interface FieldTable {
  /** With errors, only those that could be read. */
  fields: Json[];
  /** The records of rows that describe a file. */
  files: Json[];
  /** Their rows have to be corrected or left out. */
  errors: TableRemark[];
  /** Harmless remarks on how the table was read. */
  notes: TableRemark[];
  /** Remarks on what looks like a constraint and was not used. */
  warnings: string[];
  /** By row. */
  readings: ReadonlyMap<number, ReadChoices>;
}

/** Thrown when a row cannot be read. The message follows "Row 3: ". */
export class UnreadableRow extends Error {}

export function inRow(row: number, message: string): string {
  return `Row ${row}: ${message}`;
}

export function rowRemark(row: number, message: string): TableRemark {
  return { row, message: inRow(row, message) };
}

const MAX_MESSAGES = 30;

/** The first few messages, and a last one that counts the rest. */
export function capped(messages: readonly string[], noun: string): string[] {
  const rest = messages.length - MAX_MESSAGES;
  return rest > 1
    ? [...messages.slice(0, MAX_MESSAGES), `And ${count(rest, `more ${noun}`)}.`]
    : [...messages];
}

/** The messages of the remarks that are about the table as a whole. */
export function generalMessages(remarks: readonly TableRemark[]): string[] {
  return remarks.filter(({ row }) => row === undefined).map(({ message }) => message);
}
