import { useCallback, useEffect, useRef, useState } from 'react';
import { useLoaded, type Loaded } from './use-loaded.ts';

export interface Refreshed<T> {
  loaded: Loaded<T>;
  /** Loads again, and keeps showing the last value until the new one is there, or if that fails. */
  refresh: () => void;
}

export function useRefreshed<T>(load: () => Promise<T>): Refreshed<T> {
  const first = useLoaded(load);
  const [later, setLater] = useState<{ load: typeof load; value: T }>();
  const requests = useRef({ started: 0, shown: 0 });
  const refresh = useCallback(() => {
    const request = ++requests.current.started;
    const show = (value: T): void => {
      // A slow reply is still shown, unless a later one has overtaken it.
      if (request < requests.current.shown) return;
      requests.current.shown = request;
      setLater({ load, value });
    };
    load().then(show, () => undefined);
  }, [load]);
  // Back restores a page from memory, with the data that it had.
  useEffect(() => {
    const onShow = ({ persisted }: PageTransitionEvent): void => void (persisted && refresh());
    addEventListener('pageshow', onShow);
    return () => removeEventListener('pageshow', onShow);
  }, [refresh]);
  return { loaded: later?.load === load ? { kind: 'loaded', value: later.value } : first, refresh };
}

/** Waits of 2 seconds that grow to a minute, for about as long as a job may take. */
export const EAGER_POLLS = Array.from({ length: 75 }, (_, index) =>
  Math.min(2_000 * 1.25 ** index, 60_000),
);

/** Where each refresh takes much of GitHub's allowance. */
export const SPARING_POLLS = [10_000, 30_000, 90_000];

/** Calls `refresh` after each of the waits, in milliseconds, for as long as `isWaiting`. */
export function usePolling(
  isWaiting: boolean,
  waits: readonly number[],
  refresh: () => void,
): void {
  useEffect(() => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    const pollAfter = ([wait, ...later]: readonly number[]): void => {
      if (wait === undefined) return;
      timer = setTimeout(() => {
        refresh();
        pollAfter(later);
      }, wait);
    };
    if (isWaiting) pollAfter(waits);
    return () => clearTimeout(timer);
  }, [isWaiting, waits, refresh]);
}
