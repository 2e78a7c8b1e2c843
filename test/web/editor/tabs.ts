import { onTestFinished, vi } from 'vitest';
import type { Format } from '../../../core/format/format.ts';
import { Autosave, type SaveState } from '../../../web/editor/draft/autosave.ts';
import { readDraft } from '../../../web/editor/draft/draft-format.ts';
import { draftKey, newDraftId } from '../../../web/editor/draft/draft-storage.ts';
import { DraftStore } from '../../../web/editor/draft/draft-store.ts';
import type { Draft } from '../../../web/editor/draft/draft.ts';
import type { Site } from '../../../web/site/page-data.ts';
import { formOf } from './form.ts';

export const SITE = { repository: 'demo/schemas' } as Site;

/** The few parts of a browser that drafts use, for several tabs with one storage. */
export function openBrowser(format: Format) {
  const items: Record<string, string> = {};
  const windows = new Set<EventTarget>();
  const pending: string[] = [];
  const limit = { bytes: Infinity };
  const methods = {
    getItem: (key: string) => items[key] ?? null,
    setItem(key: string, text: string) {
      if (text.length > limit.bytes) throw new DOMException('Full', 'QuotaExceededError');
      items[key] = text;
      pending.push(key);
    },
    removeItem(key: string) {
      delete items[key];
      pending.push(key);
    },
  };
  const localStorage = Object.setPrototypeOf(items, methods);
  const session = new Map<string, string>();
  const sessionStorage = {
    getItem: (key: string) => session.get(key) ?? null,
    setItem: (key: string, text: string) => session.set(key, text),
  };
  const location = { href: 'http://127.0.0.1/new/', hash: '' };
  const replaceState = (_: unknown, __: string, url: URL) => (location.href = url.href);
  for (const [name, value] of Object.entries({
    localStorage,
    location,
    history: { replaceState },
    window: { localStorage, sessionStorage },
  }))
    vi.stubGlobal(name, value);
  onTestFinished(() => void vi.unstubAllGlobals());

  function openTab(start: Draft | string) {
    const text = typeof start === 'string' ? methods.getItem(draftKey(SITE, start)) : null;
    const draft = typeof start === 'string' ? (readDraft(text!) as { draft: Draft }).draft : start;
    const [store, window, states] = [
      new DraftStore(format, draft),
      new EventTarget(),
      [] as SaveState[],
    ];
    vi.stubGlobal('addEventListener', window.addEventListener.bind(window));
    const id = typeof start === 'string' ? start : newDraftId();
    const autosave = new Autosave(store, SITE, { id, text }, (state) => states.push(state));
    windows.add(window);
    const save = () => window.dispatchEvent(new Event('blur'));
    return { ...formOf(store), autosave, states, save, window };
  }

  /** Tells the tabs of what was written. */
  function deliver() {
    for (const key of pending.splice(0))
      for (const window of windows)
        window.dispatchEvent(Object.assign(new Event('storage'), { key }));
  }
  return { openTab, deliver, limit, location };
}
