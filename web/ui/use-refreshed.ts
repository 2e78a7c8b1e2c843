import { useCallback, useRef, useState } from 'react';
import { useLoaded, type Loaded } from './use-loaded.ts';

export interface Refreshed<T> {
  loaded: Loaded<T>;
  /** Loads again, and keeps showing the last value until the new one is there, or if that fails. */
  refresh: () => void;
}

export function useRefreshed<T>(load: () => Promise<T>): Refreshed<T> {
  const first = useLoaded(load);
  const [later, setLater] = useState<{ load: typeof load; value: T }>();
  const latestRequest = useRef(0);
  const refresh = useCallback(() => {
    const request = ++latestRequest.current;
    load().then(
      (value) => request === latestRequest.current && setLater({ load, value }),
      () => undefined,
    );
  }, [load]);
  return { loaded: later?.load === load ? { kind: 'loaded', value: later.value } : first, refresh };
}
