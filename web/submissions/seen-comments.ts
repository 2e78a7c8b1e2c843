/** @file Which comments this browser has shown. GitHub keeps no such record that a page can read. */
import type { Comment } from '../../core/state/thread.ts';
import type { Site } from '../site/page-data.ts';
import { readStored, storageKey, writeStored } from '../site/storage.ts';

function seenKey(site: Site, issue: number): string {
  return storageKey(site, `seen:${issue}`);
}

export function unseenComments(
  site: Site,
  issue: number,
  comments: readonly Comment[],
  login: string | undefined,
): Comment[] {
  const stored = readStored('localStorage', seenKey(site, issue));
  const seen = new Set(Array.isArray(stored) ? stored : []);
  return comments.filter((comment) => comment.login !== login && !seen.has(comment.id));
}

export function markSeen(site: Site, issue: number, comments: readonly Comment[]): void {
  writeStored(
    'localStorage',
    seenKey(site, issue),
    comments.map(({ id }) => id),
  );
}
