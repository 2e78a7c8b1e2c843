import type { Site } from './page-data.ts';

type Area = 'localStorage' | 'sessionStorage';

/** All of an owner's sites on GitHub Pages share one origin, and so one storage. */
export function storageKey(site: Site, name: string): string {
  return `did-studio:${site.repository ?? 'unnamed'}:${name}`;
}

/** Undefined also where the browser blocks storage. */
export function readStored(area: Area, key: string): unknown {
  try {
    return JSON.parse(window[area].getItem(key) ?? '');
  } catch {
    return undefined;
  }
}

/** For values that may be lost, since storage errors are ignored. Undefined removes the value. */
export function writeStored(area: Area, key: string, value: unknown): void {
  try {
    if (value === undefined) window[area].removeItem(key);
    else window[area].setItem(key, JSON.stringify(value));
  } catch {
    // The value then lasts as long as the page does.
  }
}
