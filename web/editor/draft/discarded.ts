import { textAt, type Json } from '../../../core/json/value.ts';
import type { Site } from '../../site/page-data.ts';
import { readStored, storageKey, writeStored } from '../../site/storage.ts';
import { readDraft } from './draft-format.ts';
import { listDrafts, newDraftId, storeDraftText, type StoredDraft } from './draft-storage.ts';

/** @file Discarded drafts stay with the tab, where they take no room from the others. */

export function listDiscarded(site: Site): StoredDraft[] {
  const stored = readStored('sessionStorage', storageKey(site, 'discarded'));
  return (Array.isArray(stored) ? (stored as Json[]) : []).map((item) => {
    const text = textAt(item, 'text');
    return { id: textAt(item, 'id'), text, ...readDraft(text) };
  });
}

function keep(site: Site, drafts: readonly StoredDraft[]): void {
  writeStored(
    'sessionStorage',
    storageKey(site, 'discarded'),
    drafts.map(({ id, text }) => ({ id, text })),
  );
}

/** Call it before a draft is removed. False if there is no room to keep it. */
export function keepDiscarded(site: Site, draft: StoredDraft): boolean {
  keep(site, [draft, ...listDiscarded(site).filter(({ id }) => id !== draft.id)]);
  return listDiscarded(site)[0]?.text === draft.text;
}

/** Its id among the drafts, or undefined if the browser would not store it. */
export function bringBack(site: Site, { id, text }: StoredDraft): string | undefined {
  // Another tab may have saved it again.
  const free = listDrafts(site).some((listed) => listed.id === id) ? newDraftId() : id;
  if (!storeDraftText(site, free, text)) return undefined;
  keep(
    site,
    listDiscarded(site).filter((listed) => listed.id !== id),
  );
  return free;
}
