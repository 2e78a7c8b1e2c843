import type { Site } from '../site/page-data.ts';
import { readStored, storageKey, writeStored } from '../site/storage.ts';
import { EXAMPLE_KIND_ID } from '../viewer/island-ids.ts';

/** @file Where the reader is on a page, kept for each entry of the browser's history. */

interface Place {
  buildId: string;
  /** Whether each fold is open, in the page's order. */
  folds: boolean[];
  exampleKind: string | undefined;
  top: number;
}

interface EntryState {
  /** A history entry cannot be written after leaving it, so it holds only the key of the stored scroll position. */
  place?: string;
  /** The row of the tree that led here. */
  row?: string;
}

export function entryState(): EntryState {
  return (history.state as EntryState | null) ?? {};
}

export function addToEntry(state: EntryState): void {
  history.replaceState({ ...entryState(), ...state }, '');
}

function folds(): HTMLDetailsElement[] {
  return [...document.querySelectorAll<HTMLDetailsElement>('#content details:not(.action-menu)')];
}

function kindInput(): HTMLSelectElement | null {
  return document.querySelector(`select#${EXAMPLE_KIND_ID}`);
}

export class ReadingPlace {
  readonly #site: Site;
  /** That of the entry whose content is on the screen. */
  #key: string | undefined;

  constructor(site: Site) {
    this.#site = site;
    // A phone may discard a hidden tab without a further event.
    for (const type of ['pagehide', 'visibilitychange'])
      addEventListener(type, () => this.save(), true);
  }

  save(): void {
    const place: Place = {
      buildId: this.#site.buildId,
      folds: folds().map(({ open }) => open),
      exampleKind: kindInput()?.value,
      top: scrollY,
    };
    if (this.#key) writeStored('sessionStorage', this.#key, place);
  }

  /** The browser has moved to another entry, and the content still is that of the last. */
  leave(): void {
    this.save();
    this.#key = undefined;
  }

  /** The content now is that of the current entry. */
  enter(): void {
    if (!entryState().place) addToEntry({ place: Math.random().toString(36).slice(2) });
    this.#key = storageKey(this.#site, `place:${entryState().place}`);
  }

  /** Enters, and gives whether the entry had a place. */
  restore(): boolean {
    this.enter();
    const place = readStored('sessionStorage', this.#key ?? '') as Place | undefined;
    if (place?.buildId !== this.#site.buildId) return false;
    folds().forEach((fold, index) => (fold.open = place.folds[index] ?? fold.open));
    const input = kindInput();
    if (input && place.exampleKind) {
      input.value = place.exampleKind;
      input.dispatchEvent(new Event('change', { bubbles: true }));
    }
    scrollTo(0, place.top);
    return true;
  }
}
