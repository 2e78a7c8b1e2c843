export interface TableProblem {
  /** As a spreadsheet counts, from 1. */
  row?: number;
  /** A whole sentence, which names the row. */
  message: string;
}

/** Thrown to give up on a row. Its message goes on after "Row 3: ". */
export class RowFault extends Error {}

export function inRow(row: number, message: string): string {
  return `Row ${row}: ${message}`;
}

export function rowProblem(row: number, message: string): TableProblem {
  return { row, message: inRow(row, message) };
}
