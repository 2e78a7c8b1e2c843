/** @file What a review says, as data. The site renders it as HTML, and the Action as Markdown. */
import type { Bump } from '../class/version.ts';
import type { DiffSpan } from '../text/word-diff.ts';

export type ValueDiff =
  { kind: 'words'; spans: DiffSpan[] } | { kind: 'values'; before: string; after: string };

export interface ChangeLine {
  bump: Bump;
  message: string;
  reason: string;
  diff: ValueDiff | undefined;
}

/** One line of a table's cell. All text in it is users' text. */
export type Inline =
  | string
  | { kind: 'code'; text: string }
  /** Its code spans may show as code. */
  | { kind: 'prose'; text: string }
  /** To a web address, or to a page of the site from its top folder. */
  | { kind: 'link'; text: string; href: string }
  | ValueDiff;

export interface Table {
  kind: 'table';
  label: string;
  headings: string[];
  /** A row's first cell is its name. */
  rows: Inline[][][];
}

export type Block =
  /** Our own sentence, with users' text between backticks. */
  | { kind: 'text'; text: string }
  | { kind: 'changes'; lines: ChangeLine[] }
  /** Such as "Inherited by" and their names. */
  | { kind: 'classes'; verb: string; names: string[] }
  | Table;

export type Report = Block[];

export function isWebAddress(href: string): boolean {
  return /^https?:\/\//i.test(href);
}

/** Leaves out the empty ones. */
export function sentences(...texts: (string | false)[]): Report {
  return texts.flatMap((text) => (text ? { kind: 'text', text } : []));
}

/** Nothing, if it has no rows. */
export function table(label: string, headings: string[], rows: Table['rows']): Report {
  return rows.length > 0 ? [{ kind: 'table', label, headings, rows }] : [];
}
