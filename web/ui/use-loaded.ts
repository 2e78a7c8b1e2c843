import { useEffect, useState } from 'react';

export type Loaded<T> =
  { kind: 'loading' } | { kind: 'loaded'; value: T } | { kind: 'failed'; error: unknown };

/** Runs `load` again whenever it is another function, and ignores what an older one brings. */
export function useLoaded<T>(load: (signal: AbortSignal) => Promise<T>): Loaded<T> {
  const [last, setLast] = useState<{ load: typeof load; result: Loaded<T> }>();
  useEffect(() => {
    const stop = new AbortController();
    const apply = (result: Loaded<T>): void => {
      if (!stop.signal.aborted) setLast({ load, result });
    };
    load(stop.signal).then(
      (value) => apply({ kind: 'loaded', value }),
      (error: unknown) => apply({ kind: 'failed', error }),
    );
    return () => stop.abort();
  }, [load]);
  return last?.load === load ? last.result : { kind: 'loading' };
}
