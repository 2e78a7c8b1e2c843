import type { Site } from '../site/page-data.ts';
import { readStored, writeStored, storageKey } from '../site/storage.ts';
import { VIEWS, type View } from './outline.ts';

interface PaneState {
  expanded: string[];
  scrollTop: number;
  /** The row that was just chosen on another page. */
  followed?: { row: string; isByKey: boolean };
}

export function loadPaneState(site: Site, view: View): PaneState | undefined {
  const stored = readStored('sessionStorage', storageKey(site, `pane:${view}`));
  // Another release of the site may have written it.
  const { expanded, scrollTop, followed } = (stored ?? {}) as Partial<PaneState>;
  return Array.isArray(expanded) && typeof scrollTop === 'number'
    ? { expanded, scrollTop, followed }
    : undefined;
}

export function savePaneState(site: Site, view: View, state: PaneState): void {
  writeStored('sessionStorage', storageKey(site, `pane:${view}`), state);
}

export function loadView(site: Site): View {
  const view = readStored('sessionStorage', storageKey(site, 'pane'));
  return typeof view === 'string' && Object.hasOwn(VIEWS, view) ? (view as View) : 'tree';
}

export function saveView(site: Site, view: View): void {
  writeStored('sessionStorage', storageKey(site, 'pane'), view);
}
