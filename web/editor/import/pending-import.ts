import type { Source } from '../../../core/import/read-source.ts';
import type { Site } from '../../site/page-data.ts';
import { readStored, storageKey, writeStored } from '../../site/storage.ts';
import type { Mends } from './mends.ts';

/** An import that has been begun. It outlasts its dialog and a reload. */
export interface PendingImport {
  /** What the text box holds. It counts before a file. */
  text: string;
  /** A file that the text box cannot show. */
  file?: { name: string; text?: string; sheets?: Sheets };
  /** The sheet that was chosen. */
  sheet?: string;
  /** By the name of a sheet. */
  mends: Record<string, Mends>;
}

type Sheets = Extract<Source, { kind: 'table' }>['sheets'];

export const NOTHING_PENDING: PendingImport = { text: '', mends: {} };

/** For a page whose storage is full or blocked. */
let latest: PendingImport | undefined;

/** Each form has its own. */
function keyOf(site: Site): string {
  return storageKey(site, `import:${new URLSearchParams(location.search).get('class') ?? ''}`);
}

export function readPending(site: Site): PendingImport {
  const stored = readStored('sessionStorage', keyOf(site));
  if (latest || typeof stored !== 'string') return latest ?? NOTHING_PENDING;
  // JSON has turned the roles that are not known into `null`.
  return JSON.parse(stored, (key, value: unknown) =>
    key === 'roles' && Array.isArray(value)
      ? value.map((role: unknown) => role ?? undefined)
      : value,
  ) as PendingImport;
}

export function keepPending(site: Site, pending: PendingImport): void {
  latest = pending;
  // An older one must not come back if this one has no room.
  writeStored('sessionStorage', keyOf(site), undefined);
  if (pending !== NOTHING_PENDING)
    writeStored('sessionStorage', keyOf(site), JSON.stringify(pending));
}
