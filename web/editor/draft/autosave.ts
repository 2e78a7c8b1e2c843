import type { Site } from '../../site/page-data.ts';
import { readDraft, writeDraft } from './draft-format.ts';
import { draftKey, newDraftId, removeDraft } from './draft-storage.ts';
import type { DraftStore } from './draft-store.ts';
import type { Draft } from './draft.ts';

export type SaveState = 'unchanged' | 'saved' | 'forked' | 'removed' | 'full' | 'blocked';

/** Where a draft is stored, and the stored text when it was opened. */
export interface Slot {
  id: string;
  text: string | null;
}

const DELAY_MS = 300;

function isSame(a: Draft, b: Draft): boolean {
  return writeDraft(a, '') === writeDraft(b, '');
}

/** Keeps a draft in the browser's storage, and in step with other tabs that have it open. */
export class Autosave {
  readonly #store: DraftStore;
  readonly #site: Site;
  readonly #report: (state: SaveState) => void;
  /**
   * The starting draft, which is not saved while it is unchanged. Undefined for a resumed draft.
   */
  readonly #blank: Draft | undefined;
  readonly #stop = new AbortController();
  #slot: Slot;
  /** The draft that was last saved, if storage still matches it. */
  #saved: Draft | undefined;
  #forked = false;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(store: DraftStore, site: Site, slot: Slot, report: (state: SaveState) => void) {
    [this.#store, this.#site, this.#slot, this.#report] = [store, site, slot, report];
    const { draft } = store.state;
    const stored = slot.text === null ? undefined : readDraft(slot.text);
    this.#blank = stored ? undefined : draft;
    // A resumed draft differs from the stored one when it was just merged with a newer class.
    this.#saved = stored?.kind === 'draft' && !isSame(stored.draft, draft) ? undefined : draft;
    if (stored) this.#showInAddress();
    this.#save();

    const { signal } = this.#stop;
    const unsubscribe = store.subscribe(() => {
      // The first edit is saved at once, so that the address has the draft's id before any reload.
      this.#timer ??= setTimeout(() => this.#save(), this.#saved === this.#blank ? 0 : DELAY_MS);
    });
    signal.addEventListener('abort', unsubscribe);
    addEventListener('popstate', () => this.#showInAddress(), { signal });
    addEventListener('storage', (event) => void this.#adopt(event), { signal });
    for (const type of ['pagehide', 'visibilitychange', 'blur', 'click'])
      addEventListener(type, () => this.#save(), { signal });
    addEventListener('beforeunload', (event) => this.#save() || event.preventDefault(), { signal });
  }

  get id(): string {
    return this.#slot.id;
  }

  close(): void {
    if (!this.#stop.signal.aborted) this.#save();
    this.#stop.abort();
  }

  /** Called after submitting, or when the contributor discards the draft. */
  discard(): void {
    clearTimeout(this.#timer);
    this.#stop.abort();
    removeDraft(this.#site, this.id);
    this.#slot.text = null;
    this.#showInAddress();
  }

  /** False when there is work that could not be stored. */
  #save(): boolean {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    const { draft } = this.#store.state;
    if (draft === this.#saved) return true;
    const isBlank = this.#blank && isSame(draft, this.#blank);
    try {
      this.#write(isBlank ? null : writeDraft(draft, new Date().toISOString()));
    } catch (error) {
      this.#report(
        error instanceof DOMException && error.name === 'QuotaExceededError' ? 'full' : 'blocked',
      );
      return false;
    }
    this.#saved = draft;
    this.#showInAddress();
    this.#report(isBlank ? 'unchanged' : this.#forked ? 'forked' : 'saved');
    return true;
  }

  #write(text: string | null): void {
    const present = localStorage.getItem(draftKey(this.#site, this.id));
    // Another tab wrote while this one had changes too, so each keeps its own.
    const isContested = present !== null && present !== this.#slot.text;
    const id = isContested ? newDraftId() : this.id;
    if (text === null) localStorage.removeItem(draftKey(this.#site, id));
    else localStorage.setItem(draftKey(this.#site, id), text);
    this.#slot = { id, text };
    this.#forked ||= isContested;
  }

  async #adopt({ key }: StorageEvent): Promise<void> {
    if (key !== draftKey(this.#site, this.id)) return;
    // Without it this tab stays as it is, and its next edit makes a draft of its own.
    const merging = await import('./take-back.ts').catch(() => undefined);
    const text = localStorage.getItem(key);
    const isIdle = this.#store.state.draft === this.#saved && !this.#stop.signal.aborted;
    if (!merging || !isIdle || key !== draftKey(this.#site, this.id)) return;
    if (text === null) return this.#report('removed');
    const read = readDraft(text);
    if (read.kind !== 'draft') return;
    this.#report('saved');
    if (text === this.#slot.text) return;
    this.#slot.text = text;
    this.#saved = read.draft;
    this.#store.adopt(read.draft, merging.takeBack);
  }

  /** Puts the draft's id in the address, so that a reload finds the draft. */
  #showInAddress(): void {
    const url = new URL(location.href);
    if (this.#slot.text === null) url.searchParams.delete('draft');
    else url.searchParams.set('draft', this.id);
    if (url.href !== location.href) history.replaceState(history.state, '', url);
  }
}
