/** @file What covers the page has an entry in the browser's history, so that Back closes it, and returns to it. */

import { useEffect, useState } from 'react';
import { isObject, member, type Json } from '../../core/json/value.ts';

export interface Overlay {
  /** Undefined while it is closed. */
  text: string | undefined;
  /** Opens it, or changes what it keeps. */
  show: (text: string) => void;
  close: () => void;
  /** For when a link in it is followed. Its entry stays, for Back. */
  hide: () => void;
}

function storedText(key: string): string | undefined {
  const text = member(history.state as Json, key);
  return typeof text === 'string' ? text : undefined;
}

export function useOverlay(key: string): Overlay {
  const [text, setText] = useState(() => storedText(key));
  useEffect(() => {
    const stop = new AbortController();
    const follow = (): void => setText(storedText(key));
    // A page that comes back from the browser's cache gets only the second event.
    for (const type of ['popstate', 'pageshow'])
      addEventListener(type, follow, { signal: stop.signal });
    return () => stop.abort();
  }, [key]);

  const show = (next: string): void => {
    setText(next);
    const below = history.state as Json;
    const state = { ...(isObject(below) ? below : { below }), [key]: next };
    try {
      if (storedText(key) === undefined) history.pushState(state, '');
      else history.replaceState(state, '');
    } catch {
      // Safari refuses after many calls in a few seconds. The next one catches up.
    }
  };
  const hide = (): void => setText(undefined);
  const close = (): void => {
    hide();
    if (storedText(key) === undefined) return;
    // Going back takes a moment, in which a second call must not go back again.
    history.replaceState({ ...(history.state as object), [key]: undefined }, '');
    history.back();
  };
  return { text, show, close, hide };
}
