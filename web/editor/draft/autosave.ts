import type { Site } from '../../site/page-data.ts';
import { readDraft, writeDraft } from './draft-format.ts';
import { draftKey, newDraftId, readDraftText, removeDraft } from './draft-storage.ts';
import type { DraftStore } from './draft-store.ts';
import type { Draft } from './draft.ts';
import { followLinks } from './links.ts';

export type SaveState =
  | 'unchanged'
  | 'saved'
  /** All but a table that waits, for which there is no room. */
  | 'saved-without-table'
  /** Under a new id, because another tab wrote while this one had changes too. */
  | 'forked'
  /** Another tab has written the draft, and holds it now. */
  | 'handed-over'
  | 'removed'
  | 'full'
  | 'blocked';

/** Where a draft is stored, and the stored text when it was opened. */
export interface Slot {
  id: string;
  text: string | null;
}

/** Writing a large draft would hold up a key, so it waits for a pause in the typing, but not for long. */
const [PAUSE_MS, MAX_WAIT_MS] = [300, 2000];

function contentOf(draft: Draft): string {
  return writeDraft(draft, '');
}

function withoutTables(draft: Draft): Draft {
  return { ...draft, items: draft.items.map((item) => ({ ...item, intake: undefined })) };
}

/**
 * Keeps a draft in the browser's storage. The tab that wrote last holds the draft: any other tab
 * stops at that moment, and has to load the draft again to go on. Each write first looks at what is
 * stored, so no tab writes over a revision that it has not seen, even if it missed the event.
 */
export class Autosave {
  readonly #store: DraftStore;
  readonly #site: Site;
  readonly #report: (state: SaveState) => void;
  /** The starting draft, which is not saved while it is unchanged. Undefined for a resumed draft. */
  readonly #blank: Draft | undefined;
  #blankContent: string | undefined;
  #waitingSince = 0;
  readonly #stop = new AbortController();
  #slot: Slot;
  /** The draft that was last saved. */
  #saved: Draft | undefined;
  #isForked = false;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(store: DraftStore, site: Site, slot: Slot, report: (state: SaveState) => void) {
    [this.#store, this.#site, this.#slot, this.#report] = [store, site, slot, report];
    const { draft } = store.state;
    const stored = slot.text === null ? undefined : readDraft(slot.text);
    this.#blank = stored ? undefined : draft;
    // A resumed draft differs from the stored one when it was just merged with a newer class.
    const resumed = stored?.kind === 'draft' && {
      ...stored.draft,
      items: followLinks(stored.draft.items),
    };
    this.#saved = resumed && contentOf(resumed) !== contentOf(draft) ? undefined : draft;
    if (stored) this.#showInAddress();

    const { signal } = this.#stop;
    const unsubscribe = store.subscribe(() => {
      // The first edit is saved at once, so that the address has the draft's id before any reload.
      if (this.#timer === undefined) this.#waitingSince = Date.now();
      const left = this.#saved === this.#blank ? 0 : this.#waitingSince + MAX_WAIT_MS - Date.now();
      clearTimeout(this.#timer);
      this.#timer = setTimeout(() => this.#save(), Math.min(PAUSE_MS, left));
    });
    signal.addEventListener('abort', unsubscribe);
    addEventListener('popstate', () => this.#showInAddress(), { signal });
    // A page that Back restores, or that the browser had frozen, gets no events of that time.
    for (const type of ['storage', 'pageshow', 'focus'])
      addEventListener(type, () => this.#look(), { signal });
    for (const type of ['pagehide', 'visibilitychange', 'blur', 'click'])
      addEventListener(type, () => this.#save(), { signal });
    addEventListener('beforeunload', (event) => this.#save() || event.preventDefault(), { signal });
    this.#save();
    this.#look();
  }

  get id(): string {
    return this.#slot.id;
  }

  close(): void {
    if (!this.#stop.signal.aborted) this.#save();
    this.#stop.abort();
  }

  /** Called after submitting, or when the contributor discards the draft. Another tab's later work stays. */
  discard(): void {
    clearTimeout(this.#timer);
    this.#stop.abort();
    if (!this.#isHeldElsewhere()) removeDraft(this.#site, this.id);
    this.#slot.text = null;
    this.#showInAddress();
  }

  #isHeldElsewhere(): boolean {
    const present = readDraftText(this.#site, this.id);
    return present !== null && present !== this.#slot.text;
  }

  #look(): void {
    if (this.#store.state.draft !== this.#saved) return;
    if (this.#isHeldElsewhere()) {
      this.#stop.abort();
      this.#report('handed-over');
    } else if (this.#slot.text !== null) {
      const isRemoved = readDraftText(this.#site, this.id) === null;
      this.#report(isRemoved ? 'removed' : this.#isForked ? 'forked' : 'saved');
    }
  }

  /** False when there is work that could not be stored. */
  #save(): boolean {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    const { draft } = this.#store.state;
    if (draft === this.#saved) return true;
    if (this.#isHeldElsewhere())
      [this.#slot, this.#isForked] = [{ id: newDraftId(), text: null }, true];
    const isBlank =
      this.#blank && contentOf(draft) === (this.#blankContent ??= contentOf(this.#blank));
    const failure = this.#write(isBlank ? undefined : draft);
    if (failure) {
      const hasTable = draft.items.some(({ intake }) => intake);
      this.#report(
        hasTable && !this.#write(withoutTables(draft)) ? 'saved-without-table' : failure,
      );
      return false;
    }
    this.#saved = draft;
    this.#report(isBlank ? 'unchanged' : this.#isForked ? 'forked' : 'saved');
    return true;
  }

  /** Gives the cause of a failure. */
  #write(draft: Draft | undefined): 'full' | 'blocked' | undefined {
    const text = draft ? writeDraft(draft, new Date().toISOString()) : null;
    try {
      if (text === null) localStorage.removeItem(draftKey(this.#site, this.id));
      else localStorage.setItem(draftKey(this.#site, this.id), text);
    } catch (error) {
      return error instanceof DOMException && error.name === 'QuotaExceededError'
        ? 'full'
        : 'blocked';
    }
    this.#slot.text = text;
    this.#showInAddress();
    return undefined;
  }

  /** Puts the draft's id in the address, so that a reload finds the draft. */
  #showInAddress(): void {
    const url = new URL(location.href);
    if (this.#slot.text === null) url.searchParams.delete('draft');
    else url.searchParams.set('draft', this.id);
    if (url.href !== location.href) history.replaceState(history.state, '', url);
  }
}
