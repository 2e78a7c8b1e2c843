import { BLANK_ROW, isBlank, type Recorded } from '../../core/guide/plan.ts';
import type { Json } from '../../core/json/value.ts';
import { type Intake, readIntake } from '../intake/intake.ts';
import { queryValue, replaceAddress } from '../site/address.ts';
import type { Site } from '../site/page-data.ts';
import { readStored, storageKey, writeStored } from '../site/storage.ts';

/** @file A plan's rows are in its address, after the `#`, where no server limits their length. */

const KEYS = Object.keys(BLANK_ROW) as (keyof Recorded)[];

/** A `name` starts a row, and the other keys belong to the last one. */
function readRows(text: string): Recorded[] {
  const rows: Recorded[] = [];
  for (const [key, value] of new URLSearchParams(text.replace(/^#/, ''))) {
    if (key === 'name') rows.push({ ...BLANK_ROW });
    const [row, known] = [rows.at(-1), KEYS.find((name) => name === key)];
    if (row && known) row[known] = value;
  }
  return rows;
}

export function writeRows(rows: readonly Partial<Recorded>[]): string {
  const pairs = rows.flatMap((row) =>
    KEYS.filter((key) => key === 'name' || row[key]).map((key) => [key, row[key] ?? '']),
  );
  return new URLSearchParams(pairs).toString();
}

export function rowsInAddress(): Recorded[] {
  return readRows(location.hash);
}

/** Without rows in the address, this tab's last plan. A search adds its `name` to that. */
export function startingRows(site: Site): Recorded[] {
  const [shared, stored] = [
    rowsInAddress(),
    readStored('sessionStorage', storageKey(site, 'plan')),
  ];
  const rows = shared.length === 0 && typeof stored === 'string' ? readRows(stored) : shared;
  const name = queryValue('name').trim();
  const isNew = name !== '' && !rows.some((row) => row.name === name);
  return isNew ? [...rows, { ...BLANK_ROW, name }] : rows;
}

export function keepRows(site: Site, rows: readonly Recorded[]): void {
  const text = writeRows(rows.filter((row) => !isBlank(row)));
  writeStored('sessionStorage', storageKey(site, 'plan'), text);
  replaceAddress(location.pathname + (text && `#${text}`));
}

/** The guide has no draft, so a table that is not in the plan yet stays with the tab. */
export function waitingTable(site: Site): Intake | undefined {
  return readIntake(
    readStored('sessionStorage', storageKey(site, 'plan-table')) as Json | undefined,
  );
}

export function keepWaitingTable(site: Site, intake: Intake | undefined): void {
  // An older one must not come back if this one has no room.
  for (const value of [undefined, intake])
    writeStored('sessionStorage', storageKey(site, 'plan-table'), value);
}
