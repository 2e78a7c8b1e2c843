import { createContext, lazy, use, useState, type ReactNode } from 'react';
import { Dialog } from '../../ui/dialog.tsx';
import { Loading, WhenLoaded } from '../../ui/when-loaded.tsx';
import { useEditing } from '../editor-context.ts';
import { useGivenFiles } from './use-given-files.ts';

const ImportPanel = lazy(() => import('./import-panel.tsx'));

const OpenImportContext = createContext<(given: object) => void>(() => undefined);

export function ImportButton({ label }: { label: string }): ReactNode {
  const open = use(OpenImportContext);
  return (
    <button type="button" onClick={() => open({})}>
      {label}
    </button>
  );
}

/** Holds the import's dialog. A dropped file opens it too, and so does text pasted outside an input. */
export function ImportProvider({ children }: { children: ReactNode }): ReactNode {
  const [given, setGiven] = useState<{ source?: File | string }>();
  const { isWhole } = useEditing();
  useGivenFiles((source) => setGiven({ source }));
  const close = (): void => setGiven(undefined);
  return (
    <OpenImportContext value={setGiven}>
      {children}
      {given !== undefined && (
        <Dialog title="Start from what you have" wide onClose={close}>
          <WhenLoaded what="import">
            {isWhole ? (
              <ImportPanel given={given.source} onDone={close} />
            ) : (
              <Loading what="schema set" />
            )}
          </WhenLoaded>
        </Dialog>
      )}
    </OpenImportContext>
  );
}
