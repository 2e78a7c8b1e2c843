/** @file A plan's rows as the part of an address after the `#`, where no server limits the length. */

import { BLANK_ROW, newRow, type Recorded } from './recorded.ts';

const KEYS = (Object.keys(BLANK_ROW) as (keyof Recorded)[]).filter((key) => key !== 'id');

/** A `name` starts a row, and the other keys belong to the last one. `of` is a row's number, from 1. */
export function readPlanAddress(text: string): Recorded[] {
  const rows: Recorded[] = [];
  for (const [key, value] of new URLSearchParams(text.replace(/^#/, ''))) {
    if (key === 'name') rows.push(newRow({}));
    const [row, known] = [rows.at(-1), KEYS.find((name) => name === key)];
    if (row && known) row[known] = value;
  }
  return rows.map((row) => ({ ...row, of: rows[Number(row.of) - 1]?.id ?? '' }));
}

export function writePlanAddress(rows: readonly Recorded[]): string {
  const numbers = new Map(rows.map(({ id }, at) => [id, String(at + 1)]));
  const pairs = rows
    .map((row) => ({ ...row, of: numbers.get(row.of) ?? '' }))
    .flatMap((row) =>
      KEYS.filter((key) => key === 'name' || row[key]).map((key) => [key, row[key]]),
    );
  return new URLSearchParams(pairs).toString();
}
