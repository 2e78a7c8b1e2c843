import { lazy, useEffect, useState, type ReactNode } from 'react';
import { Dialog } from '../../ui/dialog.tsx';
import { WhenLoaded } from '../../ui/when-loaded.tsx';

const ImportPanel = lazy(() => import('./import-panel.tsx'));

/** Opens the import, as does a file dropped or a text pasted anywhere outside an input. */
export function ImportButton(): ReactNode {
  const [given, setGiven] = useState<File | string>();
  useEffect(() => {
    const stop = new AbortController();
    const { signal } = stop;
    const take = (event: Event, source: File | string | undefined): void => {
      if (!source) return;
      event.preventDefault();
      setGiven(source);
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
  const close = (): void => setGiven(undefined);
  return (
    <>
      <button type="button" onClick={() => setGiven('')}>
        Import or copy
      </button>
      {given !== undefined && (
        <Dialog title="Start from what you have" wide onClose={close}>
          <WhenLoaded what="import">
            <ImportPanel given={given} onGiven={setGiven} onDone={close} />
          </WhenLoaded>
        </Dialog>
      )}
    </>
  );
}
