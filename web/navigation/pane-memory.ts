import type { Site } from '../site/page-data.ts';
import { recall, remember, storageKey } from '../site/storage.ts';
import { VIEWS, type View } from './outline.ts';

interface PaneState {
  expanded: string[];
  scrollTop: number;
}

export function recallPane(site: Site, view: View): PaneState | undefined {
  const stored = recall('sessionStorage', storageKey(site, `pane:${view}`));
  // Another release of the site may have written it.
  const { expanded, scrollTop } = (stored ?? {}) as Partial<PaneState>;
  return Array.isArray(expanded) && typeof scrollTop === 'number'
    ? { expanded, scrollTop }
    : undefined;
}

export function rememberPane(site: Site, view: View, state: PaneState): void {
  remember('sessionStorage', storageKey(site, `pane:${view}`), state);
}

export function recallView(site: Site): View {
  const view = recall('sessionStorage', storageKey(site, 'pane'));
  return typeof view === 'string' && Object.hasOwn(VIEWS, view) ? (view as View) : 'tree';
}

export function rememberView(site: Site, view: View): void {
  remember('sessionStorage', storageKey(site, 'pane'), view);
}
