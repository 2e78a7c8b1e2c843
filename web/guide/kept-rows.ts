import { readPlanAddress, writePlanAddress } from '../../core/guide/plan-address.ts';
import { newRow, type Recorded } from '../../core/guide/recorded.ts';
import type { Json } from '../../core/json/value.ts';
import { type Intake, readIntake } from '../intake/intake.ts';
import { queryValue, replaceAddress } from '../site/address.ts';
import type { Site } from '../site/page-data.ts';
import { readStored, storageKey, writeStored } from '../site/storage.ts';

export function rowsInAddress(): Recorded[] {
  return readPlanAddress(location.hash);
}

/** Without rows in the address, this tab's last plan. A search adds its `name` to that. */
export function startingRows(site: Site): Recorded[] {
  const [shared, stored] = [
    rowsInAddress(),
    readStored('sessionStorage', storageKey(site, 'plan')),
  ];
  const rows = shared.length === 0 && typeof stored === 'string' ? readPlanAddress(stored) : shared;
  const name = queryValue('name').trim();
  const isNew = name !== '' && !rows.some((row) => row.name === name);
  return isNew ? [...rows, newRow({ name })] : rows;
}

export function keepRows(site: Site, rows: readonly Recorded[]): void {
  const text = writePlanAddress(rows);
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
