/** @file The order in which this tab last listed the open submissions, for Next. */
import type { Site } from '../site/page-data.ts';
import { readStored, storageKey, writeStored } from '../site/storage.ts';

export function keepOrder(site: Site, numbers: readonly number[]): void {
  writeStored('sessionStorage', storageKey(site, 'queue'), numbers);
}

/** Someone who came by a link gets the next open one by number. */
export function nextInQueue(
  site: Site,
  issue: number,
  open: readonly number[],
): number | undefined {
  const stored = readStored('sessionStorage', storageKey(site, 'queue'));
  const listed =
    Array.isArray(stored) && stored.includes(issue)
      ? (stored as number[])
      : [...new Set([issue, ...open])].sort((a, b) => a - b);
  return listed.slice(listed.indexOf(issue) + 1).find((number) => open.includes(number));
}
