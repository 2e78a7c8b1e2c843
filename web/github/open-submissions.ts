/** @file What the open submissions touch. GitHub's client loads only when this is asked. */
import type { Named } from '../../core/proposal/proposal.ts';
import type { Site } from '../site/page-data.ts';
import { readStored, storageKey, writeStored } from '../site/storage.ts';

interface OpenSubmission {
  number: number;
  author: string;
  names: Named[];
}

/** GitHub answers 60 requests an hour for someone who is not signed in. */
const FRESH_MS = 120_000;

function cacheKey(site: Site): string {
  return storageKey(site, 'open-names');
}

export function forgetOpenSubmissions(site: Site): void {
  writeStored('sessionStorage', cacheKey(site), undefined);
}

/** Spares the next page the request. */
export function keepOpenSubmissions(site: Site, list: OpenSubmission[]): void {
  writeStored('sessionStorage', cacheKey(site), { at: Date.now(), list });
}

export async function openSubmissions(site: Site): Promise<OpenSubmission[]> {
  const cached = readStored('sessionStorage', cacheKey(site)) as
    { at: number; list: OpenSubmission[] } | undefined;
  if (cached && Date.now() - cached.at < FRESH_MS) return cached.list;
  const [{ connect }, { namesIn, listSubmissions }] = await Promise.all([
    import('./connect.ts'),
    import('./submission-issues.ts'),
  ]);
  const open = await listSubmissions(connect(site), { state: 'open' });
  const list = open.map((issue) => ({
    number: issue.number,
    author: issue.author,
    names: namesIn(issue),
  }));
  keepOpenSubmissions(site, list);
  return list;
}
