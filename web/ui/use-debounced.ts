import { startTransition, useEffect, useState } from 'react';
import { afterClick } from './after-click.ts';

/** The value once it has stopped changing, for work that must not slow typing down. */
export function useDebounced<T>(value: T, delayMs: number): T {
  const [debounced, setDebounced] = useState(value);
  useEffect(() => {
    const timer = setTimeout(
      () => afterClick(() => startTransition(() => setDebounced(value))),
      delayMs,
    );
    return () => clearTimeout(timer);
  }, [value, delayMs]);
  return debounced;
}
