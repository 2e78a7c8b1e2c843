/** @file What changed in a class, as every review shows it. */
import type { Change } from '../changes/change.ts';
import type { DocumentClass } from '../class/model.ts';
import type { Format } from '../format/format.ts';
import { ONE_LINE, printJson } from '../json/print.ts';
import type { Json } from '../json/value.ts';
import { wordDiff } from '../text/word-diff.ts';
import { capitalise } from '../text/wording.ts';
import { entryRows, entryTables, type EntryRows } from './entry-rows.ts';
import type { ChangeLine, Report, ValueDiff } from './report.ts';
import { holdsTerms, termDiff } from './term-diff.ts';

export interface ChangeReport {
  lines: ChangeLine[];
  /** The entries that are new, and those that are gone. A new class has all its entries here. */
  added: EntryRows;
  removed: EntryRows;
}

function valueDiff({ values, spellsValues }: Change): ValueDiff | undefined {
  const { before, after } = values ?? {};
  const given = [before, after].filter((value) => value !== undefined);
  // The change's message has both values already.
  if (spellsValues || given.every((value) => typeof value === 'boolean')) return undefined;
  const spelled = (value: Json | undefined): string =>
    value === undefined ? 'nothing' : printJson(value, ONE_LINE);
  const terms = given.some(holdsTerms) && termDiff(before, after);
  if (terms) return terms;
  const [old, now] = [before ?? '', after ?? ''];
  return typeof old === 'string' && typeof now === 'string'
    ? { kind: 'words', spans: wordDiff(old, now) }
    : { kind: 'values', before: spelled(before), after: spelled(after) };
}

function rowsAt(format: Format, model: DocumentClass, changes: Change[]): EntryRows {
  const pointers = new Set(changes.map(({ pointer }) => pointer));
  return entryRows(format, model, pointers);
}

export function changeLine(change: Change, withValues = true): ChangeLine {
  return {
    bump: change.bump,
    message: `${capitalise(change.message)}.`,
    reason: change.reason,
    diff: withValues ? valueDiff(change) : undefined,
  };
}

/** `before` is undefined for a new class. */
export function changeReport(
  format: Format,
  before: DocumentClass | undefined,
  after: DocumentClass,
  changes: readonly Change[],
): ChangeReport {
  const lines = changes.map((change) => changeLine(change));
  if (!before)
    return { lines, added: entryRows(format, after), removed: { fields: [], links: [] } };
  const added = changes.filter(({ removed, renames }) => !removed && !renames);
  return {
    lines,
    added: rowsAt(format, after, added),
    removed: rowsAt(
      format,
      before,
      changes.filter(({ removed }) => removed),
    ),
  };
}

/** Each change with its old and new value, then the entries that come and go. */
export function changeBlocks({ lines, added, removed }: ChangeReport): Report {
  return [
    ...(lines.length > 0 ? [{ kind: 'changes', lines } as const] : []),
    ...entryTables(added, 'New'),
    ...entryTables(removed, 'Removed'),
  ];
}
