import type { Site } from '../../site/page-data.ts';
import { storageKey, writeStored } from '../../site/storage.ts';
import { readDraft, writeDraft, type ReadDraft } from './draft-format.ts';
import type { Draft } from './draft.ts';

export type StoredDraft = ReadDraft & { id: string; text: string };

export function draftKey(site: Site, id: string): string {
  return storageKey(site, `draft:${id}`);
}

export function newDraftId(): string {
  return [...crypto.getRandomValues(new Uint32Array(2))]
    .map((number) => number.toString(36))
    .join('');
}

function savedAt(stored: StoredDraft): string {
  return stored.kind === 'draft' ? stored.savedAt : '';
}

/** The newest first. None where the browser blocks storage. */
export function listDrafts(site: Site): StoredDraft[] {
  const prefix = draftKey(site, '');
  try {
    return Object.keys(localStorage)
      .filter((key) => key.startsWith(prefix))
      .map((key) => {
        const text = localStorage.getItem(key) ?? '';
        return { id: key.slice(prefix.length), text, ...readDraft(text) };
      })
      .sort((a, b) => savedAt(b).localeCompare(savedAt(a)));
  } catch {
    return [];
  }
}

/** Null if there is none, or the browser blocks storage. */
export function readDraftText(site: Site, id: string): string | null {
  try {
    return localStorage.getItem(draftKey(site, id));
  } catch {
    return null;
  }
}

/** Its id, or undefined when the browser would not store it. */
export function storeDraftText(site: Site, id: string, text: string): string | undefined {
  try {
    localStorage.setItem(draftKey(site, id), text);
    return id;
  } catch {
    return undefined;
  }
}

export function storeAsNewDraft(site: Site, draft: Draft): string | undefined {
  return storeDraftText(site, newDraftId(), writeDraft(draft, new Date().toISOString()));
}

export function removeDraft(site: Site, id: string): void {
  writeStored('localStorage', draftKey(site, id), undefined);
}
