import { useEffect, useEffectEvent } from 'react';

/** For a file that is dropped on the page, and for what is pasted outside an input. */
export function useGivenFiles(onGiven: (source: File | string) => void): void {
  const give = useEffectEvent(onGiven);
  useEffect(() => {
    const stop = new AbortController();
    const { signal } = stop;
    const take = (event: Event, source: File | string | undefined): void => {
      if (!source) return;
      event.preventDefault();
      give(source);
    };
    const isInInput = ({ target }: Event): boolean =>
      target instanceof Element && target.closest('input, textarea') !== null;
    addEventListener(
      'dragover',
      (event) => event.dataTransfer?.types.includes('Files') && event.preventDefault(),
      { signal },
    );
    addEventListener('drop', (event) => take(event, event.dataTransfer?.files[0]), { signal });
    addEventListener(
      'paste',
      (event) =>
        isInInput(event) ||
        take(event, event.clipboardData?.getData('text') || event.clipboardData?.files[0]),
      { signal },
    );
    return () => stop.abort();
  }, []);
}
