import { createContext, lazy, type ReactNode, use, useEffect, useState } from 'react';
import { Dialog } from '../../ui/dialog.tsx';
import { Loading } from '../../ui/when-loaded.tsx';
import { WhenLoaded } from '../../ui/when-loaded.tsx';
import { useEditing } from '../editor-context.ts';

const ImportPanel = lazy(() => import('./import-panel.tsx'));

const OpenImportContext = createContext<(given: string) => void>(() => undefined);

export function ImportButton({ label }: { label: string }): ReactNode {
  const open = use(OpenImportContext);
  return (
    <button type="button" onClick={() => open('')}>
      {label}
    </button>
  );
}

/** Holds the import's dialog. A dropped file opens it too, and so does text pasted outside an input. */
export function ImportProvider({ children }: { children: ReactNode }): ReactNode {
  const [given, setGiven] = useState<File | string>();
  const { isWhole } = useEditing();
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
    <OpenImportContext value={setGiven}>
      {children}
      {given !== undefined && (
        <Dialog title="Start from what you have" wide onClose={close}>
          <WhenLoaded what="import">
            {isWhole ? (
              <ImportPanel given={given} onGiven={setGiven} onDone={close} />
            ) : (
              <Loading what="schema set" />
            )}
          </WhenLoaded>
        </Dialog>
      )}
    </OpenImportContext>
  );
}
