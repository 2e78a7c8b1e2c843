import type { Site } from '../site/page-data.ts';
import { readStored, writeStored, storageKey } from '../site/storage.ts';
import { VIEWS, type TreeView } from './outline.ts';

/** A row whose link was followed, and whether by a key. */
export interface FollowedRow {
  row: string;
  isByKey: boolean;
}

interface PaneState {
  expanded: string[];
  scrollTop: number;
  /** The row that was just chosen on another page. */
  followed?: FollowedRow;
}

export function loadPaneState(site: Site, view: TreeView): PaneState | undefined {
  const stored = readStored('sessionStorage', storageKey(site, `pane:${view}`));
  // Another release of the site may have written it.
  const { expanded, scrollTop, followed } = (stored ?? {}) as Partial<PaneState>;
  return Array.isArray(expanded) && typeof scrollTop === 'number'
    ? { expanded, scrollTop, followed }
    : undefined;
}

export function savePaneState(site: Site, view: TreeView, state: PaneState): void {
  writeStored('sessionStorage', storageKey(site, `pane:${view}`), state);
}

export function loadView(site: Site): TreeView {
  const view = readStored('sessionStorage', storageKey(site, 'pane'));
  return typeof view === 'string' && Object.hasOwn(VIEWS, view) ? (view as TreeView) : 'tree';
}

export function saveView(site: Site, view: TreeView): void {
  writeStored('sessionStorage', storageKey(site, 'pane'), view);
}
