import { startTransition, useEffect, useState } from 'react';
import { afterClick } from './after-click.ts';

/** The value once it has stopped changing, for work that must not slow typing down. */
export function useSettled<T>(value: T, delayMs: number): T {
  const [settled, setSettled] = useState(value);
  useEffect(() => {
    const timer = setTimeout(
      () => afterClick(() => startTransition(() => setSettled(value))),
      delayMs,
    );
    return () => clearTimeout(timer);
  }, [value, delayMs]);
  return settled;
}
