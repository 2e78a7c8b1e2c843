/** @file The one reader of what people give, for tables of any kind. */
import {
  MAX_IMPORT_BYTES,
  importText,
  isWorkbook,
  likeliestSheet,
  readWorkbookSource,
} from '../../core/import/read-source.ts';
import type { Columns, Grid, Sheet } from '../../core/table/grid.ts';
import { errorMessage } from '../../core/text/wording.ts';
import type { Intake, WaitingSheet } from './intake.ts';

type NamedSheet = Sheet & { name: string };

/** `Other` is what else a text can be for this kind, such as a class file. */
export interface TableKind<R extends string, Other> {
  columns: Columns<R>;
  /** What each role is called. */
  roles: Record<R, string>;
  /** Throws for what cannot be read. */
  readText(text: string): { kind: 'table'; sheets: NamedSheet[] } | { kind: 'other'; value: Other };
  /** With its headings found. */
  toGrid(sheet: Sheet): Grid<R>;
  /** Adds what the grid offers beyond the headings, such as roles that the cells suggest. */
  complete?(grid: Grid<R>): Grid<R>;
}

/** What an intake holds. */
export interface Content<R extends string, Other> {
  sheets: readonly WaitingSheet<R>[];
  sheet?: WaitingSheet<R>;
  other?: Other;
  error?: string;
}

function waitingSheets<R extends string>(
  kind: TableKind<R, unknown>,
  sheets: readonly NamedSheet[],
): WaitingSheet<R>[] {
  return sheets.map(({ name, ...sheet }) => {
    const grid = kind.toGrid(sheet);
    return { name, grid: kind.complete?.(grid) ?? grid };
  });
}

/** Throws for a file that cannot be read. */
export async function readFile<R extends string>(
  kind: TableKind<R, unknown>,
  file: File,
): Promise<Intake> {
  const fileName = file.name;
  if (file.size > MAX_IMPORT_BYTES)
    throw new Error(
      'This file is over 20 MB. Give a row to each thing that you record, and not to the data.',
    );
  const bytes = new Uint8Array(await file.arrayBuffer());
  if (bytes.length === 0) throw new Error('The file is empty.');
  if (!isWorkbook(bytes)) {
    const text = importText(bytes);
    // A text that is too long for its box could not be corrected there, so it is refused at once.
    if (text.length > MAX_SHOWN_LENGTH) kind.readText(text);
    return { text, fileName };
  }
  const source = await readWorkbookSource(bytes);
  if (source.kind === 'refused') throw new Error(source.errors.join(' '));
  const shown = likeliestSheet(source.sheets, kind.columns)?.name;
  return { text: '', fileName, sheets: waitingSheets(kind, source.sheets), shown };
}

/** A longer text would make its box slow. */
export const MAX_SHOWN_LENGTH = 200_000;

export function contentOf<R extends string, Other>(
  kind: TableKind<R, Other>,
  intake: Intake | undefined,
): Content<R, Other> {
  const shownOf = (sheets: readonly WaitingSheet<R>[]): Content<R, Other> => ({
    sheets,
    sheet: sheets.find(({ name }) => name === intake?.shown) ?? sheets[0],
  });
  if (intake?.sheets) return shownOf(intake.sheets as WaitingSheet<R>[]);
  if (!intake || intake.text.trim() === '') return { sheets: [] };
  try {
    const read = kind.readText(intake.text);
    return read.kind === 'table'
      ? shownOf(waitingSheets(kind, read.sheets))
      : { sheets: [], other: read.value };
  } catch (error) {
    return { sheets: [], error: errorMessage(error) };
  }
}

/** The intake with another grid for the sheet in view. From then on its text is no longer the source. */
export function withGrid<R extends string>(
  intake: Intake,
  { sheets, sheet }: Content<R, unknown>,
  grid: Grid<R>,
): Intake {
  const corrected = sheets.map((other) =>
    other === sheet ? { ...other, grid, isCorrected: true } : other,
  );
  const text = intake.text.length > MAX_SHOWN_LENGTH ? '' : intake.text;
  return { ...intake, text, sheets: corrected, shown: sheet?.name };
}

/** What is left once the sheet in view has been taken. The other sheets stay if any has been worked on. */
export function withoutSheet(
  intake: Intake,
  { sheets, sheet }: Content<string, unknown>,
): Intake | undefined {
  const others = sheets.filter((other) => other !== sheet);
  const next = others.find(({ isCorrected }) => isCorrected);
  return next && { ...intake, sheets: others, shown: next.name };
}
