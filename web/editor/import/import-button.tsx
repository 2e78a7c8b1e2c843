import { createContext, lazy, use, useState, type ReactNode } from 'react';
import { Dialog } from '../../ui/dialog.tsx';
import { Notice } from '../../ui/notice.tsx';
import { Loading, WhenLoaded } from '../../ui/when-loaded.tsx';
import { activeClass } from '../draft/draft-store.ts';
import { withItem } from '../draft/edits.ts';
import { useEditing, useEditorState } from '../editor-context.ts';
import { useGivenFiles } from '../../intake/use-given-files.ts';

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

/** The dialog can be closed at any time, so the form says that something is still in it. */
export function WaitingImport(): ReactNode {
  const { store } = useEditing();
  const open = use(OpenImportContext);
  const intake = useEditorState((state) => activeClass(state).intake);
  const discard = (): void =>
    store.edit(({ items, active }) => ({
      items: withItem(items, active, (item) => ({ ...item, intake: undefined })),
    }));
  if (!intake) return null;
  return (
    <Notice>
      <p>
        You began to import {intake.fileName ?? 'something that you pasted'}. It is not in the class
        yet.
      </p>
      <button type="button" onClick={() => open({})}>
        Go on with it
      </button>
      <button type="button" onClick={discard}>
        Discard it
      </button>
    </Notice>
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
            {isWhole ? <ImportPanel given={given} onDone={close} /> : <Loading what="schema set" />}
          </WhenLoaded>
        </Dialog>
      )}
    </OpenImportContext>
  );
}
