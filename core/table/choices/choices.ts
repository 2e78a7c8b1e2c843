import type { DecimalMarks } from '../read-number.ts';
import type { CodedChoice } from './codes.ts';
import type { Span } from './spans.ts';

/** What decides how a cell is read. */
export interface CellKind {
  isWhole: boolean;
  /** The row's type always has its choices as `code, label`. */
  isCoded: boolean;
  marks: DecimalMarks;
  /** The row's own. */
  unit: string;
}

/** What a cell allows. Its numbers are still text. */
export interface Choices {
  items: string[];
  span?: Span;
  /** Any text that starts with this. */
  prefix?: string;
  /** Such as `1 = left; 2 = right`, for the documentation. */
  labels?: string;
  /** The cell has none of the usual marks of a list. */
  isGuess?: boolean;
}

export function labelsOf(items: readonly CodedChoice[]): string {
  return items.flatMap(({ value, label }) => (label ? `${value} = ${label}` : [])).join('; ');
}
